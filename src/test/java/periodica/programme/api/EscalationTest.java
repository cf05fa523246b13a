package periodica.programme.api;

import static org.assertj.core.api.Assertions.assertThat;
import static periodica.testing.Tolerance.assertClose;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import periodica.testing.Answers;
import periodica.testing.Api;
import periodica.testing.FindingOracle;
import tools.jackson.databind.JsonNode;

class EscalationTest {
    private static final String ROUTE = "/programme/escalation";
    private static final String TASK = "{'name':'a','interval':750,'proposed':900}";
    private static final String TWO_PUMPS = """
        ,'safety':{'flightHours':2,'events':[{'name':'main','rate':%s},{'name':'x'},{'name':'y'},{'name':'z'},{'name':'rare','rate':1e-9}],
        'gates':[{'name':'either','type':'or','inputs':['x','y']},{'name':'top','type':'and','inputs':['main','either']},
        {'name':'other','type':'and','inputs':['rare','z']}],'situations':[{'class':'R3','top':'top'},{'class':'R3','top':'other'}]}""";

    private static Api.Reply send(String tasks, String findings, String more) {
        return Api.shared()
                .post(
                        ROUTE,
                        "{'acceptable':0.05,'tasks':[%s],'findings':[%s]%s}"
                                .formatted(tasks, findings, more)
                                .replace('\'', '"'));
    }

    private static JsonNode task(String findings) {
        return send(TASK, findings, "").ok().at("/tasks/0");
    }

    private static String done(String task, double sinceLast, int clean, int significant, String more) {
        return "{'task':'%1$s','sinceLast':%2$s,'finding':'none','count':%3$d%5$s},{'task':'%1$s','sinceLast':%2$s,'finding':'significant','count':%4$d%5$s}"
                .formatted(task, sinceLast, clean, significant, more);
    }

    private static String done(double sinceLast, int clean, int significant) {
        return done("a", sinceLast, clean, significant, "");
    }

    private static List<String> verdicts(JsonNode answer) {
        return answer.at("/tasks").findValuesAsString("verdict");
    }

    @ParameterizedTest
    @CsvSource({"59,0,0.95", "200,3,0.9", "10,9,0.999999", "1000000,40000,0.99", "1000000,0,0.5"})
    void equalIntervalsGiveTheClopperPearsonBounds(int trials, int found, double confidence) {
        JsonNode task = send(
                        "{'name':'a','interval':900,'proposed':900}",
                        done(900, trials - found, found),
                        ",'confidence':" + confidence)
                .ok()
                .at("/tasks/0");
        assertClose(
                task.at("/upper"),
                new BetaDistribution(found + 1, trials - found, 1e-16).inverseCumulativeProbability(confidence),
                1e-8);
        assertClose(
                task.at("/lower"),
                found == 0
                        ? 0
                        : new BetaDistribution(found, trials - found + 1, 1e-16)
                                .inverseCumulativeProbability(1 - confidence),
                1e-8);
    }

    @Test
    void boundsLongestIntervalsAndSamplesAgreeWithBruteForce() {
        Random random = new Random(1);
        Set<String> seen = new HashSet<>();
        for (int round = 0; round < 60; round++) {
            double[] intervals = random.doubles(20 + random.nextInt(300), 500, 800 + 400 * random.nextDouble())
                    .toArray();
            double chance = 0.2 * Math.pow(random.nextDouble(), 3);
            int[] found = IntStream.range(0, intervals.length)
                    .map(i -> random.nextDouble() < chance ? 1 : 0)
                    .toArray();
            FindingOracle oracle =
                    new FindingOracle(intervals, IntStream.of(found).sum(), 1 + round % 6, 0.95);
            JsonNode task = send(
                            TASK,
                            IntStream.range(0, found.length)
                                    .mapToObj(i -> done(intervals[i], 1 - found[i], found[i]))
                                    .collect(Collectors.joining(",")),
                            ",'curves':true,'maxShape':" + oracle.maxShape())
                    .ok()
                    .at("/tasks/0");
            assertClose(task.at("/upper"), oracle.upper(900), 1e-9);
            assertClose(task.at("/lower"), oracle.lower(750), 1e-9);
            assertClose(
                    task.at("/curve/upper/9"),
                    oracle.upper(task.at("/curve/intervals/9").doubleValue()),
                    1e-9);
            if (task.at("/longestInterval").isNumber()) {
                assertClose(oracle.upper(task.at("/longestInterval").doubleValue()), 0.05, 1e-9);
            } else {
                assertThat(oracle.upper(1)).isGreaterThan(0.05);
            }
            if (task.at("/samplesNeeded").isNumber()) {
                int needed = task.at("/samplesNeeded").intValue();
                assertThat(withSamples(oracle, needed)).isLessThanOrEqualTo(0.05);
                assertThat(withSamples(oracle, needed - 1)).isGreaterThan(0.05);
            }
            seen.add(task.at("/verdict").asString());
        }
        assertThat(seen).containsExactlyInAnyOrder("escalate", "sample", "hold", "reduce");
    }

