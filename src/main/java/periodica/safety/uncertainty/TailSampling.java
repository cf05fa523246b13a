package periodica.safety.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import periodica.numerics.Bisection;
import periodica.safety.tree.Deviate;
import periodica.safety.tree.SampledChance;
import periodica.safety.tree.UncertainInput;

/**
 * Draws further samples from the tails of the inputs that raise the probability, and weights all samples so that their mean stays correct. This
 * is importance sampling from a defensive mixture.
 *
 * <p>If k redundant units share a rate, the probability grows with the k-th power of that rate. Its mean then comes from
 * rates so high that ordinary samples hardly ever reach them, and both the mean and its standard error would be too low.
 * The size-biased distribution of order k has most of its samples just there. Its use for this is our own method.
 */
final class TailSampling {

    private static final int MAX_ORDER = 4;

    /** In a tail sample, about so many inputs come from their tails, and none more often than in this share of the samples. */
    private static final double INPUTS_IN_TAIL = 3;

    private static final double MAX_SHARE = 0.7;

    private final List<Tail> tails = new ArrayList<>();

    /**
     * An input that comes from a size-biased distribution in a share of the tail samples, with each order equally often.
     *
     * @param sign of the orders, which is -1 for the lower tail
     * @param densityRatio the coefficients of a polynomial in x / mean or its inverse, which is that mixture's density divided by the input's own
     */
    private record Tail(int input, Deviate.Skewed deviate, double share, int sign, double[] densityRatio) {}

    TailSampling(List<UncertainInput> inputs) {
        double total = inputs.stream().mapToDouble(TailSampling::heaviness).sum();
        for (int i = 0; i < inputs.size(); i++) {
            UncertainInput input = inputs.get(i);
            int sign = input.isInverse() ? -1 : 1;
            if (input.deviate() instanceof Deviate.Skewed deviate
                    && total > 0
                    && Double.isFinite(deviate.logMoment(sign))) {
                double share = Math.min(MAX_SHARE, INPUTS_IN_TAIL * heaviness(input) / total);
                int orders = Bisection.lastHolding(1, orders(input), k -> Double.isFinite(deviate.logMoment(sign * k)));
                double[] ratio = new double[orders + 1];
                Arrays.setAll(ratio, k -> k == 0 ? 1 - share : share / orders * Math.exp(-deviate.logMoment(sign * k)));
                tails.add(new Tail(i, deviate, share, sign, ratio));
            }
        }
    }

    boolean isEmpty() {
        return tails.isEmpty();
    }

    /** Turns a block of ordinary samples into tail samples. */
    void redraw(double[][] draws, UniformRandomProvider random) {
        for (Tail tail : tails) {
            ContinuousSampler[] samplers = new ContinuousSampler[tail.densityRatio.length - 1];
            Arrays.setAll(
                    samplers, k -> tail.deviate.sizeBiased(tail.sign * (k + 1)).sampler(random));
            double[] values = draws[tail.input];
            for (int sample = 0; sample < values.length; sample++) {
                if (random.nextDouble() < tail.share) {
                    values[sample] = samplers[random.nextInt(samplers.length)].sample();
                }
            }
        }
    }

    /** Returns the weight of each sample of a block of either kind, if the tail samples are a share of all samples. */
    double[] weights(double[][] draws, double tailShare) {
        double[] ratios = new double[SampledChance.BLOCK];
        Arrays.fill(ratios, 1);
        double[] factors = new double[ratios.length];
        for (Tail tail : tails) {
            double[] values = tail.sign > 0
                    ? draws[tail.input]
                    : Arrays.stream(draws[tail.input]).map(value -> 1 / value).toArray();
            double scale = tail.sign > 0 ? 1 / tail.deviate.mean() : tail.deviate.mean();
            Arrays.fill(factors, 0);
            for (int k = tail.densityRatio.length - 1; k >= 0; k--) {
                double coefficient = tail.densityRatio[k];
                for (int sample = 0; sample < factors.length; sample++) {
                    factors[sample] = factors[sample] * values[sample] * scale + coefficient;
                }
            }
            for (int sample = 0; sample < ratios.length; sample++) {
                ratios[sample] *= factors[sample];
            }
        }
        Arrays.setAll(
                ratios,
                sample -> Double.isFinite(ratios[sample]) ? 1 / (1 - tailShare + tailShare * ratios[sample]) : 0);
        return ratios;
    }

    /** The scale of a Weibull distribution enters with the power of its shape, so an inverse input gets every order. */
    private static int orders(UncertainInput input) {
        return input.isInverse() ? MAX_ORDER : Math.min(MAX_ORDER, input.events());
    }

    /** Returns the logarithm of 1 plus the relative variance of the highest power that the input can have. */
    private static double heaviness(UncertainInput input) {
        return input.deviate() instanceof Deviate.Skewed deviate
                ? deviate.logMoment(2 * orders(input)) - 2 * deviate.logMoment(orders(input))
                : 0;
    }
}
