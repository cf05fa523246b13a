package periodica.web.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import periodica.web.contract.Table;
import periodica.web.contract.Tabular;
import periodica.web.json.RawJson;

/**
 * Two results and the differences between them. Lists are compared position by position, unless match is name.
 *
 * @param before The result of the request before the improvement.
 * @param after The result of the request after the improvement.
 * @param changes Each number that changed, by its JSON pointer in the results. If match is name, the pointer has the name of each list entry in place of its position.
 * @param otherChanges Each text or boolean value that changed, such as an outcome.
 * @param added The entries that only the result after the improvement has, each by its pointer. Null unless match is name.
 * @param removed The entries that only the result before the improvement has, each by its pointer. Null unless match is name.
 */
record Comparison(
        RawJson before,
        RawJson after,
        Map<String, NumberChange> changes,
        Map<String, OtherChange> otherChanges,
        @Nullable List<String> added,
        @Nullable List<String> removed)
        implements Tabular {
    /**
     * A number that differs between the two results.
     *
     * @param before The number before the improvement. Null if that result has no such number.
     * @param after The number after the improvement. Null if that result has no such number.
     * @param ratio The number after the improvement divided by the number before it. Null if this ratio is undefined.
     */
    record NumberChange(
            @Nullable Double before,
            @Nullable Double after,
            @Nullable Double ratio) {}

    /**
     * A text or boolean value that differs between the two results.
     *
     * @param before The value before the improvement, as text. Null if that result has no such value.
     * @param after The value after the improvement, as text. Null if that result has no such value.
     */
    record OtherChange(@Nullable String before, @Nullable String after) {}

    /** Has the numbers first, and then the other changes and the added and removed entries, which have no ratio. */
    @Override
    public Table table() {
        List<List<?>> rows = new ArrayList<>();
        changes.forEach((pointer, change) -> rows.add(Table.row(pointer, change.before, change.after, change.ratio)));
        otherChanges.forEach((pointer, change) -> rows.add(Table.row(pointer, change.before, change.after, null)));
        if (added != null && removed != null) {
            added.forEach(pointer -> rows.add(Table.row(pointer, "absent", "present", null)));
            removed.forEach(pointer -> rows.add(Table.row(pointer, "present", "absent", null)));
        }
        return Table.of("pointer,before,after,ratio", rows, row -> row);
    }
}