    private static double withSamples(FindingOracle oracle, int samples) {
        double[] intervals = DoubleStream.concat(
                        DoubleStream.of(oracle.intervals()),
                        DoubleStream.generate(() -> 900).limit(samples))
                .toArray();
        return new FindingOracle(intervals, oracle.found(), oracle.maxShape(), 0.95).upper(900);
    }

    @Test
    void whatTheHistoryCannotShowIsStatedAsAnAssumption() {
        assertThat(send(TASK, done(900, 59, 0), "").ok().at("/assumptions").findValuesAsString("code"))
                .contains("noOtherLimits", "steadyFindings", "typicalAircraft");
        assertThat(send(TASK, done("a", 900, 59, 0, ",'aircraft':'X','date':'2025-01-01'"), "")
                        .ok()
                        .at("/assumptions")
                        .findValuesAsString("code"))
                .doesNotContain("steadyFindings", "typicalAircraft");
    }

    @Test
    void findingsThatSetNoBoundAreNeverEscalated() {
        JsonNode empty = send(TASK, "", "").ok();
        assertThat(empty.at("/tasks/0/upper").doubleValue()).isOne();
        assertThat(empty.at("/tasks/0/samplesNeeded").intValue()).isEqualTo(59);
        Answers.warning(empty, "noAccomplishments");
        assertThat(task(done(700, 0, 3)).at("/verdict").asString()).isEqualTo("reduce");
        JsonNode tiny = send("{'name':'a','interval':750,'proposed':900,'acceptable':1e-12}", done(700, 500, 0), "")
                .ok();
        assertThat(verdicts(tiny)).containsExactly("hold");
    }

    @Test
    void aWorseLatestYearIsUsedAlone() {
        String latest = done("a", 750, 144, 6, ",'date':'2025-06-01'");
        JsonNode answer = send(TASK, done("a", 750, 1500, 1, ",'date':'2024-06-01'") + "," + latest, "")
                .ok();
        assertClose(answer.at("/tasks/0/upper"), task(latest).at("/upper").doubleValue(), 1e-12);
        assertThat(answer.at("/tasks/0/latestYear/from").asString()).isEqualTo("2024-06-02");
        assertThat(verdicts(answer)).containsExactly("hold");
        Answers.warning(answer, "findingsRising");
        assertThat(task(done(750, 1644, 7)).at("/verdict").asString()).isEqualTo("escalate");
    }

    @Test
    void aMistypedOrMissingDateDoesNotHideAWorseYear() {
        String earlier = done("a", 750, 1500, 0, ",'date':'2023-06-01'") + ","
                + done("a", 750, 144, 0, ",'date':'2025-06-01'") + ",";
        String mistyped =
                done("a", 750, 0, 6, ",'date':'2025-06-01'") + "," + done("a", 750, 1, 0, ",'date':'2052-06-01'");
        assertThat(Stream.of(mistyped, done(750, 0, 6))
                        .map(more -> task(earlier + more)
                                .at("/latestYear/significant")
                                .intValue()))
                .containsExactly(6, 6);
    }

    @Test
    void aMarkInTheDescriptionMakesATaskMandatoryUnlessTheRequestSaysNo() {
        String task = "{'name':'a','description':'CMR item','interval':750,'proposed':900%s}";
        assertThat(Stream.of("", ",'mandatory':false")
                        .flatMap(more -> verdicts(
                                send(task.formatted(more), done(900, 59, 0), "").ok())
                                .stream()))
                .containsExactly("mandatory", "escalate");
    }

    @Test
    void findingsThatGrowTooFastHoldATaskWhoseBoundIsLow() {
        JsonNode answer =
                send(TASK, done(700, 2000, 0) + "," + done(900, 37, 3), "").ok();
        assertThat(answer.at("/tasks/0/upper").doubleValue()).isLessThan(0.02);
        assertThat(verdicts(answer)).containsExactly("hold");
        Answers.warning(answer, "findingsGrowFast");
        assertThat(task(done(700, 2000, 3) + "," + done(900, 40, 0))
                        .at("/verdict")
                        .asString())
                .isEqualTo("escalate");
    }

