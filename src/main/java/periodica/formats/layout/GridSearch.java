package periodica.formats.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import periodica.core.Budget;
import periodica.formats.table.Cell;
import periodica.formats.table.Column;
import periodica.formats.table.Heading;
import periodica.formats.table.Row;
import periodica.formats.table.Titles;
import periodica.formats.table.WrittenDate;
import periodica.formats.words.Meaning;

/** Finds the blocks of a grid of aircraft by months in the rows of a sheet. Either the months or the aircraft run across. */
record GridSearch(List<Row> rows, Across across, GridCells cells, Column aircraft) {
    /** A year and a measure may each have a row beside the months. */
    private static final int MAX_FURTHER_ROWS = 2;

    /** The header of a column of numbers: its month or aircraft, and what else it says. The others may be empty. */
    record Label(String name, String year, String measure) {
        String title() {
            return Stream.of(name, year, measure)
                    .filter(text -> !text.isEmpty())
                    .collect(Collectors.joining(" "));
        }
    }

    /**
     * A header with the titles above it and the rows below it.
     *
     * @param labels by the index of their column
     */
    record Block(Across across, List<Row> rows, List<Row> header, NavigableMap<Integer, Label> labels) {
        boolean isBelowTheHeader(Row row) {
            return row.number() > header.get(header.size() - 1).number();
        }
    }

    /** Returns no blocks if the rows are not such a grid. The titles after a block's last number belong to the next. */
    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        int start = 0;
        int axis = -1;
        int afterNumbers = 0;
        for (int r = 0; r <= rows.size(); r++) {
            Budget.checkpoint();
            if (r < rows.size() && !(across == Across.MONTHS ? hasMonths(rows.get(r)) : hasAircraft(r))) {
                afterNumbers = cells.hasNumbers(rows.get(r)) ? r + 1 : afterNumbers;
                continue;
            }
            // A row of dates that no numbers follow is a title.
            if (axis >= 0 && afterNumbers > axis) {
                blocks.add(block(start, axis, r < rows.size() ? afterNumbers : r));
                start = afterNumbers;
            }
            axis = r;
        }
        return blocks;
    }

    /** The header is the row at {@code axis}, with the rows of years and measures next to it. */
    private Block block(int start, int axis, int end) {
        Row row = rows.get(axis);
        int first = across == Across.MONTHS ? cells.firstMonth(row) : cells.firstMonth(rows.get(nextDated(axis))) + 1;
        int last = IntStream.range(first, row.width())
                .filter(c -> isLabel(row.cell(c).text()))
                .max()
                .orElse(first);
        Predicate<Row> qualifies = other -> IntStream.rangeClosed(first, last)
                .mapToObj(c -> other.cell(c).text())
                .anyMatch(text -> GridCells.isYear(text) || cells.isMeasure(text));
        int top = axis;
        while (top > Math.max(start, axis - MAX_FURTHER_ROWS)
                && rows.get(top - 1).number() + 1 == rows.get(top).number()
                && qualifies.test(rows.get(top - 1))) {
            top--;
        }
        Row below = rows.get(axis + 1);
        List<Row> header = rows.subList(top, qualifies.test(below) && !cells.hasNumbers(below) ? axis + 2 : axis + 1);
        return new Block(across, rows.subList(start, end), header, labels(header, axis - top, first));
    }

    /** A text in an upper row of the header also stands over the empty cells to its right. */
    private NavigableMap<Integer, Label> labels(List<Row> header, int axis, int first) {
        NavigableMap<Integer, Label> labels = new TreeMap<>();
        int lowest = header.size() - 1;
        List<String> texts = new ArrayList<>(Collections.nCopies(header.size(), ""));
        for (int c = first;
                c < Math.max(header.get(axis).width(), header.get(lowest).width());
                c++) {
            String year = "";
            String measure = "";
            for (int h = 0; h <= lowest; h++) {
                String own = header.get(h).cell(c).text();
                String text = own.isEmpty() && h < lowest ? texts.get(h) : own;
                texts.set(h, text);
                year = Titles.year(text).orElse(year);
                // Any word under a month or an aircraft is a measure, even if it is not known.
                String named = h > axis && !GridCells.isYear(text)
                        ? text
                        : cells.split(text).measure();
                measure = named.isEmpty() ? measure : named;
            }
            boolean isHeaded =
                    !texts.get(lowest).isEmpty() || !header.get(axis).cell(c).isEmpty();
            if (isHeaded && isLabel(texts.get(axis))) {
                String name = cells.split(texts.get(axis)).name();
                labels.put(c, new Label(name, WrittenDate.isMonthName(name) ? year : "", measure));
            }
        }
        return labels;
    }

    private boolean isLabel(String text) {
        String name = cells.split(text).name();
        return across == Across.MONTHS ? GridCells.isMonth(name) : cells.isAircraft(name);
    }

    /** Two dates in a row may also be those of a record, which has numbers beside them. */
    private boolean hasMonths(Row row) {
        int first = cells.firstMonth(row);
        List<Cell> rest = first < 0 ? List.of() : row.cells().subList(first, row.width());
        return rest.stream().noneMatch(cells::isNumber)
                && rest.stream().filter(cells::holdsMonth).count() > 1;
    }

    /** Returns whether a row is the last that names aircraft above a month's numbers. */
    private boolean hasAircraft(int r) {
        Row row = rows.get(r);
        int next = isDated(row) ? -1 : nextDated(r);
        String first = row.cell(row.margin()).text();
        boolean isTitle =
                first.endsWith(":") || (next > r + 1 && rows.get(r + 1).number() > row.number() + 1);
        if (next < 0 || isTitle || cells.words().startsWith(first, Meaning.TOTAL)) {
            return false;
        }
        Row dated = rows.get(next);
        return namesAircraft(row, dated)
                && rows.subList(r + 1, next).stream().noneMatch(below -> namesAircraft(below, dated))
                && !headsAList(row, dated);
    }

    private boolean namesAircraft(Row row, Row dated) {
        return IntStream.range(cells.firstMonth(dated) + 1, row.width())
                .anyMatch(c ->
                        cells.isNumber(dated.cell(c)) && isLabel(row.cell(c).text()));
    }

    /** A list has a column of hours or of aircraft beside its unknown headers. */
    private boolean headsAList(Row row, Row dated) {
        int month = cells.firstMonth(dated);
        for (int c = 0; c < row.width(); c++) {
            Heading heading = cells.heading(row.cell(c).text());
            Cell value = dated.cell(c);
            boolean ofHours =
                    c > month && Measure.isNamedBy(heading) && !heading.hasAny(Set.of(Meaning.TOTAL, Meaning.AVERAGE));
            if (ofHours || (c != month && aircraft.isHeadedBy(heading) && !value.isEmpty() && !cells.isNumber(value))) {
                return true;
            }
        }
        return false;
    }

    /** Returns the index of the first row with a month and numbers that follows a row closely, or -1. */
    private int nextDated(int r) {
        int end = Math.min(rows.size(), r + 2 + MAX_FURTHER_ROWS);
        return IntStream.range(r + 1, end)
                .filter(below -> isDated(rows.get(below)))
                .findFirst()
                .orElse(-1);
    }

    private boolean isDated(Row row) {
        return cells.firstMonth(row) >= 0 && cells.hasNumbers(row);
    }
}
