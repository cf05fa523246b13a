package periodica.formats.preview;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.formats.escalation.HistoryTable;
import periodica.formats.escalation.ProposalTable;
import periodica.formats.fleet.FleetTables;
import periodica.formats.table.Cell;
import periodica.formats.table.Row;
import periodica.formats.table.Sheet;
import periodica.formats.table.TableFile;

/** Some rows of one sheet as the readers see them, and the words that each of its columns holds. */
public final class TablePreview {
    /** A column with more different texts than this holds no status or the like. */
    private static final int MAX_VALUES = 40;

    private static final long BYTES_PER_CELL = 200;
    private static final long BYTES_PER_CHARACTER = 2;

    private final Sheet sheet;
    private final List<PreviewRow> rows = new ArrayList<>();
    private final List<Set<String>> values = new ArrayList<>();
    private int rowCount;
    private long bytesHeld;

    /**
     * A row of the table that is not empty.
     *
     * @param row The number of the row in the file, counted from 1.
     * @param cells The text of each cell in the row, up to the last cell that is not empty.
     */
    public record PreviewRow(int row, List<String> cells) {}

    /**
     * Reads the sheet that the file's options name, or else its first; or a text as a delimiter splits it.
     *
     * @param delimiter by default, the one that gives most rows the same width
     * @param from the number of the first row to keep
     * @param most how many to keep
     */
    public TablePreview(TableFile file, @Nullable String delimiter, int from, int most) {
        List<Sheet> candidates = file.candidates();
        sheet = candidates.get(0).name() != null
                ? candidates.get(0)
                : Collections.max(
                        candidates,
                        Comparator.comparing((Sheet split) -> delimiter != null && delimiter.equals(delimiterOf(split)))
                                .thenComparingLong(TablePreview::merit));
        sheet.scan(row -> {
            rowCount++;
            note(row);
            if (row.number() >= from && rows.size() < most) {
                keep(row);
            }
            return true;
        });
    }

    /** Returns what the file's sheets seem to hold. */
    public static List<TableKind> kindsIn(TableFile file) {
        return tablesIn(file)
                .flatMap(table -> TableKind.of(table).stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** Returns the names of the tables without a {@link TableKind} that the file's sheets seem to hold. */
    public static List<String> otherTablesIn(TableFile file) {
        List<String> found = tablesIn(file)
                .flatMap(table -> FleetTables.tableIn(table).stream())
                .toList();
        return Stream.of(
                        Stream.of("proposals").filter(name -> tablesIn(file).anyMatch(ProposalTable::isIn)),
                        Stream.of("findings").filter(name -> tablesIn(file).anyMatch(HistoryTable::isIn)),
                        Stream.concat(
                                        Stream.of(FleetTables.AIRCRAFT, FleetTables.INSTALLED),
                                        FleetTables.REPORT_NAMES.stream())
                                .filter(found::contains))
                .flatMap(names -> names)
                .toList();
    }

    private static Stream<TableFile> tablesIn(TableFile file) {
        return file.worksheets().isEmpty()
                ? Stream.of(file)
                : file.worksheets().stream().map(each -> file.among(List.of(each)));
    }

    /** Returns the names of a workbook's visible sheets. */
    public static List<String> sheetsIn(TableFile file) {
        return file.worksheets().stream()
                .map(each -> String.valueOf(each.name()))
                .toList();
    }

    public @Nullable String sheetName() {
        return sheet.name();
    }

    public @Nullable String delimiter() {
        return delimiterOf(sheet);
    }

    public int rowCount() {
        return rowCount;
    }

    public List<PreviewRow> rows() {
        return rows;
    }

    /** Returns each column's different texts in all rows; none if there are too many. */
    public List<List<String>> values() {
        return values.stream()
                .map(texts -> texts.size() > MAX_VALUES ? List.<String>of() : List.copyOf(texts))
                .toList();
    }

    private void note(Row row) {
        for (int column = 0, width = row.width(); column < width; column++) {
            if (column == values.size()) {
                values.add(new LinkedHashSet<>());
                claim("");
            }
            Cell cell = row.cell(column);
            if (!cell.isEmpty()
                    && values.get(column).size() <= MAX_VALUES
                    && values.get(column).add(cell.text())) {
                claim(cell.text());
            }
        }
    }

    private void keep(Row row) {
        List<String> texts =
                row.cells().stream().limit(row.width()).map(Cell::text).toList();
        texts.forEach(this::claim);
        rows.add(new PreviewRow(row.number(), texts));
    }

    private void claim(String text) {
        bytesHeld += BYTES_PER_CELL + BYTES_PER_CHARACTER * text.length();
        Budget.need(bytesHeld);
    }

    private static @Nullable String delimiterOf(Sheet sheet) {
        return sheet.describe(null, null, Map.of(), List.of(), 0).delimiter();
    }

    /** Spaces occur in any text, so they must split more than twice as many rows as a real delimiter does. */
    private static long merit(Sheet split) {
        return (" ".equals(delimiterOf(split)) ? 1 : 2) * evenRows(split);
    }

    /** Returns how many of the first rows have the commonest number of cells, of those above 1. */
    private static long evenRows(Sheet split) {
        return split.head().stream()
                .filter(row -> row.cells().size() > 1)
                .collect(Collectors.groupingBy(row -> row.cells().size(), Collectors.counting()))
                .values()
                .stream()
                .max(Long::compare)
                .orElse(0L);
    }
}
