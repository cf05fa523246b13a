package periodica.interval.peak;

import periodica.markov.graph.Chain;
import periodica.markov.graph.StateSet;
import periodica.markov.longrun.LongRun;
import periodica.numerics.DoubleList;
import periodica.numerics.IntList;

/**
 * The arcs that cross a set's border: its probability changes by the sum of {@code rate[k] P(source[k])}.
 *
 * @param rate positive for an arc into the set, negative for one out of it
 */
record Border(StateSet set, StateSet rest, int[] source, double[] rate) {
    static Border of(Chain chain, StateSet set) {
        boolean[] inside = set.mask(chain.size());
        IntList source = new IntList();
        DoubleList rate = new DoubleList();
        for (int i = 0; i < chain.size(); i++) {
            for (int arc = chain.start()[i]; arc < chain.start()[i + 1]; arc++) {
                if (inside[i] != inside[chain.target()[arc]]) {
                    source.add(i);
                    rate.add(inside[i] ? -chain.rate()[arc] : chain.rate()[arc]);
                }
            }
        }
        return new Border(set, set.complement(chain.size()), source.toArray(), rate.toArray());
    }

    /** Returns the flow across the border in both directions together. */
    double traffic(double[] distribution) {
        double traffic = 0;
        for (int k = 0; k < source.length; k++) {
            traffic += Math.abs(rate[k]) * distribution[source[k]];
        }
        return traffic;
    }

    Reading limit(LongRun longRun) {
        return new Reading(
                Double.POSITIVE_INFINITY, set.sum(longRun.distribution()), rest.sum(longRun.distribution()), 0, 0);
    }
}
