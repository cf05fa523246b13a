package periodica.formats.fleet;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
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
import periodica.formats.table.Heading;
import periodica.formats.table.Line;
import periodica.formats.table.Role;
import periodica.formats.table.Roles;
import periodica.formats.table.Sheet;
import periodica.formats.table.TableColumn;
import periodica.formats.table.TableFile;
import periodica.formats.table.TableReader;
import periodica.formats.table.TableReport;
import periodica.formats.words.Meaning;

/** A table with a row for each event. It may have all kinds of event, or be a log of pilot reports or of delays. */
final class EventTable {
    static final String DIGITS = "0123456789";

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
            Set.of("time", "flight", "flt", "logpage", "techlogpage", "page", "delaycode", "iatacode");

    private static final Set<String> FLIGHT_TIMES = Set.of("std", "atd", "sta", "etd", "eta");
    private static final Pattern TIME_OF_DAY = Pattern.compile("(?:[01]?\\d|2[0-3]):?[0-5]\\d");
    private static final Set<String> COUNTS = Set.of("delays", "cancellations", "pireps");
    private static final String COULD_BE_A_COUNT =
            "could be the number of events in each row. Give each event its own row. If the rows are single events already, rename the column, or list it in the option `ignoreColumns`.";

    private final TableFile file;
    private final EventTableOptions options;
    private final boolean isPirepLog;
    private final @Nullable DateOrder dateOrder;
    private final Column date;
    private final Column aircraft;
    private final Column ata;
    private final Column delay;
    private final KindColumn kind;
    private final KindMarks marks;
    private final SharedNames names = new SharedNames();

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
        this.options = options;
        this.dateOrder = dateOrder;
        isPirepLog = table.equals(FleetTables.PIREPS);
        date = DATE.namedBy(named.date());
        aircraft = AircraftColumn.of(named.aircraft()).asRequired();
        ata = PartsTable.ATA.namedBy(named.ata());
        delay = DELAY.namedBy(named.delay());
        CellWords words = new CellWords(file.vocabulary());
        kind = new KindColumn(named.kind(), options, usualKind(table, file, words), words);
        marks = new KindMarks(words);
    }

    /**
     * Reads the events into a list.
     *
     * @param earlierKinds the kinds in the tables that were read before, to which those of this table are added
     * @param rowCount is told the number of events so far, and may refuse them
     */
    TableReport read(Set<EventKind> earlierKinds, LongConsumer rowCount, List<EventEntry> into) {
        Roles roles = assignRoles();
        RepeatedEvents rows = new RepeatedEvents(options.mergeEvents(), roles);
        TableReader table = roles.open();
        Dates dates = table.dates(dateOrder, date);
        Origins origins = new Origins(table);
        Set<EventKind> kinds = EnumSet.noneOf(EventKind.class);
        TableReport report = table.readAndReport(line -> read(line, dates, origins.of(line), event -> {
            rowCount.accept(into.size() + rows.size() + 1L);
            kinds.add(event.kind());
            rows.add(event, line);
        }));
        into.addAll(rows.events());
        List<String> inBoth =
                kinds.stream().filter(earlierKinds::contains).map(Words::of).toList();
        earlierKinds.addAll(kinds);
        return report.with(marks.warning())
                .with(rows.warning())
                .with(WarningCode.REPEATED_ROWS.about(
                        inBoth,
                        listed -> "Another table also has events of these kinds: " + listed
                                + ". An event that is in both tables was counted twice."));
    }

    /** A sheet or a file of cancellations or of maintenance reports needs no column of kinds either. */
    private static @Nullable EventKind usualKind(String table, TableFile file, CellWords words) {
        if (!table.equals(FleetTables.EVENTS)) {
            return table.equals(FleetTables.PIREPS) ? EventKind.PIREP : EventKind.DELAY;
        }
        List<Sheet> sheets = file.candidates();
        String name = sheets.get(0).name() == null
                ? StringUtils.substringBefore(String.valueOf(file.upload().name()), '.')
                : sheets.size() == 1 ? String.valueOf(sheets.get(0).name()) : "";
        return KindColumn.kindOf(name, words).orElse(null);
    }

    private Roles assignRoles() {
        ColumnSchema schema = new ColumnSchema(
                List.of(date, aircraft, kind.column(), ata, SECTION, delay), List.of(), List.of(aircraft));
        Roles roles = new Steps(
                        List.of(aircraft, date, kind.column()),
                        isPirepLog ? Filter.Rows.RECORDS : Filter.Rows.INTERRUPTIONS)
                .open(file, schema);
        List<TableColumn> dates = Roles.preferring(roles.candidates(date), TableColumn::hasAnyDate);
        roles.assign(date, roles.surest(date, dates));
        AircraftColumn.assign(roles, aircraft);
        refuseMisleadingHeaders(roles);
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
                                                .anyMatch(text -> StringUtils.containsAny(text, DIGITS)))
                                .toList()));
        marks.assignByHeader(roles, isPirepLog);
        DoubtfulEvents.refuseEmptyReports(roles);
        if (!isPirepLog) {
            DoubtfulEvents.refuseOtherCauses(roles);
        }
        kind.assign(roles);
        if (!isPirepLog) {
            marks.assignByCells(roles);
        }
        roles.free().stream().filter(EventTable::isHarmless).forEach(roles::excuse);
        UnitColumns.checkCounts(roles, COULD_BE_A_COUNT);
        return roles;
    }

    /** In a log of flights, ATA is also the actual time of arrival. A column "Delays" may count the delays of a day. */
    private void refuseMisleadingHeaders(Roles roles) {
        boolean hasTimes = roles.free().stream()
                .anyMatch(found -> FLIGHT_TIMES.contains(found.heading().bare()));
        for (TableColumn found : roles.free()) {
            String header = found.heading().whole();
            if (hasTimes
                    && !ata.isNamed()
                    && header.equals("ata")
                    && found.values().stream().allMatch(TIME_OF_DAY.asMatchPredicate())) {
                roles.fault(
                        "ataColumn",
                        found,
                        "The column " + Words.quote(found.title())
                                + " could be the actual time of arrival. Name the column of the ATA codes with the option `ataColumn`, or list this column in the option `ignoreColumns`.");
            } else if (COUNTS.contains(header)
                    && found.holdsNumbers()
                    && !Set.of("0", "1").containsAll(found.values())) {
                roles.fault(
                        "ignoreColumns", found, "The column " + Words.quote(found.title()) + " " + COULD_BE_A_COUNT);
            }
        }
    }

    /** Logs have flight numbers, page numbers, names and times of day. A column of clock times with another header could be the delay. */
    private static boolean isHarmless(TableColumn found) {
        Heading heading = found.heading();
        return heading.has(Meaning.NUMBERING)
                || HARMLESS_HEADERS.contains(heading.bare())
                || FLIGHT_TIMES.contains(heading.bare())
                || heading.whole().endsWith("by");
    }

    /** A row gives two events if a late flight is also marked as diverted or turned back, or if a report is marked with an interruption. */
    private void read(Line line, Dates dates, Origin origin, Consumer<EventEntry> reader) {
        LocalDate day = line.day(date, dates);
        String name = names.of(line.name(aircraft));
        // A log of delays often has a word such as CNX in place of the minutes.
        String length = line.has(delay) ? line.text(delay) : "";
        EventKind inPlaceOfMinutes =
                length.isEmpty() || Character.isDigit(length.charAt(0)) ? null : kind.named(length);
        EventKind given = kind.read(line);
        Double minutes = inPlaceOfMinutes == null ? line.amountIfAny(delay) : null;
        String code = code(line);
        if (!line.isSound() || day == null || given == null) {
            return;
        }
        boolean isDelay = given == EventKind.DELAY;
        boolean isLate = isDelay && minutes != null && minutes > 0;
        EventKind marked = Optional.ofNullable(inPlaceOfMinutes)
                .or(() -> marks.read(line))
                .orElseGet(
                        () -> isDelay && !isLate && marks.isRemarkedAsCancelled(line) ? EventKind.CANCELLATION : given);
        boolean isSecondEvent = isLate
                ? marked == EventKind.DIVERSION || marked == EventKind.TURNBACK
                : given.isDefectReport() && !marked.isDefectReport();
        if (isSecondEvent) {
            reader.accept(new EventEntry(origin, day, name, given, code, minutes));
        }
        reader.accept(new EventEntry(origin, day, name, marked, code, minutes));
    }

    /** A spreadsheet drops the leading zero of a section that has its own column. */
    private @Nullable String code(Line line) {
        String code = line.nameIfAny(ata);
        if (line.isSpreadsheetDate(ata)) {
            line.fault(
                    ata,
                    "The spreadsheet has turned this ATA code into " + code
                            + ". Format the column as text, and export the codes again.");
        }
        String section = code == null || code.length() > 2 ? null : line.nameIfAny(SECTION);
        return code == null
                ? null
                : names.of(section == null ? code : code + "-" + StringUtils.leftPad(section, 2, '0'));
    }
}
