package periodica.estimation.likelihood;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.estimation.Bounds;
import periodica.numerics.Differentiable;
import periodica.numerics.Vectors;

/**
 * A likelihood-ratio confidence region: the variables whose log-likelihood is above a level. If several peaks are above
 * that level, the region may have several parts. {@link ProfileCurve} finds its ends, and gives the source.
 *
 * @param peaks those peaks, the highest first
 * @param restarts points from which other ridges of a {@link ProfileCurve} may be found
 */
public record ConfidenceRegion(
        Differentiable logLikelihood, double level, List<LikelihoodPeak> peaks, List<double[]> restarts) {

    /** A linear combination is unbounded if the region reaches this far beyond both its estimate and zero. */
    private static final double REACH = 25;

    /** A profile is nearly a parabola if its fall at the Wald bound is within this share of the parabola's. */
    private static final double NEARLY_PARABOLIC = 0.02;

    /** Takes any peaks that have been found, the highest first. */
    public static ConfidenceRegion of(
            Differentiable logLikelihood, List<LikelihoodPeak> found, List<double[]> restarts, double confidence) {
        double level = found.get(0).value() - Bounds.logLikelihoodDrop(confidence);
        List<LikelihoodPeak> peaks =
                found.stream().filter(peak -> peak.value() >= level).toList();
        return new ConfidenceRegion(
                logLikelihood,
                level,
                peaks,
                Stream.concat(peaks.stream().skip(1).map(LikelihoodPeak::point), restarts.stream())
                        .toList());
    }

    /** Returns the bounds of a linear combination of the variables, in a region with one peak. */
    public Bounds bounds(double[] weights) {
        return new Bounds(bound(weights, -1), bound(weights, 1));
    }

    private @Nullable Double bound(double[] weights, int side) {
        Double quick = peaks.get(0).isRegular() ? correctedWaldBound(weights, side) : null;
        double estimate = Vectors.dot(weights, peaks.get(0).point());
        Differentiable combination = (point, gradient) -> {
            System.arraycopy(weights, 0, gradient, 0, weights.length);
            return Vectors.dot(weights, point);
        };
        return quick != null ? quick : extreme(combination, side * (Math.max(0, side * estimate) + REACH));
    }

    /**
     * With many events the profile is nearly a parabola, and one evaluation at the Wald bound gives its value and its slope there. One
     * Newton step on the square root of its fall then reaches the bound. Returns null for any other profile. This shortcut is our own.
     */
    private @Nullable Double correctedWaldBound(double[] weights, int side) {
        LikelihoodPeak peak = peaks.get(0);
        double drop = peak.value() - level;
        double[] direction = Vectors.times(peak.covariance(), weights);
        double variance = Vectors.dot(weights, direction);
        double distance = side * Math.sqrt(2 * drop * variance);
        double[] gradient = new double[weights.length];
        double value = logLikelihood.at(Vectors.plus(peak.point(), distance / variance, direction), gradient);
        double slope = Vectors.dot(gradient, direction) / variance;
        double[] across = Vectors.plus(gradient, -slope, weights);
        double gainOfOthers = Vectors.dot(across, Vectors.times(peak.covariance(), across)) / 2;
        double fall = peak.value() - value - gainOfOthers;
        return Math.abs(fall / drop - 1) < NEARLY_PARABOLIC && gainOfOthers / drop < NEARLY_PARABOLIC * NEARLY_PARABOLIC
                ? Vectors.dot(weights, peak.point()) + distance + 2 * (fall - Math.sqrt(fall * drop)) / slope
                : null;
    }

    /** Returns the furthest that a quantity gets towards {@code end} within the region; null if it gets there. */
    public @Nullable Double extreme(Differentiable quantity, double end) {
        double furthest = quantity.at(peaks.get(0).point());
        double side = Math.signum(end - furthest);
        for (LikelihoodPeak peak : peaks) {
            double estimate = quantity.at(peak.point());
            if (side * (estimate - furthest) >= 0) {
                Double bound = side * (end - estimate) > 0
                        ? new ProfileCurve(logLikelihood, peak, restarts, quantity).bound(level, end)
                        : null;
                if (bound == null) {
                    return null;
                }
                furthest = bound;
            }
        }
        return furthest;
    }

    /** Returns the greatest log-likelihood with a quantity held at a value. */
    public double profile(Differentiable quantity, double held) {
        return new ProfileCurve(logLikelihood, peaks.get(0), restarts, quantity).at(held);
    }
}
