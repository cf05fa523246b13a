package periodica.estimation.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.NumberOrText;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.core.Workers;
import periodica.estimation.Bounds;
import periodica.estimation.LifeData;
import periodica.estimation.LifeRecord;
import periodica.estimation.lifedata.FitOptions;
import periodica.estimation.lifedata.MissingMaximum;
import periodica.estimation.lifedata.Reliability;
import periodica.estimation.likelihood.ConfidenceRegion;
import periodica.estimation.likelihood.LikelihoodPeak;
import periodica.life.Weibull;
import periodica.numerics.Differentiable;
import periodica.numerics.Finite;
import periodica.numerics.QuasiNewton;
import periodica.numerics.Tails;
import periodica.numerics.Vectors;

/**
 * Fits a Weibull distribution whose log scale is linear in some covariates, which is an accelerated failure time model. The
 * fit is by maximum likelihood, with profile-likelihood bounds. Source: the manual of the R package survival, under survreg.
 */
public final class WeibullRegression {
    public static final Assumption ASSUMPTION = new Assumption(
            "acceleratedLife",
            "The regression assumes a Weibull distribution with the same shape for all units. It assumes that the covariates of a unit"
                    + " never change, that each multiplies the life independently of the others, and that each step of a number multiplies"
                    + " it by the same ratio. Its effects are associations, which need not be causes. The other fits ignore the covariates.");

    /** With fewer failures for each parameter, the shape is clearly too high and the bounds are too narrow. */
    private static final int FAILURES_PER_PARAMETER = 5;

    /** A search in many records starts from the maximum of a sample of about this size. */
    private static final int SAMPLE = 4000;

    /** A variable whose curvature is below this has drifted to where the likelihood is flat. */
    private static final double NO_INFORMATION = 1e-4;

    private static final double DIFFERENCE = 1e-5;

    /** A hazard has no bound if its logarithm can move this far. */
    private static final double FAR_LOG_HAZARD = 100;

    private static final String ADVICE = " Use fewer covariates, or more records.";

    /** The outcome of a regression. */
    public sealed interface Result {
        List<Warning> warnings();
    }

    /** The records do not determine the regression. */
    public record None(List<Warning> warnings) implements Result {
        static None because(String reason, List<Warning> others) {
            return new None(Stream.concat(
                            Stream.of(WarningCode.NO_REGRESSION.warning(
                                    "There is no regression on the covariates. " + reason)),
                            others.stream())
                    .toList());
        }
    }

    /**
     * The regression of greatest likelihood.
     *
     * @param references the value of each text to which its other values are compared
     * @param reliability that of the distribution, at the ages which were asked for
     * @param distribution that at the values which were asked for, if any
     * @param meanResidualLife that of the distribution, at the age survived
     */
    public record Found(
            double shape,
            Bounds shapeBounds,
            double intercept,
            double logLikelihood,
            Map<String, Effect> effects,
            Map<String, String> references,
            @Nullable Weibull distribution,
            @Nullable Bounds scaleBounds,
            List<Warning> warnings,
            List<Reliability> reliability,
            @Nullable Double meanResidualLife)
            implements Result {}

    /**
     * The effect of a covariate on the life, with the other covariates held equal.
     *
     * @param coefficient The change in the natural logarithm of the Weibull scale, for a step of 1 in a number, or for this value of a text in place of its reference value.
     * @param coefficientBounds The profile-likelihood confidence bounds of the coefficient.
     * @param lifeRatio The factor by which that change multiplies the life. Null if it is too large or too small to compute.
     * @param lower The lower confidence bound of the life ratio. Null if it is too large or too small to compute.
     * @param upper The upper confidence bound of the life ratio. Null if it is too large or too small to compute.
     */
    public record Effect(
            double coefficient,
            Bounds coefficientBounds,
            @Nullable Double lifeRatio,
            @Nullable Double lower,
            @Nullable Double upper) {
        static Effect of(double coefficient, Bounds bounds) {
            return new Effect(coefficient, bounds, ratio(coefficient), ratio(bounds.lower()), ratio(bounds.upper()));
        }

        private static @Nullable Double ratio(@Nullable Double log) {
            return log == null || Math.exp(log) < Double.MIN_NORMAL ? null : Finite.orNull(Math.exp(log));
        }
    }

    private final List<LifeRecord> records;
    private final LifeData data;
    private final DesignMatrix design;
    private final FitOptions question;
    private final @Nullable Map<String, NumberOrText> at;

    private WeibullRegression(
            List<String> names,
            List<LifeRecord> records,
            LifeData data,
            FitOptions question,
            @Nullable Map<String, NumberOrText> at) {
        this.records = records;
        this.data = data;
        this.design = new DesignMatrix(names, records);
        this.question = question;
        this.at = at;
    }

