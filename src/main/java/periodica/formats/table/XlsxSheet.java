package periodica.formats.table;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.formats.Upload;

/** A worksheet, streamed row by row. */
final class XlsxSheet implements Sheet {
    static final int MAX_COLUMNS = 16_384;

    /** Some programs write more than the 1,048,576 of Excel. */
    static final int MAX_ROWS = 1 << 24;

    private static final int LETTERS = 26;
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})");
    private static final byte[] MERGE = "mergeCell".getBytes(StandardCharsets.US_ASCII);

    private final XlsxWorkbook book;
    private final String part;
    private final String name;
    private final boolean visible;
    private @Nullable Merges merges;

    XlsxSheet(XlsxWorkbook book, String part, String name, boolean visible) {
        this.book = book;
        this.part = part;
        this.name = name;
        this.visible = visible;
    }

    @Override
    public Upload upload() {
        return book.upload();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean isVisible() {
        return visible;
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        if (merges == null) {
            merges = readMerges();
        }
        UnaryOperator<Row> merged = merges.filler(Cell.Numeric.class::isInstance);
        int[] number = {0};
        book.walk(part, xml -> {
            if (!xml.getLocalName().equals("row")) {
                return true;
            }
            Budget.checkpoint();
            number[0] = Math.max(number[0] + 1, Xml.whole(Xml.attribute(xml, "r")));
            if (number[0] > MAX_ROWS) {
                throw book.damaged();
            }
            Row row = row(xml, number[0]);
            return row.width() == 0 || visitor.test(merged.apply(row));
        });
    }

    @Override
    public FileReading describe(
            @Nullable String decimalMark,
            @Nullable Integer headerRow,
            Map<String, String> columns,
            List<String> ignored,
            int rows) {
        return new FileReading("xlsx", null, null, name, decimalMark, headerRow, columns, ignored, rows);
    }

    @Override
    public boolean impliesDecimalPoint() {
        return false;
    }

    /** Returns the index of the column that a reference such as AB12 names, or -1 if it names none. */
    private static int columnOf(String reference) {
        int column = 0;
        for (int i = 0; i < reference.length() && reference.charAt(i) >= 'A' && column <= MAX_COLUMNS; i++) {
            column = LETTERS * column + reference.charAt(i) - 'A' + 1;
        }
        return column - 1;
    }

    private Row row(XMLStreamReader xml, int number) throws XMLStreamException {
        boolean hidden = Xml.isSet(xml, "hidden");
        List<Cell> cells = new ArrayList<>();
        int column = -1;
        while (!(xml.next() == XMLStreamConstants.END_ELEMENT
                && xml.getLocalName().equals("row"))) {
            if (xml.isStartElement() && xml.getLocalName().equals("c")) {
                int named = columnOf(Xml.attribute(xml, "r"));
                column = named < 0 ? column + 1 : named;
                if (column >= MAX_COLUMNS) {
                    throw book.damaged();
                }
                int style = Math.max(0, Xml.whole(Xml.attribute(xml, "s")));
                Cell cell = cell(xml, book.style(style));
                hidden |= !cell.isEmpty() && book.isStruck(style);
                while (!cell.isEmpty() && cells.size() <= column) {
                    cells.add(Cell.Typed.EMPTY);
                }
                if (!cell.isEmpty()) {
                    cells.set(column, cell);
                }
            }
        }
        return new Row(number, cells, hidden);
    }

    private Cell cell(XMLStreamReader xml, CellFormat format) throws XMLStreamException {
        String type = Xml.attribute(xml, "t");

        String value = "";
        boolean formula = false;
        while (!(xml.next() == XMLStreamConstants.END_ELEMENT
                && xml.getLocalName().equals("c"))) {
            switch (xml.isStartElement() ? xml.getLocalName() : "") {
                case "f" -> formula = true;
                case "v" -> value = xml.getElementText();
                case "is" -> value = XlsxWorkbook.richText(xml);
                default -> {}
            }
        }
        if (value.isEmpty()) {
            // A formula that gives "" has the type of a text. One that was never computed has none.
            return formula && !type.equals("str") ? CellFormat.UNSAVED_FORMULA : Cell.Typed.EMPTY;
        }
        return switch (type) {
            case "s" -> Cell.of(book.string(Xml.whole(value)));
            case "str", "inlineStr" -> Cell.of(value);
            case "b" -> Cell.of(Boolean.toString(value.equals("1") || value.equals("true")));
            case "e" -> CellFormat.error(value);
            case "d" -> CellFormat.ofIso(value.strip());
            default -> format.cell(value, book.dayZero());
        };
    }

    /** The list of merges follows the rows, so it takes a pass of its own if there is one. */
    private Merges readMerges() {
        Merges found = new Merges();
        if (mentionsMerges(book.part(part))) {
            book.walk(part, xml -> {
                Matcher range =
                        xml.getLocalName().equals("mergeCell") ? RANGE.matcher(Xml.attribute(xml, "ref")) : null;
                if (range != null && range.matches()) {
                    found.add(columnOf(range.group(1)), Xml.whole(range.group(2)), Xml.whole(range.group(3)));
                }
                return true;
            });
        }
        return found;
    }

    private static boolean mentionsMerges(byte[] xml) {
        for (int i = xml.length - MERGE.length; i >= 0; i--) {
            if (xml[i] == MERGE[0] && Arrays.equals(xml, i, i + MERGE.length, MERGE, 0, MERGE.length)) {
                return true;
            }
        }
        return false;
    }
}
