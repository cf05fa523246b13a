package periodica.formats.layout;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import periodica.core.Words;
import periodica.formats.table.Column;
import periodica.formats.table.Row;
import periodica.formats.table.StepReading.ReshapingStep;
import periodica.formats.table.Table;
import periodica.formats.table.TableColumn;
import periodica.formats.words.Meaning;

/** The step that gives an empty cell the value above it, in a column that names a group only in its first row. */
final class FillDown {
    private static final String PARAMETER = "fillDown";

    /** Fewer empty cells than this share of a column are more likely missing values. */
    private static final double MIN_SHARE = 0.25;

    private FillDown() {}

    /** {@code grouped} are the roles in which it may be detected. */
    static Table apply(Table table, List<Column> grouped) {
        List<String> given = table.options().fillDown();
        List<TableColumn> columns = given == null ? detect(table, grouped) : table.named(given, PARAMETER);
        List<String> titles = columns.stream().map(TableColumn::title).toList();
        table.log().setting(PARAMETER, given == null && grouped.isEmpty() ? null : titles);
        if (columns.isEmpty()) {
            return table;
        }
        table.log()
                .guess(
                        ReshapingStep.FILL_DOWN,
                        PARAMETER,
                        given == null,
                        "An empty cell was read as the cell above it in these columns: " + Words.list(titles) + ".");
        return table.changed(table.headings(), () -> filler(columns));
    }

    /** Returns a function for one pass over the rows. A value does not reach into the next sheet. */
    static Function<Row, @Nullable Row> filler(List<TableColumn> columns) {
        Row[] above = {null};
        return row -> {
            Row filled = row;
            for (TableColumn column : columns) {
                if (row.cell(column.index()).isEmpty()
                        && above[0] != null
                        && Objects.equals(
                                above[0].provenance().sheet(), row.provenance().sheet())) {
                    filled = filled.with(column.index(), above[0].cell(column.index()));
                }
            }
            above[0] = filled;
            return filled;
        };
    }

    private static List<TableColumn> detect(Table table, List<Column> grouped) {
        List<TableColumn> sparse = grouped.stream()
                .flatMap(role -> table.surest(role).stream())
                .filter(column -> table.useOf(column) == null
                        && !column.isEmpty()
                        && column.emptyCells() >= Math.max(2, MIN_SHARE * table.rowCount()))
                .filter(column -> !mayMarkInstallations(column, table))
                .distinct()
                .toList();
        return sparse.stream()
                .filter(column -> namesEachGroupOnce(column, sparse, table))
                .toList();
    }

    /** A row that has a part number on and none off may be an installation. */
    private static boolean mayMarkInstallations(TableColumn column, Table table) {
        return column.heading().has(Meaning.PART_NUMBER)
                && table.columns().stream()
                        .anyMatch(other -> other.heading().has(Meaning.PART_NUMBER)
                                && other.heading().has(Meaning.AT_INSTALLATION));
    }

    /** A value may be written again only at the top of a page, or where a group of a column on its left starts. */
    private static boolean namesEachGroupOnce(TableColumn column, List<TableColumn> sparse, Table table) {
        String[] value = {""};
        int[] previousRow = {0};
        return table.anyRow(row -> {
                    String text = row.cell(column.index()).text();
                    boolean starts = row.number() != previousRow[0] + 1
                            || sparse.stream()
                                    .anyMatch(outer -> outer.index() < column.index()
                                            && !row.cell(outer.index()).isEmpty());
                    boolean repeats = text.equals(value[0]) && (text.isEmpty() || !starts);
                    value[0] = text.isEmpty() ? value[0] : text;
                    previousRow[0] = row.number();
                    return repeats;
                })
                .isEmpty();
    }
}
