package periodica.interval.api;

import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.interval.peak.Peak;
import periodica.markov.api.Diagnostics;
import periodica.web.contract.Curve;
import periodica.web.contract.Table;
import periodica.web.contract.Tabular;

/**
 * The interval by the entropy doctrine, beside the peak found from probabilities.
 *
 * @param applicable whether the doctrine gives an interval
 * @param reason why it does not
 * @param interval (ln F1 - ln F2) / (F1 - F2), in the unit of the rates
 * @param multiplier 1 / sum of F, in the unit of the rates
 * @param entropy of the hybrid functions, in nats
 * @param options the options; from a model, by falling effectiveness
 * @param threeOptionDistribution the canonical distribution at the interval, with the zero root as a third option
 * @param peak the damage peak, found independently; null without a model or a peak
 * @param curve the canonical distribution h1, h2... and its entropy, if times were given
 * @param diagnostics of the model's roots; null without a model
 * @param warnings what to know before relying on the result
 * @param assumptions what the result takes for granted
 */
record EntropyAnswer(
        boolean applicable,
        @Nullable Reason reason,
        @Nullable Double interval,
        @Nullable Double multiplier,
        @Nullable Double entropy,
        List<Option> options,
        @Nullable List<Double> threeOptionDistribution,
        @Nullable Peak peak,
        @Nullable Curve curve,
        @Nullable Diagnostics diagnostics,
        List<Warning> warnings,
        List<Assumption> assumptions)
        implements Tabular {

    enum Reason {
        NO_PEAK,
        COMPLEX_ROOTS,
        NOT_TWO_OPTIONS
    }

    /**
     * One option.
     *
     * @param effectiveness F, per unit of time
     * @param hybrid the multiplier times F; null unless all options are positive
     * @param canonical its share of the canonical distribution at the interval; null without one
     */
    record Option(
            double effectiveness,
            @Nullable Double hybrid,
            @Nullable Double canonical) {}

    @Override
    public Table table() {
        return Curve.tableOr(
                curve,
                Table.of(
                        "effectiveness,hybrid,canonical,interval",
                        options,
                        option -> Table.row(option.effectiveness, option.hybrid, option.canonical, interval)));
    }
}
