package periodica.safety.tree;

import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.InverseErf;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousUniformSampler;
import org.apache.commons.rng.sampling.distribution.GaussianSampler;
import org.apache.commons.rng.sampling.distribution.LogNormalSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import periodica.core.Internal;

/** The distribution of an uncertain input. Its parameters must be valid, and its spread must not be 0. */
@Internal
public sealed interface Deviate {

    double mean();

    ContinuousSampler sampler(UniformRandomProvider random);

    /** A positive distribution with a long tail. */
    sealed interface Skewed extends Deviate {

        /** Returns the logarithm of the expected value of (x / mean) to a power, which may be negative. It is not finite if that value is not. */
        double logMoment(int order);

        /** Returns the distribution whose density is this one's times x to a power, divided by that moment. */
        Skewed sizeBiased(int order);
    }

    /** {@code sigma} is the standard deviation of the logarithm. */
    record Lognormal(double mean, double sigma) implements Skewed {

        /** The error factor is the quantile at a level divided by the median. */
        public static Lognormal withErrorFactor(double mean, double factor, double level) {
            double score = Math.sqrt(2) * InverseErf.value(2 * level - 1);
            return new Lognormal(mean, Math.log(factor) / score);
        }

        @Override
        public ContinuousSampler sampler(UniformRandomProvider random) {
            return LogNormalSampler.of(
                    ZigguratSampler.NormalizedGaussian.of(random), Math.log(mean) - sigma * sigma / 2, sigma);
        }

        @Override
        public double logMoment(int order) {
            return order * (order - 1) * sigma * sigma / 2;
        }

        @Override
        public Skewed sizeBiased(int order) {
            return new Lognormal(mean * Math.exp(order * sigma * sigma), sigma);
        }
    }

    /** The gamma distribution. */
    record Gamma(double shape, double scale) implements Skewed {

        /** Returns the distribution of a rate after some failures in an exposure time, under the Jeffreys prior. */
        public static Gamma ofObserved(long failures, double exposure) {
            return new Gamma(failures + 0.5, 1 / exposure);
        }

        @Override
        public double mean() {
            return shape * scale;
        }

        @Override
        public ContinuousSampler sampler(UniformRandomProvider random) {
            return AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, scale);
        }

        @Override
        public double logMoment(int order) {
            return Integer.signum(order)
                    * IntStream.range(Math.min(0, order), Math.max(0, order))
                            .mapToDouble(i -> Math.log1p(i / shape))
                            .sum();
        }

        @Override
        public Skewed sizeBiased(int order) {
            return new Gamma(shape + order, scale);
        }
    }

    /** The normal distribution. */
    record Normal(double mean, double sigma) implements Deviate {

        @Override
        public ContinuousSampler sampler(UniformRandomProvider random) {
            return GaussianSampler.of(ZigguratSampler.NormalizedGaussian.of(random), mean, sigma);
        }
    }

    /** The uniform distribution. */
    record Uniform(double lower, double upper) implements Deviate {

        @Override
        public double mean() {
            return (lower + upper) / 2;
        }

        @Override
        public ContinuousSampler sampler(UniformRandomProvider random) {
            return ContinuousUniformSampler.of(random, lower, upper);
        }
    }

    /** The beta distribution. */
    record Beta(double alpha, double beta) implements Deviate {

        @Override
        public double mean() {
            return alpha / (alpha + beta);
        }

        @Override
        public ContinuousSampler sampler(UniformRandomProvider random) {
            return ChengBetaSampler.of(random, alpha, beta);
        }
    }
}
