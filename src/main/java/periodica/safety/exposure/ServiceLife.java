package periodica.safety.exposure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.Workers;
import periodica.numerics.Decimals;
import periodica.safety.FlightAverage;
import periodica.safety.tree.Chance;
import periodica.safety.tree.Event;
import periodica.safety.tree.FaultTree;
import periodica.safety.tree.Occurrence;

/**
 * The events' probabilities in each flight of one aircraft's service life, as a renewal process. All parts start new,
 * the checks are done {@linkplain DueChecks as they fall due}, and a part that is found failed is
 * {@linkplain RenewalEquation replaced by a new one}. It is a step of {@link ServiceLifeAverage}.
 *
 * <p>An interval is in flights here, and need not be a whole number of them. An instance is for one thread.
 */
public final class ServiceLife {
    private final FaultTree tree;
    private final double flightHours;
    private final int flights;
    private final Map<Event, PeriodicSequence> atOwnInterval = new HashMap<>();
    private final Map<Integer, AgeingPart> parts = new HashMap<>();

    /** For each event that does not age, its probability in each flight after a check, as far as it has been needed. */
    private final Map<Integer, double[]> sinceCheck = new HashMap<>();

    private long numbersKept;
    private @Nullable Trial lastTrial;

    private record Trial(int event, double interval, PeriodicSequence chances) {}

    public ServiceLife(FaultTree tree, double flightHours, double serviceHours) {
        this.tree = tree;
        this.flightHours = flightHours;
        this.flights = (int)
                Math.min(FlightAverage.MOST_FLIGHTS, Math.max(1, Decimals.timesWithin(serviceHours, flightHours)));
    }

    public FaultTree tree() {
        return tree;
    }

    public double flightHours() {
        return flightHours;
    }

    /** Returns the flights of the life. */
    public int flights() {
        return flights;
    }

    /** Converts hours to an interval. Nothing can be checked more often than before every flight. */
    public double interval(double hours) {
        return Math.min(flights, Math.max(1, hours / flightHours));
    }

    public double ownInterval(int event) {
        return interval(Objects.requireNonNullElse(tree.events().get(event).inspectionInterval(), flightHours));
    }

    /** Returns an event's probability if that is the same in every flight at its own interval, and otherwise null. */
    public @Nullable Chance constantChance(int event) {
        return tree.events().get(event).ages() || ownInterval(event) > 1
                ? null
                : occurrence(event).after(flightHours);
    }

    /** Returns an event's probabilities at its own interval. They are computed once for all events that are alike. */
    public PeriodicSequence of(int event) {
        return atOwnInterval.computeIfAbsent(tree.events().get(event).unnamed(), key -> {
            PeriodicSequence chances = compute(event);
            keep(chances.period());
            return chances;
        });
    }

    /** Returns the exposure of each marked event at its own interval. The other events never occur. */
    public List<Exposure> exposures(IntPredicate marked) {
        return IntStream.range(0, tree.events().size())
                .mapToObj(event -> marked.test(event) ? exposure(event) : Exposure.NEVER)
                .toList();
    }

    /** Returns, for each flight, how many flights were made since the last check. */
    public IntUnaryOperator flownSinceCheck(double interval) {
        return new DueChecks(Math.min(flights, interval), flights)::flownSinceCheck;
    }

    /** Solves the renewal equations of the marked events on all cores, so that {@link #of} finds them ready. */
    public void prepare(boolean[] marked) {
        Map<Event, Integer> missing = new LinkedHashMap<>();
        for (int event = 0; event < tree.events().size(); event++) {
            Event key = tree.events().get(event).unnamed();
            if (marked[event] && key.ages() && !atOwnInterval.containsKey(key)) {
                missing.putIfAbsent(key, event);
            }
        }
        keep((long) flights * missing.size());
        List<Integer> events = List.copyOf(missing.values());
        PeriodicSequence[] solved = new PeriodicSequence[events.size()];
        Workers.forEach(solved.length, i -> solved[i] = compute(events.get(i)));
        for (int i = 0; i < solved.length; i++) {
            atOwnInterval.put(tree.events().get(events.get(i)).unnamed(), solved[i]);
        }
    }

