package periodica.safety.assessment;

import java.util.HashMap;
import java.util.Map;
import periodica.numerics.Bisection;
import periodica.safety.FlightAverage;

/**
 * Tests one failure condition at the intervals below one that is known to meet its safety objective. Most of them are
 * decided by an upper bound, and only the rest are assessed. Intervals are scheduled in whole numbers of flights. This is our own
 * method.
 */
final class ShorterIntervals {
    private final IntervalRequirement requirement;
    private final FlightAverage average;
    private final int longest;

    /**
     * Up to these intervals, an upper bound shows that the safety objective is met in the long run, and over the
     * service life.
     */
    private final int boundedInLongRun;

    private final int boundedInService;

    /**
     * For each {@linkplain FlightAverage#commonStep step}, its longest multiple that meets the safety objective in the
     * long run.
     */
    private final Map<Integer, Integer> longestByStep = new HashMap<>();

    ShorterIntervals(IntervalRequirement requirement, int scheduled) {
        this.requirement = requirement;
        this.average = requirement.hazard().average();
        this.longest = IntervalRequirement.wholeFlights(requirement.flown(scheduled));
        this.boundedInLongRun = Bisection.lastHolding(0, longest, flights -> keepsNorm(average.upperBound(flights)));
        this.boundedInService = Bisection.lastHolding(
                0, longest, flights -> keepsNorm(average.inService().upperBound(flights)));
    }

    boolean meets(int scheduled) {
        double interval = requirement.flown(scheduled);
        int flights = IntervalRequirement.wholeFlights(interval);
        // At a constant rate the specific risk rises with the interval. A check before every flight is the exception,
        // because the event then also counts as evident.
        boolean riskIsLower = flights > 1 && !average.chosenAges();
        return (flights <= boundedInLongRun || meetsInLongRun(flights))
                && (interval <= boundedInService
                        || keepsNorm(average.inService().perFlightHour(interval)))
                && (riskIsLower || requirement.keepsOtherRules().test(interval));
    }

    private boolean meetsInLongRun(int flights) {
        int step = average.commonStep(flights);
        return step == 0
                ? keepsNorm(average.perFlightHour(flights))
                : flights <= longestByStep.computeIfAbsent(step, this::longestMultiple);
    }

    private int longestMultiple(int step) {
        return step
                * Bisection.lastHolding(
                        boundedInLongRun / step,
                        longest / step,
                        count -> keepsNorm(average.perFlightHourInStep(count * step, step)));
    }

    private boolean keepsNorm(double perFlightHour) {
        return perFlightHour <= requirement.hazard().norm();
    }
}
