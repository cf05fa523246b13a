package periodica.interval.api;

import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.interval.peak.Peak;
import periodica.interval.peak.PeakOutcome;
import periodica.web.contract.Curve;
import periodica.web.contract.Table;
import periodica.web.contract.Tabular;

/**
 * When a unit is most likely damaged but not yet failed. Times are in the unit of the laws.
 *
 * @param outcome whether a peak or the limit decided the interval
 * @param interval the best time within the limit
 * @param peak the highest probability of being damaged
 * @param longestAllowed when the probability of failure reaches its limit; null without one, or if it never does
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
