package periodica.numerics;

import org.apache.commons.numbers.gamma.RegularizedBeta;
import periodica.core.Internal;

/** The binomial distribution. Its tail is a regularized incomplete beta function. */
@Internal
public final class Binomial {
    private Binomial() {}

    /** Returns the probability of at least {@code count} successes. */
    public static double atLeast(double count, double trials, double probability) {
        return count == 0 ? 1 : RegularizedBeta.value(Math.min(1, probability), count, trials - count + 1);
    }
}
