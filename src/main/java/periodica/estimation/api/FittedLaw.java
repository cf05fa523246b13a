package periodica.estimation.api;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import periodica.core.Internal;
import periodica.estimation.Bounds;
import periodica.estimation.Fit;
import periodica.estimation.lifedata.ModelFit;
import periodica.estimation.lifedata.Reliability;
import periodica.life.api.Law;

/**
 * A life distribution fitted by maximum likelihood.
 *
 * @param distribution The fitted life distribution, in the form that every route that takes a life distribution
 *     accepts.
 * @param logLikelihood The natural logarithm of the likelihood of the fit.
 * @param aic The Akaike information criterion (AIC) of the fit. A lower value means a better fit.
 * @param bounds The profile-likelihood confidence bounds of each parameter of the distribution, by parameter name.
 * @param b10 The B10 life: the age by which 10% of the units fail, in the time unit of the records. Null if fewer than
 *     10% ever fail, or if the age is too large to compute.
 * @param b10Bounds The profile-likelihood confidence bounds of the B10 life. Given only for the Weibull distribution and for the best distribution.
 * @param mtbf The mean life (MTBF), in the time unit of the records. Null if some units never fail, or if the mean is
 *     thousands of times greater than the ages in the records.
 * @param estimates The estimate of each parameter of the distribution, under the same name as in bounds.
 * @param goodnessOfFit The p-value of a goodness-of-fit test that allows for censoring and for the estimated
 *     parameters; a small value means a poor fit. Null if the records do not allow a test.
 * @param reliability The reliability at each requested age, with profile-likelihood confidence bounds.
 * @param meanResidualLife The mean further life of a unit that has reached the age given in survived, in the time unit of the records. Null without survived, and if mtbf is null.
 */
public record FittedLaw(
        Law distribution,
        double logLikelihood,
        double aic,
        Map<String, Bounds> bounds,
        @Nullable Double b10,
        @Nullable Bounds b10Bounds,
        @Nullable Double mtbf,
        @Internal Map<String, Double> estimates,
        @Internal @Nullable Double goodnessOfFit,
        @Internal List<Reliability> reliability,
        @Internal @Nullable Double meanResidualLife) {

    public FittedLaw(
            Law distribution,
            double logLikelihood,
            double aic,
            Map<String, Bounds> bounds,
            @Nullable Double b10,
            @Nullable Bounds b10Bounds,
            @Nullable Double mtbf) {
        this(distribution, logLikelihood, aic, bounds, b10, b10Bounds, mtbf, Map.of(), null, List.of());
    }

    @SuppressWarnings("checkstyle:ParameterNumber") // It is the constructor of an earlier release.
    public FittedLaw(
            Law distribution,
            double logLikelihood,
            double aic,
            Map<String, Bounds> bounds,
            @Nullable Double b10,
            @Nullable Bounds b10Bounds,
            @Nullable Double mtbf,
            Map<String, Double> estimates,
            @Nullable Double goodnessOfFit,
            List<Reliability> reliability) {
        this(
                distribution,
                logLikelihood,
                aic,
                bounds,
                b10,
                b10Bounds,
                mtbf,
                estimates,
                goodnessOfFit,
                reliability,
                null);
    }

    /** Describes a fit without its records, and so without a test. */
    public static FittedLaw of(Fit.Found fit, @Nullable Bounds b10Bounds) {
        return new FittedLaw(
                Law.of(fit.law()),
                fit.logLikelihood(),
                fit.aic(),
                fit.byName(fit.bounds()::get),
                ifUsable(fit.law().quantile(0.1)),
                b10Bounds,
                ifUsable(fit.law().mean()));
    }

    @Internal
    public static FittedLaw describing(ModelFit.Found fit, @Nullable Bounds b10Bounds, @Nullable Double survived) {
        return new FittedLaw(
                Law.of(fit.law()),
                fit.logLikelihood(),
                fit.aic(),
                fit.bounds(),
                ifUsable(fit.law().quantile(0.1)),
                b10Bounds,
                fit.mean(),
                fit.estimates(),
                fit.goodnessOfFit(),
                fit.reliability(),
                survived == null ? null : fit.meanResidualLife(survived));
    }

    private static @Nullable Double ifUsable(double time) {
        return time > 0 && Double.isFinite(time) ? time : null;
    }
}
