package periodica.safety.api;

import static org.assertj.core.api.Assertions.assertThat;
import static periodica.testing.Tolerance.assertClose;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import periodica.testing.Answers;
import periodica.testing.Api;
import tools.jackson.databind.JsonNode;

/** The samples beside closed forms, and beside the exact assessment at the percentiles of one rate. */
class UncertainRatesTest {
    private static final double Z95 = 1.6448536269514722;
    private static final String SAMPLED = ",'uncertainty':{'samples':40000}";

    private final Api api = Api.shared();

    private Api.Reply both(String main, String standby, String more) {
        return api.post("/safety/assessment", DeferralRoutesTest.both(main, standby, "R4", more));
    }

    /** Returns the probability that all of some events occur within one unit of time. */
    private JsonNode allOf(String more, String... events) {
        List<String> names =
                IntStream.range(0, events.length).mapToObj(e -> "'e" + e + "'").toList();
        String listed = IntStream.range(0, events.length)
                .mapToObj(e -> "{'name':" + names.get(e) + "," + events[e] + "}")
                .collect(Collectors.joining(","));
        return api.post(
                        "/safety/fault-tree",
                        "{'events':[%s],'gates':[{'name':'top','type':'and','inputs':%s}],'top':'top','time':1%s}"
                                .formatted(listed, names, more))
                .ok();
    }

    private static double sigma(double errorFactor) {
        return Math.log(errorFactor) / Z95;
    }

    @Test
    void aProductOfLognormalRatesIsLognormalAndEachHasItsShareOfTheVariance() {
        JsonNode sampled = allOf(SAMPLED, "'rate':1e-80,'errorFactor':2", "'rate':1e-90,'errorFactor':5", "'rate':1e-6")
                .get("uncertainty");
        double variance = Math.pow(sigma(2), 2) + Math.pow(sigma(5), 2);
        double median = 1e-176 * Math.exp(-variance / 2);
        assertClose(sampled.get("mean"), 1e-176, 0.02);
        assertClose(sampled.get("median"), median, 0.03);
        assertClose(sampled.get("p5"), median * Math.exp(-Z95 * Math.sqrt(variance)), 0.04);
        assertClose(sampled.get("p95"), median * Math.exp(Z95 * Math.sqrt(variance)), 0.04);
        assertThat(sampled.get("inputs").findValuesAsString("name")).containsExactly("e1", "e0");
        assertClose(sampled.at("/inputs/0/share"), Math.pow(sigma(5), 2) / variance, 0.04);
        assertClose(sampled.at("/inputs/1/share"), Math.pow(sigma(2), 2) / variance, 0.15);
    }

    /** Ordinary samples alone would typically give a third of this mean. */
    @Test
    void theMeanOfThreeUnitsWithAVeryUncertainRateIsWithinItsStandardError() {
        double exact = 1e-27 * Math.exp(3 * Math.pow(sigma(10), 2));
        int covered = 0;
        for (int seed = 0; seed < 40; seed++) {
            JsonNode sampled = allOf(
                            ",'uncertainty':{'seed':" + seed + "}",
                            "'rate':1e-9,'errorFactor':10,'item':'pump'",
                            "'item':'pump'",
                            "'item':'pump'")
                    .get("uncertainty");
            assertClose(sampled.get("mean"), exact, 0.15);
            covered += Math.abs(sampled.get("mean").doubleValue() - exact)
                            < 2 * sampled.get("standardError").doubleValue()
                    ? 1
                    : 0;
        }
        assertThat(covered).isGreaterThanOrEqualTo(35);
    }

    @Test
    void theSameSeedGivesTheSameFigures() {
        String event = "'failures':0,'exposure':1000";
        JsonNode first = allOf(SAMPLED, event, event);
        assertThat(allOf(SAMPLED, event, event)).isEqualTo(first);
        assertThat(allOf(",'uncertainty':{'samples':40000,'seed':2}", event, event)
                        .at("/uncertainty/mean"))
                .isNotEqualTo(first.at("/uncertainty/mean"));
        assertClose(first.get("probability"), Math.pow(-Math.expm1(-0.5 / 1000), 2), 1e-12);
    }

