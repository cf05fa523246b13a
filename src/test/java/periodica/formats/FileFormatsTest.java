package periodica.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import periodica.core.TooLargeException;
import periodica.formats.table.Sheet;
import periodica.testing.Api;
import periodica.web.files.FileRoute;

/** XLS, ODS, Excel 2003 XML and HTML. The files named "cells" are one synthetic workbook as LibreOffice 7.4 saves it. */
class FileFormatsTest {
    private static final String BOF = "09081000" + "00060500" + "00".repeat(12);
    private static final String EOF = "0a000000";

    private static Api.Reply preview(byte[] file) {
        return Api.shared().post("/tables/preview", FileRoute.BYTES, file);
    }

    private static byte[] container(String entry, String hex) throws IOException {
        try (POIFSFileSystem files = new POIFSFileSystem()) {
            files.createDocument(new ByteArrayInputStream(HexFormat.of().parseHex(hex)), entry);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            files.writeFilesystem(bytes);
            return bytes.toByteArray();
        }
    }

    private static byte[] bytesOf(HSSFWorkbook book) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        book.write(bytes);
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @CsvSource({"xlsx, 'true'", "xls, 'true'", "ods, 1"})
    void everyKindOfWorkbookGivesTheSameCells(String format, String flag) {
        List<Sheet> sheets = Sheets.of(Sheets.resource("cells." + format));
        assertThat(sheets).extracting(Sheet::name).containsExactly("Cells", "Hidden");
        assertThat(sheets).extracting(Sheet::isVisible).containsExactly(true, false);
        assertThat(sheets.get(0).describe(null, null, Map.of(), List.of(), 0).format())
                .isEqualTo(format);
        assertThat(Sheets.rows(sheets.get(0)))
                .containsExactly(
                        "1: 'plain'|812.5",
                        "2: 'serial'|1234567890123",
                        "3: 'duration'|1200.75 h:mm",
                        "4: 'long'|9612 h:mm",
                        "5: 'date'|[the date 2025-03-14]",
                        "6: 'percent'|0.905 %",
                        "7: 'digits'|1200.5 h:mm",
                        "8: 'grouped'|1200.5 h:mm",
                        "9: 'padded'|00042",
                        "10: 'chapter'|'05-21-01'",
                        "11: 'unit'|812 FC",
                        "12: 'thousands'|12345.5",
                        "13: 'sum'|100",
                        "14: 'text'|'ab'",
                        "15: 'error'|[the error #DIV/0!]",
                        "16: 'flag'|" + (flag.equals("1") ? flag : "'true'"),
                        "17: 'words'|'Насос  A\nleft'",
                        "20: 'merged'|1",
                        "21: 'merged'|2",
                        "22: 'across'||3|3|3",
                        "23 hidden: 'hidden'");
    }

