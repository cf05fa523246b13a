package periodica.safety.dispatch;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.NotComputableException;
import periodica.core.Words;
import periodica.numerics.Decimals;
import periodica.safety.FlightAverage;

/**
 * What the minimum equipment list allows.
 *
 * @param hours for each event that may be deferred, in the order of the request, the flight hours for which it may be
 * @param together the lists of events that may be deferred at the same time
 * @param solveFor the one of those events whose longest deferral is wanted
 */
public record Deferrals(
        Map<String, Double> hours,
        List<List<String>> together,
        @Nullable String solveFor) {

    public static final Deferrals NONE = new Deferrals(Map.of(), List.of(), null);

    /** Returns the whole flights for which an event may be deferred. */
    public int flights(String event, double flightHours) {
        double flights = Decimals.timesWithin(hours.getOrDefault(event, 0.0), flightHours);
        if (flights > FlightAverage.MOST_FLIGHTS) {
            throw new NotComputableException("The `deferral` of the event " + Words.quote(event)
                    + " is longer than the limit of " + FlightAverage.MOST_FLIGHTS + " flights.");
        }
        return (int) flights;
    }

    /** Returns what an assessment assumes if these events may be deferred. */
    public static List<Assumption> assumptions(List<String> events) {
        return events.isEmpty()
                ? List.of()
                : List.of(
                        new Assumption(
                                "deferredInFull",
                                "Each failure of these events is assumed to be noticed in flight, and to be deferred for the whole of its `deferral`: "
                                        + Words.list(events) + "."),
                        new Assumption(
                                "oneDeferralAtATime",
                                "It is assumed that only one event of a failure condition is deferred at a time, apart from those in `deferredTogether`. This is true only if the minimum equipment list (MEL) forbids all other combinations. If a second failure is not allowed, it is assumed to be repaired, and the first one stays deferred."),
                        new Assumption(
                                "dispatchRules",
                                "No deferral may bring about a hazardous or catastrophic failure condition, or leave the aircraft one failure away from a catastrophic one. These rules come from secondary sources, so check them against the regulations that apply to you. The specific risk and the list of latent failures assume that nothing is deferred."));
    }
}
