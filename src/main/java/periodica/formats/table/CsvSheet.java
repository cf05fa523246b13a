package periodica.formats.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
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
        int line = 0;
        try (CsvReader<CsvRecord> csv = CsvReader.builder()
                .fieldSeparator(delimiter)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(hasQuotes)
                .maxBufferSize(LONGEST_CELL)
                .ofCsvRecord(text.reader())) {
            long count = 0;
            for (CsvRecord record : csv) {
                Budget.checkpoint(count++);
                line = (int) record.getStartingLineNumber();
                Cell[] cells = new Cell[record.getFieldCount()];
                Arrays.setAll(cells, i -> cell(record.getField(i), cells.length));
                Row row = new Row(line, Arrays.asList(cells));
                if (row.width() > 0 && !visitor.test(row)) {
                    break;
                }
            }
            return OptionalInt.empty();
        } catch (CsvParseException | IOException e) {
            return OptionalInt.of(line + 1);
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
