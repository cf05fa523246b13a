package periodica.formats.table;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Fault;
import periodica.core.Internal;
import periodica.core.InvalidInputException;
import periodica.core.Words;

/**
 * Rows of data under their headings, with a sample of each column. The rows are not kept, but read again whenever they are
 * needed. A step reshapes a table by making another that reads its rows.
 */
@Internal
public final class Table {
    private final Source source;
    private final Header header;
    private final Rows rows;
    private final ColumnSamples samples;
    private final Map<Integer, Use> uses;
    private final UnaryOperator<List<ColumnReading>> inTheFile;

    /** Passes each row to a visitor, until that returns false. */
    public interface Rows {
        void scan(Predicate<Row> visitor);

        static Rows of(List<Row> rows) {
            return visitor -> {
                for (Row row : rows) {
                    if (!visitor.test(row)) {
                        return;
                    }
                }
            };
        }
    }

    /** What a step has done with a column. */
    public enum Use {
        /** The step made the column, so the file does not have its header. */
        MADE,
        /** The column decided which rows are read. It can still get a role. */
        FILTER,
        /** Its minutes were added to the column on its left. */
        MINUTES,
        /** Its numbers, or the measures that it names, were spread over a column for each measure. */
        MEASURES,
        /** The request says that it must not be used. */
        IGNORED
    }

    /**
     * What all the blocks of one file's table share.
     *
     * @param notes the first rows that are neither header nor data, by their different texts
     */
    public record Source(TableFile file, CellWords words, ReadLog log, Map<String, Row> notes) {
        /** {@code sheet} is the first one that is read. */
        public Source(TableFile file, Sheet sheet) {
            this(file, new CellWords(file.vocabulary()), new ReadLog(file, sheet), new LinkedHashMap<>());
        }
    }

    Table(Source source, Header header, Rows rows, ColumnSamples samples) {
        this(source, header, rows, samples, new HashMap<>(), UnaryOperator.identity());
    }

    private Table(
            Source source,
            Header header,
            Rows rows,
            ColumnSamples samples,
            Map<Integer, Use> uses,
            UnaryOperator<List<ColumnReading>> inTheFile) {
        this.source = source;
        this.header = header;
        this.rows = rows;
        this.samples = samples;
        this.uses = uses;
        this.inTheFile = inTheFile;
    }

    public TableFile file() {
        return source.file();
    }

    public TableOptions options() {
        return file().options();
    }

    public CellWords words() {
        return source.words();
    }

    public ReadLog log() {
        return source.log();
    }

    /** Returns the titles and notes, by their texts. */
    public Map<String, Row> notes() {
        return source.notes();
    }

    public List<Heading> headings() {
        return header.headings();
    }

    public List<TableColumn> columns() {
        return samples.columns();
    }

    public int rowCount() {
        return samples.rowCount();
    }

    /** Returns the columns whose headers name a role most surely. */
    public List<TableColumn> surest(Column role) {
        Map<Integer, Role.Fit> fits = header.fits(role);
        return fits.values().stream().min(Role.Fit.SUREST_FIRST).stream()
                .flatMap(best -> fits.keySet().stream()
                        .filter(place -> Role.Fit.SUREST_FIRST.compare(fits.get(place), best) == 0))
                .map(columns()::get)
                .toList();
    }

    /** Returns the columns that an option names. Several may have the same header. */
    public List<TableColumn> named(List<String> titles, String parameter) {
        Set<String> exact =
                titles.stream().map(title -> named(title, parameter).title()).collect(Collectors.toSet());
        return columns().stream()
                .filter(column -> exact.contains(column.title()))
                .toList();
    }

    /** Returns the column that an option names, or refuses the option. */
    public TableColumn named(String title, String parameter) {
        return Stream.concat(
                        columns().stream().filter(column -> column.title().equals(title)),
                        columns().stream()
                                .filter(column -> column.heading().keys().contains(Column.key(title))))
                .findFirst()
                .orElseThrow(() -> invalid(
                        parameter,
                        null,
                        null,
                        "The option " + Words.name(parameter) + " names the column " + Words.quote(title)
                                + ", but the table has only " + Words.list(titles()) + "."));
    }

    public void scan(Consumer<Row> visitor) {
        anyRow(row -> {
            visitor.accept(row);
            return false;
        });
    }

    /** Returns the first row that passes a test. */
    public Optional<Row> anyRow(Predicate<Row> test) {
        Row[] found = {null};
        rows.scan(row -> {
            found[0] = test.test(row) ? row : null;
            return found[0] == null;
        });
        return Optional.ofNullable(found[0]);
    }

