package periodica.markov.graph;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import periodica.core.Internal;

/** A continuous-time Markov model with named states and groups. */
public final class StateGraph {
    private final List<String> states;
    private final List<Transition> transitions;
    private final List<StateSet> groups;
    private final Chain chain;

    /** Takes a model that is known to be valid: {@code initial} has an entry for each state, and sums to 1. */
    public StateGraph(List<String> states, List<Transition> transitions, double[] initial, List<StateSet> groups) {
        this(List.copyOf(states), List.copyOf(transitions), chainOf(transitions, initial), groups);
    }

    /** Takes lists that cannot change, and does not read them. */
    StateGraph(List<String> states, List<Transition> transitions, Chain chain, List<StateSet> groups) {
        this.states = states;
        this.transitions = transitions;
        this.groups = List.copyOf(groups);
        this.chain = chain;
    }

    /** Returns a graph that keeps no record of its transitions, but asks for each whenever it is wanted. */
    @Internal
    public static StateGraph of(
            List<String> states,
            int count,
            IntFunction<Transition> transition,
            double[] initial,
            List<StateSet> groups) {
        List<Transition> transitions = new ListView<>(count, transition);
        return new StateGraph(List.copyOf(states), transitions, chainOf(transitions, initial), groups);
    }

    private static Chain chainOf(List<Transition> transitions, double[] initial) {
        Chain.Builder arcs = new Chain.Builder(initial.length, transitions.size());
        transitions.forEach(arc -> arcs.add(arc.from(), arc.to(), arc.rate().value()));
        return arcs.build(initial.clone());
    }

    public List<String> states() {
        return states;
    }

    public int size() {
        return states.size();
    }

    public List<Transition> transitions() {
        return transitions;
    }

    public List<StateSet> groups() {
        return groups;
    }

    public Chain chain() {
        return chain;
    }

    @Internal
    public Set<String> groupNames() {
        return groups.stream().map(StateSet::name).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Returns the transition's label, or from-&gt;to if it has none. */
    public String nameOf(Transition arc) {
        return arc.label() != null ? arc.label() : states.get(arc.from()) + "->" + states.get(arc.to());
    }

    /** Returns the state or group of this name, which must exist. */
    public StateSet set(String name) {
        return groups.stream()
                .filter(group -> group.name().equals(name))
                .findAny()
                .orElseGet(() -> new StateSet(name, new int[] {states.indexOf(name)}));
    }

    /** Returns the named states and groups, each once; for null, every state and then every group. */
    public List<StateSet> sets(@Nullable List<String> names) {
        Set<String> wanted = names == null ? null : new LinkedHashSet<>(names);
        Map<String, StateSet> found = new LinkedHashMap<>();
        boolean onlyGroups = wanted != null && groupNames().containsAll(wanted);
        for (int i = 0; i < size() && !onlyGroups; i++) {
            if (wanted == null || wanted.contains(states.get(i))) {
                found.put(states.get(i), new StateSet(states.get(i), new int[] {i}));
            }
        }
        groups.forEach(group -> found.put(group.name(), group));
        return wanted == null
                ? List.copyOf(found.values())
                : wanted.stream().map(found::get).toList();
    }

    public StateGraph withTransitions(UnaryOperator<Transition> change) {
        return new StateGraph(states, transitions.stream().map(change).toList(), chain.initial(), groups);
    }
}
