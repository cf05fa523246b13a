package periodica.safety.diagram;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import periodica.core.Budget;
import periodica.core.Internal;
import periodica.core.Workers;
import periodica.numerics.IntList;
import periodica.numerics.Vectors;
import periodica.safety.tree.Chance;
import periodica.safety.tree.SampledChance;

/**
 * Evaluates a {@link TopEvent} for a whole block of samples in one pass. The edges that the top needs become a list of
 * steps, and each step works on all the samples. An array is used again once its last reader has run, so that the arrays
 * stay in the processor's cache. An instance is for one thread.
 */
@Internal
public final class BlockEvaluation {

    private static final int OPERANDS = 4;
    private static final long BYTES_PER_ROW = (long) Double.BYTES * SampledChance.BLOCK;
    private static final long BYTES_PER_NODE = 96;

    private final TopEvent top;
    private final List<Chance> chances;
    private final Map<Integer, SampledChance> events = new HashMap<>();

    /** The values are numbered: false, true, each event and its absence, and then the result of each step. */
    private final double[][] values;

    private final int firstStep;

    /** For each step, the values p, high, q and low of its result p high + q low. */
    private final int[] operands;

    private final int result;

    /** For each value, its derivative in {@link #changeIfFailed}. It is empty until that is needed. */
    private double[][] slopes = new double[0][];

    private long bytes;

    /** Takes the probability of every event, which holds in all samples until it is written. */
    public BlockEvaluation(TopEvent top, List<Chance> chances) {
        this.top = top;
        this.chances = chances;
        this.firstStep = valueOf(top.events());
        claimMemory(BYTES_PER_NODE * top.size());
        IntList steps = new IntList();
        this.result = compile(steps);
        this.operands = steps.toArray();
        this.values = new double[firstStep + operands.length / OPERANDS][];
        SampledChance certain = SampledChance.of(Chance.given(1));
        values[Circuit.TRUE] = certain.of();
        values[Circuit.FALSE] = certain.against();
        allocate();
    }

    /** Returns the place to which an event's probabilities are written. */
    public SampledChance event(int event) {
        return events.computeIfAbsent(event, added -> {
            claimMemory(2 * BYTES_PER_ROW);
            SampledChance block = SampledChance.of(chances.get(event));
            bind(event, block.of(), block.against());
            return block;
        });
    }

    /** Returns the top's probability in each sample, if some events are certain. The array is used again by the next call. */
    public double[] probabilities(int... failed) {
        Budget.checkpoint();
        for (int event : failed) {
            event(event);
            bind(event, values[Circuit.TRUE], values[Circuit.FALSE]);
        }
        for (int step = firstStep, i = 0; step < values.length; step++, i += OPERANDS) {
            combine(
                    values[operands[i]],
                    values[operands[i + 1]],
                    values[operands[i + 2]],
                    values[operands[i + 3]],
                    values[step]);
        }
        for (int event : failed) {
            bind(event, event(event).of(), event(event).against());
        }
        return values[result];
    }

    /**
     * Returns the sum, over some events, of a weight times the change of the top's probability if just that event is certain. The
     * top is linear in each event's probability, so this is a directional derivative, and one pass gives it for all the events.
     *
     * @param weights by the number of the event, its weight in each sample. Every call must have the same events.
     */
    public double[] changeIfFailed(Map<Integer, double[]> weights) {
        Budget.checkpoint();
        if (slopes.length == 0) {
            allocateSlopes(weights.keySet());
        }
        weights.forEach((event, weight) -> {
            double[] against = event(event).against();
            for (int sample = 0; sample < weight.length; sample++) {
                slopes[valueOf(event)][sample] = weight[sample] * against[sample];
                slopes[valueOf(event) + 1][sample] = -weight[sample] * against[sample];
            }
        });
        double[] ofLow = new double[SampledChance.BLOCK];
        for (int step = firstStep, i = 0; step < values.length; step++, i += OPERANDS) {
            int p = operands[i];
            int high = operands[i + 1];
            int q = operands[i + 2];
            int low = operands[i + 3];
            combine(values[p], values[high], values[q], values[low], values[step]);
            combine(slopes[p], values[high], values[p], slopes[high], slopes[step]);
            combine(slopes[q], values[low], values[q], slopes[low], ofLow);
            Vectors.add(slopes[step], 1, ofLow);
        }
        return slopes[result];
    }

    private static void combine(double[] p, double[] high, double[] q, double[] low, double[] sum) {
        for (int sample = 0; sample < sum.length; sample++) {
            sum[sample] = p[sample] * high[sample] + q[sample] * low[sample];
        }
    }

