package periodica.markov.exact;

import java.util.Arrays;
import periodica.markov.graph.StateSet;
import periodica.numerics.BigComplex;

/** One summand of the solution: each state gets {@code coefficients[state]} t^power e^(root t). */
public record Mode(BigComplex root, int power, BigComplex[] coefficients) {
    public BigComplex coefficient(StateSet set) {
        return Arrays.stream(set.members()).mapToObj(i -> coefficients[i]).reduce(BigComplex.ZERO, BigComplex::add);
    }

    /** Returns about log2 of the most that a term with this coefficient ever contributes. */
    public int reach(BigComplex coefficient) {
        if (power > 0 && root.isZero()) {
            // A probability cannot grow without bound, so such a term is only rounding error.
            return BigComplex.ZERO.magnitude();
        }
        return coefficient.magnitude()
                + (power == 0 ? 0 : power * (4 - root.realPart().magnitude()));
    }
}