    @Test
    void narrowOrDistantEvidenceIsWarnedOf() {
        JsonNode answer = send(
                        TASK,
                        done("a", 700, 100, 9, ",'aircraft':'X'") + "," + done("a", 700, 200, 0, ",'aircraft':'Y'")
                                + "," + done("a", 700, 200, 0, ",'aircraft':'Z'"),
                        "")
                .ok();
        assertThat(answer.at("/warnings").findValuesAsString("code"))
                .containsExactly("beyondFlownIntervals", "fewAircraft", "findingsOnOneAircraft");
        assertThat(Answers.warning(answer, "findingsOnOneAircraft")
                        .at("/message")
                        .asString())
                .contains("'X' in the task 'a'");
        Answers.warning(send(TASK, done(7200, 1, 0), "").ok(), "veryLongIntervals");
    }

    @Test
    void aDerivedIntervalIsCutUnlessItIsASampleAndAFirstFindingIsNotLost() {
        String rows = Stream.of(
                        "2400,'finding':'none'",
                        "200,'finding':'significant'",
                        "900,'finding':'none'",
                        "3280,'finding':'none','sample':true",
                        "900,'finding':'minor'")
                .map("{'task':'a','aircraft':'X','aircraftHours':%s}"::formatted)
                .collect(Collectors.joining(","));
        JsonNode answer = send(TASK, rows, "").ok();
        assertClose(
                answer.at("/tasks/0/upper"),
                new FindingOracle(new double[] {700, 750, 880}, 1, 4, 0.95).upper(900),
                1e-9);
        assertThat(Stream.of("accomplishments", "significant", "minor", "withoutInterval")
                        .map(field -> answer.at("/tasks/0/" + field).intValue()))
                .containsExactly(4, 1, 1, 1);
        assertThat(answer.at("/warnings").findValuesAsString("code"))
                .contains("intervalsCut", "intervalsUnknown", "repeatedAccomplishments");
        String everySecond = Stream.of(0, 1500, 3000)
                .map("{'task':'a','finding':'none','aircraft':'X','aircraftHours':%s}"::formatted)
                .collect(Collectors.joining(","));
        Answers.warning(send(TASK, everySecond, "").ok(), "intervalsInDoubt");
    }

    @Test
    void escalationsThatAreSafeAloneButNotTogetherAreAcceptedInOrder() {
        String tasks = Stream.of("x", "y", "z")
                .map("{'name':'%1$s','interval':750,'proposed':900,'finds':['%1$s']}"::formatted)
                .collect(Collectors.joining(","));
        String findings = Stream.of("x", "y", "z")
                .map(name -> done(name, 900, 300, 0, ""))
                .collect(Collectors.joining(","));
        // Each event is failed for about half of its interval, and the rate of no finding in 300 is ln(20) / (300 *
        // 900).
        double rate = Math.log(20) / (300 * 900);
        Function<Double, JsonNode> withRoomFor =
                hours -> send(tasks, findings, TWO_PUMPS.formatted(1e-7 / (rate * hours / 2)))
                        .ok();
        assertThat(verdicts(withRoomFor.apply(1850.0))).containsExactly("escalate", "escalate", "escalate");
        JsonNode answer = withRoomFor.apply(1720.0);
        assertClose(answer.at("/tasks/0/eventRate"), rate, 1e-9);
        assertThat(verdicts(answer)).containsExactly("escalate", "hold", "escalate");
        assertThat(answer.at("/tasks/1/situations/0").asString()).isEqualTo("top");
        assertThat(answer.at("/tasks/1/supportedInterval").doubleValue()).isEqualTo(750);
        assertThat(answer.at("/assessment/meets").booleanValue()).isTrue();

        JsonNode broken = withRoomFor.apply(1400.0);
        assertThat(verdicts(broken)).containsExactly("hold", "hold", "escalate");
        assertThat(broken.at("/tasks/0/supportedInterval").isNull()).isTrue();
        Answers.warning(broken, "normNotShown");
    }

    @Test
    void theAircraftOutsideASampleMustMeetTheObjectivesToo() {
        String tasks =
                "{'name':'x','interval':900,'proposed':1000,'finds':['x']},{'name':'y','interval':1000,'proposed':1100,'finds':['y']}";
        String findings = done("x", 900, 300, 0, "") + "," + done("y", 1000, 70, 0, "");
        String safety =
                ",'safety':{'flightHours':2,'events':[{'name':'main','rate':1e-4},{'name':'x','rate':5.8e-6},{'name':'y','rate':5.8e-6}],"
                        + "'gates':[{'name':'top','type':'and','inputs':['main','x','y']}],'situations':[{'class':'R4','top':'top'}],'norms':{'R4':%s}}";
        // The probability is 9.3e-10 at 1,000 and 1,100 hours, but 1.12e-9 if both checks are at 1,000.
        assertThat(verdicts(send(tasks, findings, safety.formatted(1.13e-9)).ok()))
                .containsExactly("escalate", "sample");
        assertThat(verdicts(send(tasks, findings, safety.formatted(1e-9)).ok())).containsExactly("hold", "sample");
    }

