package periodica.formats.table;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import periodica.core.Words;
import periodica.formats.words.Meaning;
import periodica.formats.words.Unit;

/** The columns that have a role, each with the reader of its numbers. */
final class Binding {
    private final Table table;
    private final Numbers numbers;
    private final Map<String, Bound> byField = new LinkedHashMap<>();

    /**
     * A column in its role.
     *
     * @param measure the column that holds its units
     * @param emptyIsNo whether an empty cell is a no, as it is where only each yes is ticked
     * @param limits the reader of a column that holds {@link Content#LIMITS}
     */
    record Bound(
            Column column,
            TableColumn found,
            NumberColumn reader,
            Optional<TableColumn> measure,
            boolean emptyIsNo,
            @Nullable LimitColumn limits) {
        double read(Row row) throws Numbers.UnreadableException {
            return reader.read(row.cell(found.index()), beside(row));
        }

        Map<Meaning, Double> readLimits(Row row, Map<String, Double> checks) throws Numbers.UnreadableException {
            return Objects.requireNonNull(limits).read(row.cell(found.index()), beside(row), checks);
        }

        private Cell beside(Row row) {
            return measure.isPresent() ? row.cell(measure.get().index()) : Cell.Typed.EMPTY;
        }
    }

    Binding(Table table, Map<Column, TableColumn> assigned, Function<TableColumn, Optional<TableColumn>> measureOf) {
        this.table = table;
        this.numbers = new Numbers(table.header().sheet(), table.file().options(), this::visitNumbers);
        boolean ticked = assigned.values().stream().anyMatch(TableColumn::holdsMarks);
        assigned.forEach((column, found) -> byField.put(
                column.field(),
                new Bound(
                        column,
                        found,
                        new NumberColumn(column.role().content(), found.heading(), numbers, table.words()),
                        column.numeric() ? measureOf.apply(found) : Optional.empty(),
                        ticked && found.holdsNoWords(),
                        column.role().content() == Content.LIMITS
                                ? new LimitColumn(
                                        found.heading(),
                                        Objects.requireNonNullElse(column.role().clock(), Meaning.TIME),
                                        numbers,
                                        table.words())
                                : null)));
    }

    @Nullable
    Bound of(Column column) {
        return of(column.field());
    }

    @Nullable
    Bound of(@Nullable String field) {
        return byField.get(field);
    }

    Collection<Bound> all() {
        return byField.values();
    }

    boolean uses(TableColumn found) {
        return all().stream()
                .anyMatch(
                        bound -> bound.found().equals(found) || bound.measure().equals(Optional.of(found)));
    }

    /** Returns whether a column stands right of one of numbers, in a file whose delimiter could be a mark within them. */
    boolean followsANumber(TableColumn found) {
        return table.header().sheet().impliesDecimalPoint()
                && numeric().anyMatch(bound -> bound.found().index() == found.index() - 1);
    }

    /** Returns why the units of the headers cannot be used. */
    List<String> objections() {
        return numeric().flatMap(bound -> bound.reader().objection().stream()).toList();
    }

    /** Returns what is wrong with the columns' units taken together, once their cells have been read. */
    Optional<String> mixedUnits() {
        return mixed(bound -> !bound.column().role().content().sharesTheClock()
                                || bound.reader().unit().clocks().isEmpty()
                        ? null
                        : bound.reader().unit().clock())
                .or(() -> mixed(bound -> bound.column().role().content() == Content.COST
                        ? bound.reader().currency()
                        : null));
    }

    Optional<Meaning> currency() {
        return numeric()
                .map(bound -> bound.reader().currency())
                .filter(Objects::nonNull)
                .findFirst();
    }

    TableReport report(int rows) {
        List<ColumnReading> columns = table.inTheFile(table.columnsInTheFile().stream()
                .map(found -> new ColumnReading(
                        found.index() + 1,
                        found.heading().text(),
                        roleOf(found),
                        unitOf(found).describe()))
                .toList());
        Map<String, String> fields = new LinkedHashMap<>();
        all().stream()
                .filter(bound -> table.useOf(bound.found()) != Table.Use.MADE)
                .forEach(bound ->
                        fields.put(bound.column().field(), bound.found().title()));
        // The columns of a grid stand for themselves.
        columns.stream()
                .filter(column -> column.header().equals(column.role()))
                .forEach(column -> fields.putIfAbsent(column.header(), column.header()));
        Header header = table.header();
        return table.log()
                .report(
                        numbers.decimalMark(),
                        header.rows().isEmpty() ? null : header.firstRow(),
                        fields,
                        columns,
                        rows);
    }

    /** Warns of what was taken for granted of the numbers. */
    void warnOfNumbers() {
        numeric()
                .filter(bound -> bound.reader().unit().clock() != Meaning.HOURS)
                .findFirst()
                .ifPresent(bound -> bound.reader().warnOfUnit(table.log()));
        numbers.warnOfAssumedMark(table.log());
        numeric().forEach(bound -> bound.reader().checkHours(bound.found().title(), table.log()));
    }

    private Optional<String> mixed(Function<Bound, @Nullable Meaning> unit) {
        List<Bound> named = numeric().filter(bound -> unit.apply(bound) != null).toList();
        return named.stream().map(unit).distinct().count() <= 1
                ? Optional.empty()
                : Optional.of("The columns "
                        + Words.list(named.stream()
                                .map(bound -> bound.found().title())
                                .toList()) + " use different units. Give them all in the same unit.");
    }

    private @Nullable String roleOf(TableColumn found) {
        for (Bound bound : all()) {
            if (bound.found().equals(found)) {
                return bound.column().field();
            }
            if (bound.measure().equals(Optional.of(found))) {
                return bound.column().field() + "Unit";
            }
        }
        Table.Use use = table.useOf(found);
        return use == null || use == Table.Use.MADE || use == Table.Use.IGNORED ? null : Words.of(use);
    }

    private Unit unitOf(TableColumn found) {
        return numeric()
                .filter(bound -> bound.found().equals(found))
                .map(bound -> bound.limits() == null
                        ? bound.reader().unit()
                        : bound.limits().unit())
                .findAny()
                .orElse(found.holdsNumbers() ? found.heading().unit() : Unit.NONE);
    }

    private Stream<Bound> numeric() {
        return all().stream().filter(bound -> bound.column().numeric());
    }

    private void visitNumbers(Consumer<Cell> visitor) {
        List<Bound> all = numeric().toList();
        // A count says nothing of the decimal mark, nor of the size that the other numbers should have.
        table.scan(row -> all.stream()
                .filter(bound -> bound.column().role().content() != Content.PURE_NUMBER
                        || !StringUtils.isNumeric(
                                row.cell(bound.found().index()).text()))
                .forEach(bound -> {
                    Cell cell = row.cell(bound.found().index());
                    (bound.limits() == null ? List.of(cell) : CellWords.alternatives(cell)).forEach(visitor);
                }));
    }
}
