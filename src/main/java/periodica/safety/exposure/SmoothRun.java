package periodica.safety.exposure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.DividedDifferenceInterpolator;
import periodica.core.Budget;

/**
 * Consecutive flights within which every event's probability is almost a straight line. A top event is a smooth
 * function of those probabilities, so it can be evaluated in a few of these flights, and found in the others by
 * polynomial interpolation at Chebyshev points. The division into runs is our own method.
 */
record SmoothRun(int first, int last) {
    /** A run ends where some probability leaves its first tangent by this share. */
    private static final double MAX_DEVIATION = 2e-3;

    /** A deviation below this share of an event's highest probability does not count. */
    private static final double NEGLIGIBLE = 1e-12;

    /** Where the evaluated flights lie within a run. These are the Chebyshev-Lobatto points. */
    private static final double[] NODES = {0, 0.1464, 0.5, 0.8536, 1};

    /** The interpolation is tested at this place. */
    private static final double TEST_PLACE = 0.68;

    /** In a shorter run, every flight is evaluated. */
    private static final int MIN_FLIGHTS = 10;

    /** Divides the first {@code count} flights into runs. */
    static List<SmoothRun> divide(List<PeriodicSequence> chances, int count) {
        double[] floors = chances.stream()
                .mapToDouble(each -> NEGLIGIBLE * each.highest())
                .toArray();
        List<SmoothRun> runs = new ArrayList<>();
        int first = 0;
        for (int flight = 1; flight <= count; flight++) {
            Budget.checkpoint(flight);
            if (flight == count || !areOnTangents(chances, floors, first, flight)) {
                runs.add(new SmoothRun(first, flight - 1));
                first = flight;
            }
        }
        return runs;
    }

    /**
     * Fills in its flights in some tables. If the interpolation fails its test, each half is filled by itself.
     *
     * @param evaluator writes the exact values of one flight into all the tables
     * @param tolerance the share by which the interpolation may be off where it is tested
     */
    void fill(IntConsumer evaluator, List<double[]> tables, double tolerance) {
        if (last - first < MIN_FLIGHTS) {
            IntStream.rangeClosed(first, last).forEach(evaluator);
            return;
        }
        int[] nodes = Arrays.stream(NODES).mapToInt(this::flightAt).toArray();
        int test = flightAt(TEST_PLACE);
        Arrays.stream(nodes).forEach(evaluator);
        evaluator.accept(test);
        for (double[] table : tables) {
            double exact = table[test];
            DoubleUnaryOperator polynomial = through(nodes, table);
            if (Math.abs(polynomial.applyAsDouble(test) - exact) > tolerance * Math.abs(exact)) {
                new SmoothRun(first, nodes[2]).fill(evaluator, tables, tolerance);
                new SmoothRun(nodes[2] + 1, last).fill(evaluator, tables, tolerance);
                return;
            }
            for (int flight = first; flight <= last; flight++) {
                table[flight] = polynomial.applyAsDouble(flight);
            }
        }
    }

    private static DoubleUnaryOperator through(int[] nodes, double[] table) {
        return new DividedDifferenceInterpolator()
                .interpolate(
                        Arrays.stream(nodes).asDoubleStream().toArray(),
                        Arrays.stream(nodes)
                                .mapToDouble(flight -> table[flight])
                                .toArray())::value;
    }

    private int flightAt(double place) {
        return first + (int) Math.round(place * (last - first));
    }

    private static boolean areOnTangents(List<PeriodicSequence> chances, double[] floors, int first, int flight) {
        for (int event = 0; event < floors.length; event++) {
            PeriodicSequence chance = chances.get(event);
            double tangent = chance.at(first) + (flight - first) * (chance.at(first + 1) - chance.at(first));
            if (Math.abs(chance.at(flight) - tangent) > MAX_DEVIATION * chance.at(flight) + floors[event]) {
                return false;
            }
        }
        return true;
    }
}
