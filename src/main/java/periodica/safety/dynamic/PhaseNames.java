package periodica.safety.dynamic;

import java.util.regex.Pattern;
import periodica.safety.tree.DynamicTree;
import periodica.safety.tree.DynamicTree.Basic;
import periodica.safety.tree.DynamicTree.Gate;
import periodica.safety.tree.DynamicTree.Node;

/** Gives the nodes into which the Galileo reader expands an Erlang event the name of that event, for all that is reported. */
final class PhaseNames {
    private static final Pattern SUFFIX = Pattern.compile("#phase(\\d+|Order|All)$");

    private PhaseNames() {}

    static DynamicTree removedFrom(DynamicTree tree) {
        return new DynamicTree(tree.nodes().stream().map(PhaseNames::renamed).toList(), tree.top());
    }

    private static Node renamed(Node node) {
        String name = SUFFIX.matcher(node.name()).replaceFirst("");
        if (node instanceof Basic event) {
            return new Basic(name, event.rate(), event.probability(), event.dormancy());
        }
        Gate gate = (Gate) node;
        return new Gate(name, gate.type(), gate.k(), gate.probability(), gate.inputs());
    }
}
