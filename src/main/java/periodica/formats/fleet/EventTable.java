package periodica.formats.fleet;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.fleet.log.EventEntry;
import periodica.fleet.log.EventEntry.EventKind;
import periodica.fleet.log.Origin;
import periodica.formats.layout.Filter;
import periodica.formats.layout.Steps;
import periodica.formats.table.CellWords;
import periodica.formats.table.Column;
import periodica.formats.table.ColumnSchema;
import periodica.formats.table.Content;
import periodica.formats.table.DateOrder;
import periodica.formats.table.Dates;
import periodica.formats.table.Line;
import periodica.formats.table.Role;
import periodica.formats.table.Roles;
import periodica.formats.table.TableColumn;
import periodica.formats.table.TableFile;
import periodica.formats.table.TableReader;
import periodica.formats.table.TableReport;
import periodica.formats.table.WrittenDate;
import periodica.formats.words.Meaning;

/** A table with a row for each event. It may have all kinds of event, or be a log of pilot reports or of delays. */
final class EventTable {
    static final Column DATE = Role.of(Content.DATE, Meaning.DATE)
            .with(
                    Meaning.TIME,
                    Meaning.YES_IS_FAILURE,
                    Meaning.FAILURE,
                    Meaning.REPORT,
                    Meaning.OPERATIONAL,
                    Meaning.DELAY)
            .as(
                    "date",
                    "flight date",
                    "date reported",
                    "reported",
                    "reported on",
                    "date raised",
                    "raised",
                    "raised on",
                    "open date",
                    "date opened",
                    "opened",
                    "occurrence date",
                    "departure date",
                    "log date")
            .asRequired();

    /** A bare "Time" is more likely the time of day. */
    static final Column DELAY = Role.of(Content.DELAY, Meaning.DELAY)
            .with(Meaning.TIME, Meaning.TOTAL)
            .as("delay", "minutes", "mins", "min", "duration", "delay length", "length of delay");

    private static final Column SECTION =
            Column.text("section", "sub ata,ata sub,ata section,sub chapter,ata sub chapter,sub system,ata sub system");

    private static final Set<String> HARMLESS_HEADERS =
            Set.of("time", "std", "atd", "flight", "flt", "logpage", "techlogpage", "page", "delaycode", "iatacode");

    private final TableFile file;
    private final boolean isPirepLog;
    private final @Nullable DateOrder dateOrder;
    private final Column date;
    private final Column aircraft;
    private final Column ata;
    private final Column delay;
    private final KindColumn kind;

    /** A million rows have few different names and codes, which they can share. */
    private final Map<String, String> names = new HashMap<>();

    /** The headers that the user has named. Each is null if it was not named. */
    record Headers(
            @Nullable String date,
            @Nullable String aircraft,
            @Nullable String kind,
            @Nullable String ata,
            @Nullable String delay) {}

    /** {@code table} is the name of the table in the request. */
    EventTable(String table, TableFile file, @Nullable DateOrder dateOrder, EventTableOptions options, Headers named) {
        this.file = file;
        this.dateOrder = dateOrder;
        isPirepLog = table.equals(FleetTables.PIREPS);
        date = DATE.namedBy(named.date());
        aircraft = AircraftColumn.of(named.aircraft()).asRequired();
        ata = PartsTable.ATA.namedBy(named.ata());
        delay = DELAY.namedBy(named.delay());
        EventKind usual = isPirepLog ? EventKind.PIREP : table.equals(FleetTables.DELAYS) ? EventKind.DELAY : null;
        kind = new KindColumn(named.kind(), options, usual, new CellWords(file.vocabulary()));
    }

