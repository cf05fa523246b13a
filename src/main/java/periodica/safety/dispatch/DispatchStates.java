package periodica.safety.dispatch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.util.CombinatoricsUtils;
import periodica.core.Budget;
import periodica.core.NotComputableException;
import periodica.life.LifeLaw;
import periodica.safety.Situation;
import periodica.safety.diagram.SmallCutSets;
import periodica.safety.dispatch.DispatchState.Deferred;
import periodica.safety.exposure.Dispatch;
import periodica.safety.tree.CommonCauseGroup;
import periodica.safety.tree.FaultTree;
import periodica.safety.tree.Occurrence;

/**
 * The dispatch states of one failure condition. They have only the events of its own tree, so that unrelated deferrals
 * do not dilute its probability.
 *
 * @param deferred the states other than the full-up state: first the single events, and then the combinations
 * @param countsLatentAgain whether negation prevents the subtraction of what holds before a flight
 */
public record DispatchStates(List<DispatchState> deferred, boolean countsLatentAgain) {

    private static final int MAX_STATES = 2000;

    public static DispatchStates of(
            FaultTree tree, int gate, SmallCutSets sets, Deferrals deferrals, double flightHours) {
        boolean[] under = tree.under(gate);
        Map<String, Deferred> events = new LinkedHashMap<>();
        for (String name : deferrals.hours().keySet()) {
            int flights = deferrals.flights(name, flightHours);
            if (under[tree.node(name)] && (flights > 0 || name.equals(deferrals.solveFor()))) {
                events.put(name, deferred(tree, name, flights, flightHours));
            }
        }
        int[] hidden = IntStream.range(0, tree.events().size())
                .filter(event -> under[event] && tree.events().get(event).inspectionInterval() != null)
                .toArray();
        boolean monotone = isMonotone(tree, gate);
        int[] certain = sets.certain();
        List<DispatchState> states = new ArrayList<>();
        long names = 0;
        Collection<List<Deferred>> combinations = combinations(events, deferrals.together());
        for (List<Deferred> combination : combinations) {
            int[] numbers = combination.stream().mapToInt(Deferred::number).toArray();
            boolean mayHoldBefore = monotone && sets.holdsAfter(ArrayUtils.addAll(numbers, hidden));
            List<String> singleFailures = sets.singleFailuresAfter(numbers);
            states.add(new DispatchState(
                    combination,
                    new Dispatch(numbers, certain, mayHoldBefore, combinations.size()),
                    sets.holdsAfter(numbers),
                    sets.isCausedBy(numbers),
                    singleFailures));
            names += singleFailures.size();
            Budget.need(Long.BYTES * names);
        }
        return new DispatchStates(states, !monotone && hidden.length > 0 && !states.isEmpty());
    }

    /** Returns the flights of all states, including the full-up state, for each full-up flight. */
    public double totalWeight() {
        return 1 + deferred.stream().mapToDouble(DispatchState::weight).sum();
    }

    /** Returns the states that are flown although a failure condition of this class does not allow them. */
    public List<DispatchState> barredFor(Situation severity) {
        return deferred.stream()
                .filter(state -> state.isFlown() && !state.isAllowedFor(severity))
                .toList();
    }

    /** Returns whether some state has a probability subtracted, so that a further failure can lower its figure. */
    public boolean mayHoldBefore() {
        return deferred.stream().anyMatch(state -> state.dispatch().mayHoldBefore());
    }

    DispatchStates withFlights(String event, int flights) {
        return new DispatchStates(
                deferred.stream()
                        .map(state -> state.withFlights(event, flights))
                        .toList(),
                countsLatentAgain);
    }

    private static Deferred deferred(FaultTree tree, String name, int flights, double flightHours) {
        boolean isMember = tree.node(name) >= tree.events().size();
        int number = tree.node(isMember ? CommonCauseGroup.eventName(List.of(name)) : name);
        LifeLaw law = tree.events().get(number).occurrence().lifeLaw();
        return new Deferred(name, number, law == null ? 0 : law.failureProbability(flightHours), flights);
    }

    /** A negated event does no harm if it is always true or always false, as a house event is. */
    private static boolean isMonotone(FaultTree tree, int gate) {
        boolean[] negated = tree.underNegation(gate);
        return IntStream.range(0, tree.events().size())
                .filter(event -> negated[event])
                .allMatch(event -> tree.events().get(event).occurrence() instanceof Occurrence.Fixed fixed
                        && (fixed.chance().of() == 0 || fixed.chance().against() == 0));
    }

    /** Returns each event alone, and each larger subset of a list once. */
    private static Collection<List<Deferred>> combinations(Map<String, Deferred> events, List<List<String>> together) {
        Map<Set<Deferred>, List<Deferred>> found = new LinkedHashMap<>();
        Consumer<List<Deferred>> add = combination -> {
            Budget.checkpoint();
            found.putIfAbsent(Set.copyOf(combination), combination);
            if (found.size() > MAX_STATES) {
                throw new NotComputableException(
                        "One failure condition has more than " + MAX_STATES
                                + " dispatch states. Give fewer events a `deferral`, or shorten the lists in `deferredTogether`.");
            }
        };
        events.values().forEach(event -> add.accept(List.of(event)));
        for (List<String> names : together) {
            List<Deferred> members =
                    names.stream().map(events::get).filter(Objects::nonNull).toList();
            for (int size = 2; size <= members.size(); size++) {
                CombinatoricsUtils.combinationsIterator(members.size(), size)
                        .forEachRemaining(subset -> add.accept(
                                Arrays.stream(subset).mapToObj(members::get).toList()));
            }
        }
        return found.values();
    }
}
