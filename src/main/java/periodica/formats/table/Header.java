package periodica.formats.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;

/** Rows that could head the table, with what each of their columns could be. */
final class Header {
    private final Sheet sheet;
    private final Map<Row, OtherRow.RowKind> rows;
    private final int lastRow;
    private final List<Heading> headings;
    private final ColumnSchema schema;

    /** For each field, how well the header at each index fits it. */
    private final Map<String, Map<Integer, Role.Fit>> fits = new HashMap<>();

    /** {@code rows} are in the file's order. A list without a header has none. */
    Header(Sheet sheet, Map<Row, OtherRow.RowKind> rows, List<Heading> headings, ColumnSchema schema) {
        Budget.checkpoint();
        this.sheet = sheet;
        this.rows = rows;
        this.lastRow = rows.keySet().stream().mapToInt(Row::number).max().orElse(0);
        this.headings = headings;
        this.schema = schema;
        for (Column column : schema.columns()) {
            for (int i = 0; i < headings.size(); i++) {
                int index = i;
                column.fit(headings.get(i))
                        .ifPresent(fit -> fits.computeIfAbsent(column.field(), field -> new TreeMap<>())
                                .put(index, fit));
            }
        }
    }

    Sheet sheet() {
        return sheet;
    }

    Map<Row, OtherRow.RowKind> rows() {
        return rows;
    }

    List<Heading> headings() {
        return headings;
    }

    Set<String> keys() {
        return keys(headings.stream().map(Heading::text));
    }

    static Set<String> keys(Stream<String> titles) {
        return titles.map(Column::key).filter(key -> !key.isEmpty()).collect(Collectors.toSet());
    }

    ColumnSchema schema() {
        return schema;
    }

    int firstRow() {
        return rows.isEmpty() ? 1 : rows.keySet().iterator().next().number();
    }

    /** Returns the same rows with the headings and the schema of a reshaped table. */
    Header with(List<Heading> otherHeadings, ColumnSchema otherSchema) {
        return new Header(sheet, rows, otherHeadings, otherSchema);
    }

    /** Returns what a row is in this header; null if it is not a part of it. */
    OtherRow.@Nullable RowKind kindOf(Row row) {
        return rows.entrySet().stream()
                .filter(each -> each.getKey().number() == row.number())
                .map(Map.Entry::getValue)
                .findAny()
                .orElse(null);
    }

    int lastRow() {
        return lastRow;
    }

    Map<Integer, Role.Fit> fits(Column column) {
        return fits.getOrDefault(column.field(), Map.of());
    }

    boolean isComplete() {
        return schema.isMetBy(column -> fits.containsKey(column.field()));
    }

    /** Returns the indices of the headers that fit some column of a kind. */
    int[] places(Predicate<Column> kind) {
        return schema.columns().stream()
                .filter(kind)
                .flatMap(column -> fits(column).keySet().stream())
                .mapToInt(Integer::intValue)
                .distinct()
                .sorted()
                .toArray();
    }

    int[] datePlaces() {
        return places(column -> column.role().content() == Content.DATE);
    }

    /** Returns how many roles it could fill at once, at most. */
    int found() {
        return Math.min(fits.size(), places(column -> true).length);
    }

    /** A role that is filled counts twice as much as one that is filled loosely, or as a harmless column. */
    int score() {
        long sure = fits.values().stream()
                .flatMap(places -> places.entrySet().stream())
                .filter(place -> !place.getValue().loose())
                .map(Map.Entry::getKey)
                .distinct()
                .count();
        return (int) (found()
                + Math.min(found(), sure)
                + headings.stream()
                        .filter(heading -> heading.isHarmless() && heading.isKnown())
                        .count());
    }
}
