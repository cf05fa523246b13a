package periodica.formats.table;

import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import periodica.core.Fault;
import periodica.core.Internal;
import periodica.core.InvalidInputException;
import periodica.core.Words;

/**
 * Reads numbers as people type them: with either decimal mark, with thousands separators, or as hours and minutes.
 * A number that could be read two ways takes the mark that the file's other numbers show.
 */
public final class Numbers {
    private static final Pattern SPACED_GROUP =
            Pattern.compile("(?<=\\d)[ \u00A0\u202F\u2009'\u2019](?=\\d{3}(?!\\d))");
    private static final Pattern CLOCK = Pattern.compile("(\\d+|\\d{1,3}(?:[.,]\\d{3})+):([0-5]\\d)(?::([0-5]\\d))?");
    private static final int LONGEST = 60;
    private static final int UNLIKELY_RATIO = 30;

    private final boolean pointImplied;
    private final Consumer<Consumer<Cell>> everyNumber;
    private final @Nullable Mark given;
    private final Set<Mark> seen = EnumSet.noneOf(Mark.class);
    private boolean searched;
    private boolean pointLikely;
    private @Nullable String assumed;

    private enum Mark {
        POINT(".", ","),
        COMMA(",", ".");

        private final String decimal;
        private final String group;

        @SuppressWarnings("ImmutableEnumChecker")
        private final Pattern form;

        Mark(String decimal, String group) {
            this.decimal = decimal;
            this.group = group;
            this.form = Pattern.compile("[+-]?(?=[%s]?\\d)(\\d*|[1-9]\\d{0,2}([%s]\\d{3})+)([%s]\\d*)?([eE][+-]?\\d+)?"
                    .formatted(decimal, group, decimal));
        }

        boolean reads(String text) {
            return form.matcher(text).matches()
                    && !(text.contains(group) && (text.contains("e") || text.contains("E")));
        }

        double value(String text) {
            return Double.parseDouble(text.replace(group, "").replace(decimal, "."));
        }
    }

    /** Why a cell gives no number. */
    public static final class UnreadableException extends Exception {
        private static final long serialVersionUID = 1;

        UnreadableException(String message) {
            super(message, null, false, false);
        }
    }

    /** {@code everyNumber} visits all cells that should hold numbers; it is used only if one is ambiguous. */
    public Numbers(Sheet sheet, TableOptions options, Consumer<Consumer<Cell>> everyNumber) {
        this.pointImplied = sheet.impliesDecimalPoint();
        this.everyNumber = everyNumber;
        this.given = options.decimal() == null ? null : mark(options.decimal());
    }

    /** Returns whether the cell can be read as a number in some way. */
    public static boolean isNumber(Cell cell) {
        return cell instanceof Cell.Numeric || !readings(tidy(cell.text())).isEmpty();
    }

    /**
     * Returns about what a text would be read as, or NaN, without a look at the file's other numbers.
     *
     * @param grouped whether 1.200 and 1,200 are to be 1200
     */
    static double estimate(String typed, boolean grouped) {
        double value = 0;
        int mark = -1;
        for (int i = 0; i < typed.length(); i++) {
            char c = typed.charAt(i);
            if (c >= '0' && c <= '9') {
                value = 10 * value + (c - '0');
            } else if ((c == '.' || c == ',') && mark < 0 && i > 0) {
                mark = i;
            } else {
                return estimateSlowly(tidy(typed));
            }
        }
        if (mark < 0 || (grouped && mayGroup(typed, mark))) {
            return typed.isEmpty() ? Double.NaN : value;
        }
        return value / Math.pow(10, typed.length() - mark - 1);
    }

    public double read(Cell cell) throws UnreadableException {
        if (cell instanceof Cell.Unusable) {
            throw new UnreadableException("Expected a number, but found " + cell.text() + ".");
        }
        double value = cell instanceof Cell.Numeric number ? number.value() : parse(cell.text());
        if (!Double.isFinite(value)
                || (Math.abs(value) < Double.MIN_NORMAL && cell.text().matches("[^eE]*[1-9].*"))) {
            throw new UnreadableException(Words.quote(cell.text()) + " is beyond the range of numbers.");
        }
        return value + 0.0;
    }

    /** Returns the mark that was named or shown; null if there was none, or both. */
    public @Nullable String decimalMark() {
        return given != null
                ? Words.of(given)
                : seen.size() == 1 ? Words.of(seen.iterator().next()) : null;
    }

    /** Warns if a number such as 1.200 was given a decimal point only because commas part the cells. */
    @Internal
    public void warnOfAssumedMark(Account account) {
        if (assumed != null) {
            account.warn(
                    "decimalAssumed",
                    "No number shows the decimal mark, so the point in " + Words.quote(assumed)
                            + " was taken for one. If it sets off thousands, give the parameter decimal=comma.");
        }
    }

