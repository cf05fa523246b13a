package periodica.fleet.investigation;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import periodica.fleet.investigation.Exposure.Cell;
import periodica.numerics.Binomial;

/**
 * How far the removals of many small groups, such as aircraft, scatter around those that a model without them fits.
 *
 * @param groups the numbers of the groups that have any flying
 * @param observed the removals of each group, by its number
 * @param expected the fitted removals of each group, by its number
 * @param total the removals of all groups
 * @param degrees the degrees of freedom that the model leaves among the groups
 */
record Scatter(int[] groups, double[] observed, double[] expected, int degrees, double total) {
    /** A group with fewer fitted removals than this lies where the model has no removals at all, and says nothing. */
    static final double NEGLIGIBLE = 1e-5;

    /** {@code outer} are those terms of the model that never change within a group. */
    static Scatter of(Exposure exposure, RateModel model, Term term, List<Term> outer) {
        int[] groups = exposure.knownGroups(term);
        return new Scatter(
                groups,
                exposure.sums(term, Cell::removals),
                exposure.sums(term, model::expected),
                groups.length - new RateModel(exposure, outer).rank(),
                (double) exposure.removals());
    }

    /**
     * Tests that the groups do not differ; returns null if the model leaves nothing to test. Pearson's statistic finds a general
     * scatter, and the test of the worst group finds a single bad one among hundreds. Each gets half of the level.
     */
    @Nullable
    Double pValue() {
        return degrees <= 0 ? null : Math.min(1, 2 * Math.min(ofPearson(), groups.length * excess(worst())));
    }

    /** Returns the group whose excess of removals is the least likely. */
    int worst() {
        return IntStream.of(groups)
                .boxed()
                .min(Comparator.comparingDouble(this::excess))
                .orElseThrow();
    }

    /** Returns Pearson's estimate of how many times the variance of the counts is that of a Poisson distribution. */
    double dispersion() {
        return Math.max(
                1,
                informative()
                                .mapToDouble(g -> Math.pow(observed[g] - expected[g], 2) / expected[g])
                                .sum()
                        / degrees);
    }

    /** Returns a group's removals over its fitted ones. One removal is added to both, so that a group with little flying keeps a ratio near 1. */
    double steadyRatio(int group) {
        return group < observed.length ? (observed[group] + 1) / (expected[group] + 1) : 1;
    }

    private double excess(int group) {
        return Binomial.atLeast(observed[group], total, expected[group] / total);
    }

    /**
     * With small counts, a single removal would dominate the plain statistic. Each square is therefore reduced by its own count, which
     * keeps its mean and gives it the variance 2 for any fitted number e. Its third cumulant is 8 + 4 / e, so the statistic is also compared with
     * a chi-square distribution of the same skewness.
     */
    private double ofPearson() {
        double count = (double) informative().count();
        double statistic = count
                + informative()
                        .mapToDouble(g -> (Math.pow(observed[g] - expected[g], 2) - observed[g]) / expected[g])
                        .sum();
        double stretch = 1 + informative().mapToDouble(g -> 1 / expected[g]).sum() / (2 * count);
        double skewedDegrees = degrees / (stretch * stretch);
        return Math.max(
                Significance.chiSquare(statistic, degrees),
                Significance.chiSquare(skewedDegrees + (statistic - degrees) / stretch, skewedDegrees));
    }

    private IntStream informative() {
        return IntStream.of(groups).filter(g -> expected[g] > NEGLIGIBLE);
    }
}
