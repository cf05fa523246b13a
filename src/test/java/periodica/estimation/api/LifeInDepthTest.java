package periodica.estimation.api;

import static org.assertj.core.api.Assertions.assertThat;
import static periodica.testing.Tolerance.assertClose;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import periodica.core.Words;
import periodica.life.LawType;
import periodica.life.Weibull;
import periodica.numerics.Roots;
import periodica.numerics.Tails;
import periodica.testing.Api;
import tools.jackson.databind.JsonNode;

/** Reliability at an age, a known shape and failure modes, over HTTP. */
class LifeInDepthTest {

    private static final String LIFE = "/estimation/life";

    private final Api api = Api.shared();

    /** Synthetic rows of time, status and mode: random surges, and wear by about 2000 hours. */
    private static String twoModes(String before) {
        Random random = new Random(3);
        return IntStream.range(0, 300)
                .mapToObj(k -> {
                    double surge = new Weibull(0.6, 4000).timeAtHazard(random.nextExponential());
                    double wear = new Weibull(7, 2000).timeAtHazard(random.nextExponential());
                    double time = Math.min(1900, Math.min(surge, wear));
                    return before + time + (time == 1900 ? ",S,censored" : time == wear ? ",F,wear" : ",F,surge");
                })
                .collect(Collectors.joining("\n"));
    }

    private static List<String> codes(JsonNode answer) {
        return answer.at("/warnings")
                .valueStream()
                .map(warning -> warning.at("/code").asString())
                .toList();
    }

    @ParameterizedTest
    @EnumSource(LawType.class)
    void theBoundsOfAReliabilityAreItsExtremesInTheLikelihoodRegion(LawType type) {
        double[] ages = {310, 480, 650, 720, 890, 1040, 1300};
        String csv = "time,status,count\n900,S,4\n"
                + Arrays.stream(ages).mapToObj(age -> age + ",F,1\n").collect(Collectors.joining());
        JsonNode fit = api.postCsv(LIFE + "?ages=500&survived=200&distributions=" + Words.of(type), csv)
                .ok()
                .at("/fits/" + Words.of(type));
        double level = fit.at("/logLikelihood").doubleValue() - 2.705543454095404 / 2;
        double[] peak = type.parameters().stream()
                .mapToDouble(name -> fit.at("/estimates/" + name).doubleValue())
                .toArray();
        // The normal law is fitted with its mass below zero.
        ToDoubleFunction<double[]> margin = p -> Arrays.stream(ages)
                        .map(age -> Math.log(type.law(p).density(age)))
                        .sum()
                - 4 * type.law(p).cumulativeHazard(900)
                + (type == LawType.NORMAL ? 11 * Tails.normalLogAbove(-p[0] / p[1]) : 0)
                - level;
        // The region's edge is found along rays in the parameters' logarithms, each scaled by the width of its bounds.
        double[] widths = type.parameters().stream()
                .map(name -> fit.at("/bounds/" + name))
                .mapToDouble(bounds -> Math.log(
                        bounds.at("/upper").doubleValue() / bounds.at("/lower").doubleValue()))
                .toArray();
        DoubleSummaryStatistics onEdge = IntStream.range(0, 2000)
                .mapToDouble(k -> (k + 0.5) * Math.PI / 1000)
                .map(angle -> {
                    DoubleFunction<double[]> ray = far -> IntStream.range(0, peak.length)
                            .mapToDouble(i -> peak[i] * Math.exp(far * widths[i] * Math.cos(angle + i * Math.PI / 2)))
                            .toArray();
                    double edge = Roots.walk(far -> margin.applyAsDouble(ray.apply(far)), 0, 1e4, 0.1, 1e-9)
                            .orElseThrow();
                    return type.law(ray.apply(edge)).survival(500)
                            / type.law(ray.apply(edge)).survival(200);
                })
                .summaryStatistics();
        assertClose(
                fit.at("/reliability/0/estimate"),
                type.law(peak).survival(500) / type.law(peak).survival(200),
                1e-12);
        assertClose(fit.at("/reliability/0/lower"), onEdge.getMin(), 1e-4);
        assertClose(fit.at("/reliability/0/upper"), onEdge.getMax(), 1e-4);
    }

