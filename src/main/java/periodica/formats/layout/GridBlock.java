package periodica.formats.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.formats.table.Cell;
import periodica.formats.table.Column;
import periodica.formats.table.ColumnReading;
import periodica.formats.table.ColumnSchema;
import periodica.formats.table.Content;
import periodica.formats.table.FirstPass;
import periodica.formats.table.Heading;
import periodica.formats.table.Provenance;
import periodica.formats.table.Row;
import periodica.formats.table.Sheet;
import periodica.formats.table.Table;
import periodica.formats.table.TableColumn;
import periodica.formats.table.WrittenDate;
import periodica.formats.words.Meaning;
import periodica.formats.words.Unit;

/** One block of a grid, which becomes a list with a row for each cell that is filled. */
final class GridBlock {
    /** The headers of the list's columns that say what a number counts, and that hold it. */
    static final String MEASURE = "grid measure";

    static final String VALUE = "grid value";

    /** Stands for all the columns of numbers while the rows are sorted. */
    private static final String CELL_KEY = "gridcell";

    private static final Column CELLS = Column.headed(CELL_KEY, Content.ANY_NUMBER);
    private static final Pattern ROW_NUMBER = Pattern.compile("[12]?");

    private final GridSearch.Block block;
    private final Unpivot.Axes axes;
    private final GridCells cells;
    private final Measure measure;
    private final Table grid;
    private final Map<String, String> measures = new HashMap<>();

    /** The column that says of each row what it counts, if there is one. */
    private final @Nullable TableColumn marks;

    /** The other columns beside the numbers, which each row of the list repeats. */
    private final List<TableColumn> sides;

    /** {@code inherited} is the measure of the block above, or of the sheet. {@code stacked} says that other sheets are read too. */
    GridBlock(
            GridSearch.Block block,
            Unpivot.Axes axes,
            Measure inherited,
            Table.Source source,
            Sheet sheet,
            boolean stacked) {
        this.block = block;
        this.axes = axes;
        cells = new GridCells(source.words(), source.file().vocabulary());
        measure = measureOfTitles().orElse(inherited);
        Column side = block.across() == Across.MONTHS ? axes.aircraft() : axes.month();
        ColumnSchema schema = new ColumnSchema(List.of(side, axes.year(), CELLS), List.of(), inTitles());
        FirstPass.Block rows = new FirstPass.Block(block.rows(), block.header(), headings(side));
        grid = FillDown.apply(FirstPass.of(source, sheet, rows, schema, stacked), List.of(side, axes.year()));
        List<TableColumn> others = grid.columns().stream()
                .filter(column -> !block.labels().containsKey(column.index()))
                .toList();
        marks = others.stream()
                .filter(column -> Measure.isNamedIn(column, cells.vocabulary()))
                .findFirst()
                .orElse(null);
        sides = others.stream()
                .filter(column -> !column.equals(marks) && !sumsUp(column))
                .toList();
    }

    Measure measure() {
        return measure;
    }

    /** Returns the sides, and then the month or the aircraft, the measure, the number, and the year if the header has years. */
    Table list(ColumnSchema schema) {
        List<Heading> headings =
                new ArrayList<>(sides.stream().map(TableColumn::heading).toList());
        String across = (block.across() == Across.MONTHS ? axes.month() : axes.aircraft()).field();
        Stream.of(across, MEASURE, VALUE).map(cells::heading).forEach(headings::add);
        if (block.labels().values().stream().anyMatch(label -> !label.year().isEmpty())) {
            headings.add(cells.heading(axes.year().field()));
        }
        Table.Rows rows = visitor -> grid.anyRow(row -> !records(row).stream().allMatch(visitor));
        Table list = grid.replaced(headings, schema, rows, this::inTheGrid);
        for (int place = 0; place < headings.size(); place++) {
            list.mark(place, place < sides.size() ? grid.useOf(sides.get(place)) : Table.Use.MADE);
        }
        return list;
    }

    private List<Row> records(Row row) {
        grid.requireWhole(row);
        List<Row> records = new ArrayList<>();
        block.labels().forEach((column, label) -> {
            if (!cells.words().isBlank(row.cell(column))) {
                List<Cell> record = new ArrayList<>();
                sides.forEach(side -> record.add(row.cell(side.index())));
                record.addAll(List.of(
                        Cell.of(label.name()),
                        Cell.of(measureOf(row, label)),
                        row.cell(column),
                        Cell.of(label.year())));
                records.add(
                        row.with(record).from(new Provenance(row.provenance().sheet(), label.title())));
            }
        });
        return records;
    }

