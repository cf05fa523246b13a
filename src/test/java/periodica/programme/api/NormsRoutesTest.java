package periodica.programme.api;

import static org.assertj.core.api.Assertions.assertThat;
import static periodica.testing.Tolerance.assertClose;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import periodica.core.Words;
import periodica.testing.Answers;
import periodica.testing.Api;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A main pump fails at 1e-4 per hour and its hidden standby at 1e-5, in flights of 5 hours. */
class NormsRoutesTest {
    private static final String CHECKS = """
            'checks':[{'name':'line','interval':50,'downtimeCost':10},{'name':'A','interval':150,'downtimeCost':30},
            {'name':'B','interval':300,'downtimeCost':90}]""";
    private static final String TEST = "{'name':'test','cost':60,'finds':['standby']}";
    private static final String SAFETY = """
            {'flightHours':5,'events':[{'name':'main','rate':1e-4},{'name':'standby','rate':1e-5}],
            'gates':[{'name':'both','type':'and','inputs':['main','standby']}],'situations':[{'class':'R3','top':'both'}]}""";
    private static final String REQUEST =
            "{'annualHours':3000,'tasks':[" + TEST + "]," + CHECKS + ",'safety':" + SAFETY + "}";

    private final Api api = Api.shared();

    /** Returns the mean of a geometric series. */
    private static double perFlightHour(int flights) {
        double survival = -Math.expm1(-5e-5 * flights) / Math.expm1(5e-5) / flights;
        return -Math.expm1(-5e-4) * (1 - survival) / 5;
    }

    /** Posts the request after replacing each first text of a pair by the second. */
    private Api.Reply changed(String... pairs) {
        String request = REQUEST;
        for (int i = 0; i < pairs.length; i += 2) {
            assertThat(request).contains(pairs[i]);
            request = request.replace(pairs[i], pairs[i + 1]);
        }
        return api.post("/programme/grouping", request);
    }

    @Test
    void theTaskTakesTheLongestCheckThatKeepsTheNormAndSaysWhatTheNextWouldBreak() {
        JsonNode answer = changed().ok();
        assertClose(answer.at("/annualCost"), (60 + 30) * 20, 1e-12);
        assertThat(answer.at("/lowerBound")).isEqualTo(answer.at("/annualCost"));
        assertClose(answer.at("/assessment/situations/0/perFlightHour"), perFlightHour(30), 1e-9);
        JsonNode alone = api.post("/safety/assessment", SAFETY.replace("1e-5", "1e-5,'inspectionInterval':150"))
                .ok();
        assertThat(answer.at("/assessment")).isEqualTo(((ObjectNode) alone).putNull("provenance"));
        JsonNode hold = answer.at("/tasks/0/hold");
        assertThat(Stream.of("heldBy", "situation", "nextCheck")
                        .map(field -> hold.get(field).asString()))
                .containsExactly("situation", "both", "B");
        assertClose(hold.at("/saving"), (60 + 30) * 20 - (60 + 90) * 10, 1e-12);
        assertClose(hold.at("/breaks/0/perFlightHour"), perFlightHour(60), 1e-9);
    }

    @Test
    void aGivenCheckIsLeftEmptyIfThatIsCheaper() {
        JsonNode answer = changed("'downtimeCost':30", "'downtimeCost':300").ok();
        assertThat(answer.at("/checks"))
                .map(check -> check.at("/downtime").doubleValue())
                .containsExactly(600.0, 0.0, 0.0);
        assertThat(answer.at("/tasks/0/hold/heldBy").asString()).isEqualTo("cost");
        assertThat(answer.at("/provenOptimal").booleanValue()).isTrue();
    }

