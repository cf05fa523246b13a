package periodica.formats.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.Words;
import periodica.formats.table.Cell;
import periodica.formats.table.CellWords;
import periodica.formats.table.Column;
import periodica.formats.table.ColumnReading;
import periodica.formats.table.ColumnSchema;
import periodica.formats.table.Content;
import periodica.formats.table.FirstPass;
import periodica.formats.table.Heading;
import periodica.formats.table.Provenance;
import periodica.formats.table.Row;
import periodica.formats.table.Sheet;
import periodica.formats.table.Stack;
import periodica.formats.table.StepReading.ReshapingStep;
import periodica.formats.table.Table;
import periodica.formats.table.TableColumn;
import periodica.formats.table.TableFile;
import periodica.formats.table.WrittenDate;
import periodica.formats.words.Meaning;
import periodica.formats.words.Unit;
import periodica.formats.words.Vocabulary;

/** The step that turns a grid of aircraft by months into a list, with a row for each cell that is filled. */
public final class Unpivot {
    private static final String PARAMETER = "unpivot";
    private static final long BYTES_PER_CELL = 120;

    /** Stands for all the columns of numbers while the rows of a block are sorted. */
    private static final String CELL_KEY = "gridcell";

    private static final Column CELLS = Column.headed(CELL_KEY, Content.ANY_NUMBER);

    private static final String MEASURE = "grid measure";
    private static final String VALUE = "grid value";

    private final TableFile file;
    private final Axes axes;
    private final @Nullable Across given;
    private final CellWords words;
    private long cellsHeld;

    /** The columns of the list that a grid has across, down its side, or in its titles. */
    public record Axes(Column aircraft, Column month, Column year) {}

    private record Grid(Sheet sheet, Across across, int width) {}

    /** {@code given} is what the request says is across, if it does. */
    public Unpivot(TableFile file, Axes axes, @Nullable Across given) {
        this.file = file;
        this.axes = axes;
        this.given = given;
        this.words = new CellWords(file.vocabulary());
    }

    public boolean findsAGrid() {
        return !grids(file.candidates()).isEmpty();
    }

    /** Returns the list, with a column for each measure, such as hours and cycles. The file must have a grid. */
    public Table apply(ColumnSchema schema) {
        List<Grid> found = grids(file.candidates());
        List<Grid> grids = found.get(0).sheet().name() == null
                ? List.of(Collections.max(found, Comparator.comparingInt(Grid::width)))
                : Stack.toStack(file, found, Grid::sheet);
        Table.Source source = Stack.source(
                file,
                grids.stream().map(Grid::sheet).toList(),
                sheet -> !grids(List.of(sheet)).isEmpty());
        source.log()
                .applyUnitsOfTitles(Set.of(Meaning.CYCLES, Meaning.HOURS_DOT_MINUTES, Meaning.MONTHS, Meaning.YEARS));
        List<Table> lists = new ArrayList<>();
        for (Grid grid : grids) {
            String measure = measureIn(String.valueOf(grid.sheet().name())).orElse(Measures.DEFAULT);
            for (GridSearch.Block block : search(rowsOf(grid.sheet())).blocks(grid.across())) {
                // A block without a measure in its own titles continues the one above it.
                measure = block.rows().stream()
                        .takeWhile(row -> row.number()
                                <= block.header().get(block.header().size() - 1).number())
                        .flatMap(row -> row.cells().stream()
                                .limit(
                                        block.header().contains(row)
                                                ? block.labels().firstKey()
                                                : row.width()))
                        .flatMap(cell -> measureIn(cell.text()).stream())
                        .reduce(Unpivot::narrowed)
                        .orElse(measure);
                lists.add(list(sorted(source, grid.sheet(), block, grids.size() > 1), block, measure, schema));
            }
        }
        Across across = grids.get(0).across();
        source.log().setting(PARAMETER, grids.stream().allMatch(grid -> grid.across() == across) ? across : null);
        source.log()
                .step(
                        ReshapingStep.UNPIVOT,
                        PARAMETER,
                        given == null,
                        "The table is a grid with the " + Words.of(across)
                                + " across. Each cell that is filled was read as a record.");
        Table joined = Stack.join(lists);
        // A title above the first block also applies to the blocks below it.
        List<TableColumn> titled = joined.columns().stream()
                .filter(column -> joined.useOf(column) == Table.Use.MADE && column.hasEmptyCells())
                .toList();
        Table filled = titled.isEmpty() ? joined : joined.changed(joined.headings(), () -> FillDown.filler(titled));
        return Measures.spread(filled, filled.named(MEASURE, PARAMETER), filled.named(VALUE, PARAMETER), schema);
    }