    @Test
    void aKnownShapeNeedsNoFailureAndKeepsATinyChance() {
        JsonNode answer = api.post(
                        LIFE,
                        "{'records':[{'time':1500,'status':'suspension','count':12,'entry':500}],'shape':3,'ages':[0.01,2000]}")
                .ok();
        double exposure = 12 * (Math.pow(1500, 3) - Math.pow(500, 3));
        assertThat(answer.at("/knownShape/distribution").isNull()).isTrue();
        assertClose(answer.at("/knownShape/scaleLower"), Math.cbrt(exposure / Math.log(20)), 1e-12);
        assertClose(
                answer.at("/knownShape/reliability/0/failureProbabilityBounds/upper"),
                1e-6 * Math.log(20) / exposure,
                1e-12);
        assertThat(codes(answer)).contains("ageBeyondRecords");
        assertThat(answer.at("/assumptions").toString()).contains("knownShape");
    }

    @Test
    void aKnownShapeWithBracketsIsFittedByLikelihoodAndDoubtedIfTheRecordsDiffer() {
        JsonNode answer = api.postCsv(LIFE + "?shape=4", "time,status,count,lastGood\n100,F,30,0\n100,S,70,")
                .ok();
        assertClose(answer.at("/knownShape/distribution/scale"), 100 / Math.pow(-Math.log(0.7), 0.25), 1e-12);
        assertThat(codes(api.postCsv(LIFE + "?shape=4", "time,status,mode\n" + twoModes(""))
                        .ok()))
                .contains("shapeOutsideBounds");
    }

    @Test
    void agesCountFromNew() {
        api.postCsv(LIFE + "?ages=100&survived=500", "time,status\n1,F")
                .problem(400, "none of them can be less than `survived`");
        assertThat(api.post(LIFE, "{'records':[{'time':1,'status':'failure'}],'survived':5}")
                        .ok()
                        .at("/warnings")
                        .toString())
                .contains("ageBeyondRecords");
    }

    @Test
    void eachModeIsFittedWithTheOthersAsSuspensions() {
        JsonNode answer =
                api.postCsv(LIFE, "time,status,Failure mode\n" + twoModes("")).ok();
        JsonNode alone = api.postCsv(
                        LIFE,
                        "time,status\n"
                                + twoModes("")
                                        .replaceAll(",F,surge|,S,censored", ",S")
                                        .replace(",wear", ""))
                .ok();
        assertClose(
                answer.at("/modes/wear/distribution/shape"),
                alone.at("/fits/weibull/distribution/shape").doubleValue(),
                1e-9);
        assertThat(answer.at("/combined/components").findValues("life"))
                .containsExactlyInAnyOrder(
                        answer.at("/modes/wear/distribution"), answer.at("/modes/surge/distribution"));
        assertThat(codes(answer)).containsExactly("pooledModes", "poorFit");
        assertThat(answer.at("/weibullPlot/curves/combined")).hasSizeGreaterThan(40);
        assertThat(api.post(
                                LIFE + "?ages=10",
                                "text/csv",
                                ("time,status,mode\n" + twoModes("")).getBytes(StandardCharsets.UTF_8),
                                "Accept",
                                "text/csv")
                        .text())
                .contains("mode wear,shape,", "weibull,reliability at 10,");
    }

    @Test
    void noFailureIsLeftOutOfTheCombinedLaw() {
        JsonNode answer = api.postCsv(
                        LIFE,
                        "time,status,mode,lastGood\n100,F,Leak,\n300,F,leak,100\n250,F,,\n200,S,seal,\n400,F,crack,")
                .ok();
        assertThat(answer.at("/combined/components")).hasSize(3);
        assertClose(answer.at("/modes/crack/distribution/rate"), 1.0 / (100 + 200 + 250 + 200 + 400), 1e-12);
        assertThat(codes(answer))
                .contains(
                        "unusedInput",
                        "namesMatched",
                        "failuresWithoutMode",
                        "modeWithoutShape",
                        "fewFailuresOfMode",
                        "bracketedModes");
        String freeText =
                IntStream.range(1, 40).mapToObj(k -> k + ",F,note " + k + "\n").collect(Collectors.joining());
        assertThat(codes(api.postCsv(LIFE, "time,status,mode\n" + freeText).ok()))
                .contains("modesNotFitted");
    }

