package periodica.formats.table;

import periodica.core.Internal;

/**
 * A row that is not data.
 *
 * @param row counted from 1
 * @param kind what it was taken for
 * @param text its cells, cut short if they are long
 */
@Internal
public record OtherRow(int row, RowKind kind, String text) {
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
