package periodica.interval.api;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.core.Words;
import periodica.interval.EconomicOptimum;
import periodica.interval.OptimumOutcome;
import periodica.interval.Upkeep;
import periodica.web.contract.Curve;
import periodica.web.contract.Table;
import periodica.web.contract.Tabular;

/**
 * The cost-optimal interval. The figures are null if there is none.
 *
 * @param outcome what decided the interval, or why there is none
 * @param interval in the unit of the law
 * @param reliability the probability of no failure within it
 * @param costRate the cost per unit of time
 * @param ratio reliability over cost rate
 * @param curve these three against the interval, if times were given
 * @param warnings what to know before relying on the result
 * @param assumptions what the result takes for granted
 */
record EconomicAnswer(
        OptimumOutcome outcome,
        @Nullable Double interval,
        @Nullable Double reliability,
        @Nullable Double costRate,
        @Nullable Double ratio,
        @Nullable Curve curve,
        List<Warning> warnings,
        List<Assumption> assumptions)
        implements Tabular {

    static EconomicAnswer to(EconomicRequest request) {
        EconomicOptimum question = request.toQuestion();
        Upkeep upkeep = question.upkeep();
        DoubleFunction<double[]> figures = time -> {
            double reliability = upkeep.life().survival(time);
            double costRate = time == 0 ? Double.POSITIVE_INFINITY : upkeep.costRate(time);
            return new double[] {reliability, costRate, reliability / costRate};
        };
        Curve curve = Curve.of(request.timePoints(), List.of("reliability", "costRate", "ratio"), figures);
        EconomicOptimum.Result result = question.solve();
        List<Warning> warnings = new ArrayList<>();
        if (result.localMinimum() != null) {
            warnings.add(
                    new Warning(
                            "localMinimum",
                            "The cost rate dips at " + Words.number(result.localMinimum())
                                    + ", but falls lower still for very long intervals. Give 'minReliability' to rule those out."));
        }
        if (!upkeep.life().ages()) {
            warnings.add(new Warning(
                    "noAgeing",
                    "The hazard of this law does not rise with age, so scheduled maintenance prevents nothing."));
        }
        List<Assumption> assumptions = List.of(
                Assumption.GIVEN_LAWS, Assumption.RENEWAL, upkeep.policy().assumption());
        Double interval = result.interval();
        if (interval == null) {
            return new EconomicAnswer(result.outcome(), null, null, null, null, curve, warnings, assumptions);
        }
        double[] at = figures.apply(interval);
        if (at[0] < 0.5 && request.minReliability() == null) {
            warnings.add(new Warning(
                    "failureLikely", "Most units fail within this interval. If that matters, give 'minReliability'."));
        }
        return new EconomicAnswer(result.outcome(), interval, at[0], at[1], at[2], curve, warnings, assumptions);
    }

    @Override
    public Table table() {
        return Curve.tableOr(
                curve,
                Table.summary(
                        "outcome,interval,reliability,costRate,ratio",
                        outcome,
                        interval,
                        reliability,
                        costRate,
                        ratio));
    }
}
