package periodica.formats.programme;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Options for reading a table of tasks or items, for anything that the table does not make clear.
 *
 * @param nameColumn The header of the column that contains the names of the tasks or items.
 * @param costColumn The header of the column that contains the cost of doing each task once.
 * @param limitColumns The headers of all the columns that contain limits on the intervals.
 * @param combineRows Whether rows with the same name, each with a limit of another kind, are one task. By default, they
 *     are.
 * @param ignoreNotes Set it to true if the titles and notes of the table give no further limits, although one seems to.
 */
public record TaskTableOptions(
        @Nullable String nameColumn,
        @Nullable String costColumn,
        @Nullable List<String> limitColumns,
        @Nullable Boolean combineRows,
        @Nullable Boolean ignoreNotes) {
    static final TaskTableOptions NONE = new TaskTableOptions(null, null, null, null, null);
}
