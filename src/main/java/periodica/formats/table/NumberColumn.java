package periodica.formats.table;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import periodica.core.Internal;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.formats.words.Meaning;
import periodica.formats.words.Unit;

/** Reads the numbers under one header, and brings them from its unit, or from their own, to the plain one. */
@Internal
public final class NumberColumn {
    private static final double MINUTES_PER_HOUR = 60;
    private static final double SECONDS_PER_MINUTE = 60;
    private static final Pattern CLOCK_FORMAT = Pattern.compile("(?i)h(?:rs?)?:m|hhmm");
    private static final double HOURS_PER_DAY = 24;

    /** How far from a whole number the minutes of 1234.30 may be, after its rounding to a double. */
    private static final double MINUTE_TOLERANCE = 1e-5;

    private final Content content;
    private final Heading heading;
    private final Numbers numbers;
    private final CellWords words;

    /** Each unit that a cell has had, with what it comes to under the header. */
    private final Map<Unit, Unit> checked = new HashMap<>();

    private final HoursPattern pattern = new HoursPattern();
    private @Nullable Unit first;
    private @Nullable Meaning currency;

    public NumberColumn(Content content, Heading heading, Numbers numbers, CellWords words) {
        this.content = content;
        this.heading = new Heading(
                heading.text(),
                heading.keys(),
                heading.whole(),
                heading.bare(),
                heading.terms(),
                content.unitOf(heading));
        this.numbers = numbers;
        this.words = words;
        this.currency = this.heading.unit().currency();
    }

    /** Returns why no number under this header can be used, if that is so. */
    public Optional<String> objection() {
        return content.admits(heading.unit())
                ? Optional.empty()
                : Optional.of(content.objection(heading.text(), heading.unit()));
    }

    /** Returns the unit of the header, with that of the first cell. */
    public Unit unit() {
        return first == null ? heading.unit() : first;
    }

    /** Warns if the numbers are in another unit of time than hours, which the answer does not show. */
    public void warnOfUnit(ReadLog readLog) {
        if (unit().clock() != Meaning.HOURS && content.sharesTheClock()) {
            readLog.warn(WarningCode.UNITS_NOT_CONVERTED
                    .warning("The column " + Words.quote(heading.text()) + " is in " + Words.of(unit().clock())
                            + ", so the times and rates in this result use that unit too. They were not converted to"
                            + " hours, which is the unit that the programme and the safety assessment need.")
                    .inColumn(heading.text()));
        }
    }

    public double read(Cell cell) throws Numbers.UnreadableException {
        return read(cell, Cell.Typed.EMPTY);
    }

    @Nullable
    Meaning currency() {
        return currency;
    }

    /** {@code beside} is the cell of a column that holds this one's units. */
    double read(Cell cell, Cell beside) throws Numbers.UnreadableException {
        if (content == Content.ANY_NUMBER || cell instanceof Cell.Unusable) {
            return numbers.read(cell);
        }
        Unit own = beside.isEmpty() ? Unit.NONE : words.unit(beside.text()).orElse(Unit.NONE);
        if (cell instanceof Cell.Numeric number) {
            if (number.unit().equals(Cell.Numeric.PERCENT) && heading.unit().percent()) {
                return numbers.read(cell)
                        * heading.unit().factor().movePointRight(2).doubleValue();
            }
            // A format only shows a number in thousands or as a percentage, and does not make it one.
            own = words.unit(number.unit()).filter(shown -> !shown.isScaled()).orElse(own);
            return toPlain(numbers.read(cell), own, cell, number.unit().equals(Cell.Numeric.DURATION));
        }
        Numeral numeral = Numeral.of(cell.text());
        if (!numeral.unit().isEmpty()) {
            own = words.unit(numeral.unit())
                    .filter(unit -> unit.clocks().size() <= 1)
                    .orElse(null);
        }
        if (own == null || numeral.digits().isEmpty()) {
            throw new Numbers.UnreadableException(
                    "The value " + Words.quote(cell.text()) + " is not a number with at most one unit.");
        }
        boolean hasMinutes = numeral.digits().indexOf(':') > 0;
        return toPlain(value(numeral.digits()), hasMinutes && own.isNone() ? Unit.HOURS : own, cell, hasMinutes);
    }

    /** A rate may be written as one in so many hours. */
    private double value(String digits) throws Numbers.UnreadableException {
        int slash = content.isRate() ? digits.indexOf('/') : -1;
        return slash < 0
                ? numbers.read(new Cell.Typed(digits))
                : numbers.read(Cell.of(digits.substring(0, slash)))
                        / numbers.read(Cell.of(digits.substring(slash + 1)));
    }

