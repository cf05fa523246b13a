package periodica.safety.uncertainty;

import periodica.core.Assumption;

/** How many samples are drawn, and the seed that reproduces them. */
public record Sampling(int samples, long seed) {

    public static final Assumption ASSUMPTION = new Assumption(
            "sampledInputs",
            "The uncertain inputs are sampled independently of each other, and only the results of the samples show their spread. All other results use their mean values.");
}
