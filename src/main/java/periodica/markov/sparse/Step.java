package periodica.markov.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import periodica.core.Workers;
import periodica.markov.graph.Chain;

/**
 * One product with U = I + Q / q on a chosen part of the states, on all idle cores.
 *
 * <p>The states are renumbered so that neighbours with the same number of terms lie together, and their terms are
 * stored column by column. Every loop is then long, has no branch, and writes in order. Each result is gathered from
 * its own terms in a fixed order, so threads do not change it.
 */
final class Step {
    /** Added to every state at every step: far too little to matter, it keeps slow subnormal numbers away. */
    static final double DUST = 1e-296;

    private static final int BLOCK = 2048;

    private final int[] states;
    private final double[] stay;
    private final Slice[][] blocks;

    /** The states {@code from} to {@code from + count}; the t-th term of the k-th is at {@code t * count + k}. */
    private record Slice(int from, int count, int[] source, double[] weight) {
        void addTerms(double[] x, double[] result) {
            int at = 0;
            for (; at + 2 * count <= source.length; at += 2 * count) {
                addTwoColumns(x, result, at, at + count);
            }
            for (int k = 0; at < source.length && k < count; k++) {
                result[from + k] += weight[at + k] * x[source[at + k]];
            }
        }

        private void addTwoColumns(double[] x, double[] result, int first, int second) {
            for (int k = 0; k < count; k++) {
                result[from + k] +=
                        weight[first + k] * x[source[first + k]] + weight[second + k] * x[source[second + k]];
            }
        }
    }

    /**
     * Prepares the product.
     *
     * @param terms the chain reversed, to move a distribution on; or the chain itself, to move chances back
     * @param part the states to work on, in rising order
     * @param place at least 0 for just those states; it is overwritten with their new numbers
     */
    Step(Chain chain, Chain terms, int[] part, int[] place) {
        long[] keys = new long[part.length];
        for (int k = 0; k < part.length; k++) {
            long count = 0;
            for (int arc = terms.start()[part[k]]; arc < terms.start()[part[k] + 1]; arc++) {
                count += place[terms.target()[arc]] >= 0 ? 1 : 0;
            }
            keys[k] = (count << 32) | part[k];
        }
        states = new int[part.length];
        stay = new double[part.length];
        Workers.forRanges(part.length, BLOCK, (from, to) -> {
            Arrays.sort(keys, from, to);
            for (int k = from; k < to; k++) {
                states[k] = (int) keys[k];
                place[states[k]] = k;
                stay[k] = (chain.fastest() - chain.exit()[states[k]]) / chain.fastest();
            }
        });
        blocks = new Slice[(part.length + BLOCK - 1) / BLOCK][];
        Workers.forRanges(part.length, BLOCK, (from, to) -> {
            List<Slice> slices = new ArrayList<>();
            int first = from;
            for (int k = from + 1; k <= to; k++) {
                if (k == to || keys[k] >> 32 != keys[first] >> 32) {
                    int entries = (int) (keys[first] >> 32) * (k - first);
                    slices.add(fill(
                            new Slice(first, k - first, new int[entries], new double[entries]),
                            terms,
                            chain.fastest(),
                            place));
                    first = k;
                }
            }
            blocks[from / BLOCK] = slices.toArray(Slice[]::new);
        });
    }

    /** Returns the product on all states, for vectors in the chain's own numbering. */
    static BiConsumer<double[], double[]> onAll(Chain chain, Chain terms) {
        int[] place = new int[chain.size()];
        Step step = new Step(chain, terms, IntStream.range(0, chain.size()).toArray(), place);
        double[] before = new double[chain.size()];
        double[] after = new double[chain.size()];
        return (x, result) -> {
            Arrays.setAll(before, k -> x[step.states[k]]);
            step.apply(before, after);
            Arrays.setAll(result, i -> after[place[i]]);
        };
    }

    /** Returns the chain's state at each of the new numbers. */
    int[] states() {
        return states;
    }

    void apply(double[] x, double[] result) {
        Workers.forRanges(states.length, BLOCK, (from, to) -> {
            for (int k = from; k < to; k++) {
                result[k] = stay[k] * x[k] + DUST;
            }
            for (Slice slice : blocks[from / BLOCK]) {
                slice.addTerms(x, result);
            }
        });
    }

    private Slice fill(Slice slice, Chain terms, double fastest, int[] place) {
        for (int k = 0; k < slice.count(); k++) {
            int state = states[slice.from() + k];
            int at = k;
            for (int arc = terms.start()[state]; arc < terms.start()[state + 1]; arc++) {
                if (place[terms.target()[arc]] >= 0) {
                    slice.source()[at] = place[terms.target()[arc]];
                    slice.weight()[at] = terms.rate()[arc] / fastest;
                    at += slice.count();
                }
            }
        }
        return slice;
    }
}