    /**
     * Returns the marked event whose probabilities take the longest to repeat. Setting it apart saves the most work.
     */
    public int slowestToRepeat(boolean[] marked) {
        return IntStream.range(0, tree.events().size())
                .boxed()
                .max(Comparator.comparingInt(event -> marked[event] && constantChance(event) == null
                        ? of(event).period()
                        : 0))
                .orElseThrow();
    }

    /**
     * Returns its probabilities at any interval. The last result is kept, since every failure condition asks for it in
     * turn.
     */
    public PeriodicSequence at(int event, double interval) {
        DueChecks checks = new DueChecks(Math.min(flights, interval), flights);
        if (checks.interval() == ownInterval(event)) {
            return of(event);
        }
        if (lastTrial == null || lastTrial.event != event || lastTrial.interval != checks.interval()) {
            lastTrial = new Trial(
                    event,
                    checks.interval(),
                    tree.events().get(event).ages() ? renewed(event, part(event), checks) : repaired(event, checks));
        }
        return lastTrial.chances;
    }

    /**
     * Returns an upper bound of its probability in any flight, which holds at this interval and at every shorter one.
     */
    public double highestChanceBound(int event, double interval) {
        int gap = new DueChecks(interval, flights).longestGap();
        return tree.events().get(event).ages()
                ? share(event) * part(event).highestChanceBound(gap)
                : occurrence(event).after(gap * flightHours).of();
    }

    private Exposure exposure(int event) {
        Chance constant = constantChance(event);
        if (constant != null) {
            return new Exposure(1, 1, flight -> constant);
        }
        PeriodicSequence chances = of(event);
        return new Exposure(
                chances.period(),
                chances.period(),
                flight -> Chance.computed(chances.values()[flight]),
                flownSinceCheck(ownInterval(event)));
    }

    private PeriodicSequence compute(int event) {
        DueChecks checks = new DueChecks(ownInterval(event), flights);
        return tree.events().get(event).ages() ? renewed(event, newPart(event), checks) : repaired(event, checks);
    }

    private PeriodicSequence repaired(int event, DueChecks checks) {
        double[] rising = sinceCheck(event, checks.longestGap());
        int period = checks.period();
        double[] chances = new double[checks.flightsBefore(period)];
        for (int check = 0, start = 0; check < period; check++) {
            int end = checks.flightsBefore(check + 1);
            System.arraycopy(rising, 0, chances, start, end - start);
            start = end;
        }
        return new PeriodicSequence(chances, chances.length);
    }

    private double[] sinceCheck(int event, int needed) {
        double[] chances = sinceCheck.getOrDefault(event, new double[0]);
        if (chances.length < needed) {
            int length = Math.min(flights, Math.max(needed + 1, 2 * chances.length));
            keep(length - chances.length);
            Occurrence occurrence = occurrence(event);
            chances = new double[length];
            Arrays.setAll(
                    chances,
                    flight -> occurrence.after((flight + 1) * flightHours).of());
            sinceCheck.put(event, chances);
        }
        return chances;
    }

    private PeriodicSequence renewed(int event, AgeingPart part, DueChecks checks) {
        double[] chances = RenewalEquation.failedByFlight(part, checks);
        double share = share(event);
        for (int flight = 0; flight < flights; flight++) {
            chances[flight] *= share;
        }
        return new PeriodicSequence(chances, flights);
    }

    private AgeingPart part(int event) {
        return parts.computeIfAbsent(event, added -> {
            keep(2L * flights);
            return newPart(event);
        });
    }

    private AgeingPart newPart(int event) {
        Double age = tree.events().get(event).replacementAge();
        return AgeingPart.of(
                Objects.requireNonNull(occurrence(event).ageingLaw()),
                flightHours,
                age == null ? Double.POSITIVE_INFINITY : age / flightHours,
                flights);
    }

    /** Returns the share of its part's failures that an event stands for. It is below 1 in a common-cause group. */
    private double share(int event) {
        return occurrence(event).atHazard(Double.POSITIVE_INFINITY).of();
    }

    private Occurrence occurrence(int event) {
        return tree.events().get(event).occurrence();
    }

    private void keep(long numbers) {
        Budget.checkpoint();
        numbersKept += numbers;
        Budget.need(Double.BYTES * numbersKept);
    }
}
