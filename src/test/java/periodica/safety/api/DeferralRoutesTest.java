package periodica.safety.api;

import static org.assertj.core.api.Assertions.assertThat;
import static periodica.testing.Tolerance.assertClose;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import periodica.testing.Answers;
import periodica.testing.Api;
import periodica.web.files.FileRoute;
import tools.jackson.databind.JsonNode;

class DeferralRoutesTest {
    private static final String DEFERRED = "'rate':1e-4,'deferral':100";
    private static final String EVIDENT = "'rate':1e-6";
    private static final String HIDDEN = "'rate':1e-6,'inspectionInterval':500";
    private static final String GROUP =
            ",'commonCauseGroups':[{'name':'pair','model':'betaFactor','members':['main','standby'],'factors':[0.1]}]";

    private final Api api = Api.shared();

    /** Returns the loss of both of two parts, on flights of two hours. */
    static String both(String main, String standby, String severity, String more) {
        return "{'flightHours':2,'events':[{'name':'main',%s},{'name':'standby',%s}],'gates':[{'name':'loss','type':'and','inputs':['main','standby']}],'situations':[{'class':'%s','top':'loss'}]%s}"
                .formatted(main, standby, severity, more);
    }

    private Api.Reply assess(String main, String standby, String severity, String more) {
        return api.post("/safety/assessment", both(main, standby, severity, more));
    }

    private Api.Reply group(String safety) {
        return api.post(
                "/programme/grouping",
                "{'annualHours':3000,'design':{'step':10,'maxInterval':5000,'maxChecks':1,'downtimeCost':0},"
                        + "'tasks':[{'name':'test','cost':100,'finds':['standby']}],'safety':" + safety + "}");
    }

    @Test
    void aDeferralThatCannotBeAssessedIsRefusedWithTheReason() {
        assess(HIDDEN + ",'deferral':10", EVIDENT, "R3", "")
                .problem(400, "/events/0/deferral", "A hidden failure cannot be deferred");
        assess("'life':{'type':'weibull','shape':2,'scale':900},'deferral':10", EVIDENT, "R3", "")
                .problem(400, "/events/0/deferral", "age of the part");
        assess("'probability':0.01,'deferral':10", EVIDENT, "R3", "")
                .problem(400, "/events/0/deferral", "fixed probability");
        assess(DEFERRED, HIDDEN, "R3", ",'solveDeferral':'standby'")
                .problem(400, "/solveDeferral", "A hidden failure cannot be deferred");
        assess(DEFERRED, EVIDENT, "R3", ",'deferredTogether':[['main','standby']]")
                .problem(400, "/deferredTogether/0/1", "with a `deferral`");
        assess(DEFERRED, DEFERRED, "R3", ",'deferredTogether':[['main','main']]")
                .problem(400, "listed twice");
        assess(DEFERRED, DEFERRED, "R3", GROUP + ",'deferredTogether':[['main','standby']]")
                .problem(400, "cannot be deferred together");
        assess("'rate':1e-4,'deferral':1e9", EVIDENT, "R3", "").problem(422, "2000000 flights");
        group(both(EVIDENT, DEFERRED, "R3", ""))
                .problem(400, "/tasks/0/finds/0", "A hidden failure cannot be deferred");
    }

    @Test
    void aDeferralWithoutEffectIsWarnedOf() {
        JsonNode brief = assess("'rate':1e-4,'deferral':1", EVIDENT, "R4", "").ok();
        assertThat(brief.at("/situations/0/deferrals")).isEmpty();
        assertThat(Answers.warning(brief, "unusedInput").toString()).contains("shorter than one flight", "serious");
        JsonNode tree = api.post(
                        "/safety/fault-tree",
                        "{'events':[{'name':'a'," + DEFERRED + "}],'gates':[],'top':'a','time':2}")
                .ok();
        assertThat(Answers.warning(tree, "unusedInput").toString()).contains("`deferral` was ignored", "serious");
        assertThat(Answers.warning(
                                assess(DEFERRED, EVIDENT, "R3", ",'variation':0.1")
                                        .ok(),
                                "unusedInput")
                        .toString())
                .contains("variation");
        Answers.warning(
                assess(DEFERRED, EVIDENT, "R3", ",'analyses':['cutSets']").ok(), "analysesFullUp");
    }

