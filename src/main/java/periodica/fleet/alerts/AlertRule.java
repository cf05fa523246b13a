package periodica.fleet.alerts;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.jspecify.annotations.Nullable;
import periodica.fleet.MonthlyCounts;
import periodica.fleet.MonthlyCounts.Span;
import periodica.numerics.Poisson;
import periodica.numerics.Roots;

/**
 * Sets an alert level for the last months, called the window, from the months before them, called the baseline.
 *
 * <p>The exact method is the conditional binomial test for two Poisson rates. Source: the vignette of the R package
 * rateratio.test. The other two methods are customary alert levels: a Poisson quantile, and the mean plus some standard
 * deviations. Source on alert levels in general: Transport Canada, AMA 571.101/1, Appendix A.
 *
 * @param window in months
 * @param baseline in months
 */
public record AlertRule(AlertMethod method, double confidence, double sigmas, int window, int baseline) {
    /** A rate that equals its level must not pass it by rounding. */
    private static final double ROUNDING = 1e-12;

    private static final MathContext PROPOSED_DIGITS = new MathContext(4, RoundingMode.CEILING);

    /** How the level is set. The last two are the customary ones, of Transport Canada's AMA 571.101/1. */
    public enum AlertMethod {
        EXACT,
        POISSON,
        MEAN_PLUS_SIGMA
    }

    /**
     * The comparison of a rate in the alert window with its alert level. Rates of removals are per 1,000 unit hours (aircraft
     * hours for a chapter, an aircraft or a total). Rates of pilot reports are per 1,000 flight hours, and rates of interruptions
     * are per 100 cycles.
     *
     * @param count The number of unscheduled removals, pilot reports or interruptions in the alert window.
     * @param rate The rate in the alert window. Null if the window has no hours or cycles, or if the events do not cover it.
     * @param baselineRate The rate in the baseline period. Null if no alert level can be computed.
     * @param level The alert level: the highest rate that does not raise an alert. Unless it is approved, it is null if the
     *     history is too short, or if the alert window or the baseline period has no rate.
     * @param pValue The probability of at least this count in the alert window if the rate had not changed since the baseline
     *     period. Null if no alert level can be computed.
     * @param raised Whether the rate in the alert window exceeds the alert level. False if there is no alert level.
     * @param approved Whether the level comes from alertLevels, instead of being computed.
     */
    public record Alert(
            long count,
            @Nullable Double rate,
            @Nullable Double baselineRate,
            @Nullable Double level,
            @Nullable Double pValue,
            boolean raised,
            boolean approved) {}

    /** Returns only the figures of the window that ends before the month {@code end}. */
    public Alert withoutLevel(MonthlyCounts counts, int end) {
        return new Alert(
                counts.count(end - window, end), counts.rate(end - window, end), null, null, null, false, false);
    }

    /**
     * Judges the window that ends before the month {@code end}.
     *
     * @param dispersion 1 for independent events. Counts of events that come in clusters are divided by it, as in a quasi-Poisson model.
     */
    public Alert apply(MonthlyCounts counts, int end, double dispersion) {
        int split = end - window;
        Span now = counts.span(split, end);
        Span before = counts.span(split - baseline, split);
        Double rate = counts.rate(split, end);
        if (split - baseline < counts.start() || rate == null || before.exposure() == 0) {
            return withoutLevel(counts, end);
        }
        double level = method == AlertMethod.MEAN_PLUS_SIGMA
                ? meanPlusSigma(counts, split)
                : now.asRate(highestCount(before, now.exposure(), dispersion));
        return new Alert(
                now.count(),
                rate,
                before.rate(),
                level,
                pValue(now.count(), now.exposure(), before, dispersion),
                exceeds(rate, level),
                false);
    }

    static Alert withApprovedLevel(Alert computed, double level) {
        return new Alert(
                computed.count,
                computed.rate,
                computed.baselineRate,
                level,
                computed.pValue,
                computed.rate != null && exceeds(computed.rate, level),
                true);
    }

    /**
     * Returns a level for future windows, with the last months as the baseline; null if they are too few, or if the last window
     * has no rate. A future window is assumed to have the baseline's mean monthly exposure. The level lies halfway between two
     * counts, so that slightly less flying does not put the same count in alert.
     */
    @Nullable
    Double nextLevel(MonthlyCounts counts, double dispersion) {
        int end = counts.months();
        Span before = counts.span(end - baseline, end);
        if (end - baseline < counts.start() || counts.rate(end - window, end) == null || before.exposure() == 0) {
            return null;
        }
        Span next = new Span(
                0,
                before.exposure() * window / (double) monthlyRates(counts, end).getN(),
                before.scale());
        double level = method == AlertMethod.MEAN_PLUS_SIGMA
                ? meanPlusSigma(counts, end)
                : next.asRate(highestCount(before, next.exposure(), dispersion) + 0.5);
        return Double.isFinite(level)
                ? BigDecimal.valueOf(level).round(PROPOSED_DIGITS).doubleValue()
                : null;
    }

    private static boolean exceeds(double rate, double level) {
        return rate > level * (1 + ROUNDING);
    }

    /** Returns the highest count in a window that does not raise an alert. */
    private double highestCount(Span before, double exposure, double dispersion) {
        return method == AlertMethod.EXACT
                ? (double)
                        (Roots.leastCount(count -> pValue(count, exposure, before, dispersion) <= 1 - confidence) - 1)
                : Math.floor(dispersion
                        * (double) Poisson.quantile(
                                confidence, (double) before.count() * exposure / before.exposure() / dispersion));
    }

    /**
     * At one rate, each event falls in the window with the window's share of the exposure, whatever that rate is. So the
     * count is binomial, given the total (Przyborowski and Wilenski, Biometrika 31, 1940).
     */
    private static double pValue(long count, double exposure, Span before, double dispersion) {
        double share = exposure / (exposure + before.exposure());
        return count == 0
                ? 1
                : RegularizedBeta.value(share, (double) count / dispersion, (double) before.count() / dispersion + 1);
    }

    private double meanPlusSigma(MonthlyCounts counts, int end) {
        SummaryStatistics rates = monthlyRates(counts, end);
        return rates.getMean() + sigmas * Math.sqrt(rates.getPopulationVariance());
    }

    /** Returns the rates of the baseline that ends before the month {@code end}. A month without a rate is left out. */
    private SummaryStatistics monthlyRates(MonthlyCounts counts, int end) {
        SummaryStatistics rates = new SummaryStatistics();
        IntStream.range(end - baseline, end)
                .mapToObj(m -> counts.rate(m, m + 1))
                .filter(Objects::nonNull)
                .forEach(rates::addValue);
        return rates;
    }
}
