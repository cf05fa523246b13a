package periodica.programme.escalation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import periodica.core.NotComputableException;
import periodica.numerics.Binomial;
import periodica.numerics.CountDistribution;
import periodica.numerics.Decimals;
import periodica.numerics.Roots;

/**
 * Exact one-sided confidence bounds of the probability that one accomplishment has a significant finding.
 *
 * <p>The only assumption is that the cumulative hazard H(t) does not fall, and grows no faster than t to the power {@code
 * maxShape}. If H(T) = h, an accomplishment after t then has a hazard from h min(1, t / T)^maxShape to h max(1, t /
 * T)^maxShape. The upper bound is the h at which the lowest of these hazards give the observed number of findings, or fewer,
 * with the probability 1 - confidence. The lower bound uses the highest hazards in the same way. If every t equals T,
 * these are the bounds of Clopper and Pearson (1934). The extension to other intervals is our own method.
 */
final class FindingBounds {
    /** The accuracy of a logarithm, and so the relative accuracy of a hazard or an interval. */
    private static final double ACCURACY = 1e-11;

    private static final double FIRST_STEP = 0.01;
    private static final double LARGEST_LOG = 700;

    private final Observations seen;
    private final double maxShape;
    private final double risk;

    /** For each interval, its ratio to the longest one, to the power {@code maxShape}. */
    private final double[] growth;

    /** The upper bounds of the hazard that have been computed, by their intervals. */
    private final Map<Double, Double> solved = new HashMap<>();

    FindingBounds(Observations seen, double maxShape, double confidence) {
        this.seen = seen;
        this.maxShape = maxShape;
        this.risk = Decimals.complement(confidence);
        growth = new double[seen.size()];
        Arrays.setAll(growth, i -> power(seen.interval(i) / seen.longest()));
    }

    private static double probability(double hazard) {
        return -Math.expm1(-hazard);
    }

    double upper(double interval) {
        return probability(upperHazard(interval));
    }

    /** Returns the upper bound of the cumulative hazard; infinite if the findings set no bound. */
    double upperHazard(double interval) {
        if (seen.significant() >= seen.placed().accomplishments()) {
            return Double.POSITIVE_INFINITY;
        }
        // Below the shortest flown interval, all weights are 1. Beyond the longest, they all shrink alike, so the bound
        // grows as a power.
        double flown = Math.max(seen.interval(0), Math.min(interval, seen.longest()));
        return solved.computeIfAbsent(flown, this::solveUpper) * power(Math.max(1, interval / flown));
    }

    double lower(double interval) {
        long found = seen.placed().significant();
        if (found == 0) {
            return 0;
        }
        double[] weights = weights(interval, Math::max);
        return probability(
                rootOfRising(hazard -> findings(hazard, weights).atLeast(found) - risk, guess(found, risk, weights)));
    }

    /** Returns the interval at which the upper bound reaches a level, or null if the bound is above it everywhere. */
    @Nullable
    Double longestInterval(double acceptable) {
        double hazard = -Math.log1p(-acceptable);
        long trials = seen.placed().accomplishments();
        if (seen.significant() >= trials
                || 1 - Binomial.atLeast(seen.significant() + 1.0, (double) trials, acceptable) > risk) {
            return null;
        }
        double atLongest = upperHazard(seen.longest());
        double byPower = seen.longest() * Math.pow(hazard / atLongest, 1 / maxShape);
        if (atLongest <= hazard) {
            return byPower;
        }
        return rootOfRising(
                interval -> interval < seen.interval(0)
                        ? -1
                        : findings(hazard, weights(interval, Math::min)).atMost(seen.significant()) - risk,
                Math.max(seen.interval(0), byPower));
    }

    /**
     * Returns the fewest further accomplishments at an interval that bring the upper bound there down to a level, if none of them has a
     * significant finding. Returns null if that takes more than {@code most}.
     */
    @Nullable
    Long samplesNeeded(double interval, double acceptable, long most) {
        CountDistribution sofar = findings(-Math.log1p(-acceptable), weights(interval, Math::min));
        CountDistribution sample = CountDistribution.of(acceptable, new double[0]);
        long needed = Roots.leastCount(more ->
                more > most || (more > 0 && sofar.plus(sample.times(more)).atMost(seen.significant()) <= risk));
        return needed > most ? null : needed;
    }

    /** Returns the probability of a finding at each interval, if the hazard grows as fast as allowed and gives the findings that were seen. */
    double[] steepestFit() {
        long found = seen.placed().significant();
        DoubleUnaryOperator surplus = hazard -> {
            double expected = 0;
            for (int i = 0; i < growth.length; i++) {
                expected += seen.count(i) * probability(hazard * growth[i]);
            }
            return expected - found;
        };
        return probabilities(rootOfRising(surplus, found / total(growth)), growth);
    }

    private double solveUpper(double interval) {
        double[] weights = weights(interval, Math::min);
        long found = seen.significant();
        return rootOfRising(
                hazard -> risk - findings(hazard, weights).atMost(found), guess(found + 1, 1 - risk, weights));
    }

    /** Returns the hazard at which at least {@code found} findings have some probability, if all accomplishments had the mean weight. */
    private double guess(long found, double tail, double[] weights) {
        double trials = (double) seen.placed().accomplishments();
        double hazard = Roots.ofRising(
                        each -> Binomial.atLeast((double) found, trials, probability(each)) - tail, found / trials)
                .orElseThrow();
        return hazard * trials / total(weights);
    }

    private double total(double[] weights) {
        double total = 0;
        for (int i = 0; i < weights.length; i++) {
            total += seen.count(i) * weights[i];
        }
        return total;
    }

    /** Returns the lowest or the highest ratio of each accomplishment's hazard to that at an interval. */
    private double[] weights(double interval, DoubleBinaryOperator minOrMax) {
        double scale = seen.size() == 0 ? 1 : power(seen.longest() / interval);
        double[] weights = new double[growth.length];
        Arrays.setAll(weights, i -> minOrMax.applyAsDouble(1, growth[i] * scale));
        return weights;
    }

    private CountDistribution findings(double hazard, double[] weights) {
        return seen.findings(probabilities(hazard, weights));
    }

    private static double[] probabilities(double hazard, double[] weights) {
        double[] probabilities = new double[weights.length];
        for (int i = 0; i < weights.length; i++) {
            probabilities[i] = probability(hazard * weights[i]);
        }
        return probabilities;
    }

    private double power(double ratio) {
        double power = Math.pow(ratio, maxShape);
        if (power < 1e-100 || power > 1e100) {
            throw new NotComputableException(
                    "The intervals of a task differ too much to compute with. Check them, or lower `maxShape`.");
        }
        return power;
    }

    /** Each value costs a pass over all intervals, so the search starts with small steps from a close guess. */
    private static double rootOfRising(DoubleUnaryOperator function, double guess) {
        double start = Math.log(guess);
        double atStart = function.applyAsDouble(guess);
        double sign = Math.signum(atStart);
        DoubleUnaryOperator signed = log -> sign * (log == start ? atStart : function.applyAsDouble(Math.exp(log)));
        return sign == 0
                ? guess
                : Math.exp(Roots.walk(signed, start, -sign * LARGEST_LOG, FIRST_STEP, ACCURACY)
                        .orElseThrow());
    }
}