    @Test
    void withOneMemberOfAGroupDeferredTheOtherFailsAtItsWholeRate() {
        JsonNode state = assess(DEFERRED, "'rate':1e-4", "R2", GROUP).ok().at("/situations/0/deferrals/0");
        double q = -Math.expm1(-2e-4);
        assertClose(state.get("perFlightHour"), (1 - (1 - 0.9 * q) * (1 - 0.1 * q)) / 2, 1e-10);
        assertClose(state.get("share"), 50 * q / (1 + 50 * q), 1e-12);
    }

    @Test
    void theClassDecidesWhichStatesAreAllowed() {
        String rare = "'rate':1e-9,'deferral':2";
        String together = ",'deferredTogether':[['main','standby']]";
        assertThat(assess(rare, rare, "R3", "").ok().get("meets").booleanValue())
                .isTrue();
        for (JsonNode barred : List.of(
                assess(rare, rare, "R4", "").ok(),
                assess(rare, rare, "R3", together).ok())) {
            assertThat(barred.get("meets").booleanValue()).isFalse();
            assertThat(Answers.warning(barred, "deferralNotAllowed").get("subjects"))
                    .hasSize(2);
        }
        JsonNode major = assess(rare, rare, "R2", together).ok();
        assertThat(major.get("meets").booleanValue()).isTrue();
        Answers.warning(major, "presentAtDispatch");
        group(both(rare, EVIDENT, "R4", ""))
                .problem(422, "with 'main' deferred, it is caused by the single failure 'standby'");
    }

    @Test
    void theSearchForADeferralTellsItsThreeOutcomesApart() {
        Function<Api.Reply, String> outcome = reply ->
                reply.ok().get("deferralOutcome").asString() + " " + reply.ok().get("longestDeferral");
        String solve = ",'solveDeferral':'main'";
        assertThat(outcome.apply(assess(EVIDENT, EVIDENT, "R4", solve))).isEqualTo("limit 0.0");
        assertThat(outcome.apply(assess(EVIDENT, EVIDENT, "R2", solve))).isEqualTo("unlimited null");
        assertThat(outcome.apply(assess(DEFERRED, "'rate':0.1", "R3", solve))).isEqualTo("infeasible null");
    }

    @Test
    void anOperatingConditionIsMetAgainOnEveryDeferredFlight() {
        JsonNode state = assess(DEFERRED, "'probability':0.1,'condition':true", "R2", "")
                .ok()
                .at("/situations/0/deferrals/0");
        assertClose(state.get("perFlightHour"), 0.05, 1e-12);
    }

    @Test
    void withNegationNothingIsSubtracted() {
        JsonNode answer = api.post(
                        "/safety/assessment",
                        "{'flightHours':2,'events':[{'name':'main'," + DEFERRED + "},{'name':'standby'," + HIDDEN
                                + "},{'name':'day','probability':0.6,'condition':true}],'gates':[{'name':'night','type':'not','inputs':['day']},"
                                + "{'name':'loss','type':'and','inputs':['main','standby','night']}],'situations':[{'class':'R2','top':'loss'}]}")
                .ok();
        assertClose(answer.at("/situations/0/deferrals/0/perFlightHour"), 0.4 * 251e-6 / 2, 1e-3);
        Answers.warning(answer, "negation");
    }

    @Test
    void aLateReplacementDoesNotRescueAPartWithEarlyFailures() {
        String young = "'life':{'type':'weibull','shape':0.5,'scale':1e7},'replacementAge':100";
        double onTime = assess(young, EVIDENT, "R3", "")
                .ok()
                .at("/situations/0/overServiceLife")
                .doubleValue();
        JsonNode late = assess(young, EVIDENT, "R3", ",'variation':0.5,'norms':{'R3':" + 0.95 * onTime + "}")
                .ok();
        assertThat(late.at("/situations/0/overServiceLife").doubleValue()).isLessThan(0.9 * onTime);
        assertThat(late.get("meets").booleanValue()).isFalse();
        Answers.warning(late, "worseIfLessLate");
        assertClose(late.at("/situations/0/highest"), onTime, 1e-12);
    }