    private static int valueOf(int event) {
        return 2 + 2 * event;
    }

    private void bind(int event, double[] of, double[] against) {
        values[valueOf(event)] = of;
        values[valueOf(event) + 1] = against;
    }

    /** Lists the steps, and returns the value of the top. A literal is twice a slot, plus 1 for its absence. */
    private int compile(IntList steps) {
        List<ModuleDiagram> modules = top.modules();
        BitSet[] needed = neededEdges();
        int[] ofLiteral = IntStream.range(0, 2 * (top.events() + modules.size()))
                .map(literal -> 2 + literal)
                .toArray();
        for (int m = 0; m < needed.length; m++) {
            Diagram diagram = modules.get(m).diagram();
            int[] ofEdge = new int[2 * diagram.size()];
            ofEdge[Circuit.TRUE] = Circuit.TRUE;
            for (int edge = needed[m].nextSetBit(2); edge >= 0; edge = needed[m].nextSetBit(edge + 1)) {
                int literal = 2 * modules.get(m).inputs()[diagram.level(edge)];
                ofEdge[edge] = firstStep + steps.size() / OPERANDS;
                steps.add(diagram.high(edge) == Circuit.FALSE ? Circuit.FALSE : ofLiteral[literal]);
                steps.add(ofEdge[diagram.high(edge)]);
                steps.add(diagram.low(edge) == Circuit.FALSE ? Circuit.FALSE : ofLiteral[literal + 1]);
                steps.add(ofEdge[diagram.low(edge)]);
            }
            ofLiteral[2 * (top.events() + m)] = ofEdge[diagram.root()];
            ofLiteral[2 * (top.events() + m) + 1] = ofEdge[diagram.root() ^ 1];
        }
        return ofLiteral[ofLiteral.length - 2];
    }

    /** Returns, for each module, the edges that the top's probability depends on. */
    private BitSet[] neededEdges() {
        BitSet[] needed = new BitSet[top.modules().size()];
        boolean[] literals = new boolean[2 * (top.events() + needed.length)];
        literals[literals.length - 2] = true;
        for (int m = needed.length - 1; m >= 0; m--) {
            ModuleDiagram module = top.modules().get(m);
            Diagram diagram = module.diagram();
            BitSet edges = new BitSet();
            edges.set(diagram.root(), literals[2 * (top.events() + m)]);
            edges.set(diagram.root() ^ 1, literals[2 * (top.events() + m) + 1]);
            for (int edge = edges.length() - 1; edge >= 2; edge = edges.previousSetBit(edge - 1)) {
                int literal = 2 * module.inputs()[diagram.level(edge)];
                edges.set(diagram.high(edge));
                edges.set(diagram.low(edge));
                literals[literal] |= diagram.high(edge) != Circuit.FALSE;
                literals[literal + 1] |= diagram.low(edge) != Circuit.FALSE;
            }
            needed[m] = edges;
        }
        return needed;
    }

    /** Gives each step an array, and each event that a step reads its two. */
    private void allocate() {
        int[] lastUse = new int[values.length];
        for (int i = 0; i < operands.length; i++) {
            lastUse[operands[i]] = i;
        }
        Deque<double[]> free = new ArrayDeque<>();
        for (int i = 0; i < operands.length; i++) {
            if (i % OPERANDS == 0) {
                values[firstStep + i / OPERANDS] = free.isEmpty() ? newRow() : free.pop();
            }
            int value = operands[i];
            if (value >= firstStep && lastUse[value] == i) {
                free.push(values[value]);
            } else if (value >= valueOf(0) && value < firstStep && values[value] == null) {
                event(value / 2 - 1);
            }
        }
    }

    /** Steps that share an array for their values share one for their slopes too. */
    private void allocateSlopes(Set<Integer> changing) {
        slopes = new double[values.length][];
        Arrays.fill(slopes, values[Circuit.FALSE]);
        for (int event : changing) {
            slopes[valueOf(event)] = newRow();
            slopes[valueOf(event) + 1] = newRow();
        }
        IdentityHashMap<double[], double[]> byRow = new IdentityHashMap<>();
        for (int step = firstStep; step < values.length; step++) {
            slopes[step] = byRow.computeIfAbsent(values[step], row -> newRow());
        }
    }

    private double[] newRow() {
        claimMemory(BYTES_PER_ROW);
        return new double[SampledChance.BLOCK];
    }

    /** Every core has an evaluation of its own. */
    private void claimMemory(long more) {
        bytes += more;
        top.memory().need(Workers.CORES * bytes);
    }
}
