package periodica.safety.exposure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import periodica.core.Budget;
import periodica.safety.tree.Event;
import periodica.safety.tree.FaultTree;

/**
 * A few flights with weights, whose weighted mean of a top's probability is that over all flights, whatever the rates are.
 * Between two checks the probability is a smooth function of the flight's number. So each {@link SmoothRun} is summed by the
 * four-point Gauss rule for equally spaced points, which is exact for polynomials up to degree 7.
 */
public final class FlightQuadrature {

    private static final int POINTS = 4;
    private static final long BYTES_PER_FLIGHT = 48;

    /**
     * A flight of the rule. Its number need not be whole, and both flights around it are then in one run.
     *
     * @param weight its share of all flights
     */
    public record Flight(double number, double weight) {

        /** Returns the value at this flight of something that is known at whole numbers. */
        public double interpolate(IntToDoubleFunction values) {
            int below = (int) number;
            double value = values.applyAsDouble(below);
            return number == below ? value : value + (number - below) * (values.applyAsDouble(below + 1) - value);
        }
    }

    private FlightQuadrature() {}

    /**
     * Returns the rule for a number of flights. If they do not repeat within the {@code life}, it covers only the whole
     * cycles of the slowest event that make up that many flights.
     *
     * @param longestRun the most flights that one Gauss rule may cover
     */
    public static List<Flight> of(FaultTree tree, List<Exposure> exposures, long flights, int life, int longestRun) {
        long cycle = exposures.stream().mapToLong(Exposure::flights).reduce(1, AveragingPeriod::commonCycle);
        int slowest = exposures.stream().mapToInt(Exposure::flights).max().orElseThrow();
        int count = (int) Math.min(Math.min(flights, cycle), (long) (life + slowest - 1) / slowest * slowest);
        long covered = count == cycle ? flights : count;
        int onceMore = (int) (covered % count);
        List<Flight> rule = new ArrayList<>();
        for (SmoothRun run : SmoothRun.divide(shapes(tree, exposures, count), count)) {
            for (int first = run.first(); first <= run.last(); ) {
                int end = Math.min(run.last() + 1, first + Math.min(longestRun, count));
                end = first < onceMore ? Math.min(end, onceMore) : end;
                long repeats = covered / count + (first < onceMore ? 1 : 0);
                addRun(first, end - first, (double) repeats / covered, rule);
                first = end;
            }
            Budget.need(BYTES_PER_FLIGHT * rule.size());
        }
        return rule;
    }

    /** Returns what must be nearly straight within a run: the time since each check, and the probability of each ageing part. */
    private static List<PeriodicSequence> shapes(FaultTree tree, List<Exposure> exposures, int count) {
        Map<Object, PeriodicSequence> shapes = new LinkedHashMap<>();
        for (int number = 0; number < exposures.size(); number++) {
            Exposure exposure = exposures.get(number);
            Event event = tree.events().get(number);
            int period = Math.min(count, exposure.flights());
            if (period > 1 && event.inspectionInterval() != null) {
                shapes.computeIfAbsent(
                        event.inspectionInterval(),
                        key -> PeriodicSequence.of(flight -> exposure.flownSinceCheck(flight) + 1, period));
            }
            if (period > 1 && event.ages()) {
                shapes.computeIfAbsent(
                        event.unnamed(),
                        key -> PeriodicSequence.of(flight -> exposure.at(flight).of(), period));
            }
            Budget.need((long) Double.BYTES * count * shapes.size());
        }
        return List.copyOf(shapes.values());
    }

    /** The points are the roots of the discrete Chebyshev polynomial of degree 4, and the weights give the run's variance. */
    private static void addRun(int first, int length, double weightOfOne, List<Flight> rule) {
        if (length <= POINTS) {
            IntStream.range(first, first + length).forEach(flight -> rule.add(new Flight(flight, weightOfOne)));
            return;
        }
        double square = (double) length * length;
        double half = (3 * square - 13) / 28;
        double root = Math.sqrt(half * half - 3 * (square - 1) * (square - 9) / 560);
        double outerShare = ((square - 1) / 12 - (half - root)) / (2 * root);
        double middle = first + (length - 1) / 2.0;
        for (int side = -1; side <= 1; side += 2) {
            rule.add(new Flight(middle + side * Math.sqrt(half - root), weightOfOne * length * (1 - outerShare) / 2));
            rule.add(new Flight(middle + side * Math.sqrt(half + root), weightOfOne * length * outerShare / 2));
        }
    }
}