    /**
     * Returns the table with each row changed, or left out if the change gives null. The columns keep their places.
     *
     * @param change makes a function for one pass over the rows, which may remember the earlier rows
     */
    public Table changed(List<Heading> headings, Supplier<Function<Row, @Nullable Row>> change) {
        Rows changed = visitor -> {
            Function<Row, @Nullable Row> function = change.get();
            rows.scan(row -> {
                Row result = function.apply(row);
                return result == null || visitor.test(result);
            });
        };
        return new Table(
                source,
                header.with(headings, header.schema()),
                changed,
                ColumnSamples.of(headings, changed, words()),
                new HashMap<>(uses),
                inTheFile);
    }

    /**
     * Returns a table of other rows and columns that comes from the same place in the file.
     *
     * @param toThis turns the reading of its columns into a reading of this table's columns
     */
    public Table replaced(
            List<Heading> headings, ColumnSchema schema, Rows others, UnaryOperator<List<ColumnReading>> toThis) {
        return new Table(
                source,
                header.with(headings, schema),
                others,
                ColumnSamples.of(headings, others, words()),
                new HashMap<>(),
                readings -> inTheFile.apply(toThis.apply(readings)));
    }

    /** A use of null changes nothing. */
    public void mark(int column, @Nullable Use use) {
        if (use != null) {
            uses.put(column, use);
        }
    }

    /** Returns whether the steps have left a column free for a role. */
    boolean isAvailable(TableColumn column) {
        Use use = useOf(column);
        return use == null || use == Use.MADE || use == Use.FILTER;
    }

    public @Nullable Use useOf(TableColumn column) {
        return uses.get(column.index());
    }

    /** Returns why the delimiters and quotes of a row have not given it the cells that were meant, if that is so. */
    public Optional<String> damage(Row row) {
        int width = headings().size();
        if (!(header.sheet() instanceof CsvSheet csv)) {
            return Optional.empty();
        }
        if (csv.swallowsRows(row, width)) {
            return Optional.of(
                    "A quotation mark (quote) in this row is not closed, so the following rows would be lost."
                            + " If it is a ditto mark that means 'same as above', replace it with the value.");
        }
        return row.width() <= width
                ? Optional.empty()
                : Optional.of("The row has " + Words.count(row.width(), "cell") + ", but the header has " + width
                        + ". If a cell contains the delimiter, such as a number with a comma for thousands or"
                        + " decimals, put that cell in quotes.");
    }

    /** Refuses a damaged row, before a step makes other rows of it. */
    public void requireWhole(Row row) {
        Optional<String> damage = damage(row);
        if (damage.isPresent()) {
            throw invalid(null, row, null, damage.get());
        }
    }

    /** Returns a refusal for a row, or else for the header, which {@code parameter} would settle. */
    public InvalidInputException invalid(
            @Nullable String parameter, @Nullable Row row, @Nullable TableColumn column, String detail) {
        return new InvalidInputException(fault(parameter, row, column, detail));
    }

    /** Returns a fault in a row, or else in the header. */
    public Fault fault(@Nullable String parameter, @Nullable Row row, @Nullable TableColumn column, String detail) {
        return row == null
                ? fault(parameter, Provenance.NONE, header.firstRow(), column, detail)
                : fault(parameter, row.provenance(), row.number(), column, detail);
    }

    /** Returns a fault at the cell of the file that a value came from. With a parameter, it lists the columns to choose among. */
    Fault fault(@Nullable String parameter, Provenance from, int row, @Nullable TableColumn column, String detail) {
        String title =
                column == null || (from.column() != null && useOf(column) == Use.MADE) ? from.column() : column.title();
        String sheet = from.sheet() == null && file().hasSeveralSheets()
                ? header.sheet().name()
                : from.sheet();
        return file().locate(new Fault(null, parameter, null, row, title, detail, parameter == null ? null : titles())
                .onSheet(sheet));
    }

    /** Returns the columns that no step has made, and that have a header or a value. */
    public List<TableColumn> columnsInTheFile() {
        return columns().stream()
                .filter(column -> useOf(column) != Use.MADE
                        && !(column.isEmpty() && column.heading().text().isEmpty()))
                .toList();
    }

    List<String> titles() {
        return columnsInTheFile().stream().map(TableColumn::title).toList();
    }

    Header header() {
        return header;
    }

    /** Returns the number of cells, empty ones too, in the shortest row. */
    int fewestCells() {
        return samples.fewestCells();
    }

    /** Turns the reading of these columns into a reading of the columns as they stand in the file. */
    List<ColumnReading> inTheFile(List<ColumnReading> readings) {
        return inTheFile.apply(readings);
    }
}
