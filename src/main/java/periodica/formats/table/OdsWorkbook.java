package periodica.formats.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.StringUtils;
import periodica.formats.Upload;

/** An OpenDocument spreadsheet. Each cell has its value and the text that it shows, so its number format is not needed. */
final class OdsWorkbook {
    private static final int MOST_SPACES = 20;
    private static final Pattern PARTED_DIGITS = Pattern.compile("\\d[./]\\d\\d?(?!\\d)");

    private final StoredSheet.Builder book;

    /** The styles that hide a sheet, or strike a cell through. */
    private final Set<String> hiddenStyles = new HashSet<>();

    private String style = "";
    private boolean isSpreadsheet;
    private boolean hidden;
    private long row;
    private long repeats = 1;
    private long column;

    private OdsWorkbook(Upload upload) {
        this.book = new StoredSheet.Builder(upload, "ods");
    }

    static List<Sheet> sheets(Upload upload, byte[] content) {
        OdsWorkbook file = new OdsWorkbook(upload);
        file.book.claim(2L * content.length);
        Xml.walk(
                content,
                () -> FileFormats.damaged(upload, "an OpenDocument spreadsheet without a password"),
                file::visit);
        if (!file.isSpreadsheet) {
            throw FileFormats.refusal(upload, "an OpenDocument file that is not a spreadsheet");
        }
        return file.book.sheets();
    }

    private boolean visit(XMLStreamReader xml) throws XMLStreamException {
        switch (xml.getLocalName()) {
            case "spreadsheet" -> isSpreadsheet = true;
            case "shapes", "dde-links", "tracked-changes" -> Xml.text(xml);
            case "style" -> style = Xml.attribute(xml, "name");
            case "table-properties" -> {
                if (Xml.attribute(xml, "display").equals("false")) {
                    hiddenStyles.add(style);
                }
            }
            case "text-properties" -> {
                if (!Set.of("", "none").contains(Xml.attribute(xml, "text-line-through-style"))) {
                    hiddenStyles.add(style);
                }
            }
            case "table" -> {
                book.startSheet(Xml.attribute(xml, "name"));
                if (hiddenStyles.contains(Xml.attribute(xml, "style-name"))) {
                    book.hideSheet();
                }
                row = 0;
                repeats = 1;
            }
            case "table-row" -> {
                row += repeats;
                repeats = Xml.atLeast(1, xml, "number-rows-repeated");
                hidden = Set.of("collapse", "filter").contains(Xml.attribute(xml, "visibility"));
                column = 0;
            }
            case "table-cell", "covered-table-cell" -> {
                long across = Xml.atLeast(1, xml, "number-columns-repeated");
                boolean covered = xml.getLocalName().startsWith("covered");
                book.merge(row, column, row + Xml.atLeast(1, xml, "number-rows-spanned") - 1);
                boolean struck = hiddenStyles.contains(Xml.attribute(xml, "style-name"));
                Cell cell = cell(xml);
                book.put(row, column, covered ? Cell.Typed.EMPTY : cell, hidden || struck, repeats, across);
                column += across;
            }
            default -> {}
        }
        return true;
    }

    private static Cell cell(XMLStreamReader xml) throws XMLStreamException {
        // LibreOffice marks an error in a second attribute of the same local name.
        boolean isError = IntStream.range(0, xml.getAttributeCount())
                .anyMatch(i -> xml.getAttributeLocalName(i).equals("value-type")
                        && xml.getAttributeValue(i).equals("error"));
        String type = Xml.attribute(xml, "value-type");
        String value = Xml.attribute(
                xml, Set.of("date", "time", "boolean", "string").contains(type) ? type + "-value" : "value");
        boolean isUnsaved = type.isEmpty() && !Xml.attribute(xml, "formula").isEmpty();
        StringBuilder text = new StringBuilder();
        Xml.read(xml, new StringBuilder(), child -> {
            if (child.getLocalName().equals("p")) {
                paragraph(child, text);
            } else {
                Xml.text(child);
            }
            return false;
        });
        Cell shown = Cell.of(text.toString());
        if (isError || (isUnsaved && text.isEmpty())) {
            return isError ? CellFormat.error(shown.text()) : CellFormat.UNSAVED_FORMULA;
        }
        return switch (value.isEmpty() ? "" : type) {
            case "float", "currency" -> number(value, shown.text());
            case "percentage" -> CellFormat.of("0%").cell(value, CellFormat.DAY_ZERO);
            case "date", "time" -> CellFormat.ofIso(value);
            case "boolean", "string" -> Cell.of(value);
            default -> shown;
        };
    }

    private static void paragraph(XMLStreamReader xml, StringBuilder text) throws XMLStreamException {
        Xml.read(xml, text, inner -> {
            switch (inner.getLocalName()) {
                case "s", "tab" -> text.append(" ".repeat((int) Math.min(MOST_SPACES, Xml.atLeast(1, inner, "c"))));
                case "line-break" -> text.append('\n');
                case "annotation" -> Xml.text(inner);
                default -> {}
            }
            return inner.isStartElement();
        });
        text.append('\n');
    }

    /** The value has all the digits, but only the text tells of a unit, of padding, or of a template such as 0:00. */
    private static Cell number(String value, String shown) {
        String digits = StringUtils.getDigits(shown);
        boolean sameDigits = StringUtils.stripStart(digits, "0").equals(value);
        Numeral numeral = Numeral.of(shown);
        if (numeral.digits().contains(":")
                || !StringUtils.getDigits(numeral.unit()).isEmpty()
                || (sameDigits
                        && (numeral.digits().isEmpty()
                                || PARTED_DIGITS.matcher(shown).find()))) {
            return CellFormat.ofShown(shown);
        }
        int fewestDigits = numeral.digits().equals(digits) && digits.startsWith("0") ? digits.length() : 0;
        String unit = StringUtils.strip(numeral.unit(), "-% ");
        return new CellFormat(CellFormat.Kind.NUMBER, unit, fewestDigits).cell(value, CellFormat.DAY_ZERO);
    }
}
