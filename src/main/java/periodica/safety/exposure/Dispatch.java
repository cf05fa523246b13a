package periodica.safety.exposure;

import org.apache.commons.lang3.ArrayUtils;

/**
 * The failures with which an aircraft starts its flights.
 *
 * @param deferred the events whose repair is deferred
 * @param certain the events of probability 1
 * @param mayHoldBefore whether the deferrals can make the top event true before a flight, alone or with latent failures
 * @param states how many states with deferrals the top event has, which is a measure of the work; 0 for the full-up state
 */
public record Dispatch(int[] deferred, int[] certain, boolean mayHoldBefore, int states) {

    public static final Dispatch FULL_UP = new Dispatch(new int[0], new int[0], false, 0);

    /** Returns the events that are true from the start of every flight. */
    public int[] failed() {
        return ArrayUtils.addAll(deferred, certain);
    }
}
