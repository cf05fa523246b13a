package periodica.safety.diagram;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import periodica.numerics.IntList;

/**
 * One module's own gates, renumbered: its variables first, then its gates with the root last.
 *
 * @param nodes each one's node in the circuit; a variable is an event or a module further down
 * @param gates with literals in the module's own numbers
 * @param hashes each node's {@link StructuralHashes structural hash}
 */
record TreeModule(int[] nodes, int variables, Circuit.Node[] gates, long[] hashes) {
    /** Returns a circuit's modules, each after those that it takes as inputs. */
    static List<TreeModule> allOf(Circuit circuit) {
        boolean[] independent = ModuleDetection.find(circuit);
        long[] hashes = StructuralHashes.of(circuit);
        int[] scratch = new int[circuit.size()];
        Arrays.fill(scratch, -1);
        return IntStream.range(circuit.events() + 1, circuit.size())
                .filter(node -> independent[node])
                .mapToObj(node -> of(circuit, node, independent, hashes, scratch))
                .toList();
    }

    /** {@code local} is scratch space of the circuit's size, all -1 on entry and on return. */
    private static TreeModule of(Circuit circuit, int root, boolean[] modules, long[] hashes, int[] local) {
        IntList inner = new IntList();
        IntList leaves = new IntList();
        inner.add(root);
        for (int next = 0; next < inner.size(); next++) {
            for (int input : circuit.inputs(inner.get(next))) {
                if (local[input >> 1] < 0) {
                    local[input >> 1] = 0;
                    (modules[input >> 1] ? leaves : inner).add(input >> 1);
                }
            }
        }
        int[] nodes = IntStream.concat(
                        IntStream.of(leaves.toArray()),
                        IntStream.of(inner.toArray()).sorted())
                .toArray();
        IntStream.range(0, nodes.length).forEach(k -> local[nodes[k]] = k);
        Circuit.Node[] gates = Arrays.stream(nodes, leaves.size(), nodes.length)
                .mapToObj(circuit::node)
                .map(gate -> new Circuit.Node(
                        gate.operator(),
                        gate.k(),
                        Arrays.stream(gate.inputs())
                                .map(input -> 2 * local[input >> 1] + (input & 1))
                                .toArray()))
                .toArray(Circuit.Node[]::new);
        Arrays.stream(nodes).forEach(node -> local[node] = -1);
        return new TreeModule(
                nodes,
                leaves.size(),
                gates,
                Arrays.stream(nodes).mapToLong(node -> hashes[node]).toArray());
    }

    int size() {
        return nodes.length;
    }

    /** Returns the root's node in the circuit. */
    int root() {
        return nodes[nodes.length - 1];
    }

    /**
     * Sorts a gate's input literals so that the lowest in the diagram goes first. Each later one then lies above the
     * result so far, so joining the two need not copy that result.
     */
    int[] lowestFirst(IntStream inputs, IntUnaryOperator levelOf) {
        return inputs.boxed()
                .sorted(Comparator.<Integer>comparingInt(input -> -levelOf.applyAsInt(input))
                        .thenComparingLong(input -> hashes[input >> 1]))
                .mapToInt(input -> input)
                .toArray();
    }

    /** Returns the nodes that feed one; none for a variable. */
    int[] children(int node) {
        return node < variables
                ? new int[0]
                : Arrays.stream(gates[node - variables].inputs())
                        .map(input -> input >> 1)
                        .toArray();
    }
}