    @Test
    void aSearchThatIsCutShortGivesASafeProgrammeAndItsGap() {
        JsonNode answer = changed(
                        CHECKS,
                        "'design':{'step':5,'maxInterval':900,'maxChecks':2,'downtimeCost':5},'searchSeconds':1e-12",
                        "'inputs':['main','standby']",
                        "'inputs':['main','standby','valve']",
                        "'rate':1e-5}",
                        "'rate':1e-4},{'name':'valve','rate':1e-3}",
                        TEST,
                        TEST + ",{'name':'other','cost':600,'finds':['valve']}")
                .ok();
        assertThat(answer.at("/assessment/meets").booleanValue()).isTrue();
        assertThat(answer.at("/lowerBound").doubleValue())
                .isLessThan(answer.at("/annualCost").doubleValue());
        assertThat(answer.at("/warnings").findValuesAsString("code")).containsExactly("notProvenOptimal");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'cost':60 | 'cost':60,'maxDays':10 | 50 limit",
                "'class':'R3' | 'class':'R2' | 300 checks",
                "'rate':1e-5 | 'life':{'type':'weibull','shape':2,'scale':1e5},'replacementAge':150 | 150 limit",
                "'rate':1e-5 | 'rate':1e-5,'inspectionInterval':900 | 150 situation unusedInput",
                "'annualHours':3000 | 'annualHours':3000,'annualCycles':1500 | 150 situation flightHoursDiffer",
                "1e-4}, | 1e-4,'inspectionInterval':5},{'name':'test','rate':0,'inspectionInterval':50}, | 150 situation assessedSooner unusedEvents",
                "'class':'R3' | 'class':'R4' | 422 'both' has a probability of 2.749e-8 per flight hour. Its safety objective is 1e-9",
                "'R3','top':'both' | 'R4','top':'standby' | 422 each of these single failures causes the failure condition: 'standby'",
                "'R3','top':'both' | 'R3','top':'main' | 422 No task finds any event of the failure condition 'main'",
                "'R3','top':'both'}] | 'R4','top':'both'}],'norms':{'R4':1},'specificRisk':{} | 422 specific risk",
                "'rate':1e-5 | 'life':{'type':'weibull','shape':2,'scale':1e5},'replacementAge':40 | 422 `replacementAge` of 'standby'",
                "'finds':['standby'] | 'finds':['stanby'] | 400 Did you mean 'standby'",
                "'rate':1e-5 | 'probability':1e-5 | 400 /tasks/0/finds/0",
                ",'rate':1e-5 | `` | 400 /safety/events/1",
                "'flightHours':5 | 'flightHours':5,'solveFor':'standby' | 400 The field 'solveFor' is not known",
                "'top':'both' | 'top':'neither' | 400 /safety/situations/0/top",
                "1e-5}], | 1e-4}],'commonCauseGroups':[{'name':'g','model':'betaFactor','members':['main','standby'],'factors':[0.1]}], | 400 must find all"
            })
    void aChangedRequestIsAnsweredWarnedOfOrRefused(String text, String replacement, String expected) {
        Answers.assertBrief(
                Answers.brief(
                        changed(text, replacement),
                        answer -> Words.number(answer.at("/tasks/0/interval").doubleValue()) + " "
                                + answer.at("/tasks/0/hold/heldBy").asString()),
                expected);
    }

    @Test
    void costTablesThatShareNoCheckAreNamedAsTheCause() {
        String tables =
                ",{'name':'a','costTable':[{'interval':50,'costRate':1}]},{'name':'b','costTable':[{'interval':100,'costRate':1}]}";
        changed(CHECKS, "'design':{'step':50,'maxInterval':300,'maxChecks':1,'downtimeCost':5}", TEST, TEST + tables)
                .problem(422, "cost tables");
    }

    @Test
    void findsAndSearchSecondsNeedSafety() {
        changed(",'safety':" + SAFETY, "").problem(400, "`safety` is required", "'test'");
        changed("'safety':" + SAFETY, "'searchSeconds':5", "'finds':['standby']", "'maxDays':9")
                .problem(400, "/searchSeconds");
    }

    /** Of 3 hours, 50 and 150 are 16 and 50 flights. Out of step that gives 2.1e-10 per flight hour, and in step 2.4e-10. */
    @Test
    void aNormIsNotKeptByLettingChecksDriftApart() {
        JsonNode answer = changed(
                        "'flightHours':5",
                        "'flightHours':3,'norms':{'R3':2.1e-10}",
                        "'inputs':['main','standby']",
                        "'inputs':['main','standby','valve']",
                        "'rate':1e-5}",
                        "'rate':1e-5},{'name':'valve','rate':1e-4}",
                        TEST,
                        TEST + ",{'name':'other','cost':1,'finds':['valve']}")
                .ok();
        assertThat(answer.at("/tasks"))
                .map(task -> task.at("/check").asString())
                .containsExactly("line", "line");
        JsonNode breach = answer.at("/tasks/0/hold/breaks/0");
        assertThat(breach.at("/perFlightHour").doubleValue()).isLessThan(2.1e-10);
        assertThat(breach.at("/overServiceLife").doubleValue()).isGreaterThan(2.1e-10);
    }

    @Test
    void aSituationDoesNotMeetItsNormIfTheProgrammeContradictsItsFigure() {
        JsonNode later = changed(
                        "{'name':'main','rate':1e-4}",
                        "{'name':'main','rate':1e-6,'inspectionInterval':10}",
                        TEST,
                        TEST + ",{'name':'main','cost':60,'maxInterval':300}")
                .ok();
        // On flights of 150 hours, both pumps are exposed for all of them, which gives 1.5e-7.
        JsonNode longer = changed("'annualHours':3000", "'annualHours':3000,'annualCycles':20")
                .ok();
        assertThat(later.at("/warnings").findValuesAsString("code")).containsExactly("normNotShown", "assessedSooner");
        assertThat(longer.at("/warnings").findValuesAsString("code"))
                .containsExactly("normNotShown", "flightHoursDiffer");
        assertThat(List.of(later, longer))
                .noneMatch(answer -> answer.at("/assessment/meets").booleanValue());
    }

    @Test
    void withTablesTheTreesAreAPartAndEachFaultIsInItsOwnFile() {
        String route = "/programme/grouping?annualHours=3000&checks=line:50:10,A:150:30,B:300:90";
        String tasks = "Task,Cost,Finds\ntest,60,standby";
        String safety = SAFETY.replace('\'', '"');
        assertThat(api.upload(route, "tasks", tasks, "safety", safety).ok().at("/tasks"))
                .isEqualTo(changed().ok().at("/tasks"));
        api.upload(route, "tasks", tasks + "; pump", "safety", safety)
                .problem(400, "tasks-1, row 2, column Finds", "'pump'");
        api.upload(route, "tasks", tasks, "safety", safety.replace("1e-4", "-1"))
                .problem(400, "/events/0/rate, safety-2");
        api.upload(route, "tasks", tasks, "safety", safety.replace(",\"rate\":1e-4", ""))
                .problem(400, "/events/0, safety-2");
        api.upload(route, "tasks", tasks, "safety", safety + ",\"annualHours\":1")
                .problem(400, "safety-2");
    }
}