    /** A word that is not a known measure stays as it is. */
    private String measureOf(Row row, GridSearch.Label label) {
        if (marks == null && label.measure().isEmpty()) {
            return measure.header();
        }
        return measures.computeIfAbsent(
                marks == null ? label.measure() : row.cell(marks.index()).text(),
                own -> Measure.in(cells.heading(own))
                        .map(found -> found.under(measure).header())
                        .orElse(own));
    }

    /** Looks at the titles and at the corner. The lowest of them gives the unit. */
    private Optional<Measure> measureOfTitles() {
        return block.rows().stream()
                .takeWhile(row -> !block.isBelowTheHeader(row))
                .flatMap(row -> row.cells().stream()
                        .limit(block.header().contains(row) ? block.labels().firstKey() : row.width()))
                .flatMap(cell -> Measure.in(cells.heading(cell.text())).stream())
                .reduce((upper, lower) -> lower.under(upper));
    }

    private List<Column> inTitles() {
        if (block.across() == Across.AIRCRAFT) {
            return List.of(axes.year());
        }
        boolean needsYear = block.labels().values().stream()
                .anyMatch(label -> label.year().isEmpty() && WrittenDate.isMonthName(label.name()));
        return needsYear ? List.of(axes.aircraft(), axes.year()) : List.of(axes.aircraft());
    }

    private List<Heading> headings(Column side) {
        List<Heading> headings = new ArrayList<>();
        int width = block.header().stream().mapToInt(Row::width).max().orElseThrow();
        for (int c = 0; c < width; c++) {
            Heading heading = Heading.NONE;
            for (Row row : block.header()) {
                heading = heading.over(cells.heading(row.cell(c).text()), cells.vocabulary());
            }
            GridSearch.Label label = block.labels().get(c);
            headings.add(
                    label == null
                            ? heading
                            : new Heading(label.title(), Set.of(CELL_KEY), "", "", List.of(), Unit.NONE));
        }
        // The corner of a grid is often empty, or names its measure.
        for (int c = 0; c < block.labels().firstKey() && headings.stream().noneMatch(side::isHeadedBy); c++) {
            if (!axes.year().isHeadedBy(headings.get(c)) && holdsNames(c)) {
                headings.set(c, headings.get(c).meaning(cells.heading(side.field())));
            }
        }
        return headings;
    }

    /** Returns whether a column starts with names or months, and not with measures, years or row numbers. */
    private boolean holdsNames(int column) {
        return block.rows().stream()
                .filter(row -> block.isBelowTheHeader(row)
                        && row.width() > block.labels().firstKey()
                        && !cells.words().isRule(row))
                .limit(2)
                .map(row -> row.cell(column).text())
                .anyMatch(text ->
                        !ROW_NUMBER.matcher(text).matches() && !GridCells.isYear(text) && !cells.isMeasure(text));
    }

    /** Returns whether a column right of the first month or aircraft holds totals or averages. */
    private boolean sumsUp(TableColumn column) {
        Heading heading = column.heading();
        return column.index() > block.labels().firstKey()
                && column.holdsNumbers()
                && (heading.hasAny(Set.of(Meaning.TOTAL, Meaning.STATISTIC)) || Measure.isNamedBy(heading));
    }

    /** Turns the reading of the list's columns into that of the grid's, in which a column of numbers stands for itself. */
    private List<ColumnReading> inTheGrid(List<ColumnReading> ofList) {
        Map<TableColumn, @Nullable String> roles = new HashMap<>();
        ofList.stream()
                .filter(side -> side.column() <= sides.size())
                .forEach(side -> roles.put(sides.get(side.column() - 1), side.role()));
        block.labels().forEach((column, label) -> roles.put(grid.columns().get(column), label.title()));
        if (marks != null) {
            roles.put(marks, "unit");
        }
        return grid.columnsInTheFile().stream()
                .map(column ->
                        new ColumnReading(column.index() + 1, column.heading().text(), roles.get(column), null))
                .toList();
    }
}
