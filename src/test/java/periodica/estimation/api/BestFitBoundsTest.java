package periodica.estimation.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import periodica.testing.Api;
import tools.jackson.databind.JsonNode;

/** The confidence bounds of the B10 life and of the plot, when the best distribution is not the Weibull. */
class BestFitBoundsTest {
    private static final double TENTH_PERCENTILE = -1.2815515655446004;
    private static final double CHI_SQUARE_AT_90_PERCENT = 2.705543454095404;

    private static JsonNode fitted(String query, double[] ages) {
        String rows = Arrays.stream(ages).mapToObj(age -> age + ",F").collect(Collectors.joining("\n"));
        return Api.shared()
                .postCsv("/estimation/life?" + query, "Hours,Status\n" + rows)
                .ok();
    }

    @Test
    void theBoundsOfALognormalB10LifeLieOnTheProfileLikelihood() {
        Random random = new Random(1);
        double[] logs =
                random.doubles(25).map(ignored -> 7 + random.nextGaussian()).toArray();
        double mean = Arrays.stream(logs).average().orElseThrow();
        double variance = Arrays.stream(logs)
                .map(log -> Math.pow(log - mean, 2))
                .average()
                .orElseThrow();
        DoubleBinaryOperator deviance = (mu, sigma) ->
                logs.length * (2 * Math.log(sigma) + (variance + Math.pow(mean - mu, 2)) / (sigma * sigma));
        // With the B10 life fixed, the best sigma is the root of a quadratic equation.
        DoubleUnaryOperator profile = b10 -> {
            double gap = mean - Math.log(b10);
            double half = gap * TENTH_PERCENTILE / 2;
            double sigma = half + Math.sqrt(half * half + variance + gap * gap);
            return deviance.applyAsDouble(Math.log(b10) - TENTH_PERCENTILE * sigma, sigma)
                    - deviance.applyAsDouble(mean, Math.sqrt(variance));
        };
        JsonNode bounds = fitted(
                        "distributions=lognormal",
                        Arrays.stream(logs).map(Math::exp).toArray())
                .at("/fits/lognormal/b10Bounds");
        assertThat(bounds.valueStream().map(bound -> profile.applyAsDouble(bound.doubleValue())))
                .hasSize(2)
                .allSatisfy(drop -> assertThat(drop).isCloseTo(CHI_SQUARE_AT_90_PERCENT, within(1e-6)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"exponential", "lognormal", "normal", "gamma", "thresholdWeibull", "weibullMixture"})
    void theBoundsAgreeWithThoseOfTheReliability(String type) {
        Random random = new Random(2);
        double[] ages = random.doubles(60)
                .map(share -> 1000
                        + (share < 0.5 && type.equals("weibullMixture") ? 5000 : 500)
                                * Math.sqrt(random.nextExponential()))
                .toArray();
        JsonNode answer = fitted("distributions=" + type, ages);
        JsonNode bounds = answer.at("/fits/" + type + "/b10Bounds");
        JsonNode point = answer.at("/weibullPlot/best/10");
        JsonNode at = fitted(
                        "distributions=%s&ages=%s,%s,%s"
                                .formatted(
                                        type,
                                        bounds.get("lower"),
                                        bounds.get("upper"),
                                        point.path("time").asDouble(1)),
                        ages)
                .at("/fits/" + type + "/reliability");
        assertThat(at.at("/0/lower").doubleValue()).isCloseTo(0.9, within(1e-4));
        assertThat(at.at("/1/upper").doubleValue()).isCloseTo(0.9, within(1e-4));
        assertThat(point.isMissingNode()).isEqualTo(type.toLowerCase().contains("weibull"));
        point.path("bounds")
                .forEachEntry((side, value) -> assertThat(value.doubleValue())
                        .isCloseTo(at.at("/2/failureProbabilityBounds/" + side).doubleValue(), withinPercentage(0.5)));
    }
}
