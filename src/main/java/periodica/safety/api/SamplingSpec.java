package periodica.safety.api;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.safety.uncertainty.Sampling;

/**
 * The options for sampling the uncertain rates.
 *
 * @param samples The number of random samples. The default is 10,000.
 * @param seed The seed of the random number generator. The same seed gives the same results. The default is 1.
 */
record SamplingSpec(
        @Nullable @Min(SamplingSpec.MIN_SAMPLES) @Max(SamplingSpec.MAX_SAMPLES)
        Integer samples,

        @Nullable Long seed) {

    static final int MIN_SAMPLES = 10;
    static final int MAX_SAMPLES = 1_000_000;

    private static final int DEFAULT_SAMPLES = 10_000;
    private static final long DEFAULT_SEED = 1;

    Sampling toSampling() {
        return new Sampling(
                Objects.requireNonNullElse(samples, DEFAULT_SAMPLES), Objects.requireNonNullElse(seed, DEFAULT_SEED));
    }

    /** Warns that there was nothing to sample under some top events. */
    static Optional<Warning> nothingUncertain(List<String> tops) {
        return WarningCode.UNUSED_INPUT.about(
                tops,
                names ->
                        "All samples have the same probability for these top events, because none of their inputs is uncertain: "
                                + names + ".");
    }
}
