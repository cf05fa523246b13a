package periodica.interval.api;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.interval.peak.Peak;
import periodica.interval.peak.PeakOutcome;
import periodica.interval.peak.Uncertainty;
import periodica.markov.api.Diagnostics;
import periodica.web.contract.Curve;
import periodica.web.contract.Table;
import periodica.web.contract.Tabular;

/**
 * The best time for maintenance. Times are in the unit of the rates.
 *
 * @param outcome what decided the interval, or why there is none
 * @param interval the best time within the limits and the horizon; null if there is none
 * @param peak the state's highest probability; null if that is only approached at 0 or at infinity
 * @param longestAllowed the first time that a limit is broken; null if none ever is
 * @param probabilities of each state and group at the interval
 * @param uncertainty the error bar, if it was asked for
 * @param curve the probability of each state and group, if times were given
 * @param diagnostics how the numbers were found
 * @param warnings what to know before relying on the result
 * @param assumptions what the result takes for granted
 */
record DamagePeakAnswer(
        PeakOutcome outcome,
        @Nullable Double interval,
        @Nullable Peak peak,
        @Nullable Double longestAllowed,
        @Nullable Map<String, Double> probabilities,
        @Nullable Uncertainty uncertainty,
        @Nullable Curve curve,
        Diagnostics diagnostics,
        List<Warning> warnings,
        List<Assumption> assumptions)
        implements Tabular {
    @Override
    public Table table() {
        return Curve.tableOr(
                curve,
                Table.summary(
                        "outcome,interval,peakTime,longestAllowed",
                        outcome,
                        interval,
                        peak == null ? null : peak.time(),
                        longestAllowed));
    }
}
