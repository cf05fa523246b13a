package periodica.markov.sparse;

import java.util.function.IntToDoubleFunction;
import periodica.markov.graph.StateSet;
import periodica.numerics.DoubleList;
import periodica.numerics.Hashes;
import periodica.numerics.IntList;

/** Weighted sums of state probabilities, such as that of a set, laid out to be read at every step. */
public final class Sums {
    private final IntList ends = new IntList();
    private final IntList states = new IntList();
    private final DoubleList weights = new DoubleList();

    public Sums add(StateSet set) {
        return add(set.members(), k -> 1);
    }

    /** Adds the sum of {@code weight(k)} times the probability of {@code members[k]}. */
    public Sums add(int[] members, IntToDoubleFunction weight) {
        for (int k = 0; k < members.length; k++) {
            states.add(members[k]);
            weights.add(weight.applyAsDouble(k));
        }
        ends.add(states.size());
        return this;
    }

    public int count() {
        return ends.size();
    }

    int terms() {
        return states.size();
    }

    /** Returns the same sums over renumbered states, without those whose new number is negative. */
    Sums renumbered(int[] place) {
        return mapped(place, state -> place[state] < 0 ? 0 : 1);
    }

    /** Returns the sums over renumbered states, with each one's weight times its factor. */
    Sums mapped(int[] place, IntToDoubleFunction factor) {
        Sums mapped = new Sums();
        int k = 0;
        for (int sum = 0; sum < count(); sum++) {
            for (; k < ends.get(sum); k++) {
                double weight = weights.get(k) * factor.applyAsDouble(states.get(k));
                if (weight != 0) {
                    mapped.states.add(place[states.get(k)]);
                    mapped.weights.add(weight);
                }
            }
            mapped.ends.add(mapped.states.size());
        }
        return mapped;
    }

    /** Adds to each state's label a hash of its weight in every sum; the seed tells these sums from others. */
    void label(long[] labels, int seed) {
        int k = 0;
        for (int sum = 0; sum < count(); sum++) {
            for (long name = Hashes.mix(Hashes.mix(seed) + sum); k < ends.get(sum); k++) {
                labels[states.get(k)] += Hashes.mix(name + Partition.hash(weights.get(k)));
            }
        }
    }

    double[] of(double[] distribution) {
        double[] values = new double[count()];
        read(distribution, values);
        return values;
    }

    /** Fills in the first values, one for each sum. */
    void read(double[] distribution, double[] values) {
        int k = 0;
        for (int sum = 0; sum < count(); sum++) {
            double value = 0;
            for (int end = ends.get(sum); k < end; k++) {
                value += weights.get(k) * distribution[states.get(k)];
            }
            values[sum] = value;
        }
    }
}