    @Test
    void anXlsFileMayCountFrom1904AndHaveMoreStringsThanOneRecordHolds() throws IOException {
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            ((DateWindow1904Record) book.getInternalWorkbook().findFirstRecordBySid(DateWindow1904Record.sid))
                    .setWindowing((short) 1);
            HSSFSheet sheet = book.createSheet();
            HSSFCell date = sheet.createRow(0).createCell(0);
            date.setCellValue(45730);
            date.setCellStyle(book.createCellStyle());
            date.getCellStyle().setDataFormat((short) 14);
            List<String> texts = IntStream.range(1, 40_000)
                    .mapToObj(i -> (i % 3 == 0 ? "Насос " : "Pump ") + i)
                    .toList();
            texts.forEach(text ->
                    sheet.createRow(sheet.getLastRowNum() + 1).createCell(0).setCellValue(text));
            List<String> rows = Sheets.rows(bytesOf(book));
            assertThat(rows.get(0)).isEqualTo("1: [the date 2029-03-15]");
            assertThat(rows.subList(1, rows.size()))
                    .isEqualTo(IntStream.range(0, texts.size())
                            .mapToObj(i -> i + 2 + ": '" + texts.get(i) + "'")
                            .toList());
        }
    }

    @Test
    void anXlsFileThatCannotBeReadIsToldWhy() throws IOException {
        preview(container("EncryptedPackage", "00")).problem(400, "password");
        preview(container("Workbook", BOF + "2f000600000000000000" + EOF)).problem(400, "password");
        preview(container("Book", BOF + EOF)).problem(400, "before Excel 97");
        preview(container("Workbook", "090808000005050000000000" + EOF)).problem(400, "before Excel 97");
        preview(container("WordDocument", "00")).problem(400, "not an Excel workbook");
        preview(container("Workbook", BOF)).problem(400, "damaged");
    }

    @Test
    void theCountsInAnXlsFileAreNotTrusted() throws IOException {
        preview(container("Workbook", BOF + "fc000800ffffff7fffffff7f" + EOF)).problem(400, "no sheets");
        byte[] file = Sheets.resource("cells.xls");
        ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).putInt(0x2C, 60_000);
        preview(file).problem(400, "damaged");
    }

    @Test
    void anOdsFileRepeatsItsCellsAndEmptyRepeatsCostNothing() {
        assertThat(Sheets.rows(Sheets.ods(Sheets.resource("content.xml"))))
                .containsExactly(
                        "3 hidden: '12.34'|'12.34'|2400 $",
                        "4 hidden: '12.34'|'12.34'|2400 $",
                        "5: 'A 1'||12.5 h:mm|[a formula whose value was not saved]",
                        "6: 'A 1'||[the date 2025-03-14]|'true'");
    }

    @Test
    void excel2003XmlInheritsItsStylesAndCountsDurationsAsExcelDoes() {
        List<Sheet> sheets = Sheets.of(Sheets.resource("excel-2003.xml"));
        assertThat(sheets).extracting(Sheet::isVisible).containsExactly(true, false);
        assertThat(Sheets.rows(sheets.get(0)))
                .containsExactly(
                        "1: [the date 2025-03-14]|12.5 h:mm|1416 h:mm|812",
                        "4: 1440 h:mm|1464 h:mm",
                        "7: 'PU-100'||1.5|0.9 %",
                        "8 hidden: 'PU-100'||12.5 h:mm|[the error #N/A]|[a formula whose value was not saved]");
        assertThat(Sheets.rows(sheets.get(1))).containsExactly("1: |1");
    }

    @Test
    void aRowThatIsStruckThroughIsMarkedInEveryFormat() throws IOException {
        String xml =
                "<?xml version='1.0'?><Workbook><Styles><Style ID='s'><Font StrikeThrough='1'/></Style></Styles><Worksheet Name='a'><Table>"
                        + "<Row><Cell><Data Type='String'>a</Data></Cell></Row><Row><Cell StyleID='s'><Data Type='String'>b</Data></Cell></Row>"
                        + "</Table></Worksheet></Workbook>";
        String ods =
                "<content><style name='s'><text-properties text-line-through-style='solid'/></style><spreadsheet><table name='a'>"
                        + "<table-row><table-cell><p>a</p></table-cell></table-row><table-row><table-cell style-name='s'><p>b</p></table-cell></table-row>"
                        + "</table></spreadsheet></content>";
        String html = "<table><tr><td>a<tr><td><del>b</del></table>";
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            HSSFSheet sheet = book.createSheet();
            sheet.createRow(0).createCell(0).setCellValue("a");
            HSSFCell cell = sheet.createRow(1).createCell(0);
            cell.setCellValue("b");
            cell.setCellStyle(book.createCellStyle());
            cell.getCellStyle().setFont(book.createFont());
            cell.getCellStyle().getFont(book).setStrikeout(true);
            assertThat(List.of(
                            bytesOf(book), xml.getBytes(UTF_8), Sheets.ods(ods.getBytes(UTF_8)), html.getBytes(UTF_8)))
                    .allSatisfy(file -> assertThat(Sheets.rows(file)).containsExactly("1: 'a'", "2 hidden: 'b'"));
        }
    }

    @Test
    void aForbiddenPrefixIsDamage() {
        preview(Sheets.ods("<xmlns:a/>".getBytes(UTF_8))).problem(400, "damaged");
    }

    @Test
    void noEntityIsExpanded() {
        preview(("<?xml version='1.0'?><!DOCTYPE Workbook [<!ENTITY e '812'>]><Workbook><Worksheet><Table><Row><Cell>"
                                + "<Data>&e;</Data></Cell></Row></Table></Worksheet></Workbook>")
                        .getBytes(UTF_8))
                .problem(400, "damaged");
    }

    @Test
    void aWebPageIsOneSheetWhoseMergedNumbersDoubleNoRecord() {
        List<Sheet> sheets = Sheets.of(Sheets.resource("report.html"));
        assertThat(sheets).singleElement().extracting(Sheet::name).isNull();
        assertThat(Sheets.rows(sheets.get(0)))
                .containsExactly(
                        "1: 'Removals 2025'",
                        "2: 'Pumps'",
                        "3: 'Part'|'Life'",
                        "4: 'PU-100'|'812 FH'|'leak'",
                        "5: 'PU-100'||'seal replaced'",
                        "6 hidden: 'PU-100'|'900'",
                        "8: '812\n900'|'812^1'|'1\n200'|'5'",
                        "10: 'Printed by the stores'");
    }

    @Test
    void aWebPageIsReadInTheCodePageThatItDeclares() {
        assertThat(Sheets.rows("<meta charset=koi8-r><table><td>Насос".getBytes(Charset.forName("KOI8-R"))))
                .containsExactly("1: 'Насос'");
    }

    @Test
    void whatWouldExpandBeyondTheLimitIsRefused() throws IOException {
        String ods =
                "<d><spreadsheet><table><table-row number-rows-repeated='%d'><table-cell number-columns-repeated='%d'/>"
                        + "<table-cell number-columns-repeated='%d'><p>x</p></table-cell></table-row></table></spreadsheet></d>";
        preview(Sheets.ods(ods.formatted(1_000_000, 1, 16_000).getBytes(UTF_8))).problem(413);
        preview(Sheets.ods(ods.formatted(1, 2_000_000_000, 1).getBytes(UTF_8))).problem(400, "16384 columns");
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            HSSFSheet sheet = book.createSheet();
            IntStream.range(0, 100)
                    .forEach(row -> sheet.createRow(row).createCell(0).setCellValue("x".repeat(30_000)));
            for (byte[] file : List.of(
                    bytesOf(book),
                    Sheets.ods(ods.formatted(1000, 16_000, 1).getBytes(UTF_8)),
                    ("<Workbook><Worksheet>" + "<Row><Cell Index='16000'><Data>x</Data></Cell></Row>".repeat(100))
                            .getBytes(UTF_8),
                    ("<table>" + ("<tr>" + "<td colspan=1000>x".repeat(16)).repeat(100)).getBytes(ISO_8859_1))) {
                assertThatThrownBy(() -> Sheets.of(file)).isInstanceOf(TooLargeException.class);
            }
        }
    }
}
