package periodica.formats.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.core.Internal;

/**
 * Options for reading a table, for anything that the file does not make clear.
 *
 * @param sheet The name of the sheet to read. It is needed if several sheets could contain the table, and they are not
 *     parts of one table.
 * @param decimal The decimal mark: comma or point. It is needed only if the numbers are ambiguous, such as 1,200 with
 *     no other number that shows the mark.
 * @param encoding The character encoding of a text file, such as windows-1251. By default, it is detected from the
 *     file's contents.
 * @param headerRow The number of the row in which the header starts, or 0 if the table has no header. Columns without a
 *     header are named by their numbers, counted from 1.
 * @param expectedHeaders The headers that the table must have, in any order. A file with other headers is refused.
 * @param stack Whether all visible sheets that contain the table are read as one table. By default, they are if they have
 *     the same headers and different records.
 * @param fillFromTitles The fields (aircraft, part, status, month or year) that are given in a title or a band above their rows, or
 *     as the name of a sheet. An empty list turns this step off.
 * @param fillDown The headers of the columns in which an empty cell means the same as the cell above. An empty list turns
 *     this step off.
 * @param leaveOutRows The rows to leave out, each written as header=value, such as Transaction=INSTALL. The value * means
 *     any cell that is not empty.
 * @param keepRows The rows to read although they look like cancelled records or installations, each written as
 *     header=value.
 * @param minutesColumns The headers of the columns whose minutes are added to the hours in the column on their left. An
 *     empty list turns this step off.
 * @param hoursFormat How a plain number in a column of hours is read: decimal (the default), hoursDotMinutes (10.30 is ten
 *     and a half hours), days or minutes.
 * @param ignoreColumns The headers of the columns that must not be used. They give no warning and no error.
 */
public record TableOptions(
        @Nullable String sheet,
        @Nullable String decimal,
        @Nullable String encoding,
        @Internal @Nullable Integer headerRow,
        @Internal @Nullable List<String> expectedHeaders,
        @Internal @Nullable Boolean stack,
        @Internal @Nullable List<String> fillFromTitles,
        @Internal @Nullable List<String> fillDown,
        @Internal @Nullable List<String> leaveOutRows,
        @Internal @Nullable List<String> keepRows,
        @Internal @Nullable List<String> minutesColumns,
        @Internal @Nullable HoursFormat hoursFormat,
        @Internal @Nullable List<String> ignoreColumns) {
    public static final TableOptions NONE = new TableOptions(null, null, null);

    public TableOptions(@Nullable String sheet, @Nullable String decimal, @Nullable String encoding) {
        this(sheet, decimal, encoding, null, null, null, null, null, null, null, null, null, null);
    }

    TableOptions withoutSheet() {
        return new TableOptions(
                null,
                decimal,
                encoding,
                headerRow,
                expectedHeaders,
                stack,
                fillFromTitles,
                fillDown,
                leaveOutRows,
                keepRows,
                minutesColumns,
                hoursFormat,
                ignoreColumns);
    }

    /** Returns whether any option is set that only a table with named columns can use. */
    @Internal
    public boolean describesColumns() {
        return !equals(new TableOptions(sheet, decimal, encoding));
    }
}
