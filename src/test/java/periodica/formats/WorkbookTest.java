package periodica.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import periodica.core.Budget;
import periodica.formats.table.Cell;
import periodica.formats.table.Row;
import periodica.formats.table.Sheet;
import periodica.formats.table.TableOptions;
import periodica.testing.Answers;
import periodica.testing.Api;
import periodica.web.files.FileRoute;

/** Workbooks as other programs write them, spelt out here as XML, and the workbooks that the service writes. */
class WorkbookTest {
    private static final String ROUTE = "/estimation/life?distributions=exponential";
    private static final String STRICT = "http://purl.oclc.org/ooxml/";
    private static final String HEADER = row("S/N", "TSI", "Status");

    private final Api api = Api.shared();

    /** A cell is its XML, or a number, or a text. */
    private static String row(String... cells) {
        return Stream.of(cells)
                .map(cell -> cell.startsWith("<")
                        ? cell
                        : cell.matches("[\\d.]+")
                                ? "<c><v>" + cell + "</v></c>"
                                : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>")
                .collect(Collectors.joining("", "<row>", "</row>"));
    }

    /** Makes a strict workbook. Each sheet but the first is hidden. */
    private static byte[] workbook(String styles, String... sheets) throws IOException {
        return zip(parts(styles, sheets));
    }

    private static Map<String, String> parts(String styles, String... sheets) {
        Map<String, String> parts = new HashMap<>();
        String relationship =
                "<Relationship Id='%s' Type='" + STRICT + "officeDocument/relationships/%s' Target='%s'/>";
        StringBuilder related = new StringBuilder(relationship.formatted("s", "styles", "styles.xml"));
        StringBuilder listed = new StringBuilder();
        for (int i = 0; i < sheets.length; i++) {
            related.append(relationship.formatted(i, "worksheet", "/xl/" + i + ".xml"));
            listed.append("<sheet name='Sheet %d' r:id='%<d' state='%s'/>".formatted(i, i == 0 ? "visible" : "hidden"));
            parts.put(
                    "xl/" + i + ".xml",
                    "<worksheet xmlns='" + STRICT + "spreadsheetml/main'>" + sheets[i] + "</worksheet>");
        }
        parts.put(
                "_rels/.rels",
                "<Relationships>" + relationship.formatted("w", "officeDocument", "xl/book.xml") + "</Relationships>");
        parts.put("xl/_rels/book.xml.rels", "<Relationships>" + related + "</Relationships>");
        parts.put(
                "xl/book.xml",
                "<workbook xmlns:r='" + STRICT + "officeDocument/relationships'>" + listed + "</workbook>");
        if (styles != null) {
            parts.put("xl/styles.xml", "<styleSheet>" + styles + "</styleSheet>");
        }
        return parts;
    }

    static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private String read(String styles, String... sheets) throws IOException {
        return Answers.life(api.post(ROUTE, FileRoute.XLSX, workbook(styles, sheets)));
    }

    @ParameterizedTest
    @CsvSource({"false, 2025-03-14", "true, 2029-03-15"})
    void datesCountFromTheWorkbooksOwnDayZero(boolean from1904, String date) throws IOException {
        Map<String, String> parts = parts("<cellXfs><xf numFmtId='14'/></cellXfs>", HEADER + row("A1", "45730", "U"));
        parts.compute(
                "xl/book.xml",
                (name, xml) -> xml.replace("<sheet ", "<workbookPr date1904='" + from1904 + "'/><sheet "));
        api.post(ROUTE + "&timeColumn=TSI", FileRoute.XLSX, zip(parts)).problem(400, "the date " + date);
    }

    @Test
    void aStrictWorkbookNeedsNoStylesAndAFormulaMayGiveNothing() throws IOException {
        String blank = "<c t='str'><f>IF(1,\"\",2)</f><v></v></c>";
        String rows = HEADER
                + row("<c t='d'><v>2025-03-01T00:00:00</v></c>", "<c><f>60+40</f><v>100</v></c>", "U")
                + row(blank, blank, blank);
        assertThat(read(null, rows)).isEqualTo("1/0/100");
        Answers.assertBrief(
                read(null, rows + row("A2", "<c><f>1+1</f></c>", "S")),
                "400 row 4, column TSI: Expected a number, but found a formula");
        Answers.assertBrief(
                read(null, rows + row("A2", "<c t='d'><v>2025-03-01</v></c>", "S")), "400 the date 2025-03-01");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "0.0 | 1/0/100",
                "[Red][>50]0.0;[h]:mm | 1/0/100",
                "[h]:mm | 1/0/2400",
                "0 \"FC\" | 1/0/100 unitsNotConverted",
                "#,##0,\"k\" | 1/0/100",
                "[$€-407] 0 | 400 must be a time"
            })
    void onlyACellsOwnFormatSaysWhatItsNumberIs(String format, String expected) throws IOException {
        String styles = "<numFmts><numFmt numFmtId='164' formatCode='" + format
                + "'/></numFmts><cellStyleXfs><xf numFmtId='46'/></cellStyleXfs>"
                + "<cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs><dxfs><dxf><numFmt numFmtId='164' formatCode='[h]:mm'/></dxf></dxfs>";
        Answers.assertBrief(read(styles, HEADER + row("A1", "<c s='1'><v>100</v></c>", "U")), expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "0\\:00 | 120030 | 1200.5 h:mm",
                "0\":\"00 | 45 | 0.75 h:mm",
                "#,##0\\:00 | 120030 | 1200.5 h:mm",
                "0\\:00\\:00 | 1203036 | 120.51 h:mm",
                "0\\:00 | 1275 | '12:75'",
                "0\\:00 | 1e999999999 | [1E+999999999 in a format for digits]",
                "00000 | 42 | 00042",
                "000 | 0.5 | 0.5",
                "00\\-00\\-00 | 52101 | '05-21-01'",
                "\"A320-\"00\\-0 | 211 | 'A320-21-1'",
                "#\\ ##0 | 1200.5 | 1200.5",
                "# ?/? | 1.5 | 1.5",
                "0\";\" | 3 | 3 ;",
                "Standard | 812 | 812",
                "Estándar | 812 | 812",
                "32 | 50 | 1200 h:mm",
                "79 | 50 | 1200 h:mm",
                "52 | 45730 | [the date 2025-03-14]",
                "81 | 45730 | [the date 2025-03-14]",
                "67 | 0.9 | 0.9 %",
                "34 | 19999 | 479976 h:mm",
                "55 | 20000 | [the date 1954-10-03]"
            })
    void aCellMeansWhatItsFormatShows(String format, String value, String expected) throws IOException {
        String styles = format.matches("[1-9]\\d")
                ? "<cellXfs><xf numFmtId='" + format + "'/></cellXfs>"
                : "<numFmt numFmtId='164' formatCode='" + format + "'/><cellXfs><xf numFmtId='164'/></cellXfs>";
        assertThat(Sheets.rows(workbook(styles, row("<c><v>" + value + "</v></c>"))))
                .containsExactly("1: " + expected);
    }

