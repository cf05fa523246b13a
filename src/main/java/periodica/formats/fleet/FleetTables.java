package periodica.formats.fleet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.Fault;
import periodica.core.InvalidInputException;
import periodica.core.Words;
import periodica.fleet.log.Clock;
import periodica.fleet.log.FleetLog;
import periodica.formats.records.RemovalListOptions;
import periodica.formats.table.Column;
import periodica.formats.table.ColumnSchema;
import periodica.formats.table.Content;
import periodica.formats.table.Sheet;
import periodica.formats.table.TableFile;
import periodica.formats.table.TableReader;
import periodica.formats.table.TableReport;

/** Reads a fleet's three tables, each from its own file or from a sheet of another's workbook. */
public final class FleetTables {
    public static final String REMOVALS = "removals";
    public static final String UTILISATION = "utilisation";
    public static final String PARTS = "parts";

    public static final List<String> NAMES = List.of(REMOVALS, UTILISATION, PARTS);

    private static final String AIRCRAFT_COLUMN = "aircraftColumn";
    private static final int ROWS_PER_CLAIM = 1024;

    private final FleetTableOptions options;
    private final RemovalListOptions named;
    private final @Nullable Clock clock;
    private final LongConsumer rowCount;
    private long allRows;

    /** The lists, and how each table was read, by its name. */
    public record Read(FleetLog log, Map<String, TableReport> reports) {}

    /**
     * Prepares to read.
     *
     * @param clock that of the removals' ages; null if they do not matter
     * @param rowCount is told a table's rows so far, and may refuse them
     */
    public FleetTables(
            FleetTableOptions options, RemovalListOptions named, @Nullable Clock clock, LongConsumer rowCount) {
        this.options = options;
        this.named = named;
        this.clock = clock;
        this.rowCount = rowCount;
    }

    /** Returns which of the tables a text, or one sheet of a workbook, seems to hold. */
    public static Optional<String> tableIn(TableFile file) {
        return new FleetTables(
                        FleetTableOptions.NONE,
                        RemovalListOptions.ofStatus(null, null, null, null, null),
                        null,
                        rows -> {})
                .tableIn(file.sheets().get(0).name(), file);
    }

    /** Takes the uploads by the names of their tables. */
    public Read read(Map<String, TableFile> uploads) {
        Map<String, TableFile> files = withSheets(uploads);
        TableFile removals = required(files, REMOVALS);
        TableFile utilisation = required(files, UTILISATION);
        FleetLog log = new FleetLog(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Map<String, TableReport> reports = new LinkedHashMap<>();
        // A shared header need be in only one of the two tables.
        String ofUtilisation = aircraftIn(utilisation);
        String ofRemovals = ofUtilisation == null || utilisation.ownParameters().contains(AIRCRAFT_COLUMN)
                ? removals.own(options).aircraftColumn()
                : aircraftIn(removals);
        reports.put(
                REMOVALS, new DatedRemovals(removals, options, named, ofRemovals, clock).read(into(log.removals())));
        reports.put(
                UTILISATION,
                new UtilisationTable(utilisation, options, ofUtilisation).read(this::count, log.utilisation()::add));
        if (files.containsKey(PARTS) || !removals.as(PARTS).ownParameters().isEmpty()) {
            TableFile parts = required(files, PARTS);
            reports.put(PARTS, partsTable(parts).read(parts, into(log.parts())));
        }
        return new Read(log, reports);
    }

    /** Gives each table that has no upload of its own the sheets that hold it. */
    private Map<String, TableFile> withSheets(Map<String, TableFile> uploads) {
        if (uploads.values().stream().noneMatch(TableFile::hasNamedSheet)) {
            // This refuses the name of a sheet that is nowhere.
            uploads.values().forEach(TableFile::candidates);
        }
        Map<String, TableFile> files = new HashMap<>(uploads);
        uploads.forEach((name, file) -> {
            List<Sheet> own = new ArrayList<>(file.sheets());
            Map<String, List<Sheet>> byTable = file.worksheets().stream()
                    .collect(Collectors.groupingBy(
                            sheet -> tableIn(sheet.name(), file.among(List.of(sheet)))
                                    .orElse(name),
                            TreeMap::new,
                            Collectors.toList()));
            byTable.forEach((table, sheets) -> {
                if (!files.containsKey(table) && byTable.containsKey(name)) {
                    files.put(table, sheetsOf(file.as(table), sheets));
                    own.removeAll(sheets);
                }
            });
            files.put(name, sheetsOf(file, own));
        });
        return files;
    }

    /** A sheet that is named for one table must be in its file. */
    private static TableFile sheetsOf(TableFile file, List<Sheet> sheets) {
        return file.among(file.ownParameters().contains("sheet") ? file.candidates() : sheets);
    }

    /** Tells a sheet's table by the settings, by its name, or else by its header. */
    private Optional<String> tableIn(@Nullable String sheetName, TableFile file) {
        String name = Column.key(String.valueOf(sheetName)).replace("utiliz", "utilis");
        Optional<String> byName = Stream.concat(
                        NAMES.stream()
                                .filter(table -> file.as(table).ownParameters().contains("sheet")
                                        && file.as(table).hasNamedSheet()),
                        NAMES.stream().filter(name::equals))
                .findFirst();
        if (byName.isPresent()) {
            return byName;
        }
        TableFile removals = file.as(REMOVALS).among(file.sheets());
        TableFile parts = file.as(PARTS).among(file.sheets());
        TableFile hours = file.as(UTILISATION).among(file.sheets());
        DatedRemovals dated = new DatedRemovals(removals, options, named, aircraftIn(removals), clock);
        UtilisationTable utilisation = new UtilisationTable(hours, options, aircraftIn(hours));
        if (TableReader.finds(removals, dated.schema())) {
            return Optional.of(REMOVALS);
        }
        if (utilisation.isList()) {
            return Optional.of(UTILISATION);
        }
        if (TableReader.finds(removals, dated.essentials())) {
            return Optional.of(REMOVALS);
        }
        return TableReader.finds(parts, partsTable(parts).schema())
                ? Optional.of(PARTS)
                : Optional.of(UTILISATION).filter(table -> utilisation.isGrid());
    }

    private PartsTable partsTable(TableFile file) {
        return new PartsTable(headerIn(file, "partColumn", file.own(named).partColumn()));
    }

    private @Nullable String aircraftIn(TableFile file) {
        return headerIn(file, AIRCRAFT_COLUMN, file.own(options).aircraftColumn());
    }

    /** Returns a header that the user has named for this table, or for all tables if this one has it. */
    private static @Nullable String headerIn(TableFile file, String parameter, @Nullable String header) {
        return header != null
                        && (file.ownParameters().contains(parameter)
                                || TableReader.finds(
                                        file,
                                        new ColumnSchema(List.of(Column.headed(header, Content.TEXT)), List.of())))
                ? header
                : null;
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
