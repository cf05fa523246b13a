package periodica.safety.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import periodica.core.Budget;
import periodica.core.DeepStack;
import periodica.numerics.IntList;

/**
 * Ways to order a part's variables. Each is far the best on some industrial trees and hopeless on others, so they are
 * raced. All read the structure alone, and break ties by {@link Shapes}.
 */
final class Orders {
    /** Variables times nodes, beyond which the orders that look again at every step cost too much. */
    private static final long AFFORDABLE = 100_000_000;

    /** A gate with more inputs than this ranks them once, not after each. */
    private static final int WIDE_GATE = 64;

    private static final int PULLS = 40;

    private final Part part;
    private final int[][] children;
    private final int[] parents;

    /** The number of leaves that each node would have if nothing were shared. */
    private final double[] weight;

    /** Ranks a node, given the variables that are placed; the least goes first. */
    private interface Rank {
        double of(int node, BitSet placed);
    }

    Orders(Part part) {
        this.part = part;
        this.children = IntStream.range(0, part.size()).mapToObj(part::children).toArray(int[][]::new);
        this.parents = new int[part.size()];
        this.weight = new double[part.size()];
        for (int node = 0; node < part.size(); node++) {
            weight[node] = node < part.variables() ? 1 : 0;
            for (int child : children[node]) {
                parents[child]++;
                weight[node] += weight[child];
            }
        }
    }

    /** Returns a depth-first order with small inputs first, which is quick to find and enough for most parts. */
    int[] plain() {
        return depthFirst((node, placed) -> weight[node]);
    }

    List<int[]> contenders() {
        if ((long) part.variables() * part.size() > AFFORDABLE) {
            return List.of(plain(), depthFirst((node, placed) -> -weight[node]), pulledTogether(plain()));
        }
        BitSet[] support = new BitSet[part.size()];
        for (int node = 0; node < support.length; node++) {
            support[node] = new BitSet();
            support[node].set(node, node < part.variables());
            for (int child : children[node]) {
                support[node].or(support[child]);
            }
        }
        Rank unplaced = (node, placed) -> {
            BitSet rest = (BitSet) support[node].clone();
            rest.andNot(placed);
            return rest.cardinality();
        };
        int[] fewestNew = depthFirst(unplaced);
        int[] mostShared = depthFirst((node, placed) ->
                unplaced.of(node, placed) / support[node].cardinality() - 1e-6 * support[node].cardinality());
        return List.of(fewestNew, mostShared, byInfluence(), pulledTogether(fewestNew));
    }

    private int[] depthFirst(Rank rank) {
        return DeepStack.run(part.size(), () -> {
            IntList order = new IntList();
            visit(part.size() - 1, rank, new BitSet(), new BitSet(), order);
            return order.toArray();
        });
    }

    private void visit(int node, Rank rank, BitSet seen, BitSet placed, IntList order) {
        Budget.checkpoint();
        seen.set(node);
        if (node < part.variables()) {
            placed.set(node);
            order.add(node);
        }
        List<Integer> open =
                new ArrayList<>(Arrays.stream(children[node]).boxed().toList());
        for (boolean first = true; !open.isEmpty(); first = false) {
            if (first || open.size() <= WIDE_GATE) {
                Map<Integer, Double> ranks = new HashMap<>();
                open.forEach(child -> ranks.put(child, rank.of(child, placed)));
                open.sort(Comparator.<Integer>comparingDouble(child -> ranks.getOrDefault(child, 0.0))
                        .thenComparingInt(child -> -parents[child])
                        .thenComparingLong(child -> part.shapes()[child])
                        .reversed());
            }
            int next = open.remove(open.size() - 1);
            if (!seen.get(next)) {
                visit(next, rank, seen, placed, order);
            }
        }
    }

    /** Minato's order: pours a unit down from the root, takes the variable that gets most, and repeats without it. */
    private int[] byInfluence() {
        boolean[] gone = new boolean[part.size()];
        int[] live = new int[part.size()];
        int[] order = new int[part.variables()];
        for (int level = 0; level < order.length; level++) {
            Budget.checkpoint();
            for (int node = part.variables(); node < part.size(); node++) {
                live[node] = 0;
                for (int child : children[node]) {
                    live[node] += gone[child] ? 0 : 1;
                }
                gone[node] = live[node] == 0;
            }
            // Whole numbers, so that the order of adding cannot turn a tie into a difference.
            long[] share = new long[part.size()];
            share[part.size() - 1] = Long.MAX_VALUE;
            for (int node = part.size() - 1; node >= part.variables(); node--) {
                for (int child : children[node]) {
                    share[child] += gone[child] ? 0 : share[node] / live[node];
                }
            }
            order[level] = IntStream.range(0, order.length)
                    .filter(variable -> !gone[variable])
                    .reduce((a, b) ->
                            share[a] > share[b] || (share[a] == share[b] && part.shapes()[a] < part.shapes()[b])
                                    ? a
                                    : b)
                    .orElseThrow();
            gone[order[level]] = true;
        }
        return order;
    }

    /** The FORCE order of Aloul, Markov and Sakallah: each node moves to the centre of the gates that it is part of. */
    private int[] pulledTogether(int[] start) {
        long[] position = new long[part.size()];
        IntStream.range(0, start.length).forEach(level -> position[start[level]] = (long) level << 16);
        for (int node = part.variables(); node < part.size(); node++) {
            position[node] = Arrays.stream(children[node])
                            .mapToLong(child -> position[child])
                            .sum()
                    / children[node].length;
        }
        List<Integer> line =
                new ArrayList<>(IntStream.range(0, part.size()).boxed().toList());
        for (int pull = 0; pull < PULLS; pull++) {
            Budget.checkpoint();
            long[] centres = new long[part.size()];
            for (int node = part.variables(); node < part.size(); node++) {
                long centre = (position[node]
                                + Arrays.stream(children[node])
                                        .mapToLong(child -> position[child])
                                        .sum())
                        / (children[node].length + 1);
                centres[node] += centre;
                Arrays.stream(children[node]).forEach(child -> centres[child] += centre);
            }
            line.sort(Comparator.<Integer>comparingLong(
                            node -> centres[node] / (parents[node] + (node < part.variables() ? 0 : 1)))
                    .thenComparingLong(node -> part.shapes()[node]));
            IntStream.range(0, line.size()).forEach(rank -> position[line.get(rank)] = (long) rank << 16);
        }
        return line.stream()
                .filter(node -> node < part.variables())
                .mapToInt(node -> node)
                .toArray();
    }
}
