package periodica.formats.layout;

import java.util.List;
import periodica.formats.table.Column;
import periodica.formats.table.ColumnSchema;
import periodica.formats.table.Roles;
import periodica.formats.table.Stack;
import periodica.formats.table.Table;
import periodica.formats.table.TableFile;

/**
 * The steps that every table goes through, with what they may detect in one kind of table.
 *
 * @param grouped the columns whose value may stand only in the first row of a group
 * @param rows what the rows are, which decides those that may be left out
 * @param statuses the words whose meaning the request gives, and that therefore mark no row
 */
public record Steps(List<Column> grouped, Filter.Rows rows, List<String> statuses) {
    /** Detects nothing, and takes only the steps that the options set. */
    public static final Steps AS_SET = new Steps(List.of(), Filter.Rows.ANY);

    public Steps(List<Column> grouped, Filter.Rows rows) {
        this(grouped, rows, List.of());
    }

    /** Finds a list in a file, and reshapes it. */
    public Roles open(TableFile file, ColumnSchema schema) {
        return open(Stack.find(file, schema));
    }

    public Roles open(Table table) {
        List<String> ignored = table.options().ignoreColumns();
        if (ignored != null) {
            table.named(ignored, "ignoreColumns").forEach(column -> table.mark(column.index(), Table.Use.IGNORED));
            table.log().setting("ignoreColumns", ignored);
        }
        return Roles.of(HoursAndMinutes.apply(Filter.apply(FillDown.apply(table, grouped), this)));
    }
}