    /** With one uncertain rate, the figure at a percentile is the exact assessment at that percentile of the rate. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "'rate':2e-5,'inspectionInterval':700",
                "'rate':2e-4,'inspectionInterval':1003",
                "'life':{'type':'weibull','shape':3,'scale':4000},'inspectionInterval':400,'replacementAge':2000",
                "'life':{'type':'weibull','shape':0.6,'scale':9e4}"
            })
    void thePercentilesAreThoseOfTheExactAssessment(String other) {
        String model =
                "{'flightHours':3,'serviceLifeHours':9000,'variation':0.1,'events':[{'name':'main','item':'pump','deferral':90,%s},"
                        + "{'name':'standby','item':'pump','inspectionInterval':500},{'name':'valve','rate':1e-4,'deferral':30},{'name':'other',"
                        + other + "}],"
                        + "'gates':[{'name':'either','type':'or','inputs':['valve','other']},{'name':'top','type':'atLeast','k':2,'inputs':['main','standby','either']}],"
                        + "'deferredTogether':[['main','valve']],'situations':[{'class':'R1','top':'top'}]%s}";
        String sampling = ",'uncertainty':{'samples':256}";
        String uncertain = "'rate':1e-4,'errorFactor':4";
        JsonNode figures = api.post("/safety/assessment", model.formatted(uncertain, sampling))
                .ok()
                .at("/situations/0/uncertainty");
        // The same seed draws the same rates for a tree whose probability is almost the rate itself.
        JsonNode rates = allOf(sampling, uncertain.replace("1e-4", "1e-24")).get("uncertainty");
        for (String percentile : List.of("p5", "median", "p95")) {
            JsonNode exact = api.post(
                            "/safety/assessment",
                            model.formatted(
                                    "'rate':" + 1e20 * rates.get(percentile).doubleValue(), ""))
                    .ok()
                    .at("/situations/0");
            assertClose(figures.get(percentile), exact.get("highest").doubleValue(), 1e-3);
        }
    }

    @Test
    void theSamplesIncludeChecksOnTimeIfThoseAreWorse() {
        String young = "'life':{'type':'weibull','shape':0.5,'scale':1e7},'replacementAge':100";
        String uncertain = "'rate':1e-6,'errorFactor':3";
        String few = ",'serviceLifeHours':1000,'uncertainty':{'samples':100}";
        double onTime = both(young, uncertain, few)
                .ok()
                .at("/situations/0/uncertainty/mean")
                .doubleValue();
        assertClose(
                both(young, uncertain, few + ",'variation':0.5").ok().at("/situations/0/uncertainty/mean"),
                onTime,
                1e-9);
    }

    @Test
    void aCommonCauseTakesItsShareOfTheSampledRate() {
        String pump = "'failures':3,'exposure':1e9,'item':'pump'";
        String group =
                ",'commonCauseGroups':[{'name':'pair','model':'betaFactor','members':['e0','e1'],'factors':[0.1]}]";
        assertClose(allOf(SAMPLED + group, pump, pump).at("/uncertainty/mean"), 0.1 * 3.5e-9, 0.01);
    }

    @Test
    void theMeanMustMeetTheObjectiveToo() {
        String pump = "'rate':2e-5,'errorFactor':3,'item':'pump'";
        JsonNode atMeans = both(pump, pump, "").ok();
        assertThat(atMeans.get("meets").booleanValue()).isTrue();
        Answers.warning(atMeans, "sharedRateAtMean");
        JsonNode sampled = both(pump, pump, SAMPLED).ok();
        assertThat(sampled.get("meets").booleanValue()).isFalse();
        Answers.warning(sampled, "meanAboveObjective");
        double mean = sampled.at("/situations/0/uncertainty/mean").doubleValue();
        assertClose(mean, 8e-10 * Math.exp(Math.pow(sigma(3), 2)), 0.02);
        JsonNode close = both(pump, pump, SAMPLED + ",'norms':{'R4':" + 1.0001 * mean + "}")
                .ok();
        assertThat(close.get("meets").booleanValue()).isFalse();
        Answers.warning(close, "samplesTooFew");
    }

    @Test
    void contradictoryRatesAreRefused() {
        String rate = "'rate':1e-5";
        both(rate + ",'item':'pump'", "'rate':2e-5,'item':'pump'", "")
                .problem(400, "/events/1", "belong to the item 'pump'");
        both(rate, rate + ",'errorFactor':2,'item':'main'", "").problem(400, "/events/1", "same uncertainty");
        both("'failures':2", rate, "").problem(400, "/events/0/exposure");
        both("'probability':0.1,'errorFactor':3", rate, "").problem(400, "/events/0/errorFactor");
        both(rate + ",'failures':2,'exposure':10", rate, "").problem(400, "exactly one");
        both(rate, rate, SAMPLED + ",'solveDeferral':'main'").problem(400, "/solveDeferral", "mean rates");
        String uncertain = rate + ",'errorFactor':3";
        both(
                        uncertain,
                        uncertain,
                        ",'commonCauseGroups':[{'name':'pair','model':'betaFactor','members':['main','standby'],'factors':[0.1]}]")
                .problem(400, "the same `item`");
        assertThat(Answers.warning(both(rate, rate, SAMPLED).ok(), "unusedInput")
                        .toString())
                .contains("none of their inputs is uncertain");
    }
}
