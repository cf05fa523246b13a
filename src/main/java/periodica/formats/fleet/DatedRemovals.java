package periodica.formats.fleet;

import static periodica.formats.words.Meaning.AIRCRAFT;
import static periodica.formats.words.Meaning.AT_INSTALLATION;
import static periodica.formats.words.Meaning.DATE;
import static periodica.formats.words.Meaning.FAILURE;
import static periodica.formats.words.Meaning.NO_FAULT_FOUND;
import static periodica.formats.words.Meaning.PART_NUMBER;
import static periodica.formats.words.Meaning.REMOVAL;
import static periodica.formats.words.Meaning.SERIAL;
import static periodica.formats.words.Meaning.SINCE_INSTALLATION;
import static periodica.formats.words.Meaning.TIME;
import static periodica.formats.words.Meaning.YES_IS_FAILURE;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Words;
import periodica.fleet.log.Clock;
import periodica.fleet.log.Origin;
import periodica.fleet.log.RemovalEntry;
import periodica.formats.layout.Filter;
import periodica.formats.layout.Steps;
import periodica.formats.records.PartColumn;
import periodica.formats.records.RemovalListOptions;
import periodica.formats.records.StatusColumn;
import periodica.formats.table.Column;
import periodica.formats.table.ColumnSchema;
import periodica.formats.table.Content;
import periodica.formats.table.Dates;
import periodica.formats.table.Heading;
import periodica.formats.table.Line;
import periodica.formats.table.Role;
import periodica.formats.table.Roles;
import periodica.formats.table.TableColumn;
import periodica.formats.table.TableFile;
import periodica.formats.table.TableReader;
import periodica.formats.table.TableReport;
import periodica.formats.words.Meaning;

/** A table with a row for each removal: its date, its aircraft, its part, and whether it was scheduled. */
final class DatedRemovals {
    private final TableFile file;
    private final FleetTableOptions options;
    private final Column date;
    private final Column installed;
    private final UnitColumns unit;
    private final Column partOn =
            Role.of(Content.TEXT, PART_NUMBER).with(AT_INSTALLATION).as("partOn");
    private final Column serialOn =
            Role.of(Content.TEXT, SERIAL).with(AT_INSTALLATION).as("serialOn");
    private final Column shop = Column.text("shop", "repair shop,repair station,repair agency,workshop,mro");
    private final StatusColumn status;
    private final ListedWords convenience;
    private final FindingColumn finding;
    private final WorkscopeColumn workscope;

    /** {@code clock} is that of the ages; null if they do not matter. */
    DatedRemovals(
            TableFile file,
            FleetTableOptions shared,
            RemovalListOptions sharedNames,
            UnitColumns.Headers headers,
            @Nullable Clock clock) {
        this.file = file;
        options = file.own(shared);
        date = Role.of(Content.DATE, DATE)
                .orElse(REMOVAL)
                .with(TIME, FAILURE, YES_IS_FAILURE, Meaning.TRANSACTION)
                .unless(AT_INSTALLATION)
                .as("date", "removed on")
                .asRequired()
                .namedBy(options.dateColumn());
        installed = Role.of(Content.DATE, AT_INSTALLATION)
                .with(DATE)
                .unless(REMOVAL)
                .as("installed")
                .namedBy(options.installedColumn());
        unit = new UnitColumns(headers, false, clock);
        status = new StatusColumn(file.own(sharedNames), file.vocabulary());
        convenience = ListedWords.of(options.convenienceValues());
        finding = new FindingColumn(options, file.vocabulary());
        workscope = new WorkscopeColumn(options);
    }

    ColumnSchema schema() {
        return new ColumnSchema(
                List.of(
                        date,
                        installed,
                        unit.aircraft(),
                        unit.part(),
                        unit.position(),
                        unit.serial(),
                        unit.age().column(),
                        status.column(),
                        finding.column(),
                        workscope.column(),
                        shop,
                        PartsTable.ATA,
                        PartsTable.QPA),
                List.of(),
                List.of(unit.aircraft(), unit.part(), status.column()));
    }

    /** Returns the headers that show a list of removals, even if its titles give the aircraft or the part. */
    ColumnSchema essentials() {
        List<Column> names = List.of(AircraftColumn.of(null), PartColumn.of(null, false));
        return new ColumnSchema(
                Stream.concat(Stream.of(date, status.column().asRequired()), names.stream())
                        .toList(),
                names);
    }

    TableReport read(Consumer<RemovalEntry> reader) {
        TableReader table = assignRoles().open();
        Dates dates = table.dates(options.dateOrder(), date, installed);
        Origins origins = new Origins(table);
        TableReport report = table.readAndReport(line -> {
            RemovalEntry removal = entry(line, dates, origins.of(line));
            if (removal != null) {
                reader.accept(removal);
            }
        });
        return report.with(finding.warning()).with(workscope.warning());
    }

