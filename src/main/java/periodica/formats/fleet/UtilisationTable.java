package periodica.formats.fleet;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Fault;
import periodica.core.Faults;
import periodica.core.InvalidInputException;
import periodica.core.NameMatcher;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.fleet.log.Origin;
import periodica.fleet.log.UtilisationEntry;
import periodica.formats.fleet.Difference.RunningTotals;
import periodica.formats.layout.Across;
import periodica.formats.layout.Filter;
import periodica.formats.layout.Steps;
import periodica.formats.layout.Unpivot;
import periodica.formats.table.Column;
import periodica.formats.table.ColumnSchema;
import periodica.formats.table.Content;
import periodica.formats.table.Dates;
import periodica.formats.table.Role;
import periodica.formats.table.Roles;
import periodica.formats.table.Stack;
import periodica.formats.table.Table;
import periodica.formats.table.TableFile;
import periodica.formats.table.TableReader;
import periodica.formats.table.TableReport;
import periodica.formats.words.Meaning;

/** What each aircraft flew in each month, as a list or as a grid. */
final class UtilisationTable {
    /** The numbers of a list in which another column says whether they are hours or cycles. */
    private static final Column VALUES = Role.of(Content.ANY_NUMBER)
            .as("value", "reading", "amount", "qty", "quantity", "counter value", "counter reading")
            .asRequired();

    /** A flight of twelve minutes or less is rare as the mean of a fleet. */
    private static final double MIN_HOURS_PER_CYCLE = 0.2;

    private static final int DAYS_PER_MONTH = 31;

    private final TableFile file;
    private final FleetTableOptions options;
    private final Column aircraft;
    private final MonthColumns months;
    private final UseColumn hours;
    private final UseColumn cycles;
    private final ColumnSchema schema;

    /** {@code aircraftHeader} is the one that the user has named, if any. */
    UtilisationTable(TableFile file, FleetTableOptions shared, @Nullable String aircraftHeader) {
        this.file = file;
        options = file.own(shared);
        aircraft = AircraftColumn.of(aircraftHeader).asRequired();
        months = new MonthColumns(options);
        hours = UseColumn.ofHours(options.hoursColumn());
        cycles = UseColumn.ofCycles(options.cyclesColumn());
        schema = schemaWith(hours.column(), cycles.column());
    }

    boolean isList() {
        return TableReader.finds(file, schema);
    }

    boolean isGrid() {
        return unpivot().findsAGrid();
    }

    /** {@code rowCount} is told the rows so far, and may refuse them. */
    TableReport read(LongConsumer rowCount, Consumer<UtilisationEntry> reader) {
        Roles roles = new Steps(List.of(aircraft, months.month(), MonthColumns.YEAR), Filter.Rows.RECORDS).open(find());
        months.assign(roles);
        cycles.assign(roles);
        hours.assign(roles);
        AircraftColumn.assign(roles, aircraft);
        boolean apart = roles.table().columns().stream()
                .anyMatch(column -> roles.table().useOf(column) == Table.Use.MADE
                        && column.heading().hasAny(Meaning.CLOCKS)
                        && column.holdsNumbers()
                        && !column.heading().has(Meaning.DATE));
        TableReader table = roles.open();
        Dates dates = months.dates(table);
        Origins origins = new Origins(table);
        List<Figure> withoutHours = new ArrayList<>();
        table.readAndReport(line -> {
            rowCount.accept(line.ordinal());
            String name = line.name(aircraft);
            Dates.Dated when =
                    months.read(line, dates, List.of(name, line.has(hours.column()), line.has(cycles.column())));
            Origin origin = origins.of(line);
            if (when != null) {
                cycles.read(line, origin, name, when);
                if (!hours.read(line, origin, name, when) && !apart) {
                    withoutHours.add(new Figure(origin, name, when, 0));
                }
            }
        });
        hours.checkAverage(roles.table());
        checkEmptyHours(withoutHours);
        combine(roles.table(), apart, reader);
        return table.report();
    }

    private Table find() {
        Across across = options.unpivot();
        boolean mayBeGrid = across == null ? options.hoursColumn() == null && !isList() : across != Across.NONE;
        if (mayBeGrid && across == null && TableReader.finds(file, schemaWith(VALUES))) {
            Optional<Table> ofMeasures = Unpivot.ofMeasures(Stack.find(file, schemaWith(VALUES)), VALUES, schema);
            if (ofMeasures.isPresent()) {
                return ofMeasures.get();
            }
        }
        if (mayBeGrid && isGrid()) {
            Table cells = unpivot().apply(schema);
            if (cells.surest(hours.column()).isEmpty()) {
                throw cells.invalid(
                        null,
                        null,
                        null,
                        "The grid appears to contain "
                                + cells.columns()
                                        .get(cells.headings().size() - 1)
                                        .title()
                                + ", but flight hours are required. Add a block or a sheet whose title says that it has the hours.");
            }
            return cells;
        }
        if (across != null && across != Across.NONE) {
            throw file.invalid(Fault.ofParameter(
                    "unpivot",
                    "The option `unpivot` says that the table is a grid with the " + Words.of(across)
                            + " across, but no such header was found."));
        }
        Table list = Stack.find(file, schema);
        list.log().setting("unpivot", Across.NONE);
        return list;
    }

