package periodica.formats.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.Words;
import periodica.formats.table.CellWords;
import periodica.formats.table.Column;
import periodica.formats.table.ColumnSchema;
import periodica.formats.table.ReadLog;
import periodica.formats.table.Row;
import periodica.formats.table.Sheet;
import periodica.formats.table.Stack;
import periodica.formats.table.StepReading.ReshapingStep;
import periodica.formats.table.Table;
import periodica.formats.table.TableColumn;
import periodica.formats.table.TableFile;
import periodica.formats.words.Meaning;

/** The step that turns a grid of aircraft by months into a list, whatever blocks and sheets the grid is divided into. */
public final class Unpivot {
    static final String PARAMETER = "unpivot";

    private static final long BYTES_PER_CELL = 120;
    private static final long BYTES_PER_BLOCK = 30_000;

    /** The units that a title of a grid can give, and that therefore need no warning there. */
    private static final Set<Meaning> OF_TITLES =
            Set.of(Meaning.CYCLES, Meaning.HOURS_DOT_MINUTES, Meaning.MINUTES, Meaning.MONTHS, Meaning.YEARS);

    private final TableFile file;
    private final Axes axes;
    private final @Nullable Across given;
    private final GridCells cells;
    private long bytesHeld;

    /** The columns of the list that a grid has across, down its side, or in its titles. */
    public record Axes(Column aircraft, Column month, Column year) {}

    private record Grid(Sheet sheet, Across across, int width) {}

    /** {@code given} is what the request says is across, if it does. */
    public Unpivot(TableFile file, Axes axes, @Nullable Across given) {
        this.file = file;
        this.axes = axes;
        this.given = given;
        this.cells = new GridCells(new CellWords(file.vocabulary()), file.vocabulary());
    }

    public boolean findsAGrid() {
        return file.candidates().stream().anyMatch(sheet -> gridOn(sheet).isPresent());
    }

    /** Returns the list, with a column for each measure, such as hours and cycles. The file must have a grid. */
    public Table apply(ColumnSchema schema) {
        List<Grid> found = file.candidates().stream()
                .flatMap(sheet -> gridOn(sheet).stream())
                .toList();
        // A text has a candidate for each delimiter, of which only one is right.
        List<Grid> grids = found.get(0).sheet().name() == null
                ? List.of(Collections.max(found, Comparator.comparingInt(Grid::width)))
                : Stack.toStack(file, found, Grid::sheet);
        List<Sheet> sheets = grids.stream().map(Grid::sheet).toList();
        Table.Source source = Stack.source(file, sheets, sheet -> gridOn(sheet).isPresent());
        log(grids, source.log());
        List<Table> lists = new ArrayList<>();
        for (Grid grid : grids) {
            Measure measure = Measure.in(
                            cells.heading(String.valueOf(grid.sheet().name())))
                    .orElse(Measure.DEFAULT);
            for (GridSearch.Block rows : blocks(rowsOf(grid.sheet()), grid.across())) {
                claim(BYTES_PER_BLOCK);
                GridBlock block = new GridBlock(rows, axes, measure, source, grid.sheet(), grids.size() > 1);
                lists.add(block.list(schema));
                measure = block.measure();
            }
        }
        Table list = withTitles(Stack.join(lists));
        return Spread.apply(
                list, list.named(GridBlock.MEASURE, PARAMETER), list.named(GridBlock.VALUE, PARAMETER), schema);
    }

    /** An aircraft or a year in the title of one block also applies to the blocks below it. */
    private static Table withTitles(Table list) {
        List<TableColumn> titled = list.columns().stream()
                .filter(column -> list.useOf(column) == Table.Use.MADE
                        && column.hasEmptyCells()
                        && !column.title().equals(GridBlock.MEASURE))
                .toList();
        return titled.isEmpty() ? list : list.changed(list.headings(), () -> FillDown.filler(titled));
    }

    private void log(List<Grid> grids, ReadLog log) {
        Across across = grids.get(0).across();
        String description = "The table is a grid with the " + Words.of(across)
                + " across. Each cell that is filled was read as a record.";
        log.applyUnitsOfTitles(OF_TITLES);
        log.setting(PARAMETER, grids.stream().allMatch(grid -> grid.across() == across) ? across : null);
        log.step(ReshapingStep.UNPIVOT, PARAMETER, given == null, description);
    }

    private Optional<Grid> gridOn(Sheet sheet) {
        for (Across across : given == null ? List.of(Across.MONTHS, Across.AIRCRAFT) : List.of(given)) {
            List<GridSearch.Block> blocks = blocks(sheet.head(), across);
            if (!blocks.isEmpty()) {
                return Optional.of(
                        new Grid(sheet, across, blocks.get(0).labels().size()));
            }
        }
        return Optional.empty();
    }

    private List<GridSearch.Block> blocks(List<Row> rows, Across across) {
        return across == Across.NONE ? List.of() : new GridSearch(rows, across, cells, axes.aircraft()).blocks();
    }

    private List<Row> rowsOf(Sheet sheet) {
        List<Row> rows = new ArrayList<>();
        sheet.scan(row -> {
            claim(BYTES_PER_CELL * row.cells().size());
            return rows.add(row);
        });
        return rows;
    }

    private void claim(long bytes) {
        bytesHeld += bytes;
        Budget.need(bytesHeld);
    }
}
