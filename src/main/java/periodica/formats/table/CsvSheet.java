package periodica.formats.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.Fault;
import periodica.formats.Text;
import periodica.formats.Upload;

/**
 * A text split at a delimiter.
 *
 * @param hasQuotes if not, the parser need not allow for spaces around them, and is faster
 */
record CsvSheet(Text text, char delimiter, boolean hasQuotes) implements Sheet {
    private static final int LONGEST_CELL = 1 << 20;

    /** The comma comes last: in a table of one column it is a decimal mark, and the first of equal candidates wins. */
    static List<Sheet> all(Text text) {
        boolean hasQuotes = ArrayUtils.contains(text.upload().bytes(), (byte) '"');
        return ";\t|,"
                .chars()
                .filter(delimiter ->
                        delimiter == ';' || ArrayUtils.contains(text.upload().bytes(), (byte) delimiter))
                .<Sheet>mapToObj(delimiter -> new CsvSheet(text, (char) delimiter, hasQuotes))
                .toList();
    }

    @Override
    public Upload upload() {
        return text.upload();
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        rows(visitor).ifPresent(line -> {
            throw upload().invalid(
                            Fault.inRow(
                                    line,
                                    null,
                                    "From this row on, the text is not valid CSV. Look for a missing or extra quotation mark (quote)."));
        });
    }

    /** Visits the rows, and returns the line at which the text stopped being CSV, if it did. */
    private OptionalInt rows(Predicate<Row> visitor) {
        try (CsvReader<CsvRecord> csv = CsvReader.builder()
                .fieldSeparator(delimiter)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(hasQuotes)
                .maxBufferSize(LONGEST_CELL)
                .ofCsvRecord(text.reader())) {
            Parser parser = new Parser(this, csv.iterator());
            return ReadAhead.visit(parser::next, visitor) && parser.hasFailed
                    ? OptionalInt.of(parser.line + 1)
                    : OptionalInt.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Turns records into rows. Where the text stops being CSV, the rows end, so that those before it are still visited. */
    private static final class Parser {
        private final CsvSheet sheet;
        private final Iterator<CsvRecord> records;
        private long count;
        private int line;
        private boolean hasFailed;

        Parser(CsvSheet sheet, Iterator<CsvRecord> records) {
            this.sheet = sheet;
            this.records = records;
        }

        /** Returns the next row that is not empty; null if there is none. */
        @Nullable
        Row next() {
            try {
                while (!hasFailed && records.hasNext()) {
                    Budget.checkpoint(count++);
                    CsvRecord record = records.next();
                    line = (int) record.getStartingLineNumber();
                    Cell[] cells = new Cell[record.getFieldCount()];
                    Arrays.setAll(cells, i -> sheet.cell(record.getField(i), cells.length));
                    Row row = new Row(line, Arrays.asList(cells));
                    if (row.width() > 0) {
                        return row;
                    }
                }
            } catch (CsvParseException e) {
                hasFailed = true;
            }
            return null;
        }
    }

    /** Under a wrong delimiter the quotes may not parse, which only ends this candidate's head early. */
    @Override
    public List<Row> head() {
        List<Row> head = new ArrayList<>();
        rows(row -> head.add(row) && head.size() < HEAD_ROWS);
        return head;
    }

    /** Spreadsheets keep a cell as text by writing ="0012". A cell that has swallowed rows keeps the line breaks that show it. */
    private Cell cell(String field, int width) {
        if (hasQuotes && hasLineBreak(field) && swallowsRows(StringUtils.strip(field, " "), width)) {
            return new Cell.Typed(StringUtils.strip(field, " "));
        }
        boolean guarded = field.length() > 2 && field.startsWith("=\"") && field.endsWith("\"");
        return Cell.of(guarded ? field.substring(2, field.length() - 1) : field);
    }

    @Override
    public FileReading describe(
            @Nullable String decimalMark,
            @Nullable Integer headerRow,
            Map<String, String> columns,
            List<String> ignored,
            int rows) {
        return new FileReading(
                "csv",
                text.charset().name(),
                String.valueOf(delimiter),
                null,
                decimalMark,
                headerRow,
                columns,
                ignored,
                rows);
    }

    @Override
    public boolean impliesDecimalPoint() {
        return delimiter == ',';
    }

    @Override
    public @Nullable String name() {
        return null;
    }

    /**
     * Returns whether an open quote, such as a ditto mark or that of inches, has made one cell of several rows. A remark may
     * span lines too, but not with the delimiters of whole rows.
     */
    boolean swallowsRows(Row row, int width) {
        for (int i = 0; hasQuotes && i < row.cells().size(); i++) {
            String cell = row.cell(i).text();
            if (hasLineBreak(cell) && swallowsRows(cell, width)) {
                return true;
            }
        }
        return false;
    }

    /** With two columns, one delimiter in a later line is no evidence, unless the quote stood alone in its cell. */
    private boolean swallowsRows(String cell, int width) {
        boolean stoodAlone = cell.charAt(0) == '\n' || cell.charAt(0) == '\r';
        return cell.charAt(0) == delimiter
                || cell.charAt(cell.length() - 1) == delimiter
                || (width > (stoodAlone ? 1 : 2)
                        && cell.lines()
                                .skip(1)
                                .anyMatch(line -> StringUtils.countMatches(line, delimiter) == width - 1));
    }

    private static boolean hasLineBreak(String cell) {
        return cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0;
    }
}
