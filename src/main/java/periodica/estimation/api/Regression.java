package periodica.estimation.api;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import periodica.estimation.Bounds;
import periodica.estimation.lifedata.Reliability;
import periodica.estimation.regression.WeibullRegression;
import periodica.life.api.Law;

/**
 * A Weibull distribution whose scale depends on the covariates. The natural logarithm of the scale is the intercept plus each coefficient times its covariate.
 *
 * @param shape The Weibull shape, which is the same for all values of the covariates.
 * @param shapeBounds The profile-likelihood confidence bounds of the shape.
 * @param intercept The natural logarithm of the scale where each number is 0 and each text has its reference value.
 * @param logLikelihood The natural logarithm of the likelihood of the fit.
 * @param effects The effect of each number by its name, and of each value of a text except its reference value, as name=value.
 * @param references The reference value of each text, which is its alphabetically first value.
 * @param distribution The life distribution at the values given in at, in the form that the interval routes accept. Null without at.
 * @param scaleBounds The profile-likelihood confidence bounds of the scale of that distribution, in the time unit of the records.
 * @param meanResidualLife The mean further life under that distribution of a unit that has reached the age given in survived, in the time unit of the records. Null without at or survived.
 * @param reliability The reliability of that distribution at each requested age, with profile-likelihood confidence bounds. Empty without at.
 */
record Regression(
        double shape,
        Bounds shapeBounds,
        double intercept,
        double logLikelihood,
        Map<String, WeibullRegression.Effect> effects,
        Map<String, String> references,
        @Nullable Law distribution,
        @Nullable Bounds scaleBounds,
        @Nullable Double meanResidualLife,
        List<Reliability> reliability) {
    static Regression of(WeibullRegression.Found fit, @Nullable Double survived) {
        return new Regression(
                fit.shape(),
                fit.shapeBounds(),
                fit.intercept(),
                fit.logLikelihood(),
                fit.effects(),
                fit.references(),
                fit.distribution() == null ? null : Law.of(fit.distribution()),
                fit.scaleBounds(),
                survived == null ? null : fit.meanResidualLife(),
                fit.reliability());
    }
}
