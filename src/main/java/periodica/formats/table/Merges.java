package periodica.formats.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The cells of a sheet that are merged down over several rows, each of which they then speak for. */
final class Merges {
    /** By the row at which they start. */
    private final Map<Integer, List<Merge>> starting = new HashMap<>();

    private record Merge(int column, int lastRow, Cell cell) {}

    void add(int column, int firstRow, int lastRow) {
        if (lastRow > firstRow) {
            starting.computeIfAbsent(firstRow, row -> new ArrayList<>())
                    .add(new Merge(column, lastRow, Cell.Typed.EMPTY));
        }
    }

    /** Returns a filter for one pass over the rows, which gives each the merged cells that reach into it. */
    UnaryOperator<Row> filler(Predicate<Cell> isNumber) {
        Map<Integer, Merge> open = new HashMap<>();
        return row -> {
            open.values().removeIf(merge -> merge.lastRow() < row.number());
            List<Cell> cells = open.isEmpty() ? row.cells() : new ArrayList<>(row.cells());
            // A row without a number of its own only continues the record above, and must not become its double.
            boolean isRecord = !open.isEmpty() && cells.stream().anyMatch(isNumber);
            for (Merge merge : open.values()) {
                if (isRecord || !isNumber.test(merge.cell())) {
                    cells.addAll(Collections.nCopies(Math.max(0, merge.column() + 1 - cells.size()), Cell.Typed.EMPTY));
                    cells.set(merge.column(), merge.cell());
                }
            }
            for (Merge merge : starting.getOrDefault(row.number(), List.of())) {
                open.put(merge.column(), new Merge(merge.column(), merge.lastRow(), row.cell(merge.column())));
            }
            return new Row(row.number(), cells, row.hidden());
        };
    }
}
