package periodica.safety.exposure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import periodica.core.Budget;
import periodica.safety.FlightAverage;

/**
 * A sequence that repeats the first {@code period} of its values for ever. It computes the mean product of such
 * sequences from the greatest common divisors of their periods, by the method of {@link FlightAverage}.
 */
public record PeriodicSequence(double[] values, int period) {
    static PeriodicSequence of(IntToDoubleFunction values, int period) {
        Budget.checkpoint();
        return new PeriodicSequence(
                IntStream.range(0, period).mapToDouble(values).toArray(), period);
    }

    /**
     * Returns the mean product of some sequences over their common cycle. Each meets the others only through its
     * remainder by the divisor that it has in common with their cycle, so it is first averaged down to that period.
     */
    public static double meanProduct(List<PeriodicSequence> factors) {
        List<PeriodicSequence> folded = new ArrayList<>();
        for (int i = 0; i < factors.size(); i++) {
            long shared = 1;
            for (int other = 0; other < factors.size(); other++) {
                if (other != i) {
                    shared = AveragingPeriod.commonCycle(
                            shared, ArithmeticUtils.gcd(factors.get(i).period, factors.get(other).period));
                }
            }
            folded.add(factors.get(i).foldedTo((int) shared));
        }
        // An assessment whose cycle is longer still averages over the service life, and so has no use for this mean.
        return meanProduct(folded, Math.min(cycleOf(folded), FlightAverage.MOST_FLIGHTS));
    }

    /** Returns the mean product of their first {@code count} values. */
    public static double meanProduct(List<PeriodicSequence> factors, long count) {
        int length = (int) Math.min(count, cycleOf(factors));
        Budget.need(2L * Double.BYTES * length);
        double[] products =
                factors.isEmpty() ? new double[] {1} : factors.get(0).repeatedTo(length);
        for (int f = 1; f < factors.size(); f++) {
            PeriodicSequence factor = factors.get(f);
            // A loop with one index for both arrays is compiled to vector instructions.
            double[] values = factor.period < length ? factor.repeatedTo(length) : factor.values;
            for (int i = 0; i < length; i++) {
                products[i] *= values[i];
            }
        }
        return new PeriodicSequence(products, length).mean(count);
    }

    double at(int index) {
        return values[index % period];
    }

    /** Returns the mean of its first {@code count} values. */
    public double mean(long count) {
        long wholePeriods = count / period;
        return (wholePeriods * sum(values, period) + sum(values, (int) (count % period))) / count;
    }

    public double highest() {
        return Arrays.stream(values, 0, period).max().orElseThrow();
    }

    /** For the probabilities of an event at the end of each flight, returns what {@link Exposure#increments} does. */
    public PeriodicSequence increments(IntUnaryOperator flownSinceCheck) {
        double[] increments = new double[period];
        Arrays.setAll(increments, i -> flownSinceCheck.applyAsInt(i) == 0 ? values[i] : values[i] - values[i - 1]);
        return new PeriodicSequence(increments, period);
    }

    private double[] repeatedTo(int length) {
        double[] repeated = new double[length];
        System.arraycopy(values, 0, repeated, 0, Math.min(period, length));
        for (int filled = period; filled < length; filled *= 2) {
            System.arraycopy(repeated, 0, repeated, filled, Math.min(filled, length - filled));
        }
        return repeated;
    }

    private PeriodicSequence foldedTo(int divisor) {
        if (divisor == period) {
            return this;
        }
        double share = (double) divisor / period;
        if (divisor == 1) {
            return new PeriodicSequence(new double[] {share * sum(values, period)}, 1);
        }
        double[] means = new double[divisor];
        for (int start = 0; start < period; start += divisor) {
            for (int i = 0; i < divisor; i++) {
                means[i] += share * values[start + i];
            }
        }
        return new PeriodicSequence(means, divisor);
    }

    private static long cycleOf(List<PeriodicSequence> factors) {
        return factors.stream().mapToLong(PeriodicSequence::period).reduce(1, AveragingPeriod::commonCycle);
    }

    private static double sum(double[] values, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += values[i];
        }
        return sum;
    }
}
