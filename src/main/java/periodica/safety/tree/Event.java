package periodica.safety.tree;

import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import periodica.core.Internal;

/**
 * A basic event, independent of all others.
 *
 * @param inspectionInterval for a hidden failure, the time between its checks
 * @param replacementAge the age by which its part is replaced, failed or not
 * @param condition true for an operating condition such as icing, false for a failure, and null if that was not stated
 */
public record Event(
        String name,
        Occurrence occurrence,
        @Nullable Double inspectionInterval,
        @Internal @Nullable Double replacementAge,
        @Internal @Nullable Boolean condition) {

    public Event(
            String name, Occurrence occurrence, @Nullable Double inspectionInterval, @Nullable Double replacementAge) {
        this(name, occurrence, inspectionInterval, replacementAge, null);
    }

    public Event(String name, Occurrence occurrence, @Nullable Double inspectionInterval) {
        this(name, occurrence, inspectionInterval, null);
    }

    /** Returns an event that only holds a place in a tree, since its probabilities are found elsewhere. */
    @Internal
    public static Event placeholder(String name) {
        return new Event(name, new Occurrence.Fixed(Chance.given(0)), null);
    }

    /** Returns an event that is checked and replaced as this one is. */
    @Internal
    public Event as(String otherName, Occurrence otherOccurrence) {
        return new Event(otherName, otherOccurrence, inspectionInterval, replacementAge, condition);
    }

    @Internal
    public Event checkedEvery(double hours) {
        return new Event(name, occurrence, hours, replacementAge, condition);
    }

    /**
     * Returns this event with its interval and its replacement age extended. That age may be shorter than the interval by a part
     * of a flight, and the difference must not grow to a whole flight.
     */
    @Internal
    public Event extended(DoubleUnaryOperator extension) {
        Double interval = inspectionInterval == null ? null : extension.applyAsDouble(inspectionInterval);
        Double age = replacementAge == null
                ? null
                : extension.applyAsDouble(
                        Math.max(replacementAge, Objects.requireNonNullElse(inspectionInterval, replacementAge)));
        return new Event(name, occurrence, interval, age, condition);
    }

    /** Returns whether its probability depends on the age of its part. */
    @Internal
    public boolean ages() {
        return occurrence.ageingLaw() != null;
    }

    /** Returns a bound of the probability that it occurs during one flight, whatever its checks. */
    @Internal
    public double highestIncrement(double flightHours) {
        return ages() ? 1 : occurrence.after(flightHours).of();
    }

    /** Returns this event without its name, to find those that are alike in all else. */
    @Internal
    public Event unnamed() {
        return as("", occurrence);
    }
}
