package periodica.interval.peak;

/**
 * The highest point of a probability curve.
 *
 * @param time when it is reached, in the request's unit of time
 * @param probability its height
 */
public record Peak(double time, double probability) {}