    /** Gives each measure its own column, in a list that names the measure of each row beside one column of numbers. */
    public static Optional<Table> ofMeasures(Table list, Column values, ColumnSchema schema) {
        Vocabulary vocabulary = list.file().vocabulary();
        return list.columns().stream()
                .filter(column ->
                        namesMeasures(column, vocabulary) && list.surest(values).size() == 1)
                .findFirst()
                .map(names -> {
                    list.log()
                            .step(
                                    ReshapingStep.COMBINE,
                                    PARAMETER,
                                    true,
                                    "The column " + Words.quote(names.title())
                                            + " says whether each row gives hours or cycles.");
                    return Measures.spread(list, names, list.surest(values).get(0), schema);
                });
    }

    private List<Grid> grids(List<Sheet> sheets) {
        return sheets.stream()
                .flatMap(sheet -> Stream.of(Across.MONTHS, Across.AIRCRAFT)
                        .filter(across -> given == null || given == across)
                        .flatMap(across ->
                                search(sheet.head()).blocks(across).stream().limit(1))
                        .map(block ->
                                new Grid(sheet, block.across(), block.labels().size()))
                        .limit(1))
                .toList();
    }

    private GridSearch search(List<Row> rows) {
        return new GridSearch(rows, words, file.vocabulary(), axes.aircraft());
    }

    private List<Row> rowsOf(Sheet sheet) {
        List<Row> rows = new ArrayList<>();
        sheet.scan(row -> {
            cellsHeld += row.cells().size();
            Budget.need(BYTES_PER_CELL * cellsHeld);
            return rows.add(row);
        });
        return rows;
    }

    /** Tells the rows of data in a block from its titles and totals, and completes the side of the grid. */
    private Table sorted(Table.Source source, Sheet sheet, GridSearch.Block block, boolean stacked) {
        Vocabulary vocabulary = file.vocabulary();
        Column side = block.across() == Across.MONTHS ? axes.aircraft() : axes.month();
        int width = Math.max(
                block.labels().lastKey() + 1,
                block.header().stream().mapToInt(Row::width).max().orElseThrow());
        List<Heading> headings = new ArrayList<>();
        for (int c = 0; c < width; c++) {
            int column = c;
            Heading heading = block.header().stream()
                    .map(row -> Heading.of(row.cell(column).text(), vocabulary))
                    .reduce(Heading.NONE, (upper, lower) -> upper.over(lower, vocabulary));
            GridSearch.Label label = block.labels().get(c);
            headings.add(
                    label == null
                            ? heading
                            : new Heading(title(label), Set.of(CELL_KEY), "", "", List.of(), Unit.NONE));
        }
        if (headings.stream().noneMatch(side::isHeadedBy)) {
            // The corner of a grid is often empty, or names its measure.
            corner(block, headings)
                    .ifPresent(c -> headings.set(c, headings.get(c).meaning(Heading.of(side.field(), vocabulary))));
        }
        boolean needsYear = block.across() == Across.AIRCRAFT
                || block.labels().values().stream()
                        .anyMatch(label -> label.year() == null && WrittenDate.isMonthName(label.name()));
        List<Column> inTitles = Stream.concat(
                        Stream.of(side).filter(any -> block.across() == Across.MONTHS),
                        Stream.of(axes.year()).filter(any -> needsYear))
                .toList();
        Table table = FirstPass.of(
                source,
                sheet,
                new FirstPass.Block(block.rows(), block.header(), headings),
                new ColumnSchema(List.of(side, axes.year(), CELLS), List.of(), inTitles),
                stacked);
        return FillDown.apply(table, List.of(side, axes.year()));
    }

    /** Returns the first column beside the numbers that has names or months, and not only measures, years or row numbers. */
    private OptionalInt corner(GridSearch.Block block, List<Heading> headings) {
        List<Row> body = block.rows().stream()
                .filter(row -> row.number()
                                > block.header().get(block.header().size() - 1).number()
                        && row.width() > block.labels().firstKey()
                        && !words.isRule(row))
                .limit(2)
                .toList();
        return IntStream.range(0, block.labels().firstKey())
                .filter(c -> !axes.year().isHeadedBy(headings.get(c)))
                .filter(c -> body.stream()
                        .map(row -> row.cell(c).text())
                        .anyMatch(text -> !text.matches("[12]?|(19|20)\\d\\d")
                                && !Measures.isMeasure(Heading.of(text, file.vocabulary()))))
                .findFirst();
    }