    private static double estimateSlowly(String text) {
        int slash = text.indexOf('/');
        if (slash > 0 && slash == text.lastIndexOf('/')) {
            return estimate(text.substring(0, slash), false) / estimate(text.substring(slash + 1), true);
        }
        Matcher clock = CLOCK.matcher(text);
        return clock.matches()
                ? hours(clock)
                : readings(text).stream()
                        .findFirst()
                        .map(mark -> mark.value(text))
                        .orElse(Double.NaN);
    }

    private static double hours(Matcher clock) {
        double seconds = 60 * Double.parseDouble(clock.group(2))
                + (clock.group(3) == null ? 0 : Double.parseDouble(clock.group(3)));
        return (3600 * Double.parseDouble(clock.group(1).replaceAll("[.,]", "")) + seconds) / 3600;
    }

    /** Returns whether the only mark of a number stands where it could set off thousands. */
    private static boolean mayGroup(String text, int mark) {
        return mark <= 3 && text.length() == mark + 4 && text.charAt(0) != '0';
    }

    private double parse(String typed) throws UnreadableException {
        if (isPlain(typed)) {
            return Double.parseDouble(typed.replace(',', '.'));
        }
        String text = tidy(typed);
        Matcher clock = CLOCK.matcher(text);
        if (clock.matches()) {
            return hours(clock);
        }
        Set<Mark> readings = readings(text);
        if (readings.isEmpty() || (given != null && !readings.contains(given))) {
            throw new UnreadableException(Words.quote(typed) + " is not a number"
                    + (readings.isEmpty() ? "." : " with a decimal " + decimalMark() + "."));
        }
        if (readings.size() == 1) {
            seen.addAll(readings);
            return readings.iterator().next().value(text);
        }
        return (text.contains(".") || text.contains(",") ? settle(text) : Mark.POINT).value(text);
    }

    /** The quick way for the usual cell: digits, with a mark that cannot be a thousands separator. */
    private boolean isPlain(String text) {
        Mark mark = null;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c == '.' || c == ',') && mark == null && i > 0 && !mayGroup(text, i)) {
                mark = c == '.' ? Mark.POINT : Mark.COMMA;
            } else if (c < '0' || c > '9') {
                return false;
            }
        }
        if (text.isEmpty() || text.length() >= LONGEST || (mark != null && given != null && mark != given)) {
            return false;
        }
        if (mark != null) {
            seen.add(mark);
        }
        return true;
    }

    private Mark settle(String text) throws UnreadableException {
        if (given != null) {
            return given;
        }
        if (!searched) {
            searched = true;
            DoubleSummaryStatistics dotted = new DoubleSummaryStatistics();
            DoubleSummaryStatistics whole = new DoubleSummaryStatistics();
            everyNumber.accept(cell -> {
                String digits = cell instanceof Cell.Typed
                        ? tidy(Numeral.of(cell.text()).digits())
                        : "";
                Set<Mark> readings = readings(digits);
                seen.addAll(readings.size() == 1 ? readings : Set.of());
                if (readings.size() > 1) {
                    (digits.contains(".") ? dotted : whole).accept(Mark.POINT.value(digits));
                }
            });
            // Beside 812, the numbers 1.359 and 4.190 are more likely to be larger than to be so much smaller.
            pointLikely = pointImplied && !(whole.getMax() > UNLIKELY_RATIO * dotted.getMax() && whole.getMax() < 1000);
        }
        if (seen.size() == 1) {
            return seen.iterator().next();
        }
        if (seen.isEmpty() && pointLikely && text.contains(".")) {
            assumed = text;
            return Mark.POINT;
        }
        throw new UnreadableException(Words.quote(text) + " is ambiguous: it could be "
                + Words.number(Mark.POINT.value(text)) + " or " + Words.number(Mark.COMMA.value(text))
                + ". Settle it with the parameter decimal=point or decimal=comma.");
    }

    private static String tidy(String typed) {
        return SPACED_GROUP.matcher(typed.replace('\u2212', '-')).replaceAll("");
    }

    private static Set<Mark> readings(String text) {
        Set<Mark> readings = EnumSet.allOf(Mark.class);
        readings.removeIf(mark -> text.length() > LONGEST || !mark.reads(text));
        return readings;
    }

    private static Mark mark(String name) {
        return switch (name.strip().toLowerCase(Locale.ROOT)) {
            case "point", "dot", "period", "." -> Mark.POINT;
            case "comma", "," -> Mark.COMMA;
            default ->
                throw new InvalidInputException(
                        Fault.ofParameter("decimal", Words.quote(name) + " is not one of point, comma."));
        };
    }
}