    @Test
    void aDurationMayBeInTheFormOfIso8601AndATargetMayHaveDots() throws IOException {
        Map<String, String> parts = parts(null, row("<c t='d'><v>PT1200H30M0S</v></c>"));
        parts.compute("xl/_rels/book.xml.rels", (name, xml) -> xml.replace("/xl/0.xml", "./../xl/./0.xml"));
        assertThat(Sheets.rows(zip(parts))).containsExactly("1: 1200.5 h:mm");
    }

    @Test
    void aMergedCellSpeaksForEachOfItsRowsButDoublesNoRecord() throws IOException {
        String rows = HEADER + row("A1", "100", "U");
        assertThat(read(null, rows + row("A2", "250") + "<mergeCell ref='C2:C3'/>"))
                .isEqualTo("2/0/350");
        Answers.assertBrief(
                read(null, rows + row("A2") + "<mergeCell ref='B2:B3'/><mergeCell ref='C2:C3'/>"),
                "400 row 3, column TSI");
    }

    @Test
    void whatIsHiddenIsWarnedOf() throws IOException {
        String rows = HEADER + row("A1", "100", "U");
        assertThat(read(null, rows + row("A2", "250", "S").replace("<row>", "<row hidden='1'>")))
                .isEqualTo("1/1/350 hiddenRows");
        String struck =
                "<fonts><font/><font><strike/></font></fonts><cellXfs><xf fontId='0'/><xf fontId='1'/></cellXfs>";
        assertThat(read(struck, rows)).isEqualTo("1/0/100");
        assertThat(read(struck, rows + row("A2", "<c s='1'><v>250</v></c>", "S")))
                .isEqualTo("1/1/350 hiddenRows");
        assertThat(read(null, rows, rows)).isEqualTo("1/0/100 unreadSheets");
        assertThat(read(null, rows, row("Nothing here"))).isEqualTo("1/0/100");
    }

