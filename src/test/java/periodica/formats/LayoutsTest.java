package periodica.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import periodica.core.Words;
import periodica.testing.Answers;
import periodica.testing.Api;
import periodica.testing.Workbooks;
import tools.jackson.databind.JsonNode;

/** The doubts, traps and settings of the steps that reshape a table. Each row of a file in layouts/ is a case. */
class LayoutsTest {
    private static final String REMOVALS = "Date,Reg,P/N,Type / 2025-01-20,A1,pump,U / 2025-02-14,A1,pump,U";
    private static final String UTILISATION = "Reg,Month,FH / A1,2025-01,300 / A1,2025-02,200 / A1,2025-03,250";
    private static final Set<String> OF_A_SMALL_FLEET = Set.of("quantityAssumed", "noAlertLevel");

    private final Api api = Api.shared();

    /** A slash with spaces separates the rows. A workbook has "name: rows" for each sheet, with an ampersand between them. */
    private static Object file(String table) {
        String rows = table.replace("$R", REMOVALS).replace("$U", UTILISATION).replace(" / ", "\n");
        return rows.contains(" & ") ? Workbooks.of(rows.split(" & |: ")) : rows;
    }

    private static String query(String query) {
        return query == null ? "" : "&" + query.replace(" ", "+").replace("*", "%2A");
    }

    /** Gives each part's unscheduled and scheduled removals, the hours, and the last month. */
    @ParameterizedTest
    @CsvFileSource(resources = "/layouts/fleets.txt", delimiter = '|', quoteCharacter = '~')
    void fleets(String removals, String utilisation, String query, String expected) {
        Api.Reply reply = api.upload(
                "/fleet/reliability?months=false" + query(query),
                "removals",
                file(removals),
                "utilisation",
                file(utilisation));
        String brief = Answers.brief(
                reply,
                answer -> answer.at("/parts")
                                .propertyStream()
                                .map(part ->
                                        part.getKey() + " " + part.getValue().at("/unscheduled") + "/"
                                                + part.getValue().at("/scheduled"))
                                .collect(Collectors.joining(", "))
                        + " in "
                        + Words.brief(answer.at("/parts").findValue("unitHours").doubleValue()) + " h to "
                        + answer.at("/asOf").asString());
        Answers.assertBrief(
                OF_A_SMALL_FLEET.stream().reduce(brief, (text, code) -> text.replace(" " + code, "")), expected);
    }

    /** Gives the limits in hours. A flight takes 2 hours, and a month has 250. */
    @ParameterizedTest
    @CsvFileSource(resources = "/layouts/tasks.txt", delimiter = '|', quoteCharacter = '~')
    void tasks(String tasks, String query, String expected) {
        Api.Reply reply = api.upload(
                "/programme/grouping?annualHours=3000&annualCycles=1500&checks=A:500:800,C:3000FC:9000,D:1460DY:9000"
                        + query(query),
                "tasks",
                file(tasks));
        Answers.assertBrief(
                Answers.brief(
                        reply,
                        answer -> answer.at("/tasks")
                                .valueStream()
                                .map(task -> Words.brief(task.at("/limit").doubleValue()))
                                .collect(Collectors.joining(" "))),
                expected);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/layouts/lives.txt", delimiter = '|', quoteCharacter = '~')
    void lives(String records, String query, String expected) {
        Answers.assertBrief(
                Answers.life(api.upload("/estimation/life?confidence=0.9" + query(query), "records", file(records))),
                expected);
    }

    @Test
    void aRefusalNamesTheFileTheSheetTheCellAndTheSetting() {
        JsonNode fault = api.upload(
                        "/fleet/reliability",
                        "removals",
                        file("Q1: $R & Q2: Date,Reg,P/N,Type / 2025-03-01,A1,pump,XYZ"),
                        "utilisation",
                        file("$U"))
                .problem(400, "`removals.failureValues`")
                .at("/errors/0");
        assertThat(Stream.of("file", "sheet", "row", "column", "parameter")
                        .map(field -> fault.get(field).asString()))
                .containsExactly("removals-1", "Q2", "2", "Type", "failureValues");
    }

    @Test
    void aRobberyIsFoundAfterManyOtherReasons() {
        String removals = "Date,Reg,P/N,Type,Reason\n"
                + IntStream.range(0, 250)
                        .mapToObj("2025-01-20,A1,pump,U,leak %d\n"::formatted)
                        .collect(Collectors.joining())
                + "2025-01-21,A1,pump,U,Robbed for A2";
        assertThat(api.upload("/fleet/reliability", "removals", removals, "utilisation", file("$U"))
                        .ok()
                        .at("/parts/pump/unscheduled")
                        .asInt())
                .isEqualTo(250);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "9000 | The first total of each aircraft is only its starting point.",
                "290 | the first total was counted as the use in one month: 'A1'."
            })
    void theAnswerSaysWhatBecameOfTheFirstTotal(int first, String expected) {
        String totals = "Reg,Month,TSN / A1,2024-12,%d / A1,2025-01,%d / A1,2025-02,%d"
                .formatted(first, first + 200, first + 410);
        assertThat(api.upload("/fleet/reliability", "removals", file("$R"), "utilisation", file(totals))
                        .ok()
                        .at("/reading/utilisation/steps/0/description")
                        .asString())
                .contains(expected);
    }

    @Test
    void partsThatAreListedAsDifferentStayDifferent() {
        String removals =
                "Date,Reg,P/N,Type / 2025-01-20,A1,seal 1 12,U / 2025-02-14,A1,seal 11 2,U / 2025-03-14,A1,seal 11 2,U";
        String records = "part,time,status / seal 1 12,200,F / seal 11 2,400,F / seal 11 2,200,F";
        String header = "name,safety,redundant,detectable,monitorable,economical";
        Object items = file(header + " / seal 1 12,no,yes,yes,no,no / seal 11 2,no,yes,yes,no,no");
        String plan = "/programme/plan?annualHours=3000&checks=A:500:800";
        Function<Api.Reply, List<String>> failures = reply -> reply.ok()
                .at("/items")
                .valueStream()
                .map(item -> item.at("/name").asString() + ": " + item.at("/failures"))
                .toList();

        assertThat(failures.apply(api.upload(plan, "items", items, "records", file(records))))
                .containsExactly("seal 1 12: 1", "seal 11 2: 2")
                .isEqualTo(failures.apply(api.upload(
                        plan + "&newAtStart=true",
                        "items",
                        items,
                        "removals",
                        file(removals),
                        "utilisation",
                        file("$U"))));
        assertThat(failures.apply(api.upload(
                        plan + "&newAtStart=true",
                        "items",
                        file(header + " / seal 1 12,no,yes,yes,no,no"),
                        "removals",
                        file(removals),
                        "utilisation",
                        file("$U"),
                        "parts",
                        file("P/N,QPA / seal 1 12,1 / seal 11 2,1"))))
                .containsExactly("seal 1 12: 1", "seal 11 2: 2");
        api.upload(plan, "items", items, "records", file(records + " / seal 112,5,F"))
                .problem(400, "'seal 112' could mean any of");
        api.upload(
                        plan,
                        "items",
                        items,
                        "removals",
                        file(removals + " / 2025-03-20,A1,seal 112,U"),
                        "utilisation",
                        file("$U"))
                .problem(400, "row 5", "'seal 112' could mean any of");
    }
}