    @Test
    void eventRatesAreInFlightHoursAndAddUpOverTheTasksThatFindAnEvent() {
        String tasks =
                "{'name':'c','interval':400,'proposed':450,'unit':'cycles','finds':['x']},{'name':'d','interval':60,'proposed':73,'unit':'days','finds':['x']}";
        String findings = done("c", 450, 300, 0, "") + "," + done("d", 73, 300, 0, "");
        String safety =
                ",'safety':{'flightHours':2,'events':[{'name':'x'}],'gates':[],'situations':[{'class':'R1','top':'x'}],'norms':{'R1':1}}";
        send(tasks, findings, safety).problem(400, "annualHours");
        send(tasks, findings, safety + ",'annualHours':3000,'annualCycles':750")
                .problem(400, "average flight of 4 hours");
        JsonNode answer = send(tasks, findings, safety + ",'annualHours':3000").ok();
        double hazard = Math.log(20) / 300;
        assertClose(answer.at("/tasks/0/eventRate"), hazard / 900, 1e-9);
        assertClose(answer.at("/tasks/1/eventRate"), hazard / 600, 1e-9);
        assertClose(answer.at("/assessment/situations/0/perFlightHour"), (hazard / 900 + hazard / 600) * 301 / 2, 0.01);
    }

    @Test
    void aGivenRateThatTheFindingsContradictIsWarnedOf() {
        String safety =
                ",'safety':{'flightHours':2,'events':[{'name':'x','rate':1e-8}],'gates':[],'situations':[{'class':'R1','top':'x'}]}";
        Answers.warning(
                send("{'name':'a','interval':750,'proposed':900,'finds':['x']}", done(750, 900, 9), safety)
                        .ok(),
                "rateContradicted");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    "'finds':['x']" | {'name':'x'},{'name':'y'}                                                   | only if a task `finds` it
    "'finds':['z']" | {'name':'x','rate':1e-6}                                                    | There is no event 'z'
    "'finds':[]"    | {'name':'x','rate':1e-6}                                                    | No task has `finds`
    "'finds':['x']" | {'name':'x','life':{'type':'weibull','shape':2,'scale':1e5},'replacementAge':800} | replacementAge
    "'finds':['x']},{'name':'y','interval':1,'proposed':2" | {'name':'x'},{'name':'y','rate':1e-6,'inspectionInterval':1} | name of a hidden event
    """)
    void treesThatDoNotFitTheTasksAreRefused(String more, String events, String cause) {
        String safety = ",'safety':{'flightHours':2,'events':[%s],'gates':[],'situations':[{'class':'R1','top':'x'}]}";
        send(
                        "{'name':'a','interval':750,'proposed':900,%s}".formatted(more),
                        done(900, 100, 0),
                        safety.formatted(events))
                .problem(400, cause);
    }

    @Test
    void theSavingCountsOnlyEscalatedTasks() {
        JsonNode answer = send(
                        "{'name':'a','interval':750,'proposed':1000,'cost':400},{'name':'b','interval':73,'proposed':365,'unit':'days','cost':10}",
                        done(1000, 59, 0) + "," + done("b", 73, 59, 0, ""),
                        ",'annualHours':3000")
                .ok();
        assertClose(answer.at("/annualSaving"), 400, 1e-12);
        assertClose(answer.at("/tasks/1/annualSaving"), 40, 1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        'proposed':700               | 'task':'a','sinceLast':700                 | shorter than today
        'proposed':900               | 'task':'b','sinceLast':700                 | ignoreOtherTasks
        'proposed':900,'unit':'days' | 'task':'a','sinceLast':700,'unit':'cycles' | Units are not converted
        'proposed':900,'unit':'days' | 'task':'a','sinceLast':7000                | seem to be in another unit
        'proposed':900               | 'task':'a','sinceLast':90,'unit':'days'    | seems to be in another unit
        'proposed':900,'unit':'hours'| 'task':'a','aircraft':'X','date':'2025-01-01' | aircraftHours
        'proposed':900               | 'task':'a'                                 | sinceLast
        'proposed':900               | 'task':'a','sinceLast':700,'date':'soon'   | /findings/0/date
        'proposed':900,'finds':['x'] | 'task':'a','sinceLast':700                 | `safety` is required
        """)
    void badInputIsRefusedWithItsCause(String task, String finding, String cause) {
        send("{'name':'a','interval':750,%s}".formatted(task), "{'finding':'none',%s}".formatted(finding), "")
                .problem(400, cause);
    }
}
