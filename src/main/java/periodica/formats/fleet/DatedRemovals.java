package periodica.formats.fleet;

import static periodica.formats.words.Meaning.AIRCRAFT;
import static periodica.formats.words.Meaning.AT_INSTALLATION;
import static periodica.formats.words.Meaning.COUNT;
import static periodica.formats.words.Meaning.DATE;
import static periodica.formats.words.Meaning.FAILURE;
import static periodica.formats.words.Meaning.NO_FAULT_FOUND;
import static periodica.formats.words.Meaning.NUMBERING;
import static periodica.formats.words.Meaning.OTHER_QUANTITY;
import static periodica.formats.words.Meaning.PART;
import static periodica.formats.words.Meaning.PART_NUMBER;
import static periodica.formats.words.Meaning.PER;
import static periodica.formats.words.Meaning.POSITION;
import static periodica.formats.words.Meaning.REASON;
import static periodica.formats.words.Meaning.REMOVAL;
import static periodica.formats.words.Meaning.SERIAL;
import static periodica.formats.words.Meaning.SINCE_INSTALLATION;
import static periodica.formats.words.Meaning.TIME;
import static periodica.formats.words.Meaning.UNIT;
import static periodica.formats.words.Meaning.YES_IS_FAILURE;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.NameMatcher;
import periodica.core.Warning;
import periodica.core.WarningCode;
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
import periodica.formats.table.WrittenDate;
import periodica.formats.words.Meaning;

/** A table with a row for each removal: its date, its aircraft, its part, and whether it was scheduled. */
final class DatedRemovals {
    private final TableFile file;
    private final FleetTableOptions options;
    private final Column date;
    private final Column installed;
    private final Column aircraft;
    private final Column part;
    private final Column partOn =
            Role.of(Content.TEXT, PART_NUMBER).with(AT_INSTALLATION).as("partOn");
    private final Column position;
    private final Column serial;
    private final AgeColumn age;
    private final StatusColumn status;
    private final FindingColumn finding;

    /** Half a million rows have few different names, which they may as well share. */
    private final Map<String, String> names = new HashMap<>();

    private final Set<String> changedParts = new LinkedHashSet<>();

    /** {@code clock} is that of the ages; null if they do not matter. {@code aircraftHeader} is the one that the user has named. */
    DatedRemovals(
            TableFile file,
            FleetTableOptions shared,
            RemovalListOptions sharedNames,
            @Nullable String aircraftHeader,
            @Nullable Clock clock) {
        this.file = file;
        options = file.own(shared);
        RemovalListOptions named = file.own(sharedNames);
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
        aircraft = AircraftColumn.of(aircraftHeader).asRequired();
        part = PartColumn.of(named.partColumn(), true);
        position = Role.of(Content.TEXT, POSITION)
                .with(NUMBERING, PART, REMOVAL, AT_INSTALLATION, REASON)
                .as("position", "fin")
                .namedBy(options.positionColumn());
        serial = Role.of(Content.TEXT, SERIAL)
                .with(PART, UNIT, REMOVAL)
                .unless(AIRCRAFT, AT_INSTALLATION)
                .as("serial")
                .namedBy(options.serialColumn());
        age = new AgeColumn(options.ageColumn(), clock);
        status = new StatusColumn(named, file.vocabulary());
        finding = new FindingColumn(options);
    }

    ColumnSchema schema() {
        return new ColumnSchema(
                List.of(
                        date,
                        installed,
                        aircraft,
                        part,
                        position,
                        serial,
                        age.column(),
                        status.column(),
                        finding.column(),
                        PartsTable.ATA,
                        PartsTable.QPA),
                List.of(),
                List.of(aircraft, part, status.column()));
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
        Warning changed = WarningCode.PART_CHANGED
                .warning("Some units of these parts were replaced by a different part number: "
                        + Words.list(List.copyOf(changedParts))
                        + ". Their aircraft are still counted as carrying the original part, so these parts appear"
                        + " more reliable than they are. Give the same name to parts that replace each other.")
                .about(changedParts);
        return report.with(finding.warning()).with(Optional.of(changed).filter(any -> !changedParts.isEmpty()));
    }

