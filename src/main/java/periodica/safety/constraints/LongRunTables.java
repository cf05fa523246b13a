package periodica.safety.constraints;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.safety.FlightAverage;
import periodica.safety.diagram.TopEvent;
import periodica.safety.exposure.AveragingPeriod;
import periodica.safety.exposure.Exposure;
import periodica.safety.exposure.Exposures;
import periodica.safety.exposure.PeriodicSequence;
import periodica.safety.tree.Chance;

/**
 * The tables of the {@link FlightAverage}, in which every interval is a whole number of flights. An interval beyond the
 * {@linkplain #isAllowed longest} is in no programme, but a search may ask for it, and gets the longest.
 */
final class LongRunTables extends ExposureTables {
    private final Exposures exposures;
    private final CandidateIntervals intervals;
    private final double life;
    private final Map<Integer, Integer> replacements = new HashMap<>();

    LongRunTables(Exposures exposures, CandidateIntervals intervals, double serviceHours) {
        super(
                (int) Math.min(
                        FlightAverage.MOST_FLIGHTS,
                        AveragingPeriod.serviceFlights(serviceHours, exposures.flightHours())),
                exposures.tree());
        this.exposures = exposures;
        this.intervals = intervals;
        this.life = AveragingPeriod.serviceFlights(serviceHours, exposures.flightHours());
    }

    boolean ages(int event) {
        return exposures.tree().events().get(event).ages();
    }

    /** Returns whether an interval can be assessed, and is within any replacement age. */
    boolean isAllowed(int event, int interval) {
        return intervals.flights(interval) <= mostFlights(event);
    }

    @Override
    @Nullable
    Chance constantChance(int event) {
        Exposure own = exposures.of(event);
        return own.flights() > 1 ? null : own.at(0);
    }

    @Override
    double highestChanceBound(int event, int[] options) {
        return Arrays.stream(options)
                .mapToDouble(interval -> highest(event, interval))
                .max()
                .orElse(0);
    }

    @Override
    AveragingPeriod horizon(TopEvent top, int[] events, IntUnaryOperator schedule) {
        int apart = events[0];
        for (int event : events) {
            if (cycle(event, schedule.applyAsInt(event)) > cycle(apart, schedule.applyAsInt(apart))) {
                apart = event;
            }
        }
        long cycle = 1;
        for (int event : events) {
            cycle = event == apart
                    ? cycle
                    : AveragingPeriod.commonCycle(cycle, cycle(event, schedule.applyAsInt(event)));
        }
        return AveragingPeriod.of(cycle, life, top, exposures.tree());
    }

    @Override
    List<AveragingPeriod> horizons(TopEvent top, int[] events, List<IntUnaryOperator> schedules) {
        long cycle = 1;
        for (IntUnaryOperator schedule : schedules) {
            for (int event : events) {
                cycle = AveragingPeriod.commonCycle(cycle, cycle(event, schedule.applyAsInt(event)));
            }
        }
        return AveragingPeriod.of(cycle, life, top, exposures.tree()) == AveragingPeriod.COMMON_CYCLE
                ? List.of(AveragingPeriod.COMMON_CYCLE)
                : List.of(AveragingPeriod.values());
    }

    @Override
    double error(TopEvent top) {
        return 0;
    }

    /**
     * At a constant rate, the probabilities between two checks are the first of those between rarer ones, so one table
     * serves all.
     */
    @Override
    PeriodicSequence chances(int event, int interval) {
        int cycle = Math.min(cycle(event, interval), mostFlights(event));
        int flights = intervals.flights(interval);
        return new PeriodicSequence(
                table(
                        event,
                        ages(event) ? flights : SurrogateConstraint.OPEN,
                        cycle,
                        () -> tabulate(exposure(event, ages(event) ? flights : 2 * flights))),
                cycle);
    }

    @Override
    IntUnaryOperator flownSinceCheck(int event, int interval) {
        int flights = Math.min(intervals.flights(interval), mostFlights(event));
        return flight -> flight % flights;
    }

    @Override
    double computeHighest(int event, int interval) {
        Budget.checkpoint();
        Exposure exposure = exposure(event, intervals.flights(interval));
        if (ages(event)) {
            table(event, intervals.flights(interval), 0, () -> tabulate(exposure));
        }
        return exposure.highest();
    }

    @Override
    double computeMean(int event, int interval) {
        return exposure(event, intervals.flights(interval)).mean();
    }

    /** Returns the flights of an event's own cycle, as {@link Exposure} has them. */
    private int cycle(int event, int interval) {
        Integer age = ages(event) ? replacementFlights(event) : null;
        int flights = intervals.flights(interval);
        return age == null ? flights : Exposure.cycle(Math.min(age, flights), age);
    }

    private int mostFlights(int event) {
        return Objects.requireNonNullElse(replacementFlights(event), FlightAverage.MOST_FLIGHTS);
    }

    private @Nullable Integer replacementFlights(int event) {
        return replacements.computeIfAbsent(event, exposures::replacementFlights);
    }

    private Exposure exposure(int event, int betweenChecks) {
        return exposures.at(event, Math.min(betweenChecks, mostFlights(event)));
    }

    private static double[] tabulate(Exposure exposure) {
        double[] table = new double[exposure.flights()];
        Arrays.setAll(table, flight -> exposure.at(flight).of());
        return table;
    }
}
