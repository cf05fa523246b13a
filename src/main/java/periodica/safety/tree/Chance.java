package periodica.safety.tree;

import periodica.core.Internal;
import periodica.numerics.Decimals;

/**
 * The probability of an event and that of its absence, each to its own relative accuracy.
 *
 * @param linear the customary shortcut: rate times time for a constant rate, and otherwise the probability
 */
public record Chance(double of, double against, double linear) {
    public static Chance given(double probability) {
        return new Chance(
                probability, probability > 0.5 ? Decimals.complement(probability) : 1 - probability, probability);
    }

    /** For a probability that was computed. {@link #given} reads its number as a decimal, which is too slow for every flight. */
    @Internal
    public static Chance computed(double probability) {
        return new Chance(probability, 1 - probability, probability);
    }

    /** Returns the probability of failure at a cumulative hazard. */
    public static Chance atHazard(double hazard, boolean constantRate) {
        double probability = -Math.expm1(-hazard);
        return new Chance(probability, Math.exp(-hazard), constantRate ? hazard : probability);
    }

    /** Returns the difference of two probabilities. Near 1 it uses their complements, which have more correct digits. */
    @Internal
    public double minus(Chance other) {
        return other.of > 0.5 ? other.against - against : of - other.of;
    }
}
