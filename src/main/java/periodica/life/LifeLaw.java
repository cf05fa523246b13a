package periodica.life;

import java.util.List;
import java.util.stream.DoubleStream;
import periodica.core.Internal;

/**
 * The distribution of a life on the positive axis. Each distribution gives its cumulative hazard H to a relative
 * accuracy in both tails, and the probabilities follow from that without subtraction.
 */
public sealed interface LifeLaw
        permits ParametricDistribution, ThresholdDistribution, CompoundDistribution, ResidualLife {
    /** Returns H(t) = -ln S(t), for t of at least 0. */
    double cumulativeHazard(double time);

    /** Returns h(t) = f(t) / S(t), for a positive t. */
    double hazard(double time);

    /** Returns the limit of the hazard with age, which may be infinite. */
    double finalHazard();

    /** Returns the mean life, which is infinite if some units never fail. */
    double mean();

    /** Returns the integral of x f(x) over [0, t]; t may be infinite. */
    double partialMean(double time);

    /** Returns ln f(t - back) - ln f(t), accurately even where {@code back} is a tiny part of t. */
    double logDensityRatio(double time, double back);

    default double survival(double time) {
        return Math.exp(-cumulativeHazard(time));
    }

    default double failureProbability(double time) {
        return -Math.expm1(-cumulativeHazard(time));
    }

    default double density(double time) {
        double survival = survival(time);
        return survival == 0 ? 0 : hazard(time) * survival;
    }

    /** Returns the mean of the life cut off at an age, which is the integral of S up to there. */
    @Internal
    default double meanUpTo(double time) {
        return time * survival(time) + partialMean(time);
    }

    /** Returns the long-run failure rate of a part that is replaced when it fails, and at the latest at an age. */
    @Internal
    default double rateIfReplacedBy(double age) {
        return failureProbability(age) / meanUpTo(age);
    }

    /** Returns the time at which the cumulative hazard reaches a value; 0 or infinity if no double is that time. */
    default double timeAtHazard(double cumulative) {
        return NumericalDistribution.timeAtHazard(this, cumulative, mean());
    }

    /** Returns the time by which this share has failed. */
    default double quantile(double probability) {
        return timeAtHazard(-Math.log1p(-probability));
    }

    /**
     * Returns whether the hazard still rises once a hundredth of the units have failed. That leaves out a wide
     * lognormal distribution, whose hazard peaks sooner and falls for the rest of the life.
     */
    @Internal
    default boolean ages() {
        double rounding = 1e-9;
        return hazard(quantile(0.02)) > hazard(quantile(0.01)) * (1 + rounding);
    }

    /**
     * Returns times from far in the lower tail to far in the upper, between which the distribution holds no surprise.
     */
    default double[] landmarks() {
        return DoubleStream.of(1e-30, 1e-14, 1e-7, 1e-3, 0.05, 0.3, 0.7, 1.5, 3, 7, 16, 36, 100)
                .map(this::timeAtHazard)
                .filter(time -> time > 1e-290 && time < 1e290)
                .toArray();
    }

    /** Returns the distribution of the further life of a unit that has reached an age. */
    @Internal
    default LifeLaw after(double age) {
        return age == 0 ? this : new ResidualLife(this, age, cumulativeHazard(age));
    }

    /** Returns the mean further life of a unit that has reached an age; NaN if no unit reaches it. */
    @Internal
    default double meanResidualLife(double age) {
        return survival(age) == 0 ? Double.NaN : after(age).mean();
    }

    /** Returns the age up to which no unit fails. */
    @Internal
    default double failureFreeTime() {
        return 0;
    }

    /** Returns the share of the units that never fail. */
    @Internal
    default double lastingShare() {
        return survival(Double.POSITIVE_INFINITY);
    }

    /**
     * Returns the distributions that a mixed or competing distribution is made of, at any depth, and any other
     * distribution itself.
     */
    @Internal
    default List<LifeLaw> simpleLaws() {
        return List.of(this);
    }

    /** Returns the positive ages, rising, at which failures of some kind begin. There the density may jump, or be unbounded. */
    @Internal
    default double[] thresholds() {
        return new double[0];
    }
}
