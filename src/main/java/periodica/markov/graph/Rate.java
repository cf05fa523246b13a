package periodica.markov.graph;

import org.apache.commons.math3.fraction.BigFraction;
import periodica.numerics.Decimals;

/** How fast a transition happens, per unit of time. */
public sealed interface Rate {
    double value();

    /** Returns the rate as the decimals that it was written in. */
    BigFraction exact();

    /** A rate that is taken as known. */
    record Given(double value) implements Rate {
        @Override
        public BigFraction exact() {
            return Decimals.fraction(value);
        }
    }

    /** A rate estimated from events counted over an exposure time. */
    record Observed(double events, double exposure) implements Rate {
        @Override
        public double value() {
            return events / exposure;
        }

        @Override
        public BigFraction exact() {
            return Decimals.fraction(events).divide(Decimals.fraction(exposure));
        }
    }
}
