package periodica.formats.table;

import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import periodica.core.Fault;
import periodica.core.Internal;
import periodica.core.InvalidInputException;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.numerics.Decimals;

/**
 * Reads numbers as people type them: with either decimal mark, with thousands separators, or as hours and minutes.
 * A number that could be read two ways takes the mark that the file's other numbers show.
 */
public final class Numbers {
    private static final Pattern SPACED_GROUP =
            Pattern.compile("(?<=\\d)[ \u00A0\u202F\u2009'\u2019](?=\\d{3}(?!\\d))");
    private static final Pattern CLOCK = Pattern.compile("(\\d+|\\d{1,3}(?:[.,]\\d{3})+):([0-5]\\d)(?::([0-5]\\d))?");

    /** Beside 812, the numbers 1.359 and 4.190 are more likely thousands than this many times smaller. */
    private static final int UNLIKELY_RATIO = 30;

    private final Consumer<Consumer<Cell>> everyNumber;
    private final @Nullable DecimalMark given;
    private final Set<DecimalMark> seen = EnumSet.noneOf(DecimalMark.class);
    private final @Nullable HoursFormat hoursFormat;
    private boolean pointImplied;
    private boolean searched;
    private @Nullable String assumed;

    /** The first ambiguous number that took the mark of the numbers before it, without a search of the whole table. */
    private @Nullable String settledEarly;

    /** Why a cell gives no number. */
    public static final class UnreadableException extends Exception {
        private static final long serialVersionUID = 1;

        private final @Nullable String parameter;

        UnreadableException(String message) {
            this(message, null);
        }

        UnreadableException(String message, @Nullable String parameter) {
            super(message, null, false, false);
            this.parameter = parameter;
        }

        /** Returns the parameter that would settle it, if there is one. */
        @Nullable
        String parameter() {
            return parameter;
        }
    }

    /** {@code everyNumber} visits all cells that should hold numbers; it is used only if one is ambiguous. */
    public Numbers(Sheet sheet, TableOptions options, Consumer<Consumer<Cell>> everyNumber) {
        this.pointImplied = sheet.impliesDecimalPoint();
        this.everyNumber = everyNumber;
        this.hoursFormat = options.hoursFormat();
        this.given = options.decimal() == null ? null : mark(options.decimal());
    }

    /** Returns whether the cell can be read as a number in some way. */
    public static boolean isNumber(Cell cell) {
        String text = tidy(cell.text());
        return cell instanceof Cell.Numeric || DecimalMark.POINT.reads(text) || DecimalMark.COMMA.reads(text);
    }

    /** Returns about what a text would be read as, or NaN. It has the {@code likely} mark, if that makes it a number. */
    static double estimate(String typed, DecimalMark likely) {
        double plain = DecimalMark.plainValue(typed);
        if (!Double.isNaN(plain)) {
            return plain;
        }
        String text = tidy(typed);
        DecimalMark other = likely == DecimalMark.POINT ? DecimalMark.COMMA : DecimalMark.POINT;
        if (likely.reads(text)) {
            return likely.estimate(text);
        }
        if (other.reads(text)) {
            return other.estimate(text);
        }
        int slash = text.indexOf('/');
        return slash > 0 && slash == text.lastIndexOf('/')
                ? estimate(text.substring(0, slash), likely) / estimate(text.substring(slash + 1), likely)
                : hoursAndMinutes(text);
    }

