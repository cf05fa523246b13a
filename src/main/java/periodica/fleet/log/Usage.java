package periodica.fleet.log;

import org.jspecify.annotations.Nullable;

/**
 * One stretch of operation, as far as it is known in each unit. A value that is not known is NaN.
 *
 * @param unitless a value for which no unit was stated
 */
public record Usage(double hours, double cycles, double days, double unitless) {
    public static final Usage UNKNOWN = new Usage(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    /** Returns the same with another value in one unit, or without a unit if that is null. */
    public Usage with(@Nullable Clock unit, double value) {
        return new Usage(
                unit == Clock.HOURS ? value : hours,
                unit == Clock.CYCLES ? value : cycles,
                unit == Clock.DAYS ? value : days,
                unit == null ? value : unitless);
    }

    /** Returns the value in a unit. A value without a unit counts for any unit. */
    public double in(Clock unit) {
        double stated = switch (unit) {
            case HOURS -> hours;
            case CYCLES -> cycles;
            case DAYS -> days;
        };
        return Double.isNaN(stated) ? unitless : stated;
    }
}
