package periodica.estimation.api;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import periodica.estimation.Bounds;
import periodica.estimation.Fit;
import periodica.life.api.Law;

/**
 * A law of greatest likelihood.
 *
 * @param distribution the law, which any route that takes a life law accepts
 * @param logLikelihood its natural log-likelihood
 * @param aic Akaike's criterion; less is better
 * @param bounds the profile-likelihood bounds of each parameter
 * @param b10 the age by which a tenth fail; null if that is beyond the range of numbers
 * @param b10Bounds its profile-likelihood bounds, for the Weibull law
 * @param mtbf the mean life; null if that is beyond the range of numbers
 */
public record FittedLaw(
        Law distribution,
        double logLikelihood,
        double aic,
        Map<String, Bounds> bounds,
        @Nullable Double b10,
        @Nullable Bounds b10Bounds,
        @Nullable Double mtbf) {

    public static FittedLaw of(Fit.Found fit, @Nullable Bounds b10Bounds) {
        Map<String, Bounds> bounds = new LinkedHashMap<>();
        for (int i = 0; i < fit.bounds().size(); i++) {
            bounds.put(fit.type().parameters().get(i), fit.bounds().get(i));
        }
        return new FittedLaw(
                Law.of(fit.type(), fit.parameters()),
                fit.logLikelihood(),
                fit.aic(),
                bounds,
                ifUsable(fit.law().quantile(0.1)),
                b10Bounds,
                ifUsable(fit.law().mean()));
    }

    private static @Nullable Double ifUsable(double time) {
        return time > 0 && Double.isFinite(time) ? time : null;
    }
}
