package periodica.fleet.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import periodica.core.Words;
import periodica.testing.Answers;
import periodica.testing.Api;
import periodica.testing.Workbooks;
import periodica.web.files.FileRoute;
import tools.jackson.databind.JsonNode;

/** Small logs of events whose figures can be counted by eye. The cases are in src/test/resources/layouts. */
class EventTablesTest {
    private static final Map<String, String> SHORT_FORMS = Map.of(
            "$U", "Reg,Month,FH,FC / A1,2025-01,250,100 / A1,2025-02,250,100 / A1,2025-03,250,100",
            "$R", "Date,Reg,Part,Status / 2025-01-20,A1,pump,U",
            "$P", "Date,Reg,ATA / 2025-01-05,A1,36-11",
            "$D", "Date,Reg,ATA,Delay / 2025-02-01,A1,21-51,40");

    private final Api api = Api.shared();

    private static String figures(JsonNode answer) {
        JsonNode year = answer.at("/operations/year");
        String counts = Stream.of("pireps", "mareps", "delays", "cancellations", "diversions", "turnbacks")
                .map(field -> year.path(field).isNull() ? "-" : year.path(field).asString())
                .collect(Collectors.joining("/"));
        JsonNode dispatch = year.at("/dispatchReliability");
        return Stream.of(
                        Stream.of(counts, dispatch.isNull() ? "?" : Words.number(dispatch.doubleValue())),
                        answer.at("/repeatDefects")
                                .valueStream()
                                .map(each -> each.at("/ata").asString() + "x" + each.at("/count")),
                        answer.at("/alertStatus")
                                .valueStream()
                                .filter(each -> each.at("/alert/raised").booleanValue())
                                .map(each -> each.at("/name").asString()))
                .flatMap(each -> each)
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/layouts/events.txt", delimiter = '|', quoteCharacter = '~')
    void logsGiveTheExpectedFigures(String query, String given, String expected) {
        String all = given.contains("tilisation:") ? given : given + " & utilisation: $U";
        for (Map.Entry<String, String> each : SHORT_FORMS.entrySet()) {
            all = all.replace(each.getKey(), each.getValue());
        }
        String[] tables = all.replace(" / ", "\n").split(" & |: ");
        String route = "/fleet/reliability?" + Objects.toString(query, "");
        Api.Reply reply = Character.isUpperCase(given.charAt(0))
                ? api.post(route, FileRoute.XLSX, Workbooks.of(tables))
                : api.upload(route, (Object[]) tables);
        Answers.assertBrief(
                Answers.brief(reply, EventTablesTest::figures).replaceAll(" (quantityAssumed|noAlertLevel)", ""),
                expected);
    }

    @ParameterizedTest
    @CsvSource({"removals", "delays", "alertLevels"})
    void anEmptyFileIsNotTakenForNoFile(String part) {
        api.upload(
                        "/fleet/reliability",
                        part,
                        "",
                        "utilisation",
                        SHORT_FORMS.get("$U").replace(" / ", "\n"),
                        "pireps",
                        SHORT_FORMS.get("$P").replace(" / ", "\n"))
                .problem(400, part + "-1", "The file is empty");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Date,Reg,Type,ATA / 2025-01-05,A1,PIREP,36-11 / 2025-01-06,A1,MAREP,36-11 | pireps",
                "Date,Reg,ATA,Defect,Status / 2025-01-05,A1,36-11,Bleed fault,Closed | pireps",
                "Date,Reg,Station,ATA,Delay (min) / 2025-01-05,A1,XYZ,36-11,40 | delays",
                "Date,Reg,Type,ATA / 2025-01-05,A1,PIREP,36-11 / 2025-01-06,A1,Delay,36-11 | events",
                "Date,Reg,ATA / 2025-01-05,A1,36-11 | events",
                "Subject,Name,Level / part,pump,0.5 | alertLevels",
                "Date,Reg,P/N,Status,Source,Delay / 2025-01-05,A1,pump,U,PIREP,40 | removals",
                "Date,Reg,FH,Delays / 2025-01-05,A1,8,1 | utilisation"
            })
    void thePreviewTellsTheLogsFromTheOtherTables(String table, String kind) {
        JsonNode preview =
                api.postCsv("/tables/preview", table.replace(" / ", "\n")).ok();
        assertThat(Stream.of("holds", "alsoHolds")
                        .flatMap(field -> preview.path(field).valueStream())
                        .map(JsonNode::asString))
                .containsExactly(kind);
    }
}
