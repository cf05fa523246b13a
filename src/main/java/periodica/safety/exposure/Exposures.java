package periodica.safety.exposure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.NotComputableException;
import periodica.core.Words;
import periodica.numerics.Decimals;
import periodica.safety.FlightAverage;
import periodica.safety.tree.Event;
import periodica.safety.tree.FaultTree;

/**
 * The exposures of a tree's events, each computed once for all failure conditions and all events alike. For one thread.
 */
public final class Exposures {
    private final FaultTree tree;
    private final double flightHours;

    private final Map<Event, Exposure> known = new HashMap<>();

    private long tabulatedFlights;
    private int triedEvent = -1;
    private Exposure tried = Exposure.NEVER;

    public Exposures(FaultTree tree, double flightHours) {
        this.tree = tree;
        this.flightHours = flightHours;
    }

    public FaultTree tree() {
        return tree;
    }

    public double flightHours() {
        return flightHours;
    }

    /** Returns an event's exposure at its own interval. */
    public Exposure of(int number) {
        Event event = tree.events().get(number);
        return known.computeIfAbsent(event.unnamed(), key -> {
            int betweenChecks = FlightAverage.flightsBetweenChecks(event, flightHours);
            tabulatedFlights += event.ages() ? betweenChecks : 0;
            Budget.need(Double.BYTES * tabulatedFlights);
            return at(number, betweenChecks);
        });
    }

    /** Returns the exposure of each marked event at its own interval. The other events never occur. */
    public List<Exposure> of(IntPredicate marked) {
        return IntStream.range(0, tree.events().size())
                .mapToObj(event -> marked.test(event) ? of(event) : Exposure.NEVER)
                .toList();
    }

    /**
     * Returns its exposure at another interval. The last one is kept, since every failure condition asks for it in
     * turn.
     */
    public Exposure of(int number, int betweenChecks) {
        if (triedEvent != number || tried.betweenChecks() != betweenChecks) {
            tried = at(number, betweenChecks).tabulated();
            triedEvent = number;
        }
        return tried;
    }

    /** Returns its exposure at any interval, and keeps nothing. */
    public Exposure at(int number, int betweenChecks) {
        return Exposure.of(
                tree.events().get(number).occurrence(), flightHours, betweenChecks, replacementFlights(number));
    }

    /** Returns the whole flights within an event's replacement age, or null if it has none. */
    public @Nullable Integer replacementFlights(int number) {
        Event event = tree.events().get(number);
        if (event.replacementAge() == null) {
            return null;
        }
        double flights = Decimals.timesWithin(event.replacementAge(), flightHours);
        if (flights > FlightAverage.MOST_FLIGHTS) {
            throw new NotComputableException("The `replacementAge` of the event " + Words.quote(event.name())
                    + " is longer than the limit of " + FlightAverage.MOST_FLIGHTS
                    + " flights. For a part that is never replaced at a fixed age, give the service life as its"
                    + " `replacementAge`, or leave that field out.");
        }
        return (int) flights;
    }
}