    private Unpivot unpivot() {
        return new Unpivot(file, new Unpivot.Axes(aircraft, months.month(), MonthColumns.YEAR), options.unpivot());
    }

    private ColumnSchema schemaWith(Column... numbers) {
        return new ColumnSchema(
                Stream.of(List.of(aircraft), months.all(), List.of(numbers))
                        .flatMap(List::stream)
                        .toList(),
                List.of(),
                List.of(aircraft, months.month(), MonthColumns.YEAR));
    }

    /** Only the future months of a template may be left empty. */
    private void checkEmptyHours(List<Figure> empty) {
        Optional<YearMonth> last = hours.figures().stream()
                .filter(figure -> figure.amount() > 0)
                .map(Figure::month)
                .max(Comparator.naturalOrder());
        Faults faults = new Faults();
        empty.stream()
                .filter(row -> last.filter(row.month()::isAfter).isEmpty())
                .forEach(row -> faults.add(
                        row.origin().fault("hours", "The cell is empty. Write 0 if the aircraft did not fly.")));
        faults.throwIfAny();
    }

    /** Takes differences where they are needed, and gives the hours their cycles. */
    private void combine(Table table, boolean apart, Consumer<UtilisationEntry> reader) {
        RunningTotals given = options.runningTotals();
        RunningTotals ofHours = given != null
                ? given
                : hours.difference().map(Difference::detect).orElse(RunningTotals.NONE);
        // The option is about the hours. Cycles beside them may be counted in another way.
        RunningTotals ofCycles =
                cycles.difference().map(step -> step.beside(ofHours)).orElse(RunningTotals.NONE);
        List<Figure> flown = monthly(hours, ofHours, table);
        List<Figure> landed = monthly(cycles, ofCycles, table);
        Optional<Warning> rising = given == null && ofHours == RunningTotals.NONE
                ? hours.difference().flatMap(Difference::warningOfTotals)
                : Optional.empty();
        rising.ifPresentOrElse(table.log()::warn, () -> table.log().setting("runningTotals", ofHours));
        if (flown.isEmpty()) {
            throw table.invalid(
                    "runningTotals",
                    null,
                    null,
                    "The table gives no flight hours of any month. Running totals (the option `runningTotals`) need two readings of an aircraft.");
        }
        boolean differenced = ofHours != RunningTotals.NONE || ofCycles != RunningTotals.NONE;
        Function<Figure, Object> key = apart || differenced
                ? figure -> List.of(NameMatcher.key(figure.aircraft()), figure.month())
                : Figure::origin;
        Map<Object, Figure> byKey = landed.stream()
                .collect(Collectors.toMap(key, figure -> figure, UtilisationTable::sum, LinkedHashMap::new));
        Set<Object> joined = new HashSet<>();
        for (Figure figure : flown) {
            Figure own = byKey.get(key.apply(figure));
            Double landings = own == null ? null : Double.valueOf(joined.add(key.apply(figure)) ? own.amount() : 0);
            reader.accept(new UtilisationEntry(
                    figure.origin(),
                    figure.aircraft(),
                    figure.month(),
                    !figure.when().wholeMonth(),
                    figure.amount(),
                    landings));
        }
        byKey.keySet().removeAll(joined);
        byKey.values().stream()
                .filter(figure -> figure.amount() > 0 && !differenced)
                .findFirst()
                .ifPresent(figure -> {
                    throw new InvalidInputException(figure.origin()
                            .fault("cycles", "These cycles have no matching hours for the same aircraft and month."));
                });
        warnOfShortFlights(flown, landed, table);
    }

    private List<Figure> monthly(UseColumn use, RunningTotals totals, Table table) {
        return use.difference()
                .map(step ->
                        step.monthly(totals, options.runningTotals() != null, months.areHeadedAsDates(), table.log()))
                .orElse(use.figures());
    }

    /** The cycles of days add up, but a month has its cycles only once. */
    private static Figure sum(Figure one, Figure other) {
        if (other.when().wholeMonth() || one.when().wholeMonth()) {
            throw new InvalidInputException(other.origin()
                    .fault(
                            "cycles",
                            "The cycles of the aircraft " + Words.quote(other.aircraft()) + " in " + other.month()
                                    + " are given twice, here and in "
                                    + one.origin().name() + "."));
        }
        return new Figure(one.origin(), one.aircraft(), one.when(), one.amount() + other.amount());
    }

    private void warnOfShortFlights(List<Figure> flown, List<Figure> landed, Table table) {
        DoubleSummaryStatistics times =
                flown.stream().mapToDouble(Figure::amount).summaryStatistics();
        double flights = landed.stream().mapToDouble(Figure::amount).sum();
        if (file.options().hoursFormat() == null
                && !table.log().hasWarned(WarningCode.IMPLAUSIBLE_HOURS)
                && times.getMax() <= DAYS_PER_MONTH
                && times.getSum() < MIN_HOURS_PER_CYCLE * flights) {
            table.log()
                    .warn(WarningCode.IMPLAUSIBLE_HOURS
                            .warning(
                                    "The hours and the cycles give a mean flight of only "
                                            + Words.brief(times.getSum() / flights)
                                            + " hours, so the hours may be days or a daily average. If they are days, set `hoursFormat=days`.")
                            .withParameter("hoursFormat"));
        }
    }
}
