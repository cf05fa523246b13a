package periodica.safety.api;

import static org.assertj.core.api.Assertions.assertThat;
import static periodica.testing.Tolerance.assertClose;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import periodica.testing.Answers;
import periodica.testing.Api;
import tools.jackson.databind.JsonNode;

/** The deviates of Open-PSA files, beside their closed-form moments. */
class SampledOpenPsaTest {
    private static final String X = "<parameter name='x'/>";
    private static final String UNIT = deviate("uniform", 0, 1);

    private static String numbers(double... values) {
        return Arrays.stream(values).mapToObj("<float value='%s'/>"::formatted).collect(Collectors.joining());
    }

    private static String deviate(String kind, double... parameters) {
        return "<%1$s-deviate>%2$s</%1$s-deviate>".formatted(kind, numbers(parameters));
    }

    /** Samples the AND of the events a and b. */
    private static Api.Reply sample(String definitions, String query) {
        String xml =
                "<opsa-mef><define-fault-tree name='t'><define-gate name='top'><and><event name='a'/><event name='b'/></and></define-gate>\n"
                        + definitions + "</define-fault-tree></opsa-mef>";
        return Api.shared()
                .post("/safety/fault-tree?analyses=&" + query, "application/xml", xml.getBytes(StandardCharsets.UTF_8));
    }

    /** Both events have the same expression, in which the parameter x may appear. */
    private static Api.Reply twice(String probability, String x) {
        return sample(
                "<define-basic-event name='a'>%1$s</define-basic-event><define-basic-event name='b'>%1$s</define-basic-event><define-parameter name='x'>%2$s</define-parameter>"
                        .formatted(probability, x),
                "samples=50000");
    }

    static Stream<Arguments> models() {
        double variance = Math.pow(Math.log(3) / 1.2815515655446004, 2);
        String rare = "<lt>" + X + numbers(0.25) + "</lt>";
        return Stream.of(
                Arguments.of(X, UNIT, 1.0 / 3),
                Arguments.of(UNIT, UNIT, 1.0 / 4),
                Arguments.of(X, deviate("normal", 0.5, 0.1), 0.26),
                Arguments.of(X, deviate("lognormal", 1e-5, 3, 0.9), 1e-10 * Math.exp(variance)),
                Arguments.of(X, deviate("lognormal", -12, 0.5), Math.exp(-24 + 0.5)),
                Arguments.of(X, deviate("gamma", 0.5, 1e-3), 0.75e-6),
                Arguments.of("<div>" + numbers(1) + X + "</div>", deviate("lognormal", 30, 1.5), Math.exp(-60 + 4.5)),
                Arguments.of(
                        "<Weibull>" + X + numbers(2, 0, 1) + "</Weibull>",
                        deviate("lognormal", 20, 0.8),
                        Math.exp(-80 + 8 * 0.64)),
                Arguments.of("<div>" + numbers(1) + X + "</div>", deviate("gamma", 3, 1e9), 1e-18 / 2),
                Arguments.of(X, deviate("beta", 2, 3), 0.2),
                Arguments.of(
                        X,
                        "<histogram>" + numbers(10) + "<bin>" + numbers(13, 0.1) + "</bin><bin>" + numbers(14) + UNIT
                                + "</bin></histogram>",
                        0.75 * 0.01 + 0.25 / 3),
                Arguments.of(X, "<exponential>" + deviate("gamma", 1, 1) + numbers(1) + "</exponential>", 1.0 / 3),
                Arguments.of("<Weibull>" + numbers(1, 1, 0) + X + "</Weibull>", deviate("gamma", 1, 1), 1.0 / 3),
                Arguments.of("<mul>" + X + numbers(0.5) + X + "</mul>", UNIT, 0.25 / 5),
                Arguments.of("<ite>" + rare + numbers(0.8, 0.1) + "</ite>", UNIT, 0.25 * 0.64 + 0.75 * 0.01),
                Arguments.of(
                        "<switch><case>" + rare + numbers(0.8) + "</case>" + numbers(0.1) + "</switch>",
                        UNIT,
                        0.25 * 0.64 + 0.75 * 0.01));
    }

    @ParameterizedTest
    @MethodSource("models")
    void aParameterIsDrawnOnceForEachSample(String probability, String x, double mean) {
        JsonNode sampled = twice(probability, x).ok().get("uncertainty");
        assertClose(sampled.get("mean"), mean, 4 * sampled.get("standardError").doubleValue() / mean);
        assertThat(sampled.get("standardError").doubleValue()).isLessThan(0.02 * mean);
    }

    @Test
    void aCommonCauseGroupSamplesItsProbabilityAndItsFactor() {
        String group =
                "<define-CCF-group name='pair' model='beta-factor'><members><basic-event name='a'/><basic-event name='b'/></members><distribution>"
                        + deviate("uniform", 0, 2e-9) + "</distribution><factor level='2'>" + UNIT
                        + "</factor></define-CCF-group>";
        JsonNode sampled = sample(group, "samples=20000").ok().get("uncertainty");
        assertClose(sampled.get("mean"), 0.5e-9, 0.03);
        // A product of two uniform numbers is below m with the probability m (1 - ln m).
        assertClose(sampled.get("median"), 2e-9 * 0.186682, 0.04);
        JsonNode unsampled = sample(group, "seed=3").ok();
        Answers.warning(unsampled, "ratesAtMeans");
        Answers.warning(unsampled, "unusedInput");
    }

    @Test
    void aValueOutsideItsRangeIsLimitedWithAWarning() {
        JsonNode answer = twice(X, deviate("uniform", -1, 2)).ok();
        assertClose(answer.at("/uncertainty/mean"), 1.0 / 9 + 1.0 / 3, 0.02);
        assertThat(Answers.warning(answer, "samplesLimited").get("subjects")).hasSize(2);
    }

    @Test
    void whatCannotBeSampledIsRefusedWithItsLine() {
        twice("<sqrt>" + X + "</sqrt>", deviate("uniform", -0.5, 1))
                .problem(400, "not defined in some samples", "\"row\":2");
        twice("<normal-deviate>" + X + numbers(0.01) + "</normal-deviate>", UNIT)
                .problem(400, "depend on another deviate");
        twice(X, deviate("lognormal", 1e-3, 3, 0.5)).problem(400, "confidence level above 0.5");
        String rare = "<ite><lt>" + UNIT + numbers(0.1) + "</lt>%s" + numbers(0.1) + "</ite>";
        twice(rare.formatted("<parameter name='y'/>"), UNIT).problem(400, "'y' is not defined");
        twice(X, rare.formatted(X)).problem(400, "form a loop");
    }
}
