package periodica.estimation;

import periodica.life.Weibull;
import periodica.numerics.WeightedPoints;

/** The mean and the standard deviation of the logarithms of some ages, from which a search starts. */
record LogAges(double mean, double deviation) {

    /** The logarithm of a Weibull life has this standard deviation, over its shape. */
    private static final double WEIBULL_DEVIATION = 1.28;

    /** And its mean lies this far, over its shape, below the logarithm of the scale. */
    private static final double EULER = 0.577;

    /** Takes at least one positive age. */
    static LogAges of(WeightedPoints ages) {
        WeightedPoints logs = ages.map(Math::log);
        double mean = logs.moment() / logs.total();
        return new LogAges(
                mean, Math.sqrt(logs.map(log -> (log - mean) * (log - mean)).moment() / logs.total()));
    }

    /** Returns the Weibull law of these moments, but with no less than some deviation. */
    Weibull law(double leastDeviation) {
        double shape = WEIBULL_DEVIATION / Math.max(deviation, leastDeviation);
        return new Weibull(shape, Math.exp(mean + EULER / shape));
    }
}
