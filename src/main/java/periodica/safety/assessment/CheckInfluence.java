package periodica.safety.assessment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import periodica.life.LifeLaw;
import periodica.safety.dispatch.DispatchState;
import periodica.safety.tree.Chance;
import periodica.safety.tree.Event;
import periodica.safety.tree.FaultTree;

/**
 * Estimates how much a failure condition's probability depends on each check, and on each pair of checks. It evaluates one
 * typical flight, halfway between the late checks, and takes finite differences. The estimates only choose a {@link CheckAlignment},
 * which is then assessed exactly. All hidden events with the same interval count as one check.
 */
final class CheckInfluence {

    /** The relative step of the finite differences. */
    private static final double STEP = 0.1;

    /** Only so many checks are compared in pairs. They are those with the most influence. */
    private static final int MAX_CHECKS = 16;

    private final Assessment.Compiled logic;
    private final FaultTree scheduled;
    private final Assessment.Terms terms;

    /** The probabilities of the events at the start and at the end of the typical flight. */
    private final List<Chance> atStart = new ArrayList<>();

    private final List<Chance> atEnd = new ArrayList<>();
    private final double typical;

    /**
     * The hidden events with one scheduled interval.
     *
     * @param influence the relative change of the probability, divided by that of the interval (the elasticity)
     */
    record Check(double interval, List<Integer> events, double influence) {}

    CheckInfluence(Assessment.Compiled logic, FaultTree scheduled, Assessment.Terms terms) {
        this.logic = logic;
        this.scheduled = scheduled;
        this.terms = terms;
        boolean[] under = scheduled.under(logic.question().gate());
        for (int number = 0; number < scheduled.events().size(); number++) {
            Event event = scheduled.events().get(number);
            double age = typicalAge(event);
            atStart.add(under[number] && age > 0 ? chance(event, age) : Chance.given(0));
            atEnd.add(under[number] ? chance(event, age + terms.flightHours()) : Chance.given(0));
        }
        this.typical = withLonger(List.of());
    }

    /** Returns the hidden events under a gate by their interval. Those that are checked before every flight are left out. */
    static Map<Double, List<Integer>> eventsByInterval(FaultTree tree, int gate, double flightHours) {
        boolean[] under = tree.under(gate);
        Map<Double, List<Integer>> events = new TreeMap<>();
        for (int event = 0; event < tree.events().size(); event++) {
            Double interval = tree.events().get(event).inspectionInterval();
            if (under[event] && interval != null && interval > flightHours) {
                events.computeIfAbsent(interval, key -> new ArrayList<>()).add(event);
            }
        }
        return events;
    }

    /** Returns the checks that matter most, in the order of their influence. */
    List<Check> strongest() {
        return eventsByInterval(scheduled, logic.question().gate(), terms.flightHours()).entrySet().stream()
                .filter(each -> typical > 0)
                .map(each -> new Check(each.getKey(), each.getValue(), relativeChange(each.getValue()) / STEP))
                .sorted(Comparator.comparingDouble(check -> -check.influence))
                .limit(MAX_CHECKS)
                .toList();
    }

    /** Returns, for each two checks, about the share of the probability that needs a hidden failure of both. */
    double[][] ofPairs(List<Check> checks) {
        double[][] shares = new double[checks.size()][checks.size()];
        for (int a = 0; a < shares.length; a++) {
            for (int b = 0; b < a; b++) {
                List<Integer> both = new ArrayList<>(checks.get(a).events);
                both.addAll(checks.get(b).events);
                shares[a][b] = (relativeChange(both) / STEP - checks.get(a).influence - checks.get(b).influence) / STEP;
                shares[b][a] = shares[a][b];
            }
        }
        return shares;
    }

    private double relativeChange(List<Integer> events) {
        return withLonger(events) / typical - 1;
    }

    /** Returns the weighted sum over the dispatch states, if the checks of some events are one step further apart. */
    private double withLonger(List<Integer> events) {
        List<Chance> start = new ArrayList<>(atStart);
        List<Chance> end = new ArrayList<>(atEnd);
        for (int number : events) {
            Event event = scheduled.events().get(number);
            double age = (1 + STEP) * typicalAge(event);
            start.set(number, chance(event, age));
            end.set(number, chance(event, age + terms.flightHours()));
        }
        double sum = probability(end);
        double fullUpBefore = logic.states().mayHoldBefore() ? probability(start) : 0;
        for (DispatchState state : logic.states().deferred()) {
            int[] failed = state.dispatch().failed();
            double before = state.dispatch().mayHoldBefore() ? probability(start, failed) - fullUpBefore : 0;
            sum += state.weight() * (probability(end, failed) - before);
        }
        return sum;
    }

    private double probability(List<Chance> chances, int... failed) {
        List<Chance> given = new ArrayList<>(chances);
        IntStream.of(failed).forEach(event -> given.set(event, Chance.given(1)));
        return logic.top().evaluate(given).probability();
    }

    /** Returns the hours since an event's last check, which are 0 for an evident event. */
    private double typicalAge(Event event) {
        return terms.late(Objects.requireNonNullElse(event.inspectionInterval(), 0.0)) / 2;
    }

    /** An ageing part gets the higher of two constant rates: that of the long run, and that of a new aircraft. */
    private Chance chance(Event event, double hours) {
        LifeLaw law = event.occurrence().ageingLaw();
        if (law == null) {
            return event.occurrence().after(hours);
        }
        double oldest = Objects.requireNonNullElse(event.replacementAge(), Double.MAX_VALUE);
        double rate =
                Math.max(law.rateIfReplacedBy(oldest), law.rateIfReplacedBy(Math.min(oldest, terms.serviceHours())));
        return event.occurrence().atHazard(rate * hours);
    }
}
