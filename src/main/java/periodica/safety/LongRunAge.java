package periodica.safety;

import java.util.Arrays;
import periodica.life.LifeLaw;
import periodica.numerics.Quadrature;

/**
 * A part that is checked every T hours and replaced only when found failed, in a fleet of long standing.
 *
 * <p>Just after a check its age is kT with odds S(kT), for k = 0, 1, 2 and so on. So x hours later it has failed with
 * the chance sum[S(kT) - S(kT + x)] / sum S(kT). If the life spans few checks, the terms are added up. If it spans many,
 * they change slowly, and all but the first are summed as an integral with Gregory's end correction.
 */
final class LongRunAge {
    /** Below this cumulative hazard no part has failed, and above the next none is left, as far as a sum can tell. */
    private static final double NONE_FAILED = 1e-30;

    private static final double NONE_LEFT = 45;
    private static final int MOST_TERMS = 1024;
    private static final int TERMS_BEFORE_INTEGRAL = 32;

    /** What the first terms of a smooth series add to its integral, by Gregory's formula to the sixth difference. */
    private static final double[] GREGORY = Arrays.stream(
                    new double[] {84_161, -55_688, 66_109, -57_024, 31_523, -9976, 1375})
            .map(weight -> weight / 120_960)
            .toArray();

    /** Keeps a hazard finite where the chance of survival underflows. */
    private static final double CERTAIN = 750;

    private final LifeLaw law;
    private final double period;
    private final boolean integrates;

    /** The number of first terms that are 1 throughout, and are not listed. */
    private final double skipped;

    private final double[] hazards;
    private final double[] odds;

    /** The odds of the ages that are not listed. */
    private final double unlisted;

    LongRunAge(LifeLaw law, double period) {
        this.law = law;
        this.period = period;
        double first = Math.floor(law.timeAtHazard(NONE_FAILED) / period);
        double terms = Math.floor(law.timeAtHazard(NONE_LEFT) / period) - first + 1;
        this.integrates = !(terms <= MOST_TERMS && first + terms > first);
        this.skipped = integrates ? 0 : first;
        this.hazards = new double[integrates ? TERMS_BEFORE_INTEGRAL + GREGORY.length : (int) terms];
        this.odds = new double[hazards.length];
        for (int k = 0; k < hazards.length; k++) {
            hazards[k] = law.cumulativeHazard((skipped + k) * period);
            odds[k] = Math.exp(-hazards[k])
                    * (integrates && k >= TERMS_BEFORE_INTEGRAL ? GREGORY[k - TERMS_BEFORE_INTEGRAL] : 1);
        }
        this.unlisted = integrates ? (law.mean() - law.meanUpTo(TERMS_BEFORE_INTEGRAL * period)) / period : skipped;
    }

    /** Returns -ln of the chance that the part still works so many hours after a check, which are at most T. */
    double cumulativeHazard(double hours) {
        double start = TERMS_BEFORE_INTEGRAL * period;
        double failed = integrates ? Quadrature.gauss(since -> law.survival(start + since), 0, hours) / period : 0;
        double sound = unlisted - failed;
        for (int k = 0; k < odds.length; k++) {
            double added = Math.max(0, law.cumulativeHazard((skipped + k) * period + hours) - hazards[k]);
            failed -= odds[k] * Math.expm1(-added);
            sound += odds[k] * Math.exp(-added);
        }
        return Math.min(CERTAIN, Math.log1p(failed / sound));
    }
}