    private Roles assignRoles() {
        Roles roles = new Steps(List.of(unit.aircraft(), unit.part(), date), Filter.Rows.REMOVALS, status.givenWords())
                .open(file, schema());
        assignDates(roles);
        roles.assign(
                PartsTable.QPA,
                roles.candidates(PartsTable.QPA).stream()
                        .filter(found -> !UnitColumns.isCountOfUnits(found))
                        .toList());
        unit.assignNames(roles);
        assignFitted(roles, partOn, heading -> heading.has(PART_NUMBER));
        assignFitted(roles, serialOn, heading -> heading.has(SERIAL) && !heading.has(AIRCRAFT));
        workscope.assign(roles);
        roles.assign(shop, roles.candidates(shop).stream().limit(1).toList());
        roles.assign(PartsTable.ATA);
        finding.assignByHeader(roles);
        status.assign(roles, true);
        finding.assignByCells(roles);
        unit.age().assign(roles);
        roles.table().log().setting("convenienceValues", options.convenienceValues());
        UnitColumns.checkCounts(
                roles,
                "could be either the number of units removed or the number of units per aircraft. Give each removal its own row, or name the column QPA if it is the quantity per aircraft.");
        return roles;
    }

    /** Assigns a column about the unit that was installed in place of the removed one. */
    private static void assignFitted(Roles roles, Column column, Predicate<Heading> names) {
        roles.free().stream()
                .filter(found -> found.heading().whole().equals(Column.key(column.field()))
                        || (names.test(found.heading()) && found.heading().has(AT_INSTALLATION)))
                .limit(1)
                .forEach(found -> roles.assign(column, List.of(found)));
    }

    private void assignDates(Roles roles) {
        // "Installed" and "Removed" also head the aircraft's hours, which can look like a spreadsheet's count of days.
        Predicate<TableColumn> ofDates = found -> found.heading().has(DATE) || !found.holdsNumbers();
        List<TableColumn> on = roles.candidates(installed).stream()
                .filter(ofDates.or(found -> installed.isNamed()))
                .toList();
        roles.assign(installed, roles.surest(installed, on));
        List<TableColumn> off = Roles.preferring(roles.candidates(date), ofDates);
        off = Roles.preferring(off, TableColumn::hasAnyDate);
        off = Roles.preferring(off, found -> found.heading().has(REMOVAL));
        roles.assign(date, roles.surest(date, off));
    }

    /** Returns null for a line with a fault. */
    private @Nullable RemovalEntry entry(Line line, Dates dates, Origin origin) {
        LocalDate removed = line.day(date, dates);
        LocalDate fitted = line.isBlank(installed) ? null : line.day(installed, dates);
        String name = unit.sharedName(line, unit.part());
        if (line.says(status.column(), AT_INSTALLATION) || line.says(status.column(), SINCE_INSTALLATION)) {
            line.fault(
                    status.column(),
                    "leaveOutRows",
                    "The status " + Words.quote(line.text(status.column()))
                            + " does not describe a removal. List only the units that were removed, or leave out the others with the option `leaveOutRows`. The units that are"
                            + " still in service are worked out from the utilisation.");
        }
        boolean noFaultAsStatus = line.says(status.column(), NO_FAULT_FOUND);
        boolean noFault = noFaultAsStatus || line.says(workscope.column(), NO_FAULT_FOUND);
        RemovalEntry.Reason reason = noFaultAsStatus ? RemovalEntry.Reason.UNSCHEDULED : reason(line);
        RemovalEntry.Finding found = finding.read(line, reason == RemovalEntry.Reason.UNSCHEDULED && !noFault);
        RemovalEntry removal = new RemovalEntry(
                origin,
                Objects.requireNonNullElse(removed, LocalDate.EPOCH),
                unit.sharedName(line, unit.aircraft()),
                name,
                reason,
                noFault && found != RemovalEntry.Finding.CONFIRMED ? RemovalEntry.Finding.NO_FAULT_FOUND : found,
                found == null && finding.hasWords(line),
                unit.sharedNameIfAny(line, unit.position()),
                UnitColumns.serialIfAny(line, unit.serial()),
                fitted,
                line.amountIfAny(unit.age().column()),
                line.nameIfAny(PartsTable.ATA),
                PartsTable.quantity(line),
                unit.sharedNameIfAny(line, partOn),
                UnitColumns.serialIfAny(line, serialOn),
                workscope.read(line),
                unit.sharedNameIfAny(line, shop));
        return line.isSound() ? removal : null;
    }

    private RemovalEntry.Reason reason(Line line) {
        if (status.isRobberyOrSwap(line)
                || (line.has(status.column()) && convenience.contains(line.text(status.column())))) {
            return RemovalEntry.Reason.CONVENIENCE;
        }
        return status.isFailure(line, " If it means a robbery or a swap, list it in `convenienceValues`.")
                ? RemovalEntry.Reason.UNSCHEDULED
                : RemovalEntry.Reason.SCHEDULED;
    }
}