    /** Returns the loss of a main unit and of two hidden ones. */
    private static String twoHidden(int first, int second, String more) {
        return ("{'flightHours':2,'events':[{'name':'main','rate':1e-4},{'name':'a','rate':5e-6,'inspectionInterval':%d},{'name':'b','rate':5e-6,'inspectionInterval':%d}],"
                        + "'gates':[{'name':'loss','type':'and','inputs':['main','a','b']}],'situations':[{'class':'R4','top':'loss'}]%s}")
                .formatted(first, second, more);
    }

    @Test
    void theVariationMustNotBreakAnObjectiveByBringingChecksTogether() {
        JsonNode together =
                api.post("/safety/assessment", twoHidden(1100, 1100, "")).ok().at("/situations/0");
        JsonNode answer = api.post("/safety/assessment", twoHidden(1000, 1100, ",'variation':0.1"))
                .ok();
        assertThat(answer.at("/situations/0/overServiceLife").doubleValue()).isLessThan(1e-9);
        assertClose(
                answer.at("/situations/0/highest"),
                together.get("perFlightHour").doubleValue(),
                1e-10);
        assertThat(answer.get("meets").booleanValue()).isFalse();
        assertThat(Answers.warning(answer, "worseIfLessLate").toString())
                .contains("1000 flown as 1100, 1100 flown as 1100");
    }

    @Test
    void aDeferralNeverRescuesASystemThatFailsWithoutIt() {
        JsonNode answer = api.post(
                        "/safety/assessment",
                        "{'flightHours':2,'events':[{'name':'a','rate':1.1e-3,'deferral':240}],'gates':[],'situations':[{'class':'R1','top':'a'}]}")
                .ok();
        assertThat(answer.at("/situations/0/perFlightHour").doubleValue()).isLessThan(1e-3);
        assertThat(answer.get("meets").booleanValue()).isFalse();
        Answers.warning(answer, "deferralLowersMean");
    }

    @Test
    void aVerdictThatRestsOnOtherDeferralsIsWarnedOf() {
        JsonNode answer = api.post(
                        "/safety/assessment",
                        "{'flightHours':2,'events':[{'name':'main','rate':1e-5,'deferral':240},{'name':'standby','rate':5e-5},{'name':'other','rate':2e-3,'deferral':240},{'name':'rare','rate':1e-12}],"
                                + "'gates':[{'name':'both','type':'and','inputs':['main','standby']},{'name':'else','type':'and','inputs':['other','rare']},{'name':'loss','type':'or','inputs':['both','else']}],'situations':[{'class':'R3','top':'loss'}]}")
                .ok();
        // Alone, the main unit is deferred on 0.24% of the flights.
        assertThat(Answers.warning(answer, "orderOfRepairs").toString()).contains("up to 1.2");
    }

    @Test
    void anOperatingConditionIsNoProtectionForADeferral() {
        String rare = "'rate':1e-9,'deferral':2";
        JsonNode marked =
                assess(rare, "'probability':0.01,'condition':true", "R3", "").ok();
        assertThat(marked.at("/situations/0/deferrals/0/allowed").booleanValue())
                .isFalse();
        JsonNode unmarked = api.post(
                        "/safety/assessment",
                        "{'flightHours':2,'events':[{'name':'a'," + rare + "},{'name':'b'," + EVIDENT
                                + "},{'name':'ice','probability':0.01}],"
                                + "'gates':[{'name':'loss','type':'and','inputs':['a','b','ice']}],'situations':[{'class':'R4','top':'loss'}]}")
                .ok();
        Answers.warning(unmarked, "mayBeCondition");
    }

