package periodica.safety.dispatch;

import java.util.List;
import periodica.core.Words;
import periodica.safety.Situation;
import periodica.safety.exposure.Dispatch;

/**
 * The flights on which just some events are deferred.
 *
 * @param events none for the full-up state
 * @param isPresent whether these deferrals alone bring the failure condition about
 * @param causesTop whether they do so alone, or under some operating conditions
 * @param singleFailures the further failures that alone cause it, sorted
 */
public record DispatchState(
        List<Deferred> events, Dispatch dispatch, boolean isPresent, boolean causesTop, List<String> singleFailures) {

    /**
     * An event that may be deferred for some flights.
     *
     * @param number that of the event in the tree. A member of a common-cause group has that of its failure alone.
     * @param perFlight the probability that it fails in a flight, from any cause
     */
    public record Deferred(String name, int number, double perFlight, int flights) {

        /** Every failure is followed by all the flights of its deferral. */
        double weight() {
            return flights * perFlight;
        }
    }

    public List<String> names() {
        return events.stream().map(Deferred::name).toList();
    }

    /** Returns false if one of its deferrals is shorter than a flight. */
    public boolean isFlown() {
        return events.stream().allMatch(event -> event.flights > 0);
    }

    /** Returns its flights for each full-up flight. */
    public double weight() {
        return events.stream().mapToDouble(Deferred::weight).reduce(1, (a, b) -> a * b);
    }

    /** Returns whether a failure condition of this class allows flights in this state, whatever its probability. */
    public boolean isAllowedFor(Situation severity) {
        return switch (severity) {
            case R1, R2 -> true;
            case R3 -> !causesTop;
            case R4 -> !causesTop && singleFailures.isEmpty();
        };
    }

    /** Says what the deferrals do to the failure condition, as a part of a sentence. */
    public String describe() {
        return "with " + Words.list(names()) + " deferred, "
                + (causesTop
                        ? (isPresent
                                ? "no further failure is needed to cause it"
                                : "an operating condition can cause it without a further failure")
                        : (singleFailures.size() == 1
                                        ? "it is caused by the single failure "
                                        : "it is caused by any one of the failures ")
                                + Words.list(singleFailures));
    }

    DispatchState withFlights(String name, int flights) {
        List<Deferred> changed = events.stream()
                .map(each -> each.name.equals(name) ? new Deferred(name, each.number, each.perFlight, flights) : each)
                .toList();
        return new DispatchState(changed, dispatch, isPresent, causesTop, singleFailures);
    }
}
