package periodica.markov.api;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.web.contract.Table;
import periodica.web.contract.Tabular;

/**
 * The dependability measures. One that was not asked for is null.
 *
 * @param times the times asked for, in that order
 * @param reliability the probability of never having been down
 * @param unreliability the probability of having been down, found directly
 * @param availability the probability of being up
 * @param unavailability the probability of being down, found directly
 * @param meanUnavailability the unavailability averaged from 0 to each time
 * @param mttf the mean time to the first failure; null if failure is not certain
 * @param steadyState the limit from the given start
 * @param warnings what to know before relying on the result
 * @param assumptions what the result takes for granted
 */
record MeasuresAnswer(
        double[] times,
        @Nullable List<Double> reliability,
        @Nullable List<Double> unreliability,
        @Nullable List<Double> availability,
        @Nullable List<Double> unavailability,
        @Nullable List<Double> meanUnavailability,
        @Nullable Double mttf,
        @Nullable SteadyState steadyState,
        List<Warning> warnings,
        List<Assumption> assumptions)
        implements Tabular {

    /**
     * The long run.
     *
     * @param probabilities of each reported state or group
     * @param availability the share of time up
     * @param unavailability the share of time down
     * @param failureFrequency failures per unit of time
     * @param mtbf the mean time between failures; null if they cease
     * @param mttr the mean time down per failure; null if failures cease
     * @param solver elimination, which is exact but for rounding, or iteration, to a proven relative 1e-11
     */
    record SteadyState(
            Map<String, Double> probabilities,
            double availability,
            double unavailability,
            double failureFrequency,
            @Nullable Double mtbf,
            @Nullable Double mttr,
            Solver solver) {}

    enum Solver {
        ELIMINATION,
        ITERATION
    }

    @Override
    public Table table() {
        if (reliability == null && availability == null) {
            String header = "mttf,unavailability,failureFrequency,mtbf,mttr";
            return steadyState == null
                    ? Table.summary("mttf", mttf)
                    : Table.summary(
                            header,
                            mttf,
                            steadyState.unavailability,
                            steadyState.failureFrequency,
                            steadyState.mtbf,
                            steadyState.mttr);
        }
        return Table.of(
                "time,reliability,unreliability,availability,unavailability,meanUnavailability",
                IntStream.range(0, times.length).boxed().toList(),
                t -> Table.row(
                        times[t],
                        at(reliability, t),
                        at(unreliability, t),
                        at(availability, t),
                        at(unavailability, t),
                        at(meanUnavailability, t)));
    }

    private static @Nullable Double at(@Nullable List<Double> values, int index) {
        return values == null ? null : values.get(index);
    }
}
