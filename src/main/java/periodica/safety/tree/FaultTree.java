package periodica.safety.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import periodica.core.Internal;

/**
 * A valid tree. Nodes are numbered events first, then gates, and each gate comes after its inputs.
 *
 * @param numbers the node of each name
 */
public record FaultTree(List<Event> events, List<Gate> gates, Map<String, Integer> numbers) {
    /** An AND of nothing is true, and an OR of nothing is false. */
    public record Gate(String name, GateType type, int k, int[] inputs) {}

    public int node(String name) {
        return Objects.requireNonNull(numbers.get(name));
    }

    @Internal
    public String name(int node) {
        return node < events.size()
                ? events.get(node).name()
                : gates.get(node - events.size()).name();
    }

    /** Returns the same tree with some events checked at other intervals, given by their numbers. */
    @Internal
    public FaultTree withIntervals(Map<Integer, Double> hours) {
        List<Event> checked = new ArrayList<>(events);
        hours.forEach((event, interval) -> checked.set(event, events.get(event).checkedEvery(interval)));
        return new FaultTree(checked, gates, numbers);
    }

    public List<Chance> chancesAfter(double time) {
        return events.stream().map(event -> event.occurrence().after(time)).toList();
    }

    /** Returns, for each node, whether one of the tops depends on it. */
    public boolean[] under(int... tops) {
        boolean[] reached = new boolean[events.size() + gates.size()];
        Arrays.stream(tops).forEach(top -> reached[top] = true);
        for (int g = gates.size() - 1; g >= 0; g--) {
            if (reached[events.size() + g]) {
                Arrays.stream(gates.get(g).inputs()).forEach(input -> reached[input] = true);
            }
        }
        return reached;
    }

    /** Returns whether the top depends on an event whose part ages. */
    @Internal
    public boolean hasAgeingEvent(int top) {
        boolean[] reached = under(top);
        return IntStream.range(0, events.size())
                .anyMatch(event -> reached[event] && events.get(event).ages());
    }

    /** Returns whether the top is free of negation. */
    public boolean isCoherent(int top) {
        boolean[] reached = under(top);
        return negations().noneMatch(node -> reached[node]);
    }

    /** Returns, for each node, whether some NOT or XOR gate depends on it. */
    @Internal
    public boolean[] underNegation() {
        return under(negations().toArray());
    }

    /** Does the same for the gates under one top. */
    @Internal
    public boolean[] underNegation(int top) {
        boolean[] reached = under(top);
        return under(negations().filter(node -> reached[node]).toArray());
    }

    private IntStream negations() {
        return IntStream.range(0, gates.size())
                .filter(g -> gates.get(g).type() == GateType.NOT || gates.get(g).type() == GateType.XOR)
                .map(g -> events.size() + g);
    }

    /** Returns the gates that are no gate's input. */
    public List<String> roots() {
        BitSet used = new BitSet();
        gates.forEach(gate -> Arrays.stream(gate.inputs()).forEach(used::set));
        return IntStream.range(0, gates.size())
                .filter(g -> !used.get(events.size() + g))
                .mapToObj(g -> gates.get(g).name())
                .toList();
    }
}