    /**
     * Fits the records on their covariates.
     *
     * @param names those of the covariates, in the order in which the records have them
     * @param data the same records, sorted by what they say
     * @param at a value for each covariate, at which the distribution is wanted; null if none is wanted
     */
    public static Result of(
            List<String> names,
            List<LifeRecord> records,
            LifeData data,
            FitOptions question,
            @Nullable Map<String, NumberOrText> at) {
        if (data.failures() == 0) {
            return None.because("The records contain no failures, so the likelihood has no maximum.", List.of());
        }
        if (data.hasInstantFailures()) {
            return None.because(
                    "A failure at age 0 makes the likelihood infinite or zero. Record such a failure with `lastGood` 0 and the age at which it was found.",
                    List.of());
        }
        List<LifeRecord> observed = records.stream()
                .filter(record -> record.count() > 0 && (record.failed() || record.time() > record.entry()))
                .toList();
        return new WeibullRegression(names, observed, data, question, at).fit();
    }

    /** Returns why a distribution cannot be asked for at some values of the covariates, if it cannot. */
    public static Optional<String> objection(
            List<String> names, List<LifeRecord> records, Map<String, NumberOrText> at) {
        if (names.isEmpty()) {
            return Optional.of(
                    "These values can be used only if the records have `covariates`. In a table, name them in `covariateColumns`.");
        }
        return at.keySet().equals(Set.copyOf(names))
                ? new DesignMatrix(names, records).objection(at)
                : Optional.of(
                        "Give one value for each of the covariates " + Words.list(names) + ", and for no other name.");
    }

    /** Rewords a warning of a fit that ignores the covariates, where it could be taken for a warning about the regression. */
    public static Warning ofPooledFit(Warning warning) {
        if (warning.is(WarningCode.POOR_FIT)) {
            return warning.withMessage(
                    "The distribution that ignores the covariates does not match the records. That is usual if the covariates have an effect, and it says nothing about the regression.");
        }
        return warning.is(WarningCode.SHAPE_OUTSIDE_BOUNDS)
                ? warning.withMessage(warning.message() + " This is about the fit that ignores the covariates.")
                : warning;
    }

    private Result fit() {
        Optional<String> objection = design.objection();
        if (objection.isPresent()) {
            return None.because(objection.get(), design.warnings());
        }
        double[][] columns = design.columns();
        List<String> inseparable = design.inseparable(columns);
        if (!inseparable.isEmpty()) {
            return None.because(
                    "The effects of " + Words.list(inseparable)
                            + " cannot be separated, because in these records one of them follows from the others. Leave out one of these covariates, or add records in which they differ.",
                    design.warnings());
        }
        RegressionLikelihood likelihood = new RegressionLikelihood(records, columns);
        LikelihoodPeak peak = new LikelihoodPeak(likelihood, search(likelihood, columns));
        if (!peak.isRegular()) {
            return noMaximum(peak);
        }
        ConfidenceRegion region = ConfidenceRegion.of(likelihood, List.of(peak), List.of(), question.confidence());
        Bounds[] bounds = new Bounds[columns.length];
        Workers.forEach(bounds.length, j -> bounds[j] = region.bounds(Vectors.unit(columns.length + 1, j + 1)));
        List<String> effects = design.effects();
        List<String> unbounded = IntStream.range(0, effects.size())
                .filter(j -> bounds[j].lower() == null || bounds[j].upper() == null)
                .mapToObj(effects::get)
                .toList();
        return unbounded.isEmpty()
                ? found(peak, region, bounds)
                : None.because(StringUtils.capitalize(undetermined(unbounded)) + ADVICE, design.warnings());
    }

    private QuasiNewton search(RegressionLikelihood likelihood, double[][] columns) {
        double[] start = new double[columns.length + 1];
        start[0] = Math.log(data.exposure() / (double) data.failures());
        int stride = records.size() / SAMPLE;
        if (stride > 1) {
            int[] sample =
                    IntStream.range(0, SAMPLE).map(i -> i * stride + i % stride).toArray();
            RegressionLikelihood ofSample = new RegressionLikelihood(
                    IntStream.of(sample).mapToObj(records::get).toList(),
                    Arrays.stream(columns)
                            .map(column -> IntStream.of(sample)
                                    .mapToDouble(i -> column[i])
                                    .toArray())
                            .toArray(double[][]::new));
            LikelihoodPeak near = new LikelihoodPeak(ofSample, LikelihoodPeak.search(ofSample, start));
            start = near.isRegular() ? near.point() : start;
        }
        return LikelihoodPeak.search(likelihood, start);
    }

