package periodica.programme.api;

import static org.assertj.core.api.Assertions.assertThat;
import static periodica.testing.Tolerance.assertClose;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import periodica.core.Words;
import periodica.testing.Answers;
import periodica.testing.Api;
import tools.jackson.databind.JsonNode;

/** Limits in hours, cycles and days, at 3,000 hours and 1,500 cycles a year. */
class ThreeClocksTest {
    private static final String GROUPING =
            "/programme/grouping?annualHours=3000&annualCycles=1500&checks=A:10:0,M:250:0";

    private final Api api = Api.shared();

    private JsonNode group(String year) {
        return api.post("/programme/grouping", "{" + year + """
                ,'checks':[{'name':'A','interval':600,'downtimeCost':0}],'tasks':[
                {'name':'gear','cost':1,'maxInterval':2000,'maxCycles':400},
                {'name':'beacon','cost':1,'maxInterval':2000,'maxDays':146},
                {'name':'hinge','cost':1,'maxInterval':900,'maxCycles':450},
                {'name':'pump','cost':1,'failureCost':9,'life':{'type':'weibull','shape':2,'scale':900}}]}""").json();
    }

    @Test
    void theFirstLimitGovernsAndEachCheckIsOnAllClocks() {
        JsonNode answer = group("'annualHours':3000,'annualCycles':1500");
        assertThat(answer.at("/tasks"))
                .map(task -> task.at("/limit") + " " + task.at("/governedBy").asString(""))
                .containsExactly("800.0 cycles", "1200.0 days", "900.0 hours", "null ");
        assertClose(answer.at("/checks/0/cycles"), 300, 0);
        assertClose(answer.at("/checks/0/days"), 73, 0);
    }

    @Test
    void theRangeOfUtilisationEndsWhereALimitIsPassed() {
        JsonNode range = group("'annualHours':3000,'annualCycles':1500").at("/utilisationRange");
        assertClose(range.at("/minAnnualHours"), 1500, 0);
        assertClose(range.at("/minHoursPerCycle"), 1.5, 0);
        assertClose(range.at("/maxAnnualCycles"), 2000, 0);
        assertThat(range.at("/minAnnualHoursTask").asString()).isEqualTo("beacon");
        assertThat(range.at("/minHoursPerCycleTask").asString()).isEqualTo("gear");
        assertThat(group("'annualHours':1500,'annualCycles':1000").has("tasks")).isTrue();
        assertThat(group("'annualHours':1499,'annualCycles':500").at("/detail").asString())
                .contains("No check is suitable for these tasks: 'beacon'");
        assertThat(group("'annualHours':3000,'annualCycles':2001").at("/detail").asString())
                .contains("No check is suitable for these tasks: 'gear'");
    }

    @Test
    void cyclesNeedTheirYearlyCount() {
        assertThat(group("'annualHours':3000").at("/errors/0/pointer").asString())
                .isEqualTo("/annualCycles");
        api.postCsv("/programme/grouping?annualHours=3000&checks=A:10:0", "Task,Cost,Interval\ngear,1,300 FC")
                .problem(400, "parameter annualCycles", "'gear'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '`',
            value = {
                "Interval~750 FH / 300 FC # 600 cycles",
                "Interval~750FH/300FC/1MO # 250 days",
                "Interval~750 FH 300 FC # 600 cycles",
                "Interval~1 500 FH or 2 YE, whichever comes first # 1500 hours",
                "Repeat interval~1500 FH OR 73 DY (WCF) # 600 days",
                "Interval~50 HRS/73 DY # 50 hours",
                "Интервал~600 ч или 2 мес # 500 days",
                "Limit~2,5 MO / 900 FH # 625 days",
                "Limit~73 WK # 4200 days",
                "Limit~900 # 900 hours",
                "Limit (months)~24 # 6000 days",
                "Limit;Unit~400;FC # 800 cycles",
                "maxInterval;maxCycles;maxDays~900;500;73 # 600 days",
                "Max FH;Max FC~900;400 # 800 cycles",
                "Interval (FH);Interval (FC);Interval (DY);Interval (MO)~900;-;146;3 # 750 days",
                "Max interval;Interval (FC)~1 YR / 900 FH;600 # 900 hours",
                "Max interval;Interval~900 FH / 1 YR;500 # 900 hours unusedColumn ignoredColumns",
                "Interval (FH/FC)~750 FH / 300 FC # 600 cycles",
                "Interval (FH/FC)~750 # 400 needs its own",
                "Interval (FH/FC)~750/300 # 400 is not a number",
                "Interval~750 FH / 300 # 400 needs its own",
                "Interval~750 / 300 FC # 400 row 2, column Interval",
                "Interval~24~b;1;24 MO # 400 row 3, column Interval",
                "Interval~24 MO~b;1;24 # 400 row 3, column Interval",
                "Interval (FH)~24 MO # 400 is in months, but its column is in hours",
                "Interval~1 YR 6 MO # 400 two limits of the same kind",
                "Interval~6000 FH / 3000 FH # 400 two limits of the same kind",
                "Interval~750 FH or 1 YR, whichever comes later # 400 row 2, column Interval",
                "Interval~750 FH / 2000 APU hours # 400 row 2, column Interval",
                "Interval~1,500 FH / 300 FC # 400 is ambiguous",
                "Interval~750 FH / 0 FC # 750 hours",
                "Interval~90 min # 400 hours, cycles or calendar time",
                "Limit (FC);Limit (cycles)~300;400 # 600 cycles"
            })
    void aPlanningDocumentsLimitIsReadOrRefused(String table, String expected) {
        String csv = "Task;Cost;" + table.replaceFirst("~", "\na;1;").replace('~', '\n');
        Answers.assertBrief(
                Answers.brief(
                        api.postCsv(GROUPING, csv),
                        answer -> Words.number(answer.at("/tasks/0/limit").doubleValue()) + " "
                                + answer.at("/tasks/0/governedBy").asString()),
                expected);
    }

    @Test
    void aLimitOfWholeMonthsFitsTheCheckOfAsManyHours() {
        for (int months = 1; months <= 24; months++) {
            JsonNode answer = api.postCsv(
                            GROUPING + ",N:" + (250 * months + 0.0) + ":0", "Task,Cost,Interval\na,1," + months + " MO")
                    .ok();
            assertClose(answer.at("/tasks/0/interval"), 250 * months, 0);
        }
    }
}
