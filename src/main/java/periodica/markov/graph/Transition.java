package periodica.markov.graph;

import org.jspecify.annotations.Nullable;

/** An arc between two different states, which are given by their numbers. */
public record Transition(
        int from, int to, Rate rate, @Nullable String label) {
    public Transition withRate(double value) {
        return new Transition(from, to, new Rate.Given(value), label);
    }
}
