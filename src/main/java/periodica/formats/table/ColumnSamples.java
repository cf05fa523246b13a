package periodica.formats.table;

import java.util.ArrayList;
import java.util.List;
import periodica.core.Budget;

/** What each column of a table holds, gathered in one pass over its rows. */
final class ColumnSamples {
    private static final long BYTES_PER_KEPT_CELL = 150;

    private final CellWords words;
    private final List<TableColumn> columns = new ArrayList<>();
    private int rowCount;
    private long keptCells;
    private int fewestCells = Integer.MAX_VALUE;

    ColumnSamples(List<Heading> headings, CellWords words) {
        this.words = words;
        headings.forEach(heading -> columns.add(new TableColumn(columns.size(), heading, words, this::rowCount)));
    }

    static ColumnSamples of(List<Heading> headings, Table.Rows rows, CellWords words) {
        ColumnSamples samples = new ColumnSamples(headings, words);
        rows.scan(row -> {
            samples.add(row);
            return true;
        });
        return samples;
    }

    void add(Row row) {
        Budget.checkpoint(rowCount++);
        fewestCells = Math.min(fewestCells, row.cells().size());
        for (int i = 0, width = row.width(); i < width; i++) {
            if (i == columns.size()) {
                columns.add(new TableColumn(i, Heading.NONE, words, this::rowCount));
            }
            if (columns.get(i).add(row.cell(i))) {
                Budget.need(BYTES_PER_KEPT_CELL * ++keptCells);
            }
        }
    }

    List<TableColumn> columns() {
        return columns;
    }

    int rowCount() {
        return rowCount;
    }

    int fewestCells() {
        return fewestCells;
    }
}
