package periodica.safety.uncertainty;

/** How many samples are drawn, and the seed that reproduces them. */
public record Sampling(int samples, long seed) {}
