package periodica.formats.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.Fault;
import periodica.core.TooLargeException;
import periodica.formats.Upload;

/** A sheet whose cells are held in memory, because its format cannot be streamed again at little cost. */
final class StoredSheet implements Sheet {
    private final Builder book;
    private final @Nullable String name;
    private final SortedMap<Integer, List<Cell>> rows = new TreeMap<>();
    private final Set<Integer> hiddenRows = new HashSet<>();
    private final Merges merges = new Merges();
    private boolean visible = true;

    private StoredSheet(Builder book, @Nullable String name) {
        this.book = book;
        this.name = name;
    }

    @Override
    public Upload upload() {
        return book.upload;
    }

    @Override
    public @Nullable String name() {
        return name;
    }

    @Override
    public boolean isVisible() {
        return visible;
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        UnaryOperator<Row> merged = merges.filler(book.isNumber);
        for (Map.Entry<Integer, List<Cell>> row : rows.entrySet()) {
            Budget.checkpoint();
            if (!visitor.test(merged.apply(new Row(row.getKey(), row.getValue(), hiddenRows.contains(row.getKey()))))) {
                return;
            }
        }
    }

    @Override
    public FileReading describe(
            @Nullable String decimalMark,
            @Nullable Integer headerRow,
            Map<String, String> columns,
            List<String> ignored,
            int used) {
        return new FileReading(book.format, book.encoding, null, name, decimalMark, headerRow, columns, ignored, used);
    }

    @Override
    public boolean impliesDecimalPoint() {
        return false;
    }

    /**
     * Collects a file's sheets, one after another. Rows count from 1 and columns from 0. The cells may take as many
     * characters as the size limit would allow them in a CSV file.
     */
    static final class Builder {
        /** Of a row, a cell, a merge or a style. */
        static final long BYTES_PER_ENTRY = 120;

        /** A separator stands for a place in the list of a row, which is larger than a character. */
        private static final long BYTES_PER_CHARACTER = 6;

        private final Upload upload;
        private final String format;
        private final @Nullable String encoding;
        private final Predicate<Cell> isNumber;
        private final List<Sheet> sheets = new ArrayList<>();
        private StoredSheet sheet = new StoredSheet(this, null);
        private long characters;
        private long bytesHeld;

        Builder(Upload upload, String format) {
            this(upload, format, null, Cell.Numeric.class::isInstance);
        }

        Builder(Upload upload, String format, @Nullable String encoding, Predicate<Cell> isNumber) {
            this.upload = upload;
            this.format = format;
            this.encoding = encoding;
            this.isNumber = isNumber;
        }

        List<Sheet> sheets() {
            return sheets;
        }

        void startSheet(@Nullable String name) {
            claim(4 * BYTES_PER_ENTRY);
            sheet = new StoredSheet(this, name);
            sheets.add(sheet);
        }

        void hideSheet() {
            sheet.visible = false;
        }

        void put(long row, long column, Cell cell, boolean hidden) {
            put(row, column, cell, hidden, 1, 1);
        }

        /** Repeats a cell down and across. That costs nothing if it is empty. */
        void put(long row, long column, Cell cell, boolean hidden, long down, long across) {
            if (cell.isEmpty()) {
                return;
            }
            grow((double) down * across * cell.text().length());
            requireWithinSheet(row + down - 1, column + across - 1);
            claim(BYTES_PER_ENTRY);
            for (int number = (int) row; number < row + down; number++) {
                List<Cell> cells = sheet.rows.computeIfAbsent(number, key -> new ArrayList<>());
                int added = (int) Math.max(0, column + across - cells.size());
                claim(cells.isEmpty() ? 2 * BYTES_PER_ENTRY : 0);
                grow(added);
                cells.addAll(Collections.nCopies(added, Cell.Typed.EMPTY));
                Collections.fill(cells.subList((int) column, (int) (column + across)), cell);
                if (hidden) {
                    sheet.hiddenRows.add(number);
                }
            }
        }

        void merge(long row, long column, long lastRow) {
            if (lastRow > row) {
                requireWithinSheet(row, column);
                claim(2 * BYTES_PER_ENTRY);
                sheet.merges.add((int) column, (int) row, (int) Math.min(lastRow, XlsxSheet.MAX_ROWS));
            }
        }

        /** Claims more memory, which may be that of the format's own reader. */
        void claim(long bytes) {
            Budget.checkpoint();
            bytesHeld += bytes;
            Budget.need(bytesHeld);
        }

        private void grow(double more) {
            if (characters + more > upload.sizeLimit()) {
                throw new TooLargeException(upload.sizeLimit());
            }
            characters += (long) more;
            claim(BYTES_PER_CHARACTER * (long) more);
        }

        private void requireWithinSheet(long row, long column) {
            if (row > XlsxSheet.MAX_ROWS || column >= XlsxSheet.MAX_COLUMNS) {
                throw upload.invalid(Fault.ofFile("A sheet can have at most " + XlsxSheet.MAX_ROWS + " rows and "
                        + XlsxSheet.MAX_COLUMNS + " columns, but the file has a cell beyond them."));
            }
        }
    }
}