    public double read(Cell cell) throws UnreadableException {
        if (cell instanceof Cell.Unusable) {
            throw new UnreadableException("Expected a number, but found " + cell.text() + ".");
        }
        double value = cell instanceof Cell.Numeric number ? number.value() : parse(cell.text());
        if (!Double.isFinite(value) || (Math.abs(value) < Double.MIN_NORMAL && Decimals.spellsNonZero(cell.text()))) {
            throw new UnreadableException(
                    "The number " + Words.quote(cell.text()) + " is too large or too small to compute with.");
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
    public void warnOfAssumedMark(ReadLog readLog) {
        if (assumed != null) {
            readLog.warn(WarningCode.DECIMAL_ASSUMED
                    .warning("No number in the table shows clearly which decimal mark is used, so the point in "
                            + Words.quote(assumed)
                            + " was read as a decimal point. If the point separates thousands, set the option"
                            + " `decimal=comma`.")
                    .withParameter("decimal"));
        }
    }

    @Nullable
    HoursFormat hoursFormat() {
        return hoursFormat;
    }

    private double parse(String typed) throws UnreadableException {
        // Once a point has been seen, a plain number has nothing more to show.
        double plain = seen.contains(DecimalMark.POINT) && given != DecimalMark.COMMA
                ? DecimalMark.plainValue(typed)
                : Double.NaN;
        if (!Double.isNaN(plain)) {
            return plain;
        }
        String text = tidy(typed);
        boolean point = DecimalMark.POINT.reads(text);
        boolean comma = DecimalMark.COMMA.reads(text);
        if (point && comma) {
            return (text.contains(".") || text.contains(",") ? settle(text) : DecimalMark.POINT).value(text);
        }
        if (!point && !comma) {
            double hours = hoursAndMinutes(text);
            if (Double.isNaN(hours)) {
                throw new UnreadableException("The value " + Words.quote(typed) + " is not a number.");
            }
            return hours;
        }
        DecimalMark mark = point ? DecimalMark.POINT : DecimalMark.COMMA;
        if (given != null && given != mark) {
            throw new UnreadableException(
                    "The value " + Words.quote(typed) + " is not a number with a decimal " + decimalMark() + ".",
                    "decimal");
        }
        if (seen.add(mark) && settledEarly != null) {
            throw new UnreadableException(
                    "The value " + Words.quote(typed) + " has another decimal mark than the numbers before it. "
                            + ambiguity(settledEarly),
                    "decimal");
        }
        return mark.value(text);
    }

    private DecimalMark settle(String text) throws UnreadableException {
        if (given != null) {
            return given;
        }
        if (!searched && seen.size() == 1) {
            settledEarly = Objects.requireNonNullElse(settledEarly, text);
        } else if (!searched) {
            searched = true;
            search();
        }
        if (seen.size() == 1) {
            return seen.iterator().next();
        }
        if (seen.isEmpty() && pointImplied && text.contains(".")) {
            assumed = text;
            return DecimalMark.POINT;
        }
        throw new UnreadableException(ambiguity(text), "decimal");
    }

    private static String ambiguity(String text) {
        return "The value " + Words.quote(text) + " is ambiguous: it could be "
                + Words.number(DecimalMark.POINT.value(text)) + " or " + Words.number(DecimalMark.COMMA.value(text))
                + ". Specify the decimal mark with the option `decimal=point` or `decimal=comma`.";
    }

    /** Sees which marks the file's numbers show, and whether their sizes speak against a point. */
    private void search() {
        DoubleSummaryStatistics dotted = new DoubleSummaryStatistics();
        DoubleSummaryStatistics whole = new DoubleSummaryStatistics();
        everyNumber.accept(cell -> {
            String text =
                    cell instanceof Cell.Typed ? tidy(Numeral.of(cell.text()).digits()) : "";
            boolean point = DecimalMark.POINT.reads(text);
            if (point != DecimalMark.COMMA.reads(text)) {
                seen.add(point ? DecimalMark.POINT : DecimalMark.COMMA);
            } else if (point) {
                (text.contains(".") ? dotted : whole).accept(DecimalMark.POINT.estimate(text));
            }
        });
        // A whole number of four digits would have had its separator too.
        pointImplied &= whole.getMax() <= UNLIKELY_RATIO * dotted.getMax() || whole.getMax() >= 1000;
    }

    /** Returns NaN if the text is not of the form 1234:30. */
    private static double hoursAndMinutes(String text) {
        Matcher clock = text.indexOf(':') > 0 ? CLOCK.matcher(text) : null;
        if (clock == null || !clock.matches()) {
            return Double.NaN;
        }
        double seconds =
                60 * Integer.parseInt(clock.group(2)) + (clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3)));
        return (3600 * Double.parseDouble(clock.group(1).replace(".", "").replace(",", "")) + seconds) / 3600;
    }

    private static String tidy(String typed) {
        for (int i = 0; i < typed.length(); i++) {
            if (typed.charAt(i) < '+' || typed.charAt(i) > '~') {
                return SPACED_GROUP.matcher(typed.replace('\u2212', '-')).replaceAll("");
            }
        }
        return typed;
    }

    private static DecimalMark mark(String name) {
        return switch (name.strip().toLowerCase(Locale.ROOT)) {
            case "point", "dot", "period", "." -> DecimalMark.POINT;
            case "comma", "," -> DecimalMark.COMMA;
            default ->
                throw new InvalidInputException(Fault.ofParameter(
                        "decimal", "The value must be point or comma, but it is " + Words.quote(name) + "."));
        };
    }
}
