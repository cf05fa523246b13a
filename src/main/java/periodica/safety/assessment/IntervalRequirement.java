package periodica.safety.assessment;

import java.util.function.DoublePredicate;
import periodica.safety.FlightAverage;
import periodica.safety.Hazard;

/**
 * What one failure condition requires of the interval that is solved for, if all checks are late by a share.
 *
 * @param hazard takes the whole flights that are flown between the checks
 * @param keepsOtherRules whether the binding limits of specific risk and the rules for dispatch hold. It takes the flights
 *     between the checks, which need not be a whole number.
 */
record IntervalRequirement(Hazard hazard, DoublePredicate keepsOtherRules, double variation) {

    /** A product of decimals that is relatively this close to a whole number is that number. */
    private static final double ROUNDING = 1e-13;

    /** Returns an interval in flights as the long run counts it. */
    static int wholeFlights(double interval) {
        return (int) (interval * (1 + ROUNDING));
    }

    /** Returns whether both averages meet a safety objective at an interval in flights. */
    static boolean isWithin(double objective, FlightAverage average, double interval) {
        return average.inService().perFlightHour(interval) <= objective
                && average.perFlightHour(wholeFlights(interval)) <= objective;
    }

    /** Returns the flights between checks that are scheduled at a number of flights. */
    double flown(int scheduled) {
        return Math.min(FlightAverage.MOST_FLIGHTS, scheduled * (1 + variation));
    }

    boolean meets(int scheduled) {
        double interval = flown(scheduled);
        return isWithin(hazard.norm(), hazard.average(), interval) && keepsOtherRules.test(interval);
    }
}