    private Roles assignRoles() {
        Roles roles = new Steps(List.of(aircraft, part, date), Filter.Rows.REMOVALS, status.givenWords())
                .open(file, schema());
        assignDates(roles);
        roles.assign(
                PartsTable.QPA,
                roles.candidates(PartsTable.QPA).stream()
                        .filter(found -> !isCountOfRemovals(found))
                        .toList());
        AircraftColumn.assign(roles, aircraft);
        PartColumn.assign(roles, part);
        roles.free().stream()
                .filter(found ->
                        found.heading().has(PART_NUMBER) && found.heading().has(AT_INSTALLATION))
                .limit(1)
                .forEach(found -> roles.assign(partOn, List.of(found)));
        roles.assign(position);
        // An "ID" is more often the row's.
        List<TableColumn> serials = Roles.preferring(
                roles.candidates(serial), found -> !found.heading().whole().equals("id"));
        roles.assign(serial, roles.surest(serial, serials));
        roles.assign(PartsTable.ATA);
        finding.assignByHeader(roles);
        status.assign(roles, true);
        finding.assignByCells(roles);
        age.assign(roles);
        checkCounts(roles);
        return roles;
    }

    private void assignDates(Roles roles) {
        // "Installed" and "Removed" also head the aircraft's hours, which can look like a spreadsheet's count of days.
        Predicate<TableColumn> ofDates = found -> found.heading().has(DATE) || !found.holdsNumbers();
        List<TableColumn> on = roles.candidates(installed).stream()
                .filter(ofDates.or(found -> installed.isNamed()))
                .toList();
        roles.assign(installed, roles.surest(installed, on));
        List<TableColumn> off = Roles.preferring(roles.candidates(date), ofDates);
        off = Roles.preferring(
                off,
                found -> found.values().stream()
                        .anyMatch(text -> WrittenDate.of(text).isPresent()));
        off = Roles.preferring(off, found -> found.heading().has(REMOVAL));
        roles.assign(date, roles.surest(date, off));
    }

    private static boolean isCountOfRemovals(TableColumn found) {
        Heading heading = found.heading();
        return heading.has(COUNT)
                && !heading.has(AIRCRAFT)
                && !heading.has(PER)
                && !heading.has(OTHER_QUANTITY)
                && found.holdsNumbers();
    }

    private static void checkCounts(Roles roles) {
        for (TableColumn found : roles.free()) {
            if (isCountOfRemovals(found) && found.values().equals(Set.of("1"))) {
                roles.excuse(found);
            } else if (isCountOfRemovals(found) && !found.isRunningNumber()) {
                roles.fault(
                        null,
                        "The column " + Words.quote(found.title())
                                + " could be either the number of units removed or the number of units per aircraft. Give"
                                + " each removal its own row, or name the column QPA if it is the quantity per aircraft.");
            }
        }
    }

    /** Returns null for a line with a fault. */
    private @Nullable RemovalEntry entry(Line line, Dates dates, Origin origin) {
        LocalDate removed = day(line, date, dates);
        LocalDate fitted = line.isBlank(installed) ? null : day(line, installed, dates);
        String name = shared(line.name(part));
        if (!line.isBlank(partOn) && !NameMatcher.key(line.name(partOn)).equals(NameMatcher.key(name))) {
            changedParts.add(name);
        }
        if (line.says(status.column(), AT_INSTALLATION) || line.says(status.column(), SINCE_INSTALLATION)) {
            line.fault(
                    status.column(),
                    "leaveOutRows",
                    "The status " + Words.quote(line.text(status.column()))
                            + " does not describe a removal. List only the units that were removed, or leave out the others with the option `leaveOutRows`. The units that are"
                            + " still in service are worked out from the utilisation.");
        }
        boolean noFault = line.says(status.column(), NO_FAULT_FOUND);
        boolean unscheduled = noFault || status.isFailure(line);
        RemovalEntry.Finding found = finding.read(line);
        RemovalEntry removal = new RemovalEntry(
                origin,
                Objects.requireNonNullElse(removed, LocalDate.EPOCH),
                shared(line.name(aircraft)),
                name,
                unscheduled,
                noFault && found == null ? RemovalEntry.Finding.NO_FAULT_FOUND : found,
                found == null && finding.hasWords(line),
                line.isBlank(position) ? null : shared(line.name(position)),
                line.isBlank(serial) ? null : line.name(serial),
                fitted,
                line.amountIfAny(age.column()),
                PartsTable.ata(line),
                PartsTable.quantity(line));
        return line.isSound() ? removal : null;
    }

    private static @Nullable LocalDate day(Line line, Column column, Dates dates) {
        String text = line.text(column);
        return text.isEmpty() ? null : dates.day(text, line.dateFault(column, text));
    }

    private String shared(String name) {
        return Objects.requireNonNullElse(names.putIfAbsent(name, name), name);
    }
}