    /** {@code earlierKinds} are the kinds in the tables that were read before. The kinds of this table are added to them. */
    TableReport read(Set<EventKind> earlierKinds, Consumer<EventEntry> reader) {
        Roles roles = assignRoles();
        TableReader table = roles.open();
        // Two reports of one system on one day are normal, unless their texts or their numbers are equal too.
        roles.free().stream()
                .max(Comparator.comparingInt(found -> found.values().size()))
                .ifPresent(table::identifyBy);
        Dates dates = table.dates(dateOrder, date);
        Origins origins = new Origins(table);
        Set<EventKind> kinds = EnumSet.noneOf(EventKind.class);
        TableReport report = table.readAndReport(line -> {
            EventEntry event = entry(line, dates, origins.of(line));
            if (event != null) {
                kinds.add(event.kind());
                reader.accept(event);
            }
        });
        List<String> inBoth =
                kinds.stream().filter(earlierKinds::contains).map(Words::of).toList();
        earlierKinds.addAll(kinds);
        return report.with(WarningCode.REPEATED_ROWS.about(
                inBoth,
                listed -> "Another table also has events of these kinds: " + listed
                        + ". An event that is in both tables was counted twice."));
    }

    private Roles assignRoles() {
        ColumnSchema schema = new ColumnSchema(
                List.of(date, aircraft, kind.column(), ata, SECTION, delay), List.of(), List.of(aircraft));
        Roles roles = new Steps(
                        List.of(aircraft, date, kind.column()),
                        isPirepLog ? Filter.Rows.RECORDS : Filter.Rows.INTERRUPTIONS)
                .open(file, schema);
        List<TableColumn> dates = Roles.preferring(
                roles.candidates(date),
                found -> found.values().stream()
                        .anyMatch(text -> WrittenDate.of(text).isPresent()));
        roles.assign(date, roles.surest(date, dates));
        AircraftColumn.assign(roles, aircraft);
        roles.assign(SECTION);
        roles.assign(ata);
        roles.assign(
                delay,
                roles.surest(
                        delay,
                        roles.candidates(delay).stream()
                                .filter(found -> delay.isNamed()
                                        || found.isEmpty()
                                        || found.values().stream()
                                                .anyMatch(text -> StringUtils.containsAny(text, "0123456789")))
                                .toList()));
        if (!isPirepLog) {
            NonTechnicalRows.refuse(roles);
        }
        kind.assign(roles);
        roles.free().stream().filter(EventTable::isHarmless).forEach(roles::excuse);
        UnitColumns.checkCounts(
                roles,
                "could be the number of events in each row. Give each event its own row. If the rows are single events already, list the column in the option `ignoreColumns`.");
        return roles;
    }

    /** Logs have flight numbers, page numbers and times of day. A column of clock times with another header could be the delay. */
    private static boolean isHarmless(TableColumn found) {
        return found.heading().has(Meaning.NUMBERING)
                || HARMLESS_HEADERS.contains(found.heading().bare());
    }

    /** Returns null for a line with a fault. */
    private @Nullable EventEntry entry(Line line, Dates dates, Origin origin) {
        String written = line.text(date);
        LocalDate day = written.isEmpty() ? null : dates.day(written, line.dateFault(date, written));
        String name = shared(line.name(aircraft));
        // A log of delays often has a word such as CNX in place of the minutes.
        String length = line.has(delay) ? line.text(delay) : "";
        EventKind inPlaceOfMinutes =
                length.isEmpty() || Character.isDigit(length.charAt(0)) ? null : kind.named(length);
        EventKind found = inPlaceOfMinutes == null ? kind.read(line) : inPlaceOfMinutes;
        Double minutes = inPlaceOfMinutes == null ? line.amountIfAny(delay) : null;
        return line.isSound() && day != null && found != null
                ? new EventEntry(origin, day, name, found, code(line), minutes)
                : null;
    }

    /** A spreadsheet drops the leading zero of a section that has its own column. */
    private @Nullable String code(Line line) {
        String code = line.nameIfAny(ata);
        String section = code == null || code.length() > 2 ? null : line.nameIfAny(SECTION);
        return code == null ? null : shared(section == null ? code : code + "-" + StringUtils.leftPad(section, 2, '0'));
    }

    private String shared(String name) {
        return Objects.requireNonNullElse(names.putIfAbsent(name, name), name);
    }
}
