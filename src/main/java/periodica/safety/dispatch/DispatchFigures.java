package periodica.safety.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import periodica.safety.Situation;

/**
 * The probabilities of one failure condition in each of its dispatch states, and their time-weighted mean. A full-up flight
 * ends with a failure with some probability, and the flights of the deferral then follow. So the weights are those of an
 * alternating renewal process.
 *
 * @param deferred in the order of the states
 */
public record DispatchFigures(DispatchStates states, Averages fullUp, List<Averages> deferred) {

    /** A probability per flight hour in the long run, and over the service life of a new aircraft. */
    public record Averages(double perFlightHour, double overServiceLife) {

        public double higher() {
            return Math.max(perFlightHour, overServiceLife);
        }
    }

    /**
     * A dispatch state: the flights on which just these events are deferred.
     *
     * @param events The names of the deferred events.
     * @param share The fraction of all flights that are made in this state.
     * @param perFlightHour The long-run average probability of the failure condition per flight hour, on these flights.
     * @param overServiceLife The same average over the service life of a new aircraft.
     * @param singleFailures The names of the failures that can cause the failure condition on their own in this state, sorted by name.
     * @param presentAtDispatch Whether these deferrals alone bring the failure condition about.
     * @param allowed False if the class of the failure condition forbids this state: class R3 (hazardous) or R4 (catastrophic) if no further failure is needed to cause it, and class R4 also if a single failure can cause it.
     */
    public record DeferralResult(
            List<String> events,
            double share,
            double perFlightHour,
            double overServiceLife,
            List<String> singleFailures,
            boolean presentAtDispatch,
            boolean allowed) {}

    public Averages weighted() {
        return new Averages(mean(Averages::perFlightHour), mean(Averages::overServiceLife));
    }

    /** Returns whether the mean meets a safety objective, and the class allows every state that is flown. The full-up state must meet it
     * too, so that a deferral never makes up for a system that fails without it. */
    public boolean meets(Situation severity, double objective) {
        return Math.max(weighted().higher(), fullUp.higher()) <= objective
                && states.barredFor(severity).isEmpty();
    }

    /**
     * Returns an upper bound of the mean that does not depend on which failure is repaired when two may not be deferred together.
     * Each state has the share that it would have if no other event could be deferred.
     */
    public double undiluted() {
        double sum = fullUp.higher();
        for (int i = 0; i < deferred.size(); i++) {
            double share = states.deferred().get(i).events().stream()
                    .mapToDouble(event -> event.weight() / (1 + event.weight()))
                    .reduce(1, (a, b) -> a * b);
            sum += share * Math.max(0, deferred.get(i).higher() - fullUp.higher());
        }
        return sum;
    }

    /** Returns the figures if one event is deferred for another number of flights. Only the weights change. */
    public DispatchFigures withFlights(String event, int flights) {
        return new DispatchFigures(states.withFlights(event, flights), fullUp, deferred);
    }

    /** Returns the states that are flown. */
    public List<DeferralResult> results(Situation severity) {
        double total = states.totalWeight();
        List<DeferralResult> results = new ArrayList<>();
        for (int i = 0; i < deferred.size(); i++) {
            DispatchState state = states.deferred().get(i);
            if (state.isFlown()) {
                results.add(new DeferralResult(
                        state.names(),
                        state.weight() / total,
                        deferred.get(i).perFlightHour,
                        deferred.get(i).overServiceLife,
                        state.singleFailures(),
                        state.isPresent(),
                        state.isAllowedFor(severity)));
            }
        }
        return results;
    }

    private double mean(ToDoubleFunction<Averages> figure) {
        double sum = figure.applyAsDouble(fullUp);
        for (int i = 0; i < deferred.size(); i++) {
            sum += states.deferred().get(i).weight() * figure.applyAsDouble(deferred.get(i));
        }
        return sum / states.totalWeight();
    }
}
