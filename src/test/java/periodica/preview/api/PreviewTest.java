package periodica.preview.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import periodica.testing.Api;
import periodica.testing.Example;
import tools.jackson.databind.JsonNode;

class PreviewTest {
    private static final String ROUTE = "/tables/preview";

    private final Api api = Api.shared();

    @ParameterizedTest
    @CsvSource({
        "airline/removals.csv, removals",
        "airline/utilisation.csv, utilisation",
        "airline/parts.csv, parts",
        "airline/items.csv, items",
        "study/items.csv, items",
        "markov/import/arcs.csv, transitions",
        "estimation/life/generator-modes.csv, ''"
    })
    void aTableIsKnownByItsHeader(String file, String kind) {
        JsonNode answer = api.upload(ROUTE, "file", Example.of(file).bytes()).ok();
        assertThat(answer.at("/holds").toString().replaceAll("\\W", "")).isEqualTo(kind);
    }

    @Test
    void tasksWhoseNumbersLookLikeDatesAreNoUtilisation() {
        String tasks = "Task,Cost,Limit\n32-11-01,100,750 FH\n28-21-01,200,1500 FH\n29-11-02,50,3000 FH\n";
        assertThat(api.upload(ROUTE, "file", tasks).ok().at("/holds")).isEmpty();
    }

    @Test
    void rowsKeepTheirNumbersAndValuesComeFromTheWholeFile() {
        byte[] file =
                "Звіт\n\nВік;Стан\n1,5;відмова\n2,5;справний\n3;відмова\n".getBytes(Charset.forName("windows-1251"));
        JsonNode answer = api.upload(ROUTE + "?from=2&rows=2", "file", file).ok();
        assertThat(answer.at("/rowCount").intValue()).isEqualTo(5);
        assertThat(answer.at("/rows").toString())
                .isEqualTo("[{\"row\":3,\"cells\":[\"Вік\",\"Стан\"]},{\"row\":4,\"cells\":[\"1,5\",\"відмова\"]}]");
        assertThat(answer.at("/values/1").toString()).isEqualTo("[\"Стан\",\"відмова\",\"справний\"]");
        assertThat(api.upload(ROUTE + "?delimiter=,&from=4", "file", file)
                        .ok()
                        .at("/rows/0/cells/0")
                        .stringValue())
                .isEqualTo("1");
        api.upload(ROUTE + "?delimiter=x", "file", file).problem(400, "a comma, a semicolon");
    }

    @Test
    void aWorkbookNamesItsSheetsAndShowsTheOneAskedFor() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Workbook book = new Workbook(bytes, "test", null);
        book.newWorksheet("Cover").value(0, 0, "Monthly report");
        Worksheet parts = book.newWorksheet("Stock");
        parts.value(0, 0, "Part");
        parts.value(0, 1, "QPA");
        parts.value(1, 0, "pump");
        parts.value(1, 1, 2);
        book.finish();
        JsonNode answer =
                api.upload(ROUTE + "?sheet=stock", "file", bytes.toByteArray()).ok();
        assertThat(answer.at("/sheets").toString()).isEqualTo("[\"Cover\",\"Stock\"]");
        assertThat(answer.at("/holds").toString()).isEqualTo("[\"parts\"]");
        assertThat(answer.at("/rows/1/cells").toString()).isEqualTo("[\"pump\",\"2\"]");
    }

    @Test
    void aFaultThatAParameterSettlesListsTheHeadersAsTheyWereRead() {
        JsonNode problem = api.postCsv(
                        "/estimation/life", "Unit,Time since,,Status\n,New,Installation,\na,90,10,F\nb,80,20,S\n")
                .problem(400, "timeColumn");
        assertThat(problem.at("/errors/0/columns").toString())
                .isEqualTo("[\"Unit\",\"Time since New\",\"Time since Installation\",\"Status\"]");
    }

    @Test
    void aValueWithACommaCanBeNamedInAQuery() {
        String failures = URLEncoder.encode("[\"off, worn\"]", StandardCharsets.UTF_8);
        assertThat(api.postCsv(
                                "/estimation/life?failureValues=" + failures,
                                "Hours;Status\n10;off, worn\n20;off, worn\n30;off, fine\n")
                        .ok()
                        .at("/failures")
                        .intValue())
                .isEqualTo(2);
    }
}
