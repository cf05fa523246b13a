package periodica.formats.table;

import java.util.List;
import java.util.function.Predicate;
import periodica.core.Internal;

/**
 * The columns that a reader can use.
 *
 * @param oneOf those of which the table must have at least one, if there are any, besides the required ones
 * @param inTitles those whose value may be given once for a group of rows, in a title, a band or the name of a sheet
 */
@Internal
public record ColumnSchema(List<Column> columns, List<Column> oneOf, List<Column> inTitles) {
    public ColumnSchema(List<Column> columns, List<Column> oneOf) {
        this(columns, oneOf, List.of());
    }

    /** Returns what the header must have if the titles give all that they can. */
    ColumnSchema besideTitles() {
        return new ColumnSchema(
                columns.stream()
                        .map(column -> inTitles.contains(column) && !column.isNamed()
                                ? new Column(
                                        column.field(),
                                        column.headers(),
                                        column.numeric(),
                                        false,
                                        column.parameter(),
                                        column.role())
                                : column)
                        .toList(),
                oneOf,
                inTitles);
    }

    boolean isMetBy(Predicate<Column> found) {
        return columns.stream().filter(Column::required).allMatch(found)
                && (oneOf.isEmpty() ? columns : oneOf).stream().anyMatch(found);
    }

    /** Returns whether a header fits, with no unknown word but in an aside, some column of a kind. */
    boolean knows(Heading heading, Predicate<Column> kind) {
        return columns.stream().filter(kind).anyMatch(column -> column.isHeadedBy(heading));
    }
}
