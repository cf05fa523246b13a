package periodica.safety.uncertainty;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;

/**
 * The distribution of a probability that results from its uncertain inputs. In a safety assessment, each sample's
 * probability is per flight hour, and is the highest of its averages in the long run and over the service life.
 *
 * @param mean The mean of the probability.
 * @param standardError The standard error of that mean, which comes from the limited number of samples.
 * @param p5 The 5th percentile of the probability.
 * @param median The median of the probability.
 * @param p95 The 95th percentile of the probability.
 * @param chanceOfMeeting The fraction of the samples whose probability meets the safety objective. Null outside a safety assessment.
 * @param percentiles The 1st to the 99th percentile of the probability.
 * @param inputs The inputs that cause most of the spread, the largest first. At most 20 are listed.
 * @param samples The number of random samples.
 * @param seed The seed of the random number generator that reproduces these samples.
 */
public record SampledUncertainty(
        double mean,
        double standardError,
        double p5,
        double median,
        double p95,
        @Nullable Double chanceOfMeeting,
        double[] percentiles,
        List<InputShare> inputs,
        int samples,
        long seed) {

    private static final double MAX_RELATIVE_ERROR = 0.05;

    /**
     * An uncertain input, with the part of the spread that it causes.
     *
     * @param name The name of the item, the event or the Open-PSA parameter.
     * @param share The fraction of the variance of the probability's logarithm that is expected to disappear if this input becomes known exactly.
     */
    public record InputShare(String name, double share) {}

    /** Returns the mean plus two standard errors, which is the figure that must meet a safety objective. */
    public double upperMean() {
        return mean + 2 * standardError;
    }

    /** Warns if the mean is imprecise. */
    public Optional<Warning> warning(String top) {
        return standardError > MAX_RELATIVE_ERROR * mean
                ? Optional.of(WarningCode.SAMPLES_TOO_FEW
                        .warning("The mean probability of " + Words.quote(top)
                                + " is imprecise, because its standard error is "
                                + Words.brief(100 * standardError / mean) + "% of it. Increase `samples`.")
                        .about(List.of(top))
                        .withParameter("samples"))
                : Optional.empty();
    }
}
