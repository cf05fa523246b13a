package periodica.formats.fleet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import periodica.fleet.log.EventEntry.EventKind;
import periodica.formats.table.CellWords;
import periodica.formats.table.Column;
import periodica.formats.table.ColumnSchema;
import periodica.formats.table.TableFile;
import periodica.formats.table.TableReader;

/** Recognises a log of events, and tells a log of pilot reports from one of delays. */
final class EventLogs {
    private static final Column AIRCRAFT = AircraftColumn.of(null).asRequired();
    private static final Column DEFECT = Column.text(
            "defect",
            "defect description,defect text,complaint,discrepancy,pirep,pilot report,squawk,snag,log page,tech log page");

    private EventLogs() {}

    /** Judges by the kinds in the first rows, by the headers, or else by the name of the sheet or the file. */
    static Optional<String> tableIn(@Nullable String sheetName, TableFile file) {
        if (!hasDatedRows(file)) {
            return Optional.empty();
        }
        Set<EventKind> kinds = kindsIn(file);
        String name = Column.key(sheetName + " " + file.upload().name());
        boolean hasReports = kinds.contains(EventKind.PIREP);
        boolean hasDelays = kinds.contains(EventKind.DELAY) || has(file, EventTable.DELAY);
        if (hasReports || hasDelays) {
            return Optional.of(!hasDelays ? FleetTables.PIREPS : hasReports ? FleetTables.EVENTS : FleetTables.DELAYS);
        }
        if (name.contains("delay")) {
            return Optional.of(FleetTables.DELAYS);
        }
        // Without a column of kinds, every row of a log of pilot reports would count as one.
        if (name.contains("marep") || name.contains("cancel")) {
            return Optional.of(FleetTables.EVENTS);
        }
        return Optional.of(FleetTables.PIREPS)
                .filter(table ->
                        name.contains("pirep") || name.contains("pilot") || isTechnicalLog(name) || has(file, DEFECT));
    }

    static boolean isTechnicalLog(String key) {
        return key.contains("techlog") || key.contains("technicallog");
    }

    static boolean hasDatedRows(TableFile file) {
        return has(file, AIRCRAFT);
    }

    static boolean hasAtaCodes(TableFile file) {
        return has(file, PartsTable.ATA);
    }

    static boolean hasKinds(TableFile file) {
        return !kindsIn(file).isEmpty();
    }

    /** Looks only at rows that have a digit, which a header seldom has and a date always has. */
    private static Set<EventKind> kindsIn(TableFile file) {
        CellWords words = new CellWords(file.vocabulary());
        return file.sheets().stream()
                .flatMap(sheet -> sheet.head().stream())
                .map(row -> row.texts())
                .filter(texts -> texts.stream().anyMatch(text -> text.chars().anyMatch(Character::isDigit)))
                .flatMap(List::stream)
                .flatMap(text -> KindColumn.kindOf(text, words).stream())
                .collect(Collectors.toSet());
    }

    private static boolean has(TableFile file, Column column) {
        List<Column> columns = column.equals(AIRCRAFT)
                ? List.of(EventTable.DATE, AIRCRAFT)
                : List.of(EventTable.DATE, AIRCRAFT, column);
        return TableReader.finds(
                file.as(FleetTables.EVENTS).among(file.sheets()), new ColumnSchema(columns, List.of(column)));
    }
}
