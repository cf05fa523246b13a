package periodica.fleet.forecast;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SortedMap;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.Workers;
import periodica.life.LifeLaw;
import periodica.numerics.Chebyshev;
import periodica.numerics.CountDistribution;

/**
 * Predicts the future failures among independent units of one life distribution, from the exact distribution of their
 * number. That is the convolution of the units' own counts. If failed units are replaced, each count is that of a
 * delayed renewal process, for which {@link Renewals} gives the source.
 */
public final class Forecast {
    /** Up to so many ages are quicker to compute than to interpolate between. */
    private static final int FEW_AGES = 2 * Chebyshev.POINTS;

    /** Above the noise of the values between which it interpolates. */
    private static final double TOLERANCE = 10 * Renewals.TOLERANCE;

    private static final double[] NO_FURTHER = {};

    private final LifeLaw law;
    private final List<UnitInService> units;
    private final long[] counts;
    private final @Nullable Renewals renewals;

    /** The mean number of failures by a horizon, and a range that holds their number with the confidence or more. */
    public record Prediction(double expected, long lower, long upper) {}

    private record Failures(double expected, CountDistribution distribution) {
        Failures plus(Failures other) {
            return new Failures(expected + other.expected, distribution.plus(other.distribution));
        }
    }

    private Forecast(LifeLaw law, SortedMap<Double, Long> countsByAge, @Nullable Renewals renewals) {
        this.law = law;
        this.units = countsByAge.keySet().stream()
                .map(age -> UnitInService.of(law, age))
                .toList();
        this.counts = countsByAge.values().stream().mapToLong(Long::longValue).toArray();
        this.renewals = renewals;
    }

    /** Returns a prediction for each horizon, which is a further use of every unit. There is at least one age. */
    public static List<Prediction> of(
            LifeLaw law, SortedMap<Double, Long> countsByAge, double[] horizons, boolean replaced, double confidence) {
        DoubleSummaryStatistics positive =
                Arrays.stream(horizons).filter(horizon -> horizon > 0).summaryStatistics();
        Forecast forecast = new Forecast(
                law,
                countsByAge,
                replaced && positive.getCount() > 0 ? new Renewals(law, positive.getMin(), positive.getMax()) : null);
        double tail = (1 - confidence) / 2;
        Prediction[] predictions = new Prediction[horizons.length];
        Workers.forEach(horizons.length, h -> {
            Failures all = forecast.among(0, forecast.units.size(), horizons[h], null);
            predictions[h] = new Prediction(
                    all.expected(),
                    all.distribution().lowerQuantile(tail),
                    all.distribution().upperQuantile(tail));
        });
        return List.of(predictions);
    }

    /**
     * Adds up the units from one index to before another. Going by halves keeps most distributions short.
     *
     * @param further gives {@link Renewals#after} for any age among them, if that has been tabulated
     */
    private Failures among(int from, int to, double horizon, @Nullable DoubleFunction<double[]> further) {
        Budget.checkpoint();
        if (to - from > 1) {
            DoubleFunction<double[]> table = further == null && renewals != null && to - from > FEW_AGES
                    ? tabulated(
                            renewals, units.get(from).age(), units.get(to - 1).age(), horizon)
                    : further;
            int middle = (from + to) / 2;
            return among(from, middle, horizon, table).plus(among(middle, to, horizon, table));
        }
        UnitInService unit = units.get(from);
        double first = unit.further().failureProbability(horizon);
        double[] more = further != null
                ? further.apply(unit.age())
                : renewals != null ? renewals.after(unit.further(), horizon) : NO_FURTHER;
        return new Failures(
                (double) counts[from] * first * (1 + Arrays.stream(more).sum()),
                CountDistribution.of(first, more).times(counts[from]));
    }

    /** Interpolates the successors' failures over the ages between two; null if that would not be accurate. */
    private @Nullable DoubleFunction<double[]> tabulated(
            Renewals renewals, double youngest, double oldest, double horizon) {
        double span = oldest - youngest;
        List<double[]> atPoints = IntStream.range(0, Chebyshev.POINTS)
                .mapToObj(i -> law.after(youngest + span * Chebyshev.node(i)))
                .map(unit -> renewals.after(unit, horizon))
                .toList();
        List<double[]> polynomials = IntStream.range(0, renewals.mostFailures())
                .mapToObj(k ->
                        atPoints.stream().mapToDouble(chances -> chances[k]).toArray())
                .toList();
        if (polynomials.stream().anyMatch(values -> Chebyshev.error(values) > TOLERANCE)) {
            return null;
        }
        return age -> {
            double[] weights = new double[Chebyshev.POINTS];
            Chebyshev.addWeights((age - youngest) / span, 1, weights);
            return polynomials.stream()
                    .mapToDouble(values -> Chebyshev.weighted(values, weights))
                    .toArray();
        };
    }
}
