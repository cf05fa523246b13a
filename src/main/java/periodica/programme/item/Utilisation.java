package periodica.programme.item;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What an aircraft flies in a year, by which cycles and days come to hours.
 *
 * @param cycles null if they are not known
 */
public record Utilisation(double hours, @Nullable Double cycles) {
    public static final double DAYS_PER_YEAR = 365;

    /** Without the last digits, a month at 3,000 hours a year is 250 hours and not a hair less. */
    private static final MathContext SURE_DIGITS = new MathContext(14);

    /** A flight may be this many times longer or shorter than the year's mean, and still count as the same. */
    private static final double LIKE_FLIGHTS = 1.1;

    /** Returns the mean flight time if it is known and differs notably from the given one, and otherwise null. */
    public @Nullable Double otherFlightHours(double flightHours) {
        double ratio = cycles == null ? 1 : hours / cycles / flightHours;
        return Math.max(ratio, 1 / ratio) > LIKE_FLIGHTS ? ratio * flightHours : null;
    }

    public @Nullable Double cyclesIn(double interval) {
        return cycles == null ? null : tidy(interval * cycles / hours);
    }

    public double daysIn(double interval) {
        return tidy(interval * DAYS_PER_YEAR / hours);
    }

    double hoursOfCycles(double count) {
        return tidy(count * hours / Objects.requireNonNull(cycles));
    }

    public double hoursOfDays(double days) {
        return tidy(days * hours / DAYS_PER_YEAR);
    }

    public static double tidy(double value) {
        return Double.isFinite(value) ? new BigDecimal(value, SURE_DIGITS).doubleValue() : value;
    }
}
