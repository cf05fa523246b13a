package periodica.numerics;

import org.apache.commons.numbers.gamma.RegularizedGamma;

/** The Poisson distribution, accurate in relative terms in both tails. */
public final class Poisson {
    private Poisson() {}

    /** Returns P(N = count). */
    public static double exactly(long count, double mean) {
        return count == 0 ? Math.exp(-mean) : RegularizedGamma.P.derivative(count + 1.0, mean);
    }

    /** Returns P(N >= count), for a positive count. */
    public static double atLeast(long count, double mean) {
        return RegularizedGamma.P.value((double) count, mean);
    }

    /** Returns P(N &lt; count), for a positive count. */
    public static double fewerThan(long count, double mean) {
        return RegularizedGamma.Q.value((double) count, mean);
    }
}
