package periodica.testing;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** The bounds of an escalation by the plainest method: a full table of the number of findings, and bisection. */
public record FindingOracle(double[] intervals, int found, double maxShape, double confidence) {
    public double upper(double at) {
        return -Math.expm1(-bisect(hazard ->
                atMost(found, hazard, t -> Math.pow(Math.min(1, t / at), maxShape)) > 1 - confidence));
    }

    public double lower(double at) {
        return found == 0
                ? 0
                : -Math.expm1(-bisect(hazard ->
                        atMost(found - 1, hazard, t -> Math.pow(Math.max(1, t / at), maxShape)) > confidence));
    }

    private double atMost(int count, double hazard, DoubleUnaryOperator weight) {
        double[] chances = new double[count + 1];
        chances[0] = 1;
        for (double interval : intervals) {
            double clean = Math.exp(-hazard * weight.applyAsDouble(interval));
            for (int k = count; k >= 0; k--) {
                chances[k] = chances[k] * clean + (k == 0 ? 0 : chances[k - 1] * (1 - clean));
            }
        }
        return DoubleStream.of(chances).sum();
    }

    private static double bisect(DoublePredicate isTooLow) {
        double low = 1e-12;
        double high = 1e12;
        for (int i = 0; i < 45; i++) {
            double middle = Math.sqrt(low * high);
            if (isTooLow.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
