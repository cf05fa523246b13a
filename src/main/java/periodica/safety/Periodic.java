package periodica.safety;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.ArithmeticUtils;
import periodica.core.Budget;

/** A sequence that repeats the first {@code period} of its values for ever. */
record Periodic(double[] values, int period) {
    /**
     * Returns the mean product of some sequences over their common cycle. Each meets the others only through its
     * remainder by the divisor that it has in common with their cycle, so it is first averaged down to that period.
     */
    static double meanProduct(List<Periodic> factors) {
        List<Periodic> folded = new ArrayList<>();
        for (int i = 0; i < factors.size(); i++) {
            long shared = 1;
            for (int other = 0; other < factors.size(); other++) {
                if (other != i) {
                    shared = Horizon.commonCycle(
                            shared, ArithmeticUtils.gcd(factors.get(i).period, factors.get(other).period));
                }
            }
            folded.add(factors.get(i).foldedTo((int) shared));
        }
        // An assessment whose cycle is longer still averages over the service life, and so has no use for this mean.
        return meanProduct(folded, Math.min(cycleOf(folded), FlightAverage.MOST_FLIGHTS));
    }

    /** Returns the mean product of their first {@code count} values. */
    static double meanProduct(List<Periodic> factors, long count) {
        int length = (int) Math.min(count, cycleOf(factors));
        Budget.need((long) Double.BYTES * length);
        double[] products = new double[length];
        Arrays.fill(products, 1);
        for (Periodic factor : factors) {
            for (int start = 0; start < length; start += factor.period) {
                for (int i = 0, end = Math.min(factor.period, length - start); i < end; i++) {
                    products[start + i] *= factor.values[i];
                }
            }
        }
        long wholeCycles = count / length;
        return (wholeCycles * sum(products, length) + sum(products, (int) (count % length))) / count;
    }

    private Periodic foldedTo(int divisor) {
        if (divisor == period) {
            return this;
        }
        double share = (double) divisor / period;
        if (divisor == 1) {
            return new Periodic(new double[] {share * sum(values, period)}, 1);
        }
        double[] means = new double[divisor];
        for (int start = 0; start < period; start += divisor) {
            for (int i = 0; i < divisor; i++) {
                means[i] += share * values[start + i];
            }
        }
        return new Periodic(means, divisor);
    }

    private static long cycleOf(List<Periodic> factors) {
        return factors.stream().mapToLong(Periodic::period).reduce(1, Horizon::commonCycle);
    }

    private static double sum(double[] values, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += values[i];
        }
        return sum;
    }
}