    private double toPlain(double value, Unit own, Cell cell, boolean hasMinutes) throws Numbers.UnreadableException {
        if (content == Content.DELAY) {
            return minutesOf(value, own, cell, hasMinutes);
        }
        Unit unit = checked.get(own);
        if (unit == null) {
            unit = check(own, cell);
            checked.put(own, unit);
        }
        if (content == Content.FRACTION && own.isNone() && unit.percent() && value <= 1) {
            throw new Numbers.UnreadableException("The value " + Words.quote(cell.text())
                    + " could be a fraction, or a percentage as the column header indicates. Write it with a % sign.");
        }
        double plain = hasMinutes
                ? value
                : switch (formatOf(value, unit, own, cell)) {
                    case DECIMAL -> value;
                    case HOURS_DOT_MINUTES -> hoursOf(value, cell);
                    case DAYS -> value * HOURS_PER_DAY;
                    case MINUTES -> value / MINUTES_PER_HOUR;
                };
        plain = Double.isFinite(plain) ? unit.toPlain(plain) : plain;
        if (!Double.isFinite(plain) || (value != 0 && Math.abs(plain) < Double.MIN_NORMAL)) {
            throw new Numbers.UnreadableException(
                    "The number " + Words.quote(cell.text()) + " is too large or too small to compute with.");
        }
        return plain;
    }

    /** Each delay may have its own unit. Without any unit, only a whole number is clearly in minutes. */
    private double minutesOf(double value, Unit own, Cell cell, boolean hasMinutes) throws Numbers.UnreadableException {
        Unit unit = own.isNone() ? heading.unit() : own;
        if (!content.admits(unit)) {
            throw new Numbers.UnreadableException(content.objection(cell.text(), unit));
        }
        Set<Meaning> clocks = unit.clocks();
        boolean isWhole = value == Math.rint(value);
        if (!hasMinutes
                && value != 0
                && (clocks.size() > 1
                        || (own.isNone() && CLOCK_FORMAT.matcher(heading.text()).find())
                        || (clocks.isEmpty() && !isWhole))) {
            throw new Numbers.UnreadableException(
                    "The unit of the delay " + Words.quote(cell.text())
                            + " is not clear. Write it as hh:mm, or give the column a header with one unit, such as 'Delay (min)' or 'Delay (h)'.");
        }
        if (!hasMinutes && (clocks.isEmpty() || clocks.contains(Meaning.MINUTES))) {
            return value;
        }
        double hours = !hasMinutes && clocks.contains(Meaning.HOURS_DOT_MINUTES) ? hoursOf(value, cell) : value;
        // Whole seconds, so that a rounding error cannot make 0:15 longer than 15 minutes.
        return Math.rint(hours * MINUTES_PER_HOUR * SECONDS_PER_MINUTE) / SECONDS_PER_MINUTE;
    }

    /** The option applies only to hours of which neither the header nor the cell says more. */
    private HoursFormat formatOf(double value, Unit unit, Unit own, Cell cell) {
        if (unit.clocks().contains(Meaning.HOURS_DOT_MINUTES)) {
            return HoursFormat.HOURS_DOT_MINUTES;
        }
        if (content == Content.FLIGHT_TIME && unit.clock() == Meaning.MINUTES) {
            return HoursFormat.MINUTES;
        }
        if (!holdsHours() || unit.clock() != Meaning.HOURS || !own.isNone()) {
            return HoursFormat.DECIMAL;
        }
        pattern.add(value, cell);
        return Objects.requireNonNullElse(numbers.hoursFormat(), HoursFormat.DECIMAL);
    }

    private boolean holdsHours() {
        return content == Content.TIME || content == Content.HOURS || content == Content.FLIGHT_TIME;
    }

    /** Warns of plain hours that seem to be written in another way, unless the request says how they are written. */
    void checkHours(String title, ReadLog log) {
        if (numbers.hoursFormat() == null) {
            pattern.warning(title).ifPresent(log::warn);
        } else if (holdsHours()) {
            log.setting(HoursPattern.PARAMETER, numbers.hoursFormat());
        }
    }

    /** Returns the unit of a cell under this header, if it agrees with that of the cells before it. */
    private Unit check(Unit own, Cell cell) throws Numbers.UnreadableException {
        Unit header = heading.unit();
        Unit unit = own.under(header);
        if (!content.admits(unit)) {
            throw new Numbers.UnreadableException(content.objection(cell.text(), unit));
        }
        if (header.clocks().size() == 1 && !own.clocks().isEmpty() && own.clock() != header.clock()) {
            throw mixed(cell, Words.of(own.clock()), Words.of(header.clock()));
        }
        if (own.currency() != null && currency != null && own.currency() != currency) {
            throw mixed(cell, own.currency().name(), currency.name());
        }
        if (first != null && unit.clock() != first.clock()) {
            throw mixed(cell, Words.of(unit.clock()), Words.of(first.clock()));
        }
        first = first == null ? unit : first;
        currency = own.currency() == null ? currency : own.currency();
        return unit;
    }

    private static Numbers.UnreadableException mixed(Cell cell, String own, String others) {
        return new Numbers.UnreadableException("The value " + Words.quote(cell.text()) + " is in " + own
                + ", but its column is in " + others + ". Give all values in the same unit.");
    }

    private static double hoursOf(double value, Cell cell) throws Numbers.UnreadableException {
        double hours = Math.floor(value);
        double minutes = 100 * (value - hours);
        if (Math.abs(minutes - Math.rint(minutes)) > MINUTE_TOLERANCE || Math.rint(minutes) >= MINUTES_PER_HOUR) {
            throw new Numbers.UnreadableException("The value " + Words.quote(cell.text())
                    + " is not valid as hours and minutes in the format hh.mm.");
        }
        return (MINUTES_PER_HOUR * hours + Math.rint(minutes)) / MINUTES_PER_HOUR;
    }
}
