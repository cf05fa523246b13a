package periodica.safety;

import org.jspecify.annotations.Nullable;
import periodica.core.Internal;
import periodica.numerics.Decimals;

/**
 * The longest interval between the checks of a hidden event that keeps every norm.
 *
 * @param hours a whole number of flights; null unless the outcome is a limit
 */
@Internal
public record LongestInterval(Outcome outcome, @Nullable Double hours) {
    /** Whether some intervals keep the norms, all do, or none does. */
    public enum Outcome {
        LIMIT,
        UNLIMITED,
        INFEASIBLE
    }

    /** Searches the interval of the event that the assessment's terms solve for. */
    public static LongestInterval of(Assessment assessment, double flightHours) {
        int flights = Hazard.longestBetweenChecks(assessment.hazards());
        return switch (flights) {
            case 0 -> new LongestInterval(Outcome.INFEASIBLE, null);
            case FlightAverage.MOST_FLIGHTS -> new LongestInterval(Outcome.UNLIMITED, null);
            default -> new LongestInterval(Outcome.LIMIT, Decimals.multiple(flightHours, flights));
        };
    }
}
