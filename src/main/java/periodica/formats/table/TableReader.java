package periodica.formats.table;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Fault;
import periodica.core.Faults;
import periodica.core.Internal;
import periodica.core.InvalidInputException;
import periodica.formats.Upload;
import periodica.formats.words.Meaning;

/**
 * Reads the rows of data in a table, by the columns' meaning and not their order. Every sheet, row, column and word of
 * a header is used, or known to be harmless, or reported.
 */
public final class TableReader {
    private static final Pattern LEADING_GROUP = Pattern.compile("[1-9]\\d{0,2}");
    private static final Pattern GROUP = Pattern.compile("\\d{3}(\\.\\d+)?");

    private final Table table;
    private final Binding binding;
    private final Faults faults = new Faults();
    private int rowsRead;
    private @Nullable Dates dates;

    TableReader(Table table, Binding binding) {
        this.table = table;
        this.binding = binding;
    }

    public static TableReader open(Upload upload, TableOptions options, List<Column> columns) {
        TableFile file = new TableFile(upload, options);
        Roles roles = Roles.of(Stack.find(file, new ColumnSchema(columns, List.of())));
        columns.forEach(roles::assign);
        return roles.open();
    }

    /** Returns whether some row near the top of the file names all the required columns. */
    public static boolean finds(Upload upload, TableOptions options, List<Column> columns) {
        return finds(new TableFile(upload, options), new ColumnSchema(columns, List.of()));
    }

    @Internal
    public static boolean finds(TableFile file, ColumnSchema schema) {
        return HeaderSearch.in(file, file.candidates(), schema).stream().anyMatch(Header::isComplete);
    }

    public boolean has(Column column) {
        return binding.of(column) != null;
    }

    /** Returns the column's header as the file spells it. */
    public String title(Column column) {
        Binding.Bound bound = binding.of(column);
        return bound == null ? column.field() : bound.found().title();
    }

    public InvalidInputException invalid(Fault fault) {
        return table.file().invalid(fault);
    }

    /** Returns a fault at a row, and at the column of a field if the table has that. It may be made after the reading. */
    @Internal
    public Fault locate(Provenance from, int row, @Nullable String field, String detail) {
        Binding.Bound bound = binding.of(field);
        return table.fault(null, from, row, bound == null ? null : bound.found(), detail);
    }

    /** Returns the reader of the dates in some columns, which share their order. The first one's header may announce it. */
    @Internal
    public Dates dates(@Nullable DateOrder order, Column... columns) {
        int[] places = Stream.of(columns)
                .map(binding::of)
                .filter(Objects::nonNull)
                .mapToInt(bound -> bound.found().index())
                .toArray();
        Dates reader = new Dates(
                order,
                title(columns[0]),
                test -> table.anyRow(row -> IntStream.of(places)
                                .anyMatch(place -> test.test(row.cell(place).text())))
                        .isPresent());
        this.dates = reader;
        return reader;
    }

    /** Passes every row of data to the reader, then throws if any was faulty. Returns how the file was read. */
    public FileReading read(Consumer<Line> reader) {
        return readAndReport(reader).reading();
    }

    /** Does the same, and also returns the warnings. */
    @Internal
    public TableReport readAndReport(Consumer<Line> reader) {
        Predicate<Row> isRepeated = repetitionTest();

        rowsRead = 0;
        faults.during(() -> table.scan(row -> {
            if (isWhole(row)) {
                if (row.hidden()) {
                    table.log().doubt(ReadLog.Doubt.HIDDEN_ROWS, row);
                }
                if (isRepeated.test(row)) {
                    table.log().doubt(ReadLog.Doubt.REPEATED_ROWS, row);
                }
                reader.accept(new Line(this, row, ++rowsRead));
            }
        }));
        binding.mixedUnits()
                .ifPresent(
                        detail -> faults.add(locate(Fault.inRow(table.header().firstRow(), null, detail))));
        faults.throwIfAny();
        if (rowsRead == 0) {
            throw invalid(Fault.inRow(table.header().firstRow(), null, "There are no rows of data under the header."));
        }
        binding.warnOfNumbers();
        if (dates != null) {
            table.log().setting("dateOrder", dates.order());
            dates.warning().ifPresent(table.log()::warn);
        }
        return report();
    }

    /** Returns how the file was read, with the steps that were taken after its rows were read. */
    @Internal
    public TableReport report() {
        return binding.report(rowsRead);
    }

    Table table() {
        return table;
    }

    Binding binding() {
        return binding;
    }

    CellWords words() {
        return table.words();
    }

    Fault locate(Fault fault) {
        return table.file().locate(fault);
    }

    void fault(Row row, @Nullable Column column, @Nullable String parameter, String detail) {
        Binding.Bound bound = column == null ? null : binding.of(column);
        faults.add(
                column != null && bound == null
                        ? locate(Fault.inRow(row.number(), column.field(), detail))
                        : table.fault(
                                parameter,
                                row.provenance(),
                                row.number(),
                                bound == null ? null : bound.found(),
                                detail));
    }

    /** Without a serial number, equal rows are only units that had the same history. */
    private Predicate<Row> repetitionTest() {
        Optional<TableColumn> serial = table.columns().stream()
                .filter(found ->
                        found.heading().has(Meaning.SERIAL) && !found.heading().has(Meaning.AIRCRAFT))
                .findFirst();
        if (serial.isEmpty()) {
            return row -> false;
        }
        RepeatedRows seen = new RepeatedRows(
                table.columns().stream()
                        .filter(found -> found.equals(serial.get()) || !found.isRunningNumber())
                        .mapToInt(TableColumn::index)
                        .toArray(),
                table.rowCount());
        return row ->
                seen.isRepeated(row) && !words().isBlank(row.cell(serial.get().index()));
    }

    /** Returns whether the delimiters and quotes of a row have given it the cells that were meant, after reporting if not. */
    private boolean isWhole(Row row) {
        String damage = table.damage(row).orElse(null);
        if (damage == null
                && row.cells().size() > table.fewestCells()
                && table.header().sheet() instanceof CsvSheet csv
                && csv.delimiter() == ','
                && splitsThousands(row)) {
            damage = "This row has more cells than other rows, and a number in it appears to be split at its"
                    + " thousands separator. Put the number in quotes, or give every row the same number of cells.";
        }
        if (damage != null) {
            fault(row, null, null, damage);
        }
        return damage == null;
    }

    private boolean splitsThousands(Row row) {
        return binding.all().stream()
                .filter(bound -> bound.column().numeric())
                .map(bound -> bound.found().index())
                .anyMatch(place -> LEADING_GROUP.matcher(row.cell(place).text()).matches()
                        && GROUP.matcher(row.cell(place + 1).text()).matches()
                        && !(binding.uses(table.columns().get(place + 1))
                                && row.cell(place + 1).text().charAt(0) != '0'));
    }
}
