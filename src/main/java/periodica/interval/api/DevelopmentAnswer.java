package periodica.interval.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.core.Words;
import periodica.interval.DamageDevelopment;
import periodica.interval.peak.Peak;
import periodica.interval.peak.PeakOutcome;
import periodica.life.LifeLaw;
import periodica.web.contract.Curve;
import periodica.web.contract.Table;
import periodica.web.contract.Tabular;

/**
 * When a unit is most likely damaged but not yet failed. Times are in the unit of the laws.
 *
 * @param outcome whether a peak or the limit decided the interval
 * @param interval the best time within the limit
 * @param peak the highest probability of being damaged
 * @param longestAllowed when the probability of failure reaches its limit; null without one
 * @param probabilities of the three conditions at the interval
 * @param failureGivenDamage the share of the damaged units that have failed by then
 * @param curve the three probabilities, if times were given
 * @param warnings what to know before relying on the result
 * @param assumptions what the result takes for granted
 */
record DevelopmentAnswer(
        PeakOutcome outcome,
        double interval,
        Peak peak,
        @Nullable Double longestAllowed,
        Conditions probabilities,
        double failureGivenDamage,
        @Nullable Curve curve,
        List<Warning> warnings,
        List<Assumption> assumptions)
        implements Tabular {

    /**
     * The probability of each condition.
     *
     * @param intact no damage yet
     * @param damaged damaged, but not failed
     * @param failed failed
     */
    record Conditions(double intact, double damaged, double failed) {}

    static DevelopmentAnswer to(DevelopmentRequest request) {
        LifeLaw damage = request.damage().toLaw();
        DamageDevelopment unit =
                new DamageDevelopment(damage, request.development().toLaw());
        Comparator<Peak> byHeight = Comparator.comparingDouble(Peak::probability);
        List<Peak> humps = unit.humps();
        Peak peak = Collections.max(humps, byHeight);
        Double allowed = request.maxFailureProbability() == null
                ? null
                : unit.timeToFailureProbability(request.maxFailureProbability());
        Peak best = allowed == null || allowed > peak.time()
                ? peak
                : Stream.concat(
                                humps.stream().filter(hump -> hump.time() < allowed),
                                Stream.of(new Peak(allowed, unit.damaged(allowed))))
                        .max(byHeight)
                        .orElseThrow();
        Conditions at = new Conditions(unit.intact(best.time()), best.probability(), unit.failed(best.time()));

        List<Warning> warnings = new ArrayList<>();
        if (allowed == null && at.failed > DamagePeakService.LARGE_CHANCE) {
            warnings.add(new Warning(
                    "endStateLikely",
                    "By this time the chance of failure is " + Words.number(at.failed)
                            + ". Bound it with 'maxFailureProbability'."));
        }
        if (unit.isLevelAt(peak.time())) {
            warnings.add(new Warning(
                    "flatPeak",
                    "The curve is level to every digit around its top; the peak is one point of that plateau."));
        }
        Curve curve = Curve.of(request.timePoints(), List.of("intact", "damaged", "failed"), time ->
                new double[] {unit.intact(time), unit.damaged(time), unit.failed(time)});
        return new DevelopmentAnswer(
                humps.contains(best) ? PeakOutcome.PEAK : PeakOutcome.LIMIT,
                best.time(),
                peak,
                allowed,
                at,
                Math.min(1, at.failed / damage.failureProbability(best.time())),
                curve,
                warnings,
                DamageDevelopment.ASSUMPTIONS);
    }

    @Override
    public Table table() {
        return Curve.tableOr(
                curve,
                Table.summary(
                        "outcome,interval,intact,damaged,failed",
                        outcome,
                        interval,
                        probabilities.intact,
                        probabilities.damaged,
                        probabilities.failed));
    }
}
