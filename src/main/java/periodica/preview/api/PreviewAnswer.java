package periodica.preview.api;

import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.formats.preview.TableKind;
import periodica.formats.preview.TablePreview.PreviewRow;
import periodica.web.contract.Table;
import periodica.web.contract.Tabular;

/**
 * A table's cells. Which rows are records, and what each column means, is in the reading of the route that takes it.
 *
 * @param holds what the file's sheets seem to hold, by their headers; other kinds of table are not told apart
 * @param sheets the visible sheets of a workbook
 * @param sheet the one that is shown; null for a text
 * @param delimiter between the cells of a text; null for a workbook
 * @param rowCount how many of its rows are not empty
 * @param rows those that were asked for
 * @param values for each column, its different texts in all rows, the header's too; none if there are over 40
 */
record PreviewAnswer(
        List<TableKind> holds,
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
