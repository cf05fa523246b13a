package periodica.formats.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.formats.Upload;

/** A worksheet, streamed row by row. */
final class XlsxSheet implements Sheet {
    private static final int MAX_COLUMNS = 16_384;

    /** Some programs write more than the 1,048,576 of Excel. */
    private static final int MAX_ROWS = 1 << 24;

    private static final int LETTERS = 26;
    private static final int LONGEST_NUMBER = 100;

    private final XlsxWorkbook book;
    private final String part;
    private final String name;
    private final boolean visible;
    private @Nullable XlsxMerges merges;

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
            merges = new XlsxMerges(book, part);
        }
        UnaryOperator<Row> merged = merges.filler();
        int[] number = {0};
        book.walk(part, xml -> {
            if (!xml.getLocalName().equals("row")) {
                return true;
            }
            Budget.checkpoint();
            number[0] = Math.max(number[0] + 1, XlsxWorkbook.whole(XlsxWorkbook.attribute(xml, "r")));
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
    static int columnOf(String reference) {
        int column = 0;
        for (int i = 0; i < reference.length() && reference.charAt(i) >= 'A' && column <= MAX_COLUMNS; i++) {
            column = LETTERS * column + reference.charAt(i) - 'A' + 1;
        }
        return column - 1;
    }

    private Row row(XMLStreamReader xml, int number) throws XMLStreamException {
        boolean hidden = Set.of("1", "true").contains(XlsxWorkbook.attribute(xml, "hidden"));
        List<Cell> cells = new ArrayList<>();
        int column = -1;
        while (!(xml.next() == XMLStreamConstants.END_ELEMENT
                && xml.getLocalName().equals("row"))) {
            if (xml.isStartElement() && xml.getLocalName().equals("c")) {
                int named = columnOf(XlsxWorkbook.attribute(xml, "r"));
                column = named < 0 ? column + 1 : named;
                if (column >= MAX_COLUMNS) {
                    throw book.damaged();
                }
                Cell cell = cell(xml);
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

    private Cell cell(XMLStreamReader xml) throws XMLStreamException {
        String type = XlsxWorkbook.attribute(xml, "t");
        XlsxNumberFormat format = book.style(Math.max(0, XlsxWorkbook.whole(XlsxWorkbook.attribute(xml, "s"))));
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
            return formula && !type.equals("str")
                    ? new Cell.Unusable("a formula whose value was not saved")
                    : Cell.Typed.EMPTY;
        }
        return switch (type) {
            case "s" -> Cell.of(book.string(XlsxWorkbook.whole(value)));
            case "str", "inlineStr" -> Cell.of(value);
            case "b" -> Cell.of(Boolean.toString(value.equals("1") || value.equals("true")));
            case "e" -> new Cell.Unusable("the error " + value);
            case "d" -> value.indexOf('-') < 0 ? Cell.of(value) : new Cell.Unusable(XlsxNumberFormat.DATE_LEAD + value);
            default -> number(value.strip(), format);
        };
    }

    private Cell number(String digits, XlsxNumberFormat format) {
        try {
            return digits.length() > LONGEST_NUMBER
                    ? Cell.of(digits)
                    : format.cell(new BigDecimal(digits), book.dayZero());
        } catch (NumberFormatException | ArithmeticException e) {
            return Cell.of(digits);
        }
    }
}
