package periodica.estimation.lifedata;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import periodica.estimation.Bounds;
import periodica.estimation.LifeData;
import periodica.estimation.likelihood.ConfidenceRegion;
import periodica.estimation.likelihood.ProfileCurve;
import periodica.life.LifeLaw;
import periodica.numerics.Differentiable;
import periodica.numerics.Roots;
import periodica.numerics.Vectors;

/** A family of distributions with more parameters than the Weibull distribution, written in variables of order 1. */
sealed interface WeibullVariant permits ThresholdWeibull, WeibullMixture {

    /** The bounds of an age are sought within e to this power of its estimate. */
    double LOG_AGE_RANGE = 12;

    /** A member of the family. Each function overwrites {@code gradient} with its derivatives by the variables. */
    interface Member {

        double cumulativeHazard(double age, double[] gradient);

        double logDensity(double age, double[] gradient);

        LifeLaw law();
    }

    /**
     * A parameter that rises with one variable.
     *
     * @param least the variable's lowest value that is looked at
     * @param most its highest
     * @param closed whether the parameter has a limit at each of those, which is then its bound if nothing else is
     */
    record Parameter(String name, int variable, DoubleUnaryOperator value, double least, double most, boolean closed) {
        boolean admits(double[] variables) {
            return variables[variable] >= least && variables[variable] < most;
        }
    }

    /** Returns null if the distribution is beyond those that can be computed with. */
    @Nullable
    Member at(double[] variables);

    List<Parameter> parameters();

    /** Returns the one among the ways of writing a distribution that its parameters go by. */
    double[] canonical(double[] variables);

    /** Returns the bounds of the cumulative hazard from one age to a later one. */
    Bounds hazardBounds(ConfidenceRegion region, double from, double to);

    /** Returns that hazard itself. */
    default Differentiable hazardBetween(double from, double to) {
        return (variables, gradient) -> {
            Member member = at(variables);
            if (member == null) {
                return Double.NaN;
            }
            double[] earlier = new double[gradient.length];
            double hazard = member.cumulativeHazard(to, gradient) - member.cumulativeHazard(from, earlier);
            Vectors.add(gradient, -1, earlier);
            return hazard;
        };
    }

    default LifeLaw law(double[] variables) {
        return Objects.requireNonNull(at(variables)).law();
    }

    default Map<String, Bounds> bounds(ConfidenceRegion region) {
        Map<String, Bounds> bounds = new LinkedHashMap<>();
        parameters()
                .forEach(each -> bounds.put(
                        each.name, new Bounds(bound(region, each, each.least), bound(region, each, each.most))));
        return bounds;
    }

    /** Describes the highest peak of a region. */
    default ModelFit.Found describe(
            ConfidenceRegion region,
            Map<String, Bounds> bounds,
            LifeData data,
            GoodnessOfFit test,
            FitOptions question) {
        double[] point = region.peaks().get(0).point();
        LifeLaw law = law(point);
        Map<String, Double> estimates = new LinkedHashMap<>();
        parameters().forEach(each -> estimates.put(each.name, each.value.applyAsDouble(point[each.variable])));
        List<LifeLaw> neighbours = IntStream.range(0, point.length)
                .mapToObj(i -> at(Vectors.plus(point, GoodnessOfFit.NUDGE, Vectors.unit(point.length, i))))
                .map(member -> member == null ? law : member.law())
                .toList();
        double logLikelihood = new VariantLikelihood(this, data).at(point);
        return new ModelFit.Found(
                law,
                estimates,
                bounds,
                logLikelihood,
                2.0 * point.length - 2 * logLikelihood,
                data.supportedMean(law),
                test.pValue(law, neighbours),
                question.reliability(law, age -> hazardBounds(region, question.survived(), age)),
                hazard -> ageBounds(region, law.timeAtHazard(hazard), hazard));
    }

    /** The bounds of an age lie where the bounds of the cumulative hazard reach the hazard of that age. */
    private Bounds ageBounds(ConfidenceRegion region, double estimate, double hazard) {
        DoubleFunction<Bounds> hazardAt = log -> hazardBounds(region, 0, estimate * Math.exp(log));
        DoubleUnaryOperator mayHaveReached =
                log -> Objects.requireNonNullElse(hazardAt.apply(log).upper(), 2 * hazard) - hazard;
        DoubleUnaryOperator mayNotHaveReached =
                log -> hazard - Objects.requireNonNullElse(hazardAt.apply(log).lower(), 0.0);
        return new Bounds(
                        Roots.walk(mayHaveReached, 0, -LOG_AGE_RANGE, 0.2, 1e-6).orElse(Double.NaN),
                        Roots.walk(mayNotHaveReached, 0, LOG_AGE_RANGE, 0.2, 1e-6)
                                .orElse(Double.NaN))
                .map(log -> estimate * Math.exp(log));
    }

    private static @Nullable Double bound(ConfidenceRegion region, Parameter parameter, double end) {
        Double extreme = region.extreme(new ProfileCurve.Variable(parameter.variable), end);
        return extreme == null && !parameter.closed
                ? null
                : parameter.value.applyAsDouble(Objects.requireNonNullElse(extreme, end));
    }
}
