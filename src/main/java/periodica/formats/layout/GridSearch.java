package periodica.formats.layout;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.formats.table.Cell;
import periodica.formats.table.CellWords;
import periodica.formats.table.Column;
import periodica.formats.table.Heading;
import periodica.formats.table.Row;
import periodica.formats.table.Titles;
import periodica.formats.table.WrittenDate;
import periodica.formats.words.Meaning;
import periodica.formats.words.Vocabulary;

/** Finds the blocks of a grid of aircraft by months in the rows of a sheet. Either the months or the aircraft run across. */
final class GridSearch {
    /** A year and a measure may each have a row above the months. */
    private static final int MAX_ROWS_ABOVE = 2;

    private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d");
    private static final Pattern WORD_BREAK = Pattern.compile("[\\s_]+|(?=\\()");
    private static final int LONGEST_LABEL = 60;

    private final List<Row> rows;
    private final CellWords words;
    private final Vocabulary vocabulary;
    private final Column aircraft;

    /** The header of a column of numbers: its month or aircraft, and what else it says. */
    record Label(
            String name, @Nullable String measure, @Nullable String year) {}

    /**
     * A header with the titles above it and the rows below it.
     *
     * @param labels by the index of their column
     */
    record Block(Across across, List<Row> rows, List<Row> header, NavigableMap<Integer, Label> labels) {}

    GridSearch(List<Row> rows, CellWords words, Vocabulary vocabulary, Column aircraft) {
        this.rows = rows;
        this.words = words;
        this.vocabulary = vocabulary;
        this.aircraft = aircraft;
    }

    /** Returns the blocks that have this across; none if the rows are no such grid. */
    List<Block> blocks(Across across) {
        List<Block> blocks = new ArrayList<>();
        int start = 0;
        int axis = -1;
        int afterNumbers = 0;
        for (int r = 0; r <= rows.size(); r++) {
            Budget.checkpoint();
            if (r < rows.size() && !(across == Across.MONTHS ? hasMonths(rows.get(r)) : hasAircraft(r))) {
                afterNumbers = hasNumbers(rows.get(r)) ? r + 1 : afterNumbers;
                continue;
            }
            // A row of dates that no numbers follow is a title.
            if (axis >= 0 && afterNumbers > axis) {
                blocks.add(block(across, start, axis, r < rows.size() ? afterNumbers : r));
                start = afterNumbers;
            }
            axis = r;
        }
        return blocks;
    }

    private Block block(Across across, int start, int axis, int end) {
        Row row = rows.get(axis);
        int first = across == Across.MONTHS ? firstMonth(row) : firstMonth(rows.get(nextDated(axis))) + 1;
        int top = axis;
        while (top > Math.max(start, axis - MAX_ROWS_ABOVE)
                && rows.get(top - 1).number() + 1 == rows.get(top).number()
                && qualifies(rows.get(top - 1), first)) {
            top--;
        }
        int bottom = qualifies(rows.get(axis + 1), first) && !hasNumbers(rows.get(axis + 1)) ? axis + 1 : axis;
        List<Row> header = rows.subList(top, bottom + 1);
        NavigableMap<Integer, Label> labels = new TreeMap<>();
        String[] spanning = new String[header.size()];
        for (int c = first; c < Math.max(row.width(), rows.get(bottom).width()); c++) {
            for (int h = 0; h < header.size(); h++) {
                String text = header.get(h).cell(c).text();
                spanning[h] = text.isEmpty() && h < header.size() - 1 && spanning[h] != null ? spanning[h] : text;
            }
            Label own = split(spanning[axis - top]);
            boolean headed = !rows.get(bottom).cell(c).isEmpty() || !row.cell(c).isEmpty();
            if (headed && (across == Across.MONTHS ? isMonth(own.name()) : isAircraft(own.name()))) {
                List<String> texts = List.of(spanning);
                String measure = texts.stream()
                        .map(text -> split(text).measure())
                        .filter(Objects::nonNull)
                        .reduce((upper, lower) -> lower)
                        .orElse(null);
                String below = bottom > axis ? rows.get(bottom).cell(c).text() : "";
                String year = WrittenDate.isMonthName(own.name())
                        ? texts.stream()
                                .flatMap(text -> Titles.year(text).stream())
                                .findFirst()
                                .orElse(null)
                        : null;
                labels.put(
                        c,
                        new Label(
                                own.name(),
                                below.isEmpty() || YEAR.matcher(below).matches() ? measure : below,
                                year));
            }
        }
        return new Block(across, rows.subList(start, end), header, labels);
    }

    /** Returns whether a row has a year or a measure over or under the columns of numbers. */
    private boolean qualifies(Row row, int first) {
        return row.cells().stream()
                .skip(first)
                .map(Cell::text)
                .anyMatch(text -> YEAR.matcher(text).matches() || Measures.isMeasure(Heading.of(text, vocabulary)));
    }

