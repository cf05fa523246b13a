package periodica.safety;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.numerics.IntKey;

/**
 * The events' chances flight by flight at any intervals, and the means of their products, for a search that tries many
 * intervals. What it has computed it keeps, up to a size. For one thread.
 *
 * <p>A schedule gives each event's flights between checks. An event at {@link Load#OPEN} never occurs. An interval
 * beyond the {@linkplain #longestInterval longest} is in no programme, but a search may ask for it, and gets the longest.
 */
final class ExposureTables {
    private static final long MOST_CHANCES_KEPT = 8_000_000;
    private static final int MOST_MEANS_KEPT = 400_000;

    /** As a key, a number and an entry of a map. */
    private static final long BYTES_PER_FIGURE = 160;

    private final Exposures exposures;
    private final double life;
    private final Map<Integer, Integer> replacements = new HashMap<>();
    private final Map<Checked, Double> peaks = new HashMap<>();
    private final Map<Checked, double[]> tables = new HashMap<>();
    private final Map<IntKey, Double> means = new HashMap<>();
    private final Map<Integer, Double> evidentMeans = new HashMap<>();
    private long chancesKept;

    private record Checked(int event, int betweenChecks) {}

    ExposureTables(Exposures exposures, double serviceHours) {
        this.exposures = exposures;
        this.life = Horizon.serviceFlights(serviceHours, exposures.flightHours());
    }

    Exposures exposures() {
        return exposures;
    }

    /** Returns the flights of a service life. */
    double life() {
        return life;
    }

    boolean ages(int event) {
        return exposures.tree().events().get(event).occurrence().ageingLaw() != null;
    }

    /** Returns the most flights between an event's checks that can be assessed: those of its replacement age, if any. */
    int longestInterval(int event) {
        return Objects.requireNonNullElse(replacementFlights(event), FlightAverage.MOST_FLIGHTS);
    }

    /** Returns the flights of an event's own cycle, as {@link Exposure} has them. */
    int cycle(int event, int betweenChecks) {
        Integer age = ages(event) ? replacementFlights(event) : null;
        return age == null ? betweenChecks : Exposure.cycle(Math.min(age, betweenChecks), age);
    }

    double highest(int event, int betweenChecks) {
        return betweenChecks == Load.OPEN ? 0 : peaks.computeIfAbsent(new Checked(event, betweenChecks), this::peak);
    }

    /** Returns its greatest chance at any of some intervals. */
    double highest(int event, int[] options) {
        return Arrays.stream(options)
                .mapToDouble(flights -> highest(event, flights))
                .max()
                .orElse(0);
    }

    /** Returns the mean chance of an event that is checked before every flight. */
    double meanOfEvident(int event) {
        return evidentMeans.computeIfAbsent(
                event, added -> exposures.at(event, 1).mean());
    }

    /** Returns the mean over the flights of the product of some events' chances. */
    double meanProduct(int[] events, IntUnaryOperator schedule, Horizon horizon) {
        int[] key = new int[2 * events.length + 1];
        for (int i = 0; i < events.length; i++) {
            key[i] = schedule.applyAsInt(events[i]);
            key[events.length + i] = events[i];
        }
        key[key.length - 1] = horizon == Horizon.COMMON_CYCLE ? 0 : 1;
        Double mean = means.get(new IntKey(key));
        if (mean == null) {
            Budget.checkpoint();
            List<Periodic> factors = Arrays.stream(events)
                    .mapToObj(event -> chances(event, schedule.applyAsInt(event)))
                    .toList();
            mean = horizon == Horizon.COMMON_CYCLE
                    ? Periodic.meanProduct(factors)
                    : Periodic.meanProduct(factors, (long) Math.min(life, FlightAverage.MOST_FLIGHTS));
            if (means.size() == MOST_MEANS_KEPT) {
                means.clear();
            }
            means.put(new IntKey(key), mean);
            claimMemory();
        }
        return mean;
    }

    private @Nullable Integer replacementFlights(int event) {
        return replacements.computeIfAbsent(event, exposures::replacementFlights);
    }

    private double peak(Checked checked) {
        Budget.checkpoint();
        Exposure exposure = exposure(checked.event, checked.betweenChecks);
        if (ages(checked.event)) {
            keep(checked, exposure);
        }
        return exposure.highest();
    }

    /** At a constant rate, the chances between two checks are the first of those between rarer ones, so one table serves all. */
    private Periodic chances(int event, int betweenChecks) {
        int cycle = Math.min(cycle(event, betweenChecks), longestInterval(event));
        Checked key = new Checked(event, ages(event) ? betweenChecks : Load.OPEN);
        double[] table = tables.get(key);
        if (table == null || table.length < cycle) {
            table = keep(key, exposure(event, ages(event) ? betweenChecks : 2 * betweenChecks));
        }
        return new Periodic(table, cycle);
    }

    private Exposure exposure(int event, int betweenChecks) {
        return exposures.at(event, Math.min(betweenChecks, longestInterval(event)));
    }

    private double[] keep(Checked key, Exposure exposure) {
        Budget.checkpoint();
        if (chancesKept > MOST_CHANCES_KEPT) {
            tables.clear();
            chancesKept = 0;
        }
        chancesKept += exposure.flights();
        claimMemory();
        double[] table = new double[exposure.flights()];
        Arrays.setAll(table, flight -> exposure.at(flight).of());
        tables.put(key, table);
        return table;
    }

    private void claimMemory() {
        Budget.need(Double.BYTES * chancesKept + BYTES_PER_FIGURE * (means.size() + peaks.size()));
    }
}
