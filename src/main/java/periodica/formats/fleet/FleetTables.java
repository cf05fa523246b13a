package periodica.formats.fleet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.Fault;
import periodica.core.InvalidInputException;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.core.Workers;
import periodica.fleet.log.Clock;
import periodica.fleet.log.FleetLog;
import periodica.formats.records.RemovalListOptions;
import periodica.formats.table.TableFile;
import periodica.formats.table.TableReport;

/** Reads a fleet's tables, each from its own file or from a sheet of another's workbook. */
public final class FleetTables {
    public static final String REMOVALS = "removals";
    public static final String UTILISATION = "utilisation";
    public static final String PARTS = "parts";
    public static final String AIRCRAFT = "aircraft";
    public static final String INSTALLED = "installed";

    public static final List<String> NAMES = List.of(REMOVALS, UTILISATION, PARTS, AIRCRAFT, INSTALLED);

    private static final int ROWS_PER_CLAIM = 1024;

    private final FleetReaders readers;
    private final LongConsumer rowCount;
    private long allRows;

    /** The lists, and how each table was read, by its name. */
    public record Read(FleetLog log, Map<String, TableReport> reports) {}

    /**
     * Prepares to read.
     *
     * @param clock that of the units' ages; null if they do not matter
     * @param rowCount is told a table's rows so far, and may refuse them
     */
    public FleetTables(
            FleetTableOptions options, RemovalListOptions named, @Nullable Clock clock, LongConsumer rowCount) {
        this.readers = new FleetReaders(options, named, clock);
        this.rowCount = rowCount;
    }

    /** Returns which of the tables a text, or one sheet of a workbook, seems to hold. */
    public static Optional<String> tableIn(TableFile file) {
        FleetReaders readers = new FleetReaders(
                FleetTableOptions.NONE, RemovalListOptions.ofStatus(null, null, null, null, null), null);
        return new FleetSheets(readers).tableIn(file.sheets().get(0).name(), file);
    }

    /** Takes the uploads by the names of their tables. */
    public Read read(Map<String, TableFile> uploads) {
        FleetSheets sheets = new FleetSheets(readers);
        Map<String, TableFile> files = sheets.distribute(uploads);
        TableFile removals = required(files, REMOVALS);
        TableFile utilisation = required(files, UTILISATION);
        FleetLog log = new FleetLog(
                new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        DatedRemovals dated = readers.removals(removals, utilisation, optional(files, INSTALLED));
        List<Supplier<Map<String, TableReport>>> steps =
                List.of(() -> Map.of(REMOVALS, dated.read(into(log.removals()))), () -> readOthers(files, log));
        // The sheets of one workbook share its reader, so only separate files are read at the same time.
        boolean sharesFile = files.values().stream()
                        .filter(file -> file.upload().equals(removals.upload()))
                        .count()
                > 1;
        Map<String, TableReport> reports = new LinkedHashMap<>();
        (sharesFile ? steps.stream().map(Supplier::get).toList() : Workers.resultsOf(steps)).forEach(reports::putAll);
        if (log.hasTypes()) {
            // The fleet then knows the types, and itself warns of the parts that have none.
            reports.replaceAll((table, report) -> report.without(WarningCode.MIXED_FLEET));
        }
        sheets.warnOfUnread(reports);
        return new Read(log, reports);
    }

    /** Reads all tables but the removals. */
    private Map<String, TableReport> readOthers(Map<String, TableFile> files, FleetLog log) {
        Map<String, TableReport> reports = new LinkedHashMap<>();
        reports.put(
                UTILISATION,
                readers.utilisation(required(files, UTILISATION)).read(this::count, log.utilisation()::add));
        TableFile aircraft = optional(files, AIRCRAFT);
        if (aircraft != null) {
            reports.put(AIRCRAFT, readers.aircraft(aircraft).read(aircraft, into(log.aircraft())));
        }
        TableFile parts = optional(files, PARTS);
        if (parts != null) {
            reports.put(PARTS, readers.parts(parts).read(parts, log.hasTypes(), into(log.parts())));
        }
        TableFile installed = optional(files, INSTALLED);
        if (installed != null) {
            reports.put(INSTALLED, readers.installed(installed).read(installed, into(log.installed())));
        }
        return reports;
    }

    /** A table that has settings of its own must be there. */
    private static @Nullable TableFile optional(Map<String, TableFile> files, String table) {
        return required(files, REMOVALS).as(table).ownParameters().isEmpty()
                ? files.get(table)
                : required(files, table);
    }

    private static TableFile required(Map<String, TableFile> files, String table) {
        TableFile file = files.get(table);
        if (file == null) {
            throw new InvalidInputException(Fault.ofFile("The table " + Words.quote(table)
                    + " is required. Send it as an upload part with that name, or as a sheet with that name in"
                    + " the workbook."));
        }
        return file;
    }

    private <T> Consumer<T> into(List<T> entries) {
        return entry -> {
            count(entries.size() + 1L);
            entries.add(entry);
        };
    }

    /** Is told of each further row, with the number that its table then has. */
    private void count(long rows) {
        rowCount.accept(rows);
        if (++allRows % ROWS_PER_CLAIM == 0) {
            Budget.need(FleetLog.BYTES_PER_ENTRY * allRows);
        }
    }
}
