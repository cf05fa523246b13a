package periodica.formats.fleet;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Fault;
import periodica.core.Faults;
import periodica.core.Words;
import periodica.fleet.log.Origin;
import periodica.fleet.log.UtilisationEntry;
import periodica.formats.layout.Across;
import periodica.formats.layout.Filter;
import periodica.formats.layout.Spread;
import periodica.formats.layout.Steps;
import periodica.formats.layout.Unpivot;
import periodica.formats.table.Column;
import periodica.formats.table.ColumnSchema;
import periodica.formats.table.Content;
import periodica.formats.table.Dates;
import periodica.formats.table.Role;
import periodica.formats.table.Roles;
import periodica.formats.table.Stack;
import periodica.formats.table.StepReading.ReshapingStep;
import periodica.formats.table.Table;
import periodica.formats.table.TableColumn;
import periodica.formats.table.TableFile;
import periodica.formats.table.TableReader;
import periodica.formats.table.TableReport;

/** What each aircraft flew in each month, as a list or as a grid. */
final class UtilisationTable {
    /** The numbers of a list in which another column says whether they are hours or cycles. */
    private static final Column VALUES = Role.of(Content.ANY_NUMBER)
            .as("value", "reading", "amount", "qty", "quantity", "counter value", "counter reading")
            .asRequired();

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
        Roles roles = new Steps(List.of(aircraft, months.month(), MonthColumns.YEAR), Filter.Rows.FLYING).open(find());
        months.assign(roles);
        cycles.assign(roles);
        hours.assign(roles);
        AircraftColumn.assign(roles, aircraft);
        boolean apart = hours.isSpread(roles.table());
        listOtherMeasures(roles);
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
        new MonthlyUse(roles.table(), options.runningTotals(), months.areHeadedAsDates()).join(hours, cycles, reader);
        return table.report();
    }

    private void listOtherMeasures(Roles roles) {
        List<String> others = roles.free().stream()
                .filter(found -> roles.table().useOf(found) == Table.Use.MADE && found.holdsNumbers())
                .map(TableColumn::title)
                .toList();
        if (!others.isEmpty()) {
            String description = "The numbers of these other measures were not used: " + Words.list(others) + ".";
            roles.table().log().step(ReshapingStep.UNPIVOT, "unpivot", options.unpivot() == null, description);
        }
    }

    private Table find() {
        Across given = options.unpivot();
        boolean isOpen = given == null && options.hoursColumn() == null && !isList();
        Optional<Table> ofMeasures = isOpen && TableReader.finds(file, schemaWith(VALUES))
                ? Spread.of(Stack.find(file, schemaWith(VALUES)), VALUES, schema)
                : Optional.empty();
        if (ofMeasures.isPresent()) {
            return ofMeasures.get();
        }
        if ((isOpen || given != null) && isGrid()) {
            return withHours(unpivot().apply(schema));
        }
        if (given != null && given != Across.NONE) {
            throw file.invalid(Fault.ofParameter(
                    "unpivot",
                    "The option `unpivot` says that the table is a grid with the " + Words.of(given)
                            + " across, but no such header was found."));
        }
        Table list = Stack.find(file, schema);
        list.log().setting("unpivot", Across.NONE);
        return list;
    }

    private Table withHours(Table cells) {
        if (cells.surest(hours.column()).isEmpty()) {
            String measure = cells.headings().get(cells.headings().size() - 1).text();
            String detail = "The grid appears to contain " + measure
                    + ", but flight hours are required. Add a block or a sheet whose title says that it has the hours.";
            throw cells.invalid(null, null, null, detail);
        }
        return cells;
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
}
