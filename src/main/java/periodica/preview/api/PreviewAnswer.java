package periodica.preview.api;

import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.formats.preview.TableKind;
import periodica.formats.preview.TablePreview.PreviewRow;
import periodica.web.contract.Table;
import periodica.web.contract.Tabular;

/**
 * A preview of the cells of a table. To see which rows are records and what each column means, look at reading in the
 * response of the route that uses the table.
 *
 * @param holds The kinds of table that the file's sheets appear to contain, judged by their headers. Other kinds of
 * table are in alsoHolds, or are not recognised.
 * @param alsoHolds Further kinds of table that the sheets appear to contain, by the name of their upload part: aircraft, installed, events, pireps, delays, alertLevels or findings. The tasks of an escalation are called proposals here. Later releases may add names.
 * @param sheets The names of the visible sheets, if the file is a workbook.
 * @param sheet The name of the sheet that is shown. Null for a text file.
 * @param delimiter The character that separates the cells of a text file. Null for a workbook.
 * @param rowCount The number of rows of the sheet or text file that are not empty.
 * @param rows The requested rows of the table.
 * @param values The distinct texts in each column over all rows, including the header. A column with more than 40
 *     distinct texts has none listed.
 */
record PreviewAnswer(
        List<TableKind> holds,
        List<String> alsoHolds,
        List<String> sheets,
        @Nullable String sheet,
        @Nullable String delimiter,
        int rowCount,
        List<PreviewRow> rows,
        List<List<String>> values)
        implements Tabular {

    @Override
    public Table table() {
        return Table.of("row,cells", rows, row -> Table.row(row.row(), String.join(" | ", row.cells())));
    }
}