    private None noMaximum(LikelihoodPeak peak) {
        List<String> effects = design.effects();
        List<String> flat = IntStream.range(0, effects.size())
                .filter(j -> Math.abs(peak.information()[j + 1][j + 1]) < NO_INFORMATION)
                .mapToObj(effects::get)
                .toList();
        String reason = Math.exp(peak.point()[effects.size() + 1]) > RegressionLikelihood.MAX_SHAPE / 2
                ? "the covariates can explain the age of every failure exactly."
                : undetermined(flat.isEmpty() ? effects : flat);
        return None.because(MissingMaximum.of(data, reason + ADVICE).reason(), design.warnings());
    }

    private static String undetermined(List<String> effects) {
        return "the records do not determine the effects of " + Words.list(effects)
                + ". This happens if the covariates separate the failures from the suspensions, or if they nearly follow from each other.";
    }

    /** {@code bounds} are those of each variable after the first. */
    private Found found(LikelihoodPeak peak, ConfidenceRegion region, Bounds[] bounds) {
        List<String> names = design.effects();
        double[] point = peak.point();
        double[] steps = design.steps();
        Map<String, Effect> effects = new LinkedHashMap<>();
        for (int j = 0; j < names.size(); j++) {
            double step = steps[j];
            effects.put(names.get(j), Effect.of(point[j + 1] / step, bounds[j].map(bound -> bound / step)));
        }
        Map<String, String> references = new LinkedHashMap<>();
        design.categories()
                .forEach(each -> references.put(each.name(), each.values().get(0)));
        List<Warning> warnings = new ArrayList<>(design.warnings());
        if (data.failures() < (long) FAILURES_PER_PARAMETER * point.length) {
            warnings.add(WarningCode.FEW_FAILURES.warning("The regression has " + point.length + " parameters and only "
                    + Words.count(data.failures(), "failure")
                    + ". Its shape is probably too high, and its confidence bounds are too narrow."));
        }
        double shape = Math.exp(point[point.length - 1]);
        Weibull law = at == null ? null : distribution(at, point, shape, warnings);
        return new Found(
                shape,
                bounds[names.size()].map(Math::exp),
                Vectors.dot(design.origin(), point),
                peak.value(),
                effects,
                references,
                law,
                at == null || law == null
                        ? null
                        : region.bounds(Arrays.copyOf(design.row(at), point.length))
                                .map(Math::exp),
                warnings,
                at == null || law == null ? List.of() : reliability(law, design.row(at), region, point),
                law == null ? null : Finite.orNull(law.meanResidualLife(question.survived())));
    }

    /** Its bounds are those of the logarithm of the hazard that accrues up to each age. */
    private List<Reliability> reliability(Weibull law, double[] row, ConfidenceRegion region, double[] estimate) {
        return question.reliability(law, age -> {
            Differentiable logHazard = Differentiable.byDifferences(
                    point -> {
                        double shape = Math.exp(point[row.length]);
                        return shape * (Math.log(age) - Vectors.dot(row, point))
                                + Tails.logOneMinusExp(shape * Math.log(question.survived() / age));
                    },
                    DIFFERENCE);
            double centre = logHazard.at(estimate);
            return new Bounds(
                            region.extreme(logHazard, centre - FAR_LOG_HAZARD),
                            region.extreme(logHazard, centre + FAR_LOG_HAZARD))
                    .map(Math::exp);
        });
    }

    /** Returns null, with a warning, if the regression gives no distribution at the values. */
    private @Nullable Weibull distribution(
            Map<String, NumberOrText> values, double[] point, double shape, List<Warning> warnings) {
        Optional<String> objection = design.objection(values);
        Weibull law =
                objection.isPresent() ? null : new Weibull(shape, Math.exp(Vectors.dot(design.row(values), point)));
        if (law == null || !law.isComputable()) {
            warnings.add(WarningCode.NO_REGRESSION
                    .warning("There is no distribution at the values in `at`. "
                            + objection.orElse("Its scale is too large or too small to compute."))
                    .withParameter("at"));
            return null;
        }
        WarningCode.COVARIATE_BEYOND_RECORDS
                .about(
                        design.covariates().stream()
                                .filter(each -> each instanceof Covariate.Quantity quantity
                                        && quantity.isOutsideRecords(Objects.requireNonNull(values.get(each.name()))))
                                .map(Covariate::name)
                                .toList(),
                        listed -> "The values in `at` are outside the range of the records for " + listed
                                + ". The distribution there is extrapolated, and its confidence bounds do not allow for a different effect outside that range.")
                .ifPresent(warning -> warnings.add(warning.withParameter("at")));
        return law;
    }
}