    /** Separates the measure from the month or the aircraft in a header such as "Jan 2025 FH". */
    private Label split(String text) {
        if (Measures.isMeasure(Heading.of(text, vocabulary))) {
            return new Label("", text, null);
        }
        for (Matcher gap = WORD_BREAK.matcher(text.length() > LONGEST_LABEL ? "" : text); gap.find(); ) {
            String left = text.substring(0, gap.start());
            String right = text.substring(gap.end());
            if (Measures.isMeasure(Heading.of(right, vocabulary))) {
                return new Label(left, right, null);
            }
            if (Measures.isMeasure(Heading.of(left, vocabulary))
                    && !Heading.of(right.split("\\s", 2)[0], vocabulary).has(Meaning.HOURS)) {
                return new Label(right, left, null);
            }
        }
        return new Label(text, null, null);
    }

    /** Two dates in a row may also be a title's period, or the dates of a record. */
    private boolean hasMonths(Row row) {
        int first = firstMonth(row);
        List<Cell> cells = row.cells().stream()
                .skip(Math.max(0, first))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return first >= 0
                && cells.stream()
                        .noneMatch(cell ->
                                isNumber(cell) && !YEAR.matcher(cell.text()).matches())
                && cells.stream().filter(this::holdsMonth).count() > 1;
    }

    /** A row that names a measure or the aircraft's column beside its other headers is that of a list. */
    private boolean hasAircraft(int r) {
        int dated = nextDated(r);
        if (dated < 0
                || isDated(rows.get(r))
                || IntStream.range(r + 1, dated).anyMatch(below -> namesAircraft(rows.get(below), rows.get(dated)))) {
            return false;
        }
        Row row = rows.get(r);
        int month = firstMonth(rows.get(dated));
        return namesAircraft(row, rows.get(dated))
                && !words.startsWith(row.cell(row.margin()).text(), Meaning.TOTAL)
                && IntStream.range(month + 1, row.width())
                        .mapToObj(c -> Heading.of(row.cell(c).text(), vocabulary))
                        .noneMatch(text ->
                                Measures.isMeasure(text) && !text.has(Meaning.TOTAL) && !text.has(Meaning.AVERAGE))
                && IntStream.range(0, row.width())
                        .noneMatch(c -> c != month
                                && aircraft.isHeadedBy(Heading.of(row.cell(c).text(), vocabulary))
                                && words.meanings(rows.get(dated).cell(c).text())
                                        .isEmpty()
                                && !isNumber(rows.get(dated).cell(c))
                                && !rows.get(dated).cell(c).isEmpty());
    }

    private boolean namesAircraft(Row row, Row dated) {
        return IntStream.range(firstMonth(dated) + 1, row.width())
                .anyMatch(c -> isAircraft(split(row.cell(c).text()).name()) && isNumber(dated.cell(c)));
    }

    /** Returns the index of the first row with a month and numbers that follows a row closely; -1 if there is none. */
    private int nextDated(int r) {
        return IntStream.range(r + 1, Math.min(rows.size(), r + 2 + MAX_ROWS_ABOVE))
                .filter(below -> isDated(rows.get(below)))
                .findFirst()
                .orElse(-1);
    }

    private boolean isDated(Row row) {
        return firstMonth(row) >= 0 && hasNumbers(row);
    }

    private int firstMonth(Row row) {
        return IntStream.range(0, row.width())
                .filter(c -> holdsMonth(row.cell(c)))
                .findFirst()
                .orElse(-1);
    }

    private boolean holdsMonth(Cell cell) {
        return isMonth(cell.text())
                || (!cell.isEmpty()
                        && !words.isNumber(cell)
                        && isMonth(split(cell.text()).name()));
    }

    /** The aircraft's total hours can look like a spreadsheet's count of days, which for a month is its first or last day. */
    private static boolean isMonth(String text) {
        return WrittenDate.isMonthName(text)
                || WrittenDate.of(text)
                        .filter(date -> !text.matches("\\d{5}([.,]\\d+)?")
                                || (text.length() == "45658".length()
                                        && (date.third() == 1
                                                || date.third()
                                                        == YearMonth.of(date.first(), date.second())
                                                                .lengthOfMonth())))
                        .isPresent();
    }

    /** Any header that is not made of known words, as "Total" and "FH" are, names an aircraft. */
    private boolean isAircraft(String text) {
        Heading heading = Heading.of(text, vocabulary);
        return !text.isEmpty()
                && !YEAR.matcher(text).matches()
                && !heading.has(Meaning.TOTAL)
                && (text.chars().anyMatch(Character::isDigit)
                        || !heading.isKnown()
                        || Titles.registration(text).isPresent());
    }

    private boolean hasNumbers(Row row) {
        return row.cells().stream()
                .anyMatch(cell -> isNumber(cell) && !YEAR.matcher(cell.text()).matches());
    }

    private boolean isNumber(Cell cell) {
        return words.isNumber(cell) && !isMonth(cell.text());
    }
}
