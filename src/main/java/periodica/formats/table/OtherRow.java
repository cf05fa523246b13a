package periodica.formats.table;

import org.jspecify.annotations.Nullable;
import periodica.core.Internal;

/**
 * A row of a table that was not read as data.
 *
 * @param row The number of the row in the file, counted from 1.
 * @param kind What the row was recognised as, such as a title, a header, a total or a note. The value units means a row
 *     of units of measurement, and rule means a separator line.
 * @param text The text of the row's cells, shortened if it is long.
 * @param sheet The name of the row's sheet. Null unless several sheets were read as one table.
 * @param filtered True if the row is a record that the filter step left out, and otherwise null. Its kind is then note. Only the first 1,000
 *     such rows are listed.
 */
@Internal
public record OtherRow(
        int row,
        RowKind kind,
        String text,
        @Nullable String sheet,
        @Nullable Boolean filtered) {
    /** What a row is that holds no record. */
    public enum RowKind {
        TITLE,
        HEADER,
        UNITS,
        RULE,
        REPEATED_HEADER,
        TOTAL,
        NOTE
    }
}
