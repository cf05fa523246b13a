package periodica.safety.diagram;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import periodica.core.Budget;
import periodica.core.Internal;
import periodica.numerics.Vectors;

/**
 * The minimal cut sets of a top event, kept as one zero-suppressed decision diagram (ZBDD) for each module, and never
 * listed. A cut set of the tree is a cut set of the top module, with each module in it replaced by one of that module's
 * own cut sets. Source: the manual of SCRAM, "FTA: Algorithms" and "FTA: Preprocessing Techniques".
 */
public final class CutSets {
    private static final long BYTES_PER_COUNT = 40;

    private final TopEvent top;
    private final List<ModuleDiagram> families;

    private CutSets(TopEvent top) {
        this.top = top;
        this.families = top.modules().stream()
                .map(module ->
                        new ModuleDiagram(module.inputs(), MinimalSets.of(module, top.isCoherent(), top.memory())))
                .toList();
    }

    public static CutSets of(TopEvent top) {
        return new CutSets(top);
    }

    /** Returns the number of cut sets of each order that has any. */
    public SortedMap<Integer, BigInteger> countByOrder() {
        CountsByOrder[] slots = new CountsByOrder[top.events() + families.size()];
        Arrays.fill(slots, new CountsByOrder(1, new BigInteger[] {BigInteger.ONE}));
        for (int m = 0; m < families.size(); m++) {
            ModuleDiagram family = families.get(m);
            Diagram sets = family.diagram();
            CountsByOrder[] byEdge = new CountsByOrder[2 * sets.size()];
            byEdge[0] = CountsByOrder.NONE;
            byEdge[1] = new CountsByOrder(0, new BigInteger[] {BigInteger.ONE});
            long entries = 0;
            for (int edge = 2; edge < byEdge.length; edge += 2) {
                byEdge[edge] = byEdge[sets.low(edge)].plusProduct(
                        slots[family.inputs()[sets.level(edge)]], byEdge[sets.high(edge)]);
                entries += byEdge[edge].counts().length + 1;
                top.memory().need(BYTES_PER_COUNT * entries);
            }
            slots[top.events() + m] = byEdge[sets.root()];
            Arrays.stream(family.inputs()).forEach(used -> slots[used] = CountsByOrder.NONE);
        }
        return slots[slots.length - 1].byOrder();
    }

    /** Returns the sum over the cut sets of the product of their events' weights. */
    public double sumOfProducts(double[] weights) {
        double[] slots = fold(weights, Double::sum, (a, b) -> a == 0 || b == 0 ? 0 : a * b, 0, 1);
        return slots[slots.length - 1];
    }

    /** Returns the events of the likeliest cut sets, the likeliest first. */
    public List<int[]> likeliest(double[] probabilities, int count) {
        return new MostLikelyCutSets(this, probabilities).first(count);
    }

    /**
     * Returns, for each event, the lowest order of a cut set that contains it, or infinity if there is none. Each event adds
     * its own count to the order of a set, so that some events can be left out of it.
     */
    @Internal
    public double[] lowestOrders(double[] counts) {
        double none = Double.POSITIVE_INFINITY;
        double[] lowest = fold(counts, Math::min, Double::sum, none, 0);
        // For each slot, the lowest order of the rest of a cut set that contains it.
        double[] rest = new double[lowest.length];
        Arrays.fill(rest, 0, rest.length - 1, none);
        for (int m = families.size() - 1; m >= 0; m--) {
            Diagram sets = families.get(m).diagram();
            double[] below = fold(families.get(m), lowest, Math::min, Double::sum, none, 0);
            double[] above = new double[below.length];
            Arrays.fill(above, none);
            above[sets.root()] = rest[top.events() + m];
            for (int edge = below.length - 2; edge >= 2; edge -= 2) {
                int slot = families.get(m).inputs()[sets.level(edge)];
                rest[slot] = Math.min(rest[slot], above[edge] + below[sets.high(edge)]);
                above[sets.high(edge)] = Math.min(above[sets.high(edge)], above[edge] + lowest[slot]);
                above[sets.low(edge)] = Math.min(above[sets.low(edge)], above[edge]);
            }
        }
        return Vectors.plus(Arrays.copyOf(rest, counts.length), 1, counts);
    }

    /** Returns each slot's value when a family is the sum of its sets, and a set the product of its members. */
    double[] fold(double[] ofEvents, DoubleBinaryOperator sum, DoubleBinaryOperator product, double zero, double one) {
        double[] slots = Arrays.copyOf(ofEvents, top.events() + families.size());
        for (int m = 0; m < families.size(); m++) {
            slots[top.events() + m] = fold(families.get(m), slots, sum, product, zero, one)[
                    families.get(m).diagram().root()];
        }
        return slots;
    }

    static double[] fold(
            ModuleDiagram family,
            double[] slots,
            DoubleBinaryOperator sum,
            DoubleBinaryOperator product,
            double zero,
            double one) {
        Diagram sets = family.diagram();
        double[] byEdge = new double[2 * sets.size()];
        byEdge[0] = zero;
        byEdge[1] = one;
        for (int edge = 2; edge < byEdge.length; edge += 2) {
            byEdge[edge] = sum.applyAsDouble(
                    byEdge[sets.low(edge)],
                    product.applyAsDouble(slots[family.inputs()[sets.level(edge)]], byEdge[sets.high(edge)]));
        }
        return byEdge;
    }

    TopEvent top() {
        return top;
    }

    List<ModuleDiagram> families() {
        return families;
    }

    /** Item i counts the sets of order {@code lowest + i}. */
    private record CountsByOrder(int lowest, BigInteger[] counts) {
        static final CountsByOrder NONE = new CountsByOrder(0, new BigInteger[0]);

        CountsByOrder plusProduct(CountsByOrder a, CountsByOrder b) {
            if (a.counts.length == 0 || b.counts.length == 0) {
                return this;
            }
            int productLowest = a.lowest + b.lowest;
            int from = counts.length == 0 ? productLowest : Math.min(lowest, productLowest);
            BigInteger[] sum = new BigInteger
                    [Math.max(lowest + counts.length, productLowest + a.counts.length + b.counts.length - 1) - from];
            Arrays.fill(sum, BigInteger.ZERO);
            System.arraycopy(counts, 0, sum, counts.length == 0 ? 0 : lowest - from, counts.length);
            for (int i = 0; i < a.counts.length; i++) {
                Budget.checkpoint();
                for (int j = 0; j < b.counts.length; j++) {
                    int order = productLowest + i + j - from;
                    sum[order] = sum[order].add(
                            a.counts[i].equals(BigInteger.ONE) ? b.counts[j] : a.counts[i].multiply(b.counts[j]));
                }
            }
            return new CountsByOrder(from, sum);
        }

        SortedMap<Integer, BigInteger> byOrder() {
            SortedMap<Integer, BigInteger> byOrder = new TreeMap<>();
            IntStream.range(0, counts.length)
                    .filter(i -> counts[i].signum() > 0)
                    .forEach(i -> byOrder.put(lowest + i, counts[i]));
            return byOrder;
        }
    }
}
