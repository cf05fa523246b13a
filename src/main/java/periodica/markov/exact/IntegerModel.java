package periodica.markov.exact;

import java.math.BigInteger;
import java.util.Arrays;
import org.apache.commons.math3.fraction.BigFraction;
import periodica.core.Budget;
import periodica.markov.graph.StateGraph;
import periodica.markov.graph.Transition;
import periodica.numerics.Decimals;

/**
 * A graph in whole numbers: the generator is {@code matrix / scale} and the start is {@code initial / initialScale},
 * with every rate read as the decimal it spells. Polynomials in this package are in x = scale p.
 */
public record IntegerModel(BigInteger[][] matrix, BigInteger scale, BigInteger[] initial, BigInteger initialScale) {
    public static IntegerModel of(StateGraph graph) {
        int size = graph.size();
        BigFraction[] generator = new BigFraction[size * size];
        Arrays.fill(generator, BigFraction.ZERO);
        for (Transition arc : graph.transitions()) {
            Budget.checkpoint();
            BigFraction rate = arc.rate().exact();
            generator[arc.from() * size + arc.to()] = generator[arc.from() * size + arc.to()].add(rate);
            generator[arc.from() * size + arc.from()] = generator[arc.from() * size + arc.from()].subtract(rate);
        }
        BigInteger scale = commonDenominator(generator);
        BigInteger[] entries = scaled(generator, scale);
        BigInteger[][] matrix = new BigInteger[size][];
        Arrays.setAll(matrix, i -> Arrays.copyOfRange(entries, i * size, (i + 1) * size));

        BigFraction[] start = Arrays.stream(graph.chain().initial())
                .mapToObj(Decimals::fraction)
                .toArray(BigFraction[]::new);
        BigInteger[] initial = scaled(start, commonDenominator(start));
        return new IntegerModel(
                matrix, scale, initial, Arrays.stream(initial).reduce(BigInteger.ZERO, BigInteger::add));
    }

    public int size() {
        return matrix.length;
    }

    /** Returns the row vector times the matrix. */
    BigInteger[] times(BigInteger[] row) {
        Budget.checkpoint();
        BigInteger[] product = new BigInteger[size()];
        for (int j = 0; j < size(); j++) {
            product[j] = BigInteger.ZERO;
            for (int i = 0; i < size(); i++) {
                product[j] = product[j].add(row[i].multiply(matrix[i][j]));
            }
        }
        return product;
    }

    private static BigInteger commonDenominator(BigFraction[] fractions) {
        BigInteger common = BigInteger.ONE;
        for (BigFraction fraction : fractions) {
            Budget.checkpoint();
            common = common.multiply(fraction.getDenominator().divide(common.gcd(fraction.getDenominator())));
        }
        return common;
    }

    private static BigInteger[] scaled(BigFraction[] fractions, BigInteger scale) {
        return Arrays.stream(fractions)
                .map(fraction -> fraction.getNumerator().multiply(scale.divide(fraction.getDenominator())))
                .toArray(BigInteger[]::new);
    }
}