    @Test
    void anotherContainerIsNamedAsWhatItIs() throws IOException {
        api.post(ROUTE, FileRoute.BYTES, zip(Map.of("mimetype", "", "content.xml", "")))
                .problem(400, "OpenDocument");
        api.post(ROUTE, FileRoute.EXCEL, HexFormat.of().parseHex("d0cf11e0a1b11ae1"))
                .problem(400, ".xls", "damaged");
        api.post(ROUTE, FileRoute.EXCEL, HexFormat.of().parseHex("0904060000001000"))
                .problem(400, "before Excel 97");
        api.postCsv(ROUTE, "\uFEFF<html>\n<body><p>TSI").problem(400, "web page without a table");
        api.postCsv(ROUTE, "MIME-Version: 1.0\n\n<html><table><tr><td>TSI").problem(400, "MHTML");
        api.postCsv(ROUTE, "<?xml version='1.0'?><data><table><tr/></table></data>")
                .problem(400, "an XML file other than");
        api.postCsv("/markov/import", "<?xml version='1.0'?><Workbook><Table>").problem(400, "Excel 2003 XML");
        api.post(ROUTE, FileRoute.XLSX, workbook(null, "<row><c t='s'><v>7</v></c></row>"))
                .problem(400, "damaged");
        api.post(ROUTE, FileRoute.XLSX, workbook(null, row("&undeclared;"))).problem(400, "damaged");
    }

    private byte[] answerAsWorkbook(String route, String csv) throws Exception {
        return HttpClient.newHttpClient()
                .send(
                        api.request("/api/v1" + route, "Content-Type", "text/csv", "Accept", FileRoute.XLSX)
                                .POST(HttpRequest.BodyPublishers.ofString(csv))
                                .build(),
                        HttpResponse.BodyHandlers.ofByteArray())
                .body();
    }

    private static List<List<Row>> sheetsOf(byte[] book) {
        return Budget.within(
                null,
                () -> Sheet.candidates(new Upload(null, book, 1 << 20), TableOptions.NONE).stream()
                        .map(Sheet::head)
                        .toList());
    }

    @Test
    void aWorkbookOfPartsHasEachPartsWarnings() throws Exception {
        byte[] book = answerAsWorkbook(ROUTE, "P/N,TSI,Status,Qty\nA,100,U,40\nB,250,U,1");
        assertThat(sheetsOf(book).get(1))
                .filteredOn(row -> row.cell(1).text().equals("fewFailures"))
                .singleElement()
                .satisfies(row -> assertThat(row.cell(2).text()).startsWith("For the part 'B': With only 1 failure,"));
    }

    @Test
    void anAnswerAsAWorkbookKeepsTextAsTextAndHasItsWarnings() throws Exception {
        List<String> names = List.of("=1+1", "0012", "1/2", "a<b>&\u0007c", "_x0041_");
        String arcs = names.stream()
                .map(name -> name + ",end,2.5e-9")
                .collect(Collectors.joining("\n", "from,to,rate\n", "\nend,end,1"));
        byte[] book = answerAsWorkbook("/markov/import", arcs);
        List<List<Row>> sheets = sheetsOf(book);
        assertThat(sheets.get(0).stream().skip(1).map(row -> row.cell(0)))
                .isEqualTo(names.stream().map(Cell.Typed::new).toList());
        assertThat(sheets.get(0).get(1).cell(2)).isEqualTo(new Cell.Numeric(2.5e-9, "2.5e-9"));
        assertThat(sheets.get(1).get(1).texts())
                .startsWith("warning", "selfLoops")
                .endsWith("note")
                .hasSize(4);
        assertThat(api.post("/markov/import", FileRoute.XLSX, book).ok().at("/transitions"))
                .isEqualTo(api.postCsv("/markov/import", arcs).ok().at("/transitions"));
    }
}