    /** Returns the columns beside the grid, and then the month or aircraft, the year, the measure and the number of each cell. */
    private Table list(Table grid, GridSearch.Block block, String measure, ColumnSchema schema) {
        Vocabulary vocabulary = file.vocabulary();
        Optional<TableColumn> marks = grid.columns().stream()
                .filter(column -> !block.labels().containsKey(column.index()) && namesMeasures(column, vocabulary))
                .findFirst();
        List<TableColumn> sides = grid.columns().stream()
                .filter(column -> !block.labels().containsKey(column.index())
                        && !marks.equals(Optional.of(column))
                        && !sumsUp(column, block))
                .toList();
        boolean hasYears = block.labels().values().stream().anyMatch(label -> label.year() != null);
        List<String> made = Stream.of(
                        block.across() == Across.MONTHS
                                ? axes.month().field()
                                : axes.aircraft().field(),
                        MEASURE,
                        VALUE,
                        axes.year().field())
                .limit(hasYears ? 4 : 3)
                .toList();
        List<Heading> headings = Stream.concat(
                        sides.stream().map(TableColumn::heading),
                        made.stream().map(text -> Heading.of(text, vocabulary)))
                .toList();
        Table.Rows cells = visitor -> grid.anyRow(row -> {
            grid.damage(row).ifPresent(detail -> {
                throw grid.invalid(null, row, null, detail);
            });
            return block.labels().entrySet().stream()
                    .filter(each -> !words.isBlank(row.cell(each.getKey())))
                    .anyMatch(each -> {
                        GridSearch.Label label = each.getValue();
                        String own = marks.map(
                                        column -> row.cell(column.index()).text())
                                .orElse(label.measure());
                        List<Cell> record = Stream.concat(
                                        sides.stream().map(column -> row.cell(column.index())),
                                        Stream.of(
                                                        Cell.of(label.name()),
                                                        Cell.of(
                                                                own == null
                                                                        ? measure
                                                                        : own.isEmpty() ? own : narrowed(measure, own)),
                                                        row.cell(each.getKey()),
                                                        Cell.of(Objects.toString(label.year(), "")))
                                                .limit(made.size()))
                                .toList();
                        return !visitor.test(new Row(
                                row.number(),
                                record,
                                row.hidden(),
                                new Provenance(row.provenance().sheet(), title(label))));
                    });
        });
        Table list = grid.replaced(headings, schema, cells, readings -> inTheGrid(readings, grid, sides, block, marks));
        IntStream.range(0, headings.size())
                .filter(place -> place >= sides.size() || grid.useOf(sides.get(place)) == Table.Use.MADE)
                .forEach(place -> list.mark(place, Table.Use.MADE));
        return list;
    }

    private static List<ColumnReading> inTheGrid(
            List<ColumnReading> ofList,
            Table grid,
            List<TableColumn> sides,
            GridSearch.Block block,
            Optional<TableColumn> marks) {
        return grid.columns().stream()
                .filter(column -> grid.useOf(column) != Table.Use.MADE
                        && !(column.isEmpty() && column.heading().text().isEmpty()))
                .map(column -> {
                    Optional<ColumnReading> side = ofList.stream()
                            .filter(reading -> reading.column() == sides.indexOf(column) + 1)
                            .findAny();
                    String role = block.labels().containsKey(column.index())
                            ? column.title()
                            : marks.equals(Optional.of(column))
                                    ? "unit"
                                    : side.map(ColumnReading::role).orElse(null);
                    return new ColumnReading(
                            column.index() + 1, column.heading().text(), role, null);
                })
                .toList();
    }

    /** Returns whether a column right of the first month or aircraft holds totals or averages. */
    private static boolean sumsUp(TableColumn column, GridSearch.Block block) {
        Heading heading = column.heading();
        return column.index() > block.labels().firstKey()
                && column.holdsNumbers()
                && (heading.hasAny(Set.of(Meaning.TOTAL, Meaning.STATISTIC, Meaning.YEAR_TO_DATE))
                        || Measures.isMeasure(heading));
    }

    private static boolean namesMeasures(TableColumn column, Vocabulary vocabulary) {
        return column.isSeenWhole()
                && column.values().stream()
                        .map(text -> Heading.of(text, vocabulary))
                        .anyMatch(text -> Measures.isMeasure(text)
                                && (text.has(Meaning.HOURS)
                                        || text.has(Meaning.CYCLES)
                                        || text.has(Meaning.SINCE_NEW)));
    }

    private Optional<String> measureIn(String text) {
        return Measures.of(Heading.of(text, file.vocabulary()));
    }

    /** A title's "cumulative" also applies to the "FH" and "FC" under it. */
    private static String narrowed(String wide, String narrow) {
        return Stream.of("cumulative ", "year to date ")
                        .filter(wide::startsWith)
                        .findAny()
                        .filter(kind -> !narrow.startsWith(kind))
                        .orElse("")
                + narrow;
    }

    private static String title(GridSearch.Label label) {
        return Stream.of(label.name(), label.year(), label.measure())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" "));
    }
}
