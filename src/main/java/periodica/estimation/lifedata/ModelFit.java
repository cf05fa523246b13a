package periodica.estimation.lifedata;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import periodica.estimation.Bounds;
import periodica.estimation.Fit;
import periodica.estimation.LawFitter;
import periodica.estimation.LifeData;
import periodica.life.LifeLaw;
import periodica.numerics.Finite;

/** The outcome of fitting any {@link LifeModel}, with all that is reported of it. */
public sealed interface ModelFit {

    /** The likelihood has no regular maximum. */
    record None(String reason) implements ModelFit {}

    /**
     * The distribution of greatest likelihood.
     *
     * @param rank the AIC of the distribution as the other routes use it
     * @param mean null if it is infinite, or if nothing in the records speaks for it
     * @param goodnessOfFit null if the records allow no test
     * @param ageBounds computes the profile bounds of the age at which the distribution reaches a cumulative hazard
     */
    record Found(
            LifeLaw law,
            Map<String, Double> estimates,
            Map<String, Bounds> bounds,
            double logLikelihood,
            double rank,
            @Nullable Double mean,
            @Nullable Double goodnessOfFit,
            List<Reliability> reliability,
            DoubleFunction<Bounds> ageBounds)
            implements ModelFit {

        /** A p-value below this is a poor fit. */
        private static final double POOR = 0.01;

        public double aic() {
            return 2.0 * estimates.size() - 2 * logLikelihood;
        }

        /** Returns the mean further life at an age; null if there is no mean life, or if the distribution lets no unit reach that age. */
        public @Nullable Double meanResidualLife(double age) {
            return mean == null ? null : Finite.orNull(law.meanResidualLife(age));
        }

        public boolean isPoor() {
            return goodnessOfFit != null && goodnessOfFit < POOR;
        }
    }

    /** Completes the fit of a distribution of one or two parameters. */
    static ModelFit of(LawFitter fitter, LifeData data, GoodnessOfFit test, FitOptions question) {
        if (!(fitter.result() instanceof Fit.Found fit)) {
            return new None(((Fit.None) fitter.result()).reason());
        }
        return new Found(
                fit.law(),
                fit.byName(i -> fit.parameters()[i]),
                fit.byName(fit.bounds()::get),
                fit.logLikelihood(),
                fit.aicAsUsed(data),
                data.supportedMean(fit.law()),
                test.pValue(fit.law(), fit.neighbours()),
                question.reliability(fit.law(), age -> fitter.hazardBounds(question.survived(), age)),
                fitter::ageBounds);
    }
}
