package periodica.estimation.api;

import static org.assertj.core.api.Assertions.assertThat;
import static periodica.testing.Tolerance.assertClose;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import periodica.testing.Api;
import periodica.web.files.FileRoute;
import tools.jackson.databind.JsonNode;

/** Each file holds a failure at 1234.5 and two suspensions at 2000. */
class RemovalTableTest {
    private static final String ROUTE = "/estimation/life?distributions=exponential";

    private final Api api = Api.shared();

    private static JsonNode assertRead(Api.Reply reply) {
        JsonNode answer = reply.ok();
        assertThat(List.of(
                        answer.at("/failures").intValue(),
                        answer.at("/suspensions").intValue()))
                .containsExactly(1, 2);
        assertClose(answer.at("/exposure"), 5234.5, 0);
        return answer.at("/reading");
    }

    private static byte[] workbook(Consumer<Workbook> filler) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            filler.accept(book);
        }
        return bytes.toByteArray();
    }

    private static void fill(Worksheet sheet) {
        sheet.value(0, 0, "Removals");
        sheet.value(2, 1, "TSO");
        sheet.value(2, 2, "Failed");
        sheet.value(3, 1, 1234.5 / 24);
        sheet.style(3, 1).format("[h]:mm").set();
        sheet.value(3, 2, true);
        sheet.value(5, 1, 2000);
        sheet.style(5, 1).format("#,##0 \"hours\"").set();
        sheet.value(5, 2, 0);
        sheet.value(6, 1, "2 000");
        sheet.value(6, 2, "no");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,status,count\n1234.5,failure,1\n2000,suspension,2",
                "\uFEFF QTY ; Status ; Hours \r\n1; F ;1.234,5\r\n;;\r\n2;s;2.000\r\n",
                "Pump removals\n\nTSN (h)\tRemoval type\tRemark\n1,234.5\tUnscheduled\tleak\n2,000\tscheduled\t\n2 000\tSCHEDULED\t",
                "sep=;\nage;censored\n1234:30;0\n2000:00;1\n2000;yes\n",
                "cycles,failed,note\n\"1234,5\",1,\"two\nlines\"\n2000,0,\n2e3,0,"
            })
    void theWayItWasSavedChangesNothing(String csv) {
        assertThat(assertRead(api.postCsv(ROUTE, csv)).at("/rowsUsed").intValue())
                .isBetween(2, 3);
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251, Наработка;Статус;Узел, отказ",
        "windows-1252, Hours;Status;Pièce, F",
        "UTF-16LE, Hours;Status;Pièce, F",
        "UTF-16, Hours;Status;Узел, F"
    })
    void theEncodingIsFound(String encoding, String header, String failure) {
        byte[] file = (header + "\n1234,5;" + failure + ";\n2000;S;\n2000;S;").getBytes(Charset.forName(encoding));
        JsonNode reading = assertRead(api.upload(ROUTE, "records", file));
        assertThat(reading.at("/encoding").asString()).startsWith(encoding);
        assertThat(reading.at("/ignoredColumns/0").asString()).isEqualTo(header.split(";")[2]);
    }

    @Test
    void aWorkbookGivesItsDurationsAsHours() throws IOException {
        byte[] book = workbook(sheets -> {
            sheets.newWorksheet("Notes").value(0, 0, "Nothing here");
            fill(sheets.newWorksheet("Pumps"));
        });
        assertThat(assertRead(api.post(ROUTE, FileRoute.XLSX, book))
                        .at("/sheet")
                        .asString())
                .isEqualTo("Pumps");
        api.post(ROUTE, FileRoute.XLSX, Arrays.copyOf(book, book.length / 2)).problem(400, "damaged");

        byte[] two = workbook(
                sheets -> Stream.of("2025", "2026").map(sheets::newWorksheet).forEach(RemovalTableTest::fill));
        api.upload(ROUTE, "records", two).problem(400, "parameter sheet");
        assertRead(api.upload(ROUTE + "&sheet=2026", "records", two));
    }

    @Test
    void aDateIsNotTakenForAnAge() throws IOException {
        api.post(ROUTE, FileRoute.XLSX, workbook(sheets -> {
                    Worksheet sheet = sheets.newWorksheet("Pumps");
                    fill(sheet);
                    sheet.value(6, 1, LocalDate.of(2026, 3, 1));
                    sheet.style(6, 1).format("dd.mm.yyyy").set();
                }))
                .problem(400, "row 7", "2026-03-01");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time;status\\n1234:30;F\\n2,000;S\\n2000;S | decimal=point",
                "time,status\\n1234.5,1\\n2000,0\\n2000,0 | failureValues=1",
                "TSN,TSO,status\\n9000,1234.5,F\\n9000,2000,S\\n9000,2000,S | timeColumn=tso",
                "time,why,how\\n1234.5,F,S\\n2000,S,F\\n2000,S,F | statusColumn=why",
                "time,status\\n1234.5,F\\n2000,swapped\\n2000,S | suspensionValues=swapped"
            })
    void whatIsAmbiguousNamesTheParameterThatSettlesIt(String file, String parameter) {
        String csv = file.replace("\\n", "\n");
        api.postCsv(ROUTE, csv).problem(400, parameter.split("=")[0]);
        assertRead(api.postCsv(ROUTE + "&" + parameter, csv));
    }

    @Test
    void everyBadRowIsNamed() {
        JsonNode problem = api.postCsv(ROUTE, "time,status,qty\n10,F,1\nn/a,F,1\n-5,S,1\n1,200,F,1\n7,F,1.5\n8,,1\n")
                .problem(400);
        assertThat(problem.findValuesAsString("row")).containsExactly("3", "4", "5", "6", "7");
        api.postCsv(ROUTE, "time,status,note\n10,F,\"open\n20,S,x\n30,S,y").problem(400, "row 2", "quote");
        api.postCsv(ROUTE + "&confidnce=0.9", "time,status\n1,F").problem(400, "Did you mean 'confidence'?");
    }
}
