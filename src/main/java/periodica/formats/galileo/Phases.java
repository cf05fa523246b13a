package periodica.formats.galileo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import periodica.core.Budget;
import periodica.core.Words;
import periodica.formats.Tokens.Token;
import periodica.safety.tree.DynamicGateType;
import periodica.safety.tree.DynamicTree;
import periodica.safety.tree.DynamicTree.Basic;
import periodica.safety.tree.DynamicTree.Gate;
import periodica.safety.tree.DynamicTree.Node;

/**
 * Writes out each event with an Erlang life as a sequence of exponential phases, of which the event itself is the last.
 * The added nodes have the event's name and a suffix, which the analysis removes from all that it reports.
 */
final class Phases {
    static final int MAX = 100;

    private static final String SUFFIX = "#phase";
    private static final long BYTES_PER_PHASE = 300;

    private final Map<String, Erlang> events = new HashMap<>();
    private final List<Node> nodes = new ArrayList<>();
    private int count;

    private record Erlang(Token name, int phases) {}

    /**
     * What a node has become.
     *
     * @param phases the node alone, if it has none
     * @param output what the gates above it take as their input
     */
    private record Expanded(int[] phases, int output) {
        int last() {
            return phases[phases.length - 1];
        }
    }

    void add(Token name, int phases) {
        events.put(name.unquoted(), new Erlang(name, phases));
        count += phases;
    }

    /** Returns the number of phases of all events. */
    int count() {
        return count;
    }

    DynamicTree expand(DynamicTree tree) {
        if (events.isEmpty()) {
            return tree;
        }
        Budget.need(BYTES_PER_PHASE * count);
        refuseUnclear(tree);
        boolean[] waiting = tree.waiting();
        List<Expanded> expanded = new ArrayList<>();
        for (Node node : tree.nodes()) {
            Budget.checkpoint();
            expanded.add(
                    node instanceof Gate gate ? gate(gate, expanded) : event((Basic) node, waiting[expanded.size()]));
        }
        return new DynamicTree(nodes, expanded.get(tree.top()).last());
    }

    /** A restriction on a gate forbids only the failure that would make the gate fail, and says nothing of ageing. */
    private void refuseUnclear(DynamicTree tree) {
        Set<String> restricted = new HashSet<>();
        for (Node node : tree.nodes()) {
            if (node instanceof Gate gate && gate.type().isRestriction()) {
                Arrays.stream(gate.inputs())
                        .forEach(input -> restricted.add(tree.node(input).name()));
            }
        }
        boolean[] unclear = tree.under(gate -> restricted.contains(gate.name()));
        for (int number = 0; number < tree.size(); number++) {
            String name = tree.node(number).name();
            Erlang event = events.get(name);
            if (event != null && unclear[number]) {
                throw event.name.invalid("The event " + Words.quote(name)
                        + " has phases and is below a gate that is an input of a sequence or a mutex. The tree does not"
                        + " define whether it ages while that gate cannot fail. Make the event itself the input.");
            }
            Erlang owner = name.contains(SUFFIX) ? events.get(name.substring(0, name.lastIndexOf(SUFFIX))) : null;
            if (owner != null) {
                throw owner.name.invalid(
                        "The name " + Words.quote(name) + " is reserved for the phases of this event.");
            }
        }
    }

    private Expanded event(Basic event, boolean waiting) {
        Erlang erlang = events.get(event.name());
        int[] phases = new int[erlang == null ? 1 : erlang.phases];
        String stem = event.name() + SUFFIX;
        for (int k = 0; k < phases.length - 1; k++) {
            phases[k] = append(new Basic(stem + (k + 1), event.rate(), 0, waiting ? event.dormancy() : 1));
        }
        int last = append(event);
        phases[phases.length - 1] = last;
        if (erlang == null) {
            return new Expanded(phases, last);
        }
        append(new Gate(stem + "Order", DynamicGateType.SEQUENCE, 0, 1, phases));
        // A spare gate takes into use only what is below it, so all the phases must be.
        return new Expanded(phases, waiting ? append(Gate.joining(stem + "All", DynamicGateType.AND, phases)) : last);
    }

    /** A dependency makes all the phases fail. In a sequence, the first phase waits for the input before the event. */
    private Expanded gate(Gate gate, List<Expanded> expanded) {
        IntStream.Builder inputs = IntStream.builder();
        for (int i = 0; i < gate.inputs().length; i++) {
            Expanded input = expanded.get(gate.inputs()[i]);
            if (gate.is(DynamicGateType.SEQUENCE) || (gate.is(DynamicGateType.DEPENDENCY) && i > 0)) {
                Arrays.stream(input.phases).forEach(inputs);
            } else {
                inputs.add(gate.type().hasOutput() ? input.output : input.last());
            }
        }
        int number = append(gate.withInputs(inputs.build().toArray()));
        return new Expanded(new int[] {number}, number);
    }

    private int append(Node node) {
        nodes.add(node);
        return nodes.size() - 1;
    }
}
