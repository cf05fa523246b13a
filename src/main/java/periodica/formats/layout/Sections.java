package periodica.formats.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;
import periodica.core.Budget;
import periodica.formats.table.Cell;
import periodica.formats.table.Heading;
import periodica.formats.table.OtherRow;
import periodica.formats.table.Table;
import periodica.formats.table.TableColumn;
import periodica.formats.words.Meaning;

/**
 * The part of the filter step that finds rows under a title such as "Cancelled removals" or "Forecast". It adds a column
 * with that title, by which they can be left out.
 */
final class Sections {
    private static final String HEADER = "Section title";
    private static final String THEN = " > ";

    /** A title with any other word could be about something else, as "Cancelled flights" is. */
    private static final Set<Meaning> OF_RECORDS = Set.of(
            Meaning.TRANSACTION,
            Meaning.STATISTIC,
            Meaning.REMOVAL,
            Meaning.PART,
            Meaning.UNIT,
            Meaning.TASK,
            Meaning.HOURS);

    private Sections() {}

    /** Returns the table as it is unless some rows are in such a section and others are not. */
    static Table apply(Table table, Filter.Rows rows) {
        Map<String, NavigableMap<Integer, String>> bySheet = titles(table, marksOf(rows));
        if (bySheet.values().stream()
                .flatMap(titles -> titles.values().stream())
                .allMatch(String::isEmpty)) {
            return table;
        }
        int place = table.columns().size();
        List<Heading> headings = new ArrayList<>(
                table.columns().stream().map(TableColumn::heading).toList());
        headings.add(Heading.of(HEADER, table.file().vocabulary()));
        Table divided = table.changed(headings, () -> row -> {
            table.requireWhole(row);
            Map.Entry<Integer, String> title = bySheet.getOrDefault(
                            Objects.toString(row.provenance().sheet(), ""), Collections.emptyNavigableMap())
                    .floorEntry(row.number());
            return row.with(place, Cell.of(title == null ? "" : title.getValue()));
        });
        divided.mark(place, Table.Use.MADE);
        return divided.columns().get(place).hasEmptyCells() ? divided : table;
    }

    static boolean is(TableColumn column, Table table) {
        return column.title().equals(HEADER) && table.useOf(column) == Table.Use.MADE;
    }

    /** A further title may end the section, or only divide it. */
    static boolean isSure(String section) {
        return !section.contains(THEN);
    }

    /** Returns whether a setting is about a section, and this export has none. */
    static boolean isMissing(String item, Table table) {
        return item.startsWith(HEADER + "=")
                && table.columns().stream().noneMatch(column -> column.title().equals(HEADER));
    }

    private static Set<Meaning> marksOf(Filter.Rows rows) {
        return switch (rows) {
            case ANY -> Set.of();
            case FLYING -> Set.of(Meaning.FORECAST);
            case REMOVALS -> Set.of(Meaning.VOID, Meaning.CANCELLED, Meaning.PERHAPS_VOID, Meaning.AT_INSTALLATION);
            case RECORDS, ACCOMPLISHMENTS, INTERRUPTIONS, LIVES -> Set.of(Meaning.VOID, Meaning.CANCELLED);
        };
    }

    /** Returns each sheet's sections by their first rows. An empty text ends a section. */
    private static Map<String, NavigableMap<Integer, String>> titles(Table table, Set<Meaning> marks) {
        Map<String, NavigableMap<Integer, String>> bySheet = new HashMap<>();
        Map<String, Heading> seen = new HashMap<>();
        for (OtherRow other : table.log().otherRows()) {
            if (other.kind() != OtherRow.RowKind.TITLE && other.kind() != OtherRow.RowKind.NOTE) {
                continue;
            }
            Budget.checkpoint();
            String text = other.text().replaceAll("(?i)\\W*page\\W*\\d.*", "");
            boolean isNew = !seen.containsKey(text);
            Heading title = seen.computeIfAbsent(
                    text, key -> Heading.of(key, table.file().vocabulary()));
            NavigableMap<Integer, String> titles =
                    bySheet.computeIfAbsent(Objects.toString(other.sheet(), ""), sheet -> new TreeMap<>());
            String open = titles.isEmpty()
                    ? ""
                    : StringUtils.substringBefore(titles.lastEntry().getValue(), THEN);
            if (isMarked(title, marks)) {
                titles.put(other.row(), text);
            } else if (!open.isEmpty() && !text.isEmpty() && title.hasOnly(OF_RECORDS)) {
                titles.put(other.row(), "");
            } else if (!open.isEmpty() && !text.isEmpty() && isNew) {
                titles.put(other.row(), open + THEN + text);
            }
        }
        return bySheet;
    }

    private static boolean isMarked(Heading title, Set<Meaning> marks) {
        return title.hasAny(marks)
                && title.terms().stream()
                        .allMatch(term -> term.isAny(marks)
                                || term.isAny(OF_RECORDS)
                                || term.text().matches("\\d+"))
                && !(title.has(Meaning.AT_INSTALLATION) && title.has(Meaning.REMOVAL));
    }
}
