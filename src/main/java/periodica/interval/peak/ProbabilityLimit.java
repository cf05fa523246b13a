package periodica.interval.peak;

import periodica.markov.graph.StateSet;
import periodica.numerics.Decimals;

/** A bound that a set's probability must keep. */
public record ProbabilityLimit(StateSet set, Side side, double bound, double complement) {
    /** Which side of the bound is allowed. */
    public enum Side {
        AT_MOST,
        AT_LEAST
    }

    public static ProbabilityLimit of(StateSet set, Side side, double bound) {
        // The decimal complement is costly, and differs by more than rounding only near 1.
        return new ProbabilityLimit(set, side, bound, bound > 0.5 ? Decimals.complement(bound) : 1 - bound);
    }

    /** Returns 1 if rising breaks the limit, -1 if falling does. */
    int sign() {
        return side == Side.AT_MOST ? 1 : -1;
    }

    /** Returns the size against which errors near the bound count: the bound or its complement, whichever is less. */
    double scale() {
        return Math.min(bound, complement);
    }

    boolean canBreak() {
        return (side == Side.AT_MOST ? complement : bound) > 0;
    }

    /** Returns by how much the sample is past the bound; negative if it keeps it. */
    double excess(TrajectorySample sample) {
        return sign() * (bound <= 0.5 ? sample.inside() - bound : complement - sample.outside());
    }
}
