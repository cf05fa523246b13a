package periodica.formats.layout;

import java.time.YearMonth;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import periodica.core.Budget;
import periodica.formats.table.Cell;
import periodica.formats.table.CellWords;
import periodica.formats.table.Heading;
import periodica.formats.table.Row;
import periodica.formats.table.Titles;
import periodica.formats.table.WrittenDate;
import periodica.formats.words.Meaning;
import periodica.formats.words.Vocabulary;

/** What single cells and rows of a grid are: months, aircraft, measures or numbers. */
record GridCells(CellWords words, Vocabulary vocabulary) {
    private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d");
    private static final Pattern COUNT_OF_DAYS = Pattern.compile("\\d{5}([.,]\\d+)?");
    private static final Pattern WORD_BREAK = Pattern.compile("[\\s_]+|(?=\\()");
    private static final int LONGEST_HEADER = 60;

    /** A header such as "Jan 2025 FH" as its month or aircraft, and its measure. Either may be empty. */
    record Parts(String name, String measure) {}

    Heading heading(String text) {
        return Heading.of(text, vocabulary);
    }

    boolean isMeasure(String text) {
        return Measure.isNamedBy(heading(text));
    }

    Parts split(String text) {
        Budget.checkpoint();
        if (isMeasure(text)) {
            return new Parts("", text);
        }
        for (Matcher gap = WORD_BREAK.matcher(text.length() > LONGEST_HEADER ? "" : text); gap.find(); ) {
            String left = text.substring(0, gap.start());
            String right = text.substring(gap.end());
            if (isMeasure(right)) {
                return new Parts(left, right);
            }
            if (isMeasure(left) && !isMeasure(left + " " + right.split("\\s", 2)[0])) {
                return new Parts(right, left);
            }
        }
        return new Parts(text, "");
    }

    static boolean isYear(String text) {
        return YEAR.matcher(text).matches();
    }

    /** An aircraft's total hours can look like a spreadsheet's count of days, which for a month is its first or last day. */
    static boolean isMonth(String text) {
        WrittenDate date = WrittenDate.of(text).orElse(null);
        if (date == null || !COUNT_OF_DAYS.matcher(text).matches()) {
            return date != null || WrittenDate.isMonthName(text);
        }
        int lastDay = YearMonth.of(date.first(), date.second()).lengthOfMonth();
        return StringUtils.isNumeric(text) && (date.third() == 1 || date.third() == lastDay);
    }

    /** Any header that is not made of known words, as "Total" and "FH" are, names an aircraft. */
    boolean isAircraft(String text) {
        Heading heading = heading(text);
        boolean isName = !heading.isKnown()
                || text.chars().anyMatch(Character::isDigit)
                || Titles.registration(text).isPresent();
        return isName && !isYear(text) && !heading.has(Meaning.TOTAL);
    }

    boolean holdsMonth(Cell cell) {
        return !cell.isEmpty()
                && (isMonth(cell.text())
                        || (!words.isNumber(cell) && isMonth(split(cell.text()).name())));
    }

    /** Returns whether a cell is a number that is neither a month nor a year. */
    boolean isNumber(Cell cell) {
        return words.isNumber(cell) && !isYear(cell.text()) && !isMonth(cell.text());
    }

    boolean hasNumbers(Row row) {
        return row.cells().stream().anyMatch(this::isNumber);
    }

    /** Returns the index of a row's first month, or -1. */
    int firstMonth(Row row) {
        return IntStream.range(0, row.width())
                .filter(c -> holdsMonth(row.cell(c)))
                .findFirst()
                .orElse(-1);
    }
}
