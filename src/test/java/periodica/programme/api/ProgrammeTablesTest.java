package periodica.programme.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import periodica.core.Words;
import periodica.testing.Answers;
import periodica.testing.Api;
import tools.jackson.databind.JsonNode;

/** A table is held to the rules of the JSON, and gives its answer. */
class ProgrammeTablesTest {
    private static final String GROUPING = "/programme/grouping?annualHours=3000";
    private static final String TASK = "name,cost,maxInterval\nbrakes,5,900\n";

    private final Api api = Api.shared();

    private static String joined(int count, String delimiter, String format) {
        return IntStream.rangeClosed(1, count).mapToObj(format::formatted).collect(Collectors.joining(delimiter));
    }

    private Api.Reply asJson(String tasks, String checks) {
        return api.post(
                "/programme/grouping", "{'annualHours':3000,'tasks':[" + tasks + "],'checks':[" + checks + "]}");
    }

    @ParameterizedTest
    @CsvSource({"1000, 200", "1001, 400"})
    void asManyChecksAreTakenInBothForms(int count, int status) {
        Api.Reply table = api.upload(
                GROUPING, "tasks", TASK, "checks", "name,interval,downtimeCost\n" + joined(count, "\n", "C%d,%<d,1"));
        Api.Reply json = asJson(
                "{'name':'brakes','cost':5,'maxInterval':900}",
                joined(count, ",", "{'name':'C%d','interval':%<d,'downtimeCost':1}"));
        assertThat(List.of(table.status(), json.status())).containsOnly(status);
        assertThat(table.json().at("/tasks")).isEqualTo(json.json().at("/tasks"));
        assertThat(table.json().at("/errors/0/detail")).isEqualTo(json.json().at("/errors/0/detail"));
    }

    @ParameterizedTest
    @CsvSource({"10000, 1, 200", "10001, 1, 422", "1, 10000, 200", "1, 10001, 400"})
    void asLongACostTableAndANameAreTakenInBothForms(int points, int letters, int status) {
        String name = "n".repeat(letters);
        Api.Reply table =
                api.postCsv(GROUPING + "&checks=A:1:0", "name,costTable\n" + name + "," + joined(points, " ", "%d=2"));
        Api.Reply json = asJson(
                "{'name':'" + name + "','costTable':[" + joined(points, ",", "{'interval':%d,'costRate':2}") + "]}",
                "{'name':'A','interval':1,'downtimeCost':0}");
        assertThat(List.of(table.status(), json.status())).containsOnly(status);
        assertThat(table.json().at("/tasks")).isEqualTo(json.json().at("/tasks"));
    }

    @Test
    void badCellsAndBrokenRulesComeAtOnceEachAtItsRowAndHeader() {
        JsonNode problem = api.postCsv(GROUPING + "&checks=A:250:0", """
        Tasks of the synthetic fleet

        Task,Cost,Limit,Failure cost,Law,Life shape,Life scale
        brakes,5,900
        tyres,five,900
        pump,5,,90,weibull,0,100

        valve,5,,90,weibull,2
        brakes,5,300
        """).problem(400);
        assertThat(problem.at("/errors"))
                .map(fault -> fault.at("/row") + " " + fault.at("/column").asString(""))
                .containsExactly("5 Cost", "6 Life shape", "8 Life scale", "9 ");
    }

    @Test
    void anItemsFaultIsPlacedInItsFile() {
        String header =
                "name,safety,redundant,detectable,monitorable,economical,reliability,inspectionCost,delay,rate\n";
        JsonNode problem = api.upload(
                        "/programme/plan?annualHours=1&checks=A:1:0",
                        "records",
                        "part,time,status\na,1,F",
                        "items",
                        header
                                + "a,no,no,no,no,no,,5\nb,no,no,no,no,no,99\nc,no,no,no,no,no,,5,exponential,-1\nd,no,no,no,no,no,,5,,1")
                .problem(400);
        assertThat(problem.findValuesAsString("file")).containsOnly("items-2");
        assertThat(problem.findValuesAsString("column"))
                .containsExactlyInAnyOrder("inspectionCost", "reliability", "rate", "delay");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "Task,Cost (k$),Limit~a,0.1,1200 FH | Check,Interval,Cost~A,1000,$20~Total,1000,20 | 360",
                "Task,Cost,Limit~a,100,1200 | Check,Interval (months),Cost~A,4,20 | 360",
                "Task,Cost (man-hours),Limit~a,100,1200 | Check,Interval,Cost~A,1000,20 | 400 amount of money",
                "Task,Cost,Limit~a,100,1200 | Check,Interval,Downtime~A,1000,8:00 | 400 amount of money",
                "Task,Cost,Limit~a,$100,1200 | Check,Interval,Cost~A,1000,20 € | 400 different currencies",
                "Task,Cost,Limit~a,100,1200~Inspect the landing gear | Check,Interval,Cost~A,1000,20 | 400 row 3"
            })
    void aUnitIsConvertedOrQuoted(String tasks, String checks, String expected) {
        Answers.assertBrief(
                Answers.brief(
                        api.upload(GROUPING, "tasks", tasks.replace('~', '\n'), "checks", checks.replace('~', '\n')),
                        answer -> Words.number(answer.at("/annualCost").doubleValue())),
                expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "-,x,x,x,✓,x | onCondition",
                "F,T,T,T,T,T | onCondition",
                ",no,yes,no,yes,yes | 400 column safety: The cell is empty",
                "n/a,,x,,x,x | 400 not recognised as yes or no"
            })
    void anEmptyCellIsANoOnlyWhereEachYesIsTicked(String facts, String expected) {
        Answers.assertBrief(
                Answers.brief(
                        api.postCsv(
                                "/programme/strategy",
                                "name,safety,redundant,ages,detectable,monitorable,economical\npump," + facts),
                        answer -> answer.at("/items/0/strategy").asString()),
                expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "reliability | 99.9% | the same",
                "Reliability (%) | 99.9 | the same",
                "Reliability (%) | 0.999 | 400 could be a fraction"
            })
    void aPercentageIsAFraction(String header, String cell, String expected) {
        Function<String, Api.Reply> plan = item -> api.upload(
                "/programme/plan?annualHours=3000&checks=A:50:1",
                "records",
                "part,time,status,count\nPUMP,4000,F,20\nРump,5000,F,20\npump,6000,F,20",
                "items",
                "name,safety,redundant,detectable,monitorable,economical,cost," + item);
        String limit = plan.apply("reliability\npump,x,,x,,,5,0.999")
                .ok()
                .at("/items/0/limit")
                .toString();
        Answers.assertBrief(
                Answers.brief(
                                plan.apply(header + "\npump,x,,x,,,5," + cell),
                                answer -> answer.at("/items/0/limit").toString())
                        .replaceFirst("^" + limit + " namesMatched.*", "the same"),
                expected);
    }
}
