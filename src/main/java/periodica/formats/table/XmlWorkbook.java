package periodica.formats.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.StringUtils;
import periodica.formats.Upload;

/** A workbook in the format "XML Spreadsheet 2003". */
final class XmlWorkbook {
    /** That of the options, among which page breaks have elements named Row and Column too. */
    private static final String OPTIONS = "urn:schemas-microsoft-com:office:excel";

    private static final LocalDate MARCH_1900 = LocalDate.of(1900, 3, 1);

    /** Excel counts 29 February 1900, although there was no such day. */
    private static final int FALSE_LEAP_DAY = 60;

    private final StoredSheet.Builder book;
    private final Map<String, CellFormat> styles = new HashMap<>();
    private final Set<String> struckStyles = new HashSet<>();

    /** By the first column that has each. A cell without a style has that of its row, or else that of its column. */
    private final NavigableMap<Long, CellFormat> ofColumns = new TreeMap<>();

    private CellFormat ofTable = CellFormat.GENERAL;
    private String rowStyle = "";
    private String style = "";
    private LocalDate dayZero = CellFormat.DAY_ZERO;
    private boolean hidden;
    private long row;
    private long nextRow = 1;
    private long nextColumn = 1;

    private XmlWorkbook(Upload upload) {
        this.book = new StoredSheet.Builder(upload, "xml");
    }

    static List<Sheet> sheets(Upload upload) {
        XmlWorkbook file = new XmlWorkbook(upload);
        file.book.claim(upload.bytes().length);
        Xml.walk(upload.bytes(), () -> FileFormats.damaged(upload, "an Excel 2003 XML spreadsheet"), file::visit);
        return file.book.sheets();
    }

    private boolean visit(XMLStreamReader xml) throws XMLStreamException {
        switch ((OPTIONS.equals(xml.getNamespaceURI()) ? "x:" : "") + xml.getLocalName()) {
            case "x:Date1904" -> dayZero = CellFormat.DAY_ZERO_1904;
            case "x:Visible" -> {
                if (Xml.text(xml).strip().matches("Sheet(Very)?Hidden")) {
                    book.hideSheet();
                }
            }
            case "Style" -> {
                book.claim(2 * StoredSheet.Builder.BYTES_PER_ENTRY);
                style = Xml.attribute(xml, "ID");
                styles.put(style, styles.getOrDefault(Xml.attribute(xml, "Parent"), defaultFormat()));
            }
            case "NumberFormat" -> styles.put(style, format(Xml.attribute(xml, "Format")));
            case "Font" -> {
                if (Xml.isSet(xml, "StrikeThrough")) {
                    struckStyles.add(style);
                }
            }
            case "Worksheet" -> book.startSheet(Xml.attribute(xml, "Name"));
            case "Table" -> {
                ofTable = styleOf(xml, defaultFormat());
                ofColumns.clear();
                nextRow = 1;
                nextColumn = 1;
            }
            case "Column" -> {
                book.claim(StoredSheet.Builder.BYTES_PER_ENTRY);
                ofColumns.put(advance(xml, "Span"), styleOf(xml, ofTable));
                ofColumns.put(nextColumn, ofTable);
            }
            case "Row" -> {
                row = Xml.atLeast(nextRow, xml, "Index");
                nextRow = row + 1 + Xml.atLeast(0, xml, "Span");
                nextColumn = 1;
                hidden = Xml.isSet(xml, "Hidden");
                rowStyle = Xml.attribute(xml, "StyleID");
            }
            case "Cell" -> readCell(xml);
            default -> {}
        }
        return true;
    }

    /** Returns the column at which an element starts, counted from 1, and passes those that it covers. */
    private long advance(XMLStreamReader xml, String span) {
        long column = Xml.atLeast(nextColumn, xml, "Index");
        nextColumn = column + 1 + Xml.atLeast(0, xml, span);
        return column;
    }

    private void readCell(XMLStreamReader xml) throws XMLStreamException {
        long column = advance(xml, "MergeAcross");
        boolean struck = struckStyles.contains(Xml.attribute(xml, "StyleID")) || struckStyles.contains(rowStyle);
        Map.Entry<Long, CellFormat> ofColumn = ofColumns.floorEntry(column);
        CellFormat format =
                styleOf(xml, styles.getOrDefault(rowStyle, ofColumn == null ? ofTable : ofColumn.getValue()));
        book.merge(row, column - 1, row + Xml.atLeast(0, xml, "MergeDown"));
        Cell[] cell = {Xml.attribute(xml, "Formula").isEmpty() ? Cell.Typed.EMPTY : CellFormat.UNSAVED_FORMULA};
        Xml.read(xml, new StringBuilder(), child -> {
            // A comment has an element Data of its own, which is passed over with it.
            boolean isData = child.getLocalName().equals("Data");
            String type = Xml.attribute(child, "Type");
            String text = Xml.text(child);
            cell[0] = isData ? cell(type, text.strip(), format) : cell[0];
            return false;
        });
        book.put(row, column - 1, cell[0], hidden || struck);
    }

    private Cell cell(String type, String value, CellFormat format) {
        return switch (value.isEmpty() ? "" : type) {
            case "Number" -> format.cell(value, dayZero);
            case "DateTime" ->
                format.kind() == CellFormat.Kind.DURATION ? duration(value, format) : CellFormat.ofIso(value);
            case "Boolean" -> Cell.of(Boolean.toString(value.equals("1") || value.equals("true")));
            case "Error" -> CellFormat.error(value);
            default -> Cell.of(value);
        };
    }

    /** A duration is written as the moment that is so long after the workbook's day zero. */
    private Cell duration(String moment, CellFormat format) {
        try {
            String date = StringUtils.substringBefore(moment, 'T');
            long days = date.equals("1900-02-29") ? FALSE_LEAP_DAY : serial(LocalDate.parse(date));
            LocalTime time =
                    moment.contains("T") ? LocalTime.parse(StringUtils.substringAfter(moment, 'T')) : LocalTime.MIN;
            return format.cell(days + time.toNanoOfDay() / 86_400e9, dayZero);
        } catch (DateTimeException e) {
            return CellFormat.ofIso(moment);
        }
    }

    private long serial(LocalDate date) {
        return date.isBefore(MARCH_1900)
                ? Math.max(0, ChronoUnit.DAYS.between(CellFormat.DAY_ZERO, date) - 1)
                : ChronoUnit.DAYS.between(date.isBefore(dayZero) ? CellFormat.DAY_ZERO : dayZero, date);
    }

    private CellFormat styleOf(XMLStreamReader xml, CellFormat otherwise) {
        return styles.getOrDefault(Xml.attribute(xml, "StyleID"), otherwise);
    }

    private CellFormat defaultFormat() {
        return styles.getOrDefault("Default", CellFormat.GENERAL);
    }

    private static CellFormat format(String nameOrCode) {
        return CellFormat.of(
                switch (nameOrCode) {
                    case "General Date", "Long Date", "Medium Date", "Short Date" -> "d";
                    case "Long Time", "Medium Time", "Short Time" -> "h";
                    case "Percent" -> "0%";
                    case "Currency" -> "$0";
                    case "Euro Currency" -> "€0";
                    case "General Number", "Fixed", "Scientific", "Yes/No", "True/False", "On/Off" -> "";
                    default -> nameOrCode;
                });
    }
}
