package periodica.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import periodica.core.Workers;

/** Visits the rows of a long table in batches, while another core parses the next batch. */
final class ReadAhead {
    private static final int CELLS_PER_BATCH = 16_384;

    /** Many passes need only the first rows, so these are parsed one at a time. */
    private static final int FIRST_ROWS = 2000;

    private ReadAhead() {}

    /** Visits rows in their order, until the visitor returns false or the source gives null. Returns whether the source ended. */
    static boolean visit(Supplier<@Nullable Row> source, Predicate<Row> visitor) {
        for (int count = 0; count < FIRST_ROWS; count++) {
            Row row = source.get();
            if (row == null || !visitor.test(row)) {
                return row == null;
            }
        }
        List<Row> batch = nextBatch(source);
        while (!batch.isEmpty()) {
            List<Row> current = batch;
            List<Row> next = new ArrayList<>();
            boolean[] goesOn = new boolean[1];
            List<Runnable> jobs =
                    List.of(() -> goesOn[0] = current.stream().allMatch(visitor), () -> next.addAll(nextBatch(source)));
            Workers.forEach(jobs.size(), k -> jobs.get(k).run());
            if (!goesOn[0]) {
                return false;
            }
            batch = next;
        }
        return true;
    }

    private static List<Row> nextBatch(Supplier<@Nullable Row> source) {
        List<Row> batch = new ArrayList<>();
        int cells = 0;
        for (Row row = source.get(); row != null; row = cells < CELLS_PER_BATCH ? source.get() : null) {
            batch.add(row);
            cells += row.cells().size();
        }
        return batch;
    }
}