    @Test
    void aProgrammeMakesRoomForDeferralsAndLateChecks() {
        Function<String, Double> interval =
                safety -> group(safety).ok().at("/tasks/0/interval").doubleValue();
        // The figure is about 1e-4 x 1e-6 x (T / 2 + 1 + deferral), which must not exceed 1e-7.
        assertThat(interval.apply(both("'rate':1e-4", EVIDENT, "R3", ""))).isEqualTo(1990);
        assertThat(interval.apply(both(DEFERRED, EVIDENT, "R3", ""))).isEqualTo(1810);
        assertThat(interval.apply(both(DEFERRED, EVIDENT, "R3", ",'variation':0.1")))
                .isEqualTo(1650);
    }

    private Api.Reply plan(String main, String standby, String more) {
        return api.post(
                "/programme/plan",
                "{'annualHours':3000,'records':[{'part':'pump','time':900,'status':'failure','count':30},{'part':'pump','time':5000,'status':'suspension','count':100}],"
                        + "'items':[{'name':'pump','affectsSafety':true,'redundant':true,'failureDetectable':true,'monitorable':false,'monitoringEconomical':false,'cost':300,'maxInterval':4000}],"
                        + "'design':{'step':10,'maxInterval':8000,'maxChecks':1,'downtimeCost':0},'safety':"
                        + both(main, standby, "R1", more) + "}");
    }

    @Test
    void theEventsOfAnItemAreComparedWithItsRecordsOrTakeItsRate() {
        String pump = "'item':'pump'";
        JsonNode rated = plan(pump, pump, GROUP + ",'variation':0.1").ok();
        double q = -Math.expm1(-2 * rated.at("/items/0/eventRate").doubleValue());
        assertClose(
                rated.at("/assessment/situations/0/perFlightHour"), (0.1 * q + (1 - 0.1 * q) * 0.81 * q * q) / 2, 1e-9);
        assertThat(Answers.warning(rated, "pastLimitIfLate").at("/subjects/0").asString())
                .isEqualTo("pump");

        JsonNode contradicted = plan(pump + ",'rate':1e-9", pump, "").ok();
        Answers.warning(contradicted, "rateContradicted");
        assertThat(contradicted.at("/assessment/meets").booleanValue()).isFalse();
        assertThat(Answers.warning(
                                plan("'item':'pumps','rate':1e-9", "'item':'pumps'", "")
                                        .ok(),
                                "unusedInput")
                        .toString())
                .contains("Did you mean 'pump'");
        Answers.warning(
                assess(EVIDENT + ",'item':'Pump'", EVIDENT + ",'item':'pump '", "R3", "")
                        .ok(),
                "similarItems");
        plan("'item':'pmup'", pump, "").problem(400, "/safety/events/0", "Did you mean 'pump'");
    }

    @Test
    void anEscalationStopsAtTheObjectiveWithDeferralsAndLateChecks() {
        BiFunction<String, String, String> verdict = (main, more) -> api.post(
                        "/programme/escalation",
                        "{'acceptable':0.05,'tasks':[{'name':'test','interval':1500,'proposed':1850,'finds':['standby']}],"
                                + "'findings':[{'task':'test','sinceLast':1500,'finding':'none','count':5000}],'safety':"
                                + both(main, EVIDENT, "R3", more) + "}")
                .ok()
                .at("/tasks/0/verdict")
                .asString();
        assertThat(verdict.apply("'rate':1e-4", "")).isEqualTo("escalate");
        assertThat(verdict.apply(DEFERRED, "")).isEqualTo("hold");
        assertThat(verdict.apply("'rate':1e-4", ",'variation':0.1")).isEqualTo("hold");
    }

    @Test
    void aWorkbookListsTheStatesAndTheLatentFailures() {
        byte[] request = both(DEFERRED, HIDDEN, "R3", "").replace('\'', '"').getBytes(StandardCharsets.UTF_8);
        byte[] workbook = api.download("/safety/assessment", "application/json", request, FileRoute.XLSX);
        Function<String, String> sheet = name -> api.post("/tables/preview?sheet=" + name, FileRoute.XLSX, workbook)
                .ok()
                .toString();
        assertThat(sheet.apply("Dispatch+states")).contains("presentAtDispatch", "main", "standby");
        assertThat(sheet.apply("Latent+failures")).contains("failuresAway", "standby");
    }
}