    @Test
    void thePlanFindsTheWearThatThePoolHides() {
        String items =
                "name,affectsSafety,redundant,failureDetectable,monitorable,monitoringEconomical,cost,failureCost\nseal,no,no,yes,no,no,900,1000";
        Function<String, JsonNode> plan = records -> api.upload(
                        "/programme/plan?annualHours=3000",
                        "records",
                        records,
                        "items",
                        items,
                        "checks",
                        "name,interval,downtimeCost\nA,100,0")
                .ok();
        JsonNode pooled = plan.apply("part,time,status\n" + twoModes("seal,").replaceAll(",(wear|surge|censored)", ""));
        JsonNode byMode = plan.apply("part,time,status,mode\n" + twoModes("seal,"));
        assertThat(codes(pooled)).contains("poorFit");
        assertThat(pooled.at("/items/0/ageRelated").booleanValue()).isFalse();
        assertThat(codes(byMode)).doesNotContain("poorFit", "earlyFailures");
        assertThat(byMode.at("/items/0/ageRelated").booleanValue()).isTrue();
        assertThat(byMode.at("/assumptions").toString()).contains("independentModes");

        JsonNode limited = api.upload(
                        "/programme/plan?annualHours=3000",
                        "records",
                        "part,time,status,mode\n" + twoModes("seal,"),
                        "items",
                        items.replace("failureCost", "failureCost,requiredReliability") + ",0.4",
                        "checks",
                        "name,interval,downtimeCost\nA,100,0")
                .ok()
                .at("/items/0");
        double hazard = limited.at("/combined").findValues("life").stream()
                .mapToDouble(life -> Math.pow(
                        limited.at("/limit").doubleValue() / life.at("/scale").doubleValue(),
                        life.at("/shape").doubleValue()))
                .sum();
        assertThat(Math.exp(-hazard)).isBetween(0.4, 0.5);
    }

    @Test
    void thePlanSaysIfItsModesAreTooRareToUse() {
        JsonNode item = api.upload(
                        "/programme/plan?annualHours=3000&checks=A:100:0",
                        "records",
                        "part,time,status,mode\np,900,F,a\np,1000,F,a\np,1100,F,b\np,1200,F,b",
                        "items",
                        "name,affectsSafety,redundant,failureDetectable,monitorable,monitoringEconomical\np,no,no,yes,no,no")
                .ok()
                .at("/items/0");
        assertThat(item.at("/combined").isNull()).isTrue();
        assertThat(item.at("/reasons").toString()).contains("a single Weibull distribution is used for all the modes");
    }

    @Test
    void aPopulationThatMostlyCannotFailHasNoMeanLife() {
        String csv = "time,status,count\n50000,S,4000\n"
                + IntStream.range(0, 20)
                        .mapToObj(k -> new Weibull(0.8, 30).quantile((k + 0.5) / 20) + ",F,1\n")
                        .collect(Collectors.joining());
        JsonNode usual = api.postCsv(LIFE, csv).ok();
        JsonNode asked = api.postCsv(LIFE + "?distributions=weibull,defectiveWeibull", csv)
                .ok();
        assertThat(usual.at("/mtbf").isNull() && usual.at("/fits/weibull/mtbf").isNull())
                .isTrue();
        assertThat(usual.at("/warnings").toString()).contains("poorFit", "noMeanLife", "defectiveWeibull");
        assertThat(asked.at("/best").asString()).isEqualTo("defectiveWeibull");
        assertThat(asked.at("/mtbf").isNull() && asked.at("/b10").isNull()).isTrue();
        assertClose(asked.at("/fits/defectiveWeibull/estimates/share"), 20.0 / 4020, 1e-6);
    }

    @Test
    void aThresholdOrASecondPopulationIsNotTakenOnTrust() {
        String csv = "time,status\n"
                + IntStream.range(0, 40)
                        .mapToObj(k -> 4000 + new Weibull(2, 300).quantile((k + 0.5) / 40) + ",F\n")
                        .collect(Collectors.joining());
        assertThat(codes(api.postCsv(LIFE + "?distributions=thresholdWeibull", csv)
                        .ok()))
                .contains("thresholdEstimated");
        assertThat(codes(
                        api.postCsv(LIFE + "?distributions=weibullMixture", csv).ok()))
                .contains("mixtureByChance");
    }
}
