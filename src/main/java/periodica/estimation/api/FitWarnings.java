package periodica.estimation.api;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.core.Warning;
import periodica.core.Words;
import periodica.estimation.LifeData;
import periodica.life.LawType;
import periodica.numerics.Tails;

/** What makes a fit less trustworthy than its digits look. */
final class FitWarnings {
    private static final int FEW_FAILURES = 10;
    private static final double FAR_BEYOND = 10;

    private FitWarnings() {}

    static List<Warning> of(LifeData data, @Nullable FittedLaw best) {
        List<Warning> warnings = new ArrayList<>();
        if (data.failures() == 0) {
            warnings.add(new Warning(
                    "noFailures", "There is no failure yet, so only the upper bound of the rate says anything."));
        } else if (data.failures() <= FEW_FAILURES) {
            warnings.add(
                    new Warning(
                            "fewFailures",
                            "With " + data.failures() + (data.failures() == 1 ? " failure" : " failures")
                                    + ", the laws can hardly be told apart and their bounds are approximate. Plan by the bounds, not by the estimates."));
        }
        if (!data.brackets().isEmpty()) {
            warnings.add(new Warning(
                    "bracketedFailures",
                    "Some failures are known only between two ages. The rate and its"
                            + " bounds are therefore by likelihood, and there is no Kaplan-Meier curve."));
        }
        if (best != null
                && best.distribution().type().law(best.distribution().values()).quantile(0.5)
                        > FAR_BEYOND * data.oldest()) {
            warnings.add(new Warning(
                    "extrapolation",
                    "The best law puts the median life far beyond the oldest unit, at " + Words.number(data.oldest())
                            + ". Do not rely on it, or on the MTBF, past that age."));
        }
        if (best != null
                && best.distribution().type() == LawType.NORMAL
                && Tails.normalAbove(best.distribution().parameter("mean")
                                / best.distribution().parameter("sd"))
                        > 0.01) {
            warnings.add(new Warning(
                    "massBelowZero",
                    "The fitted normal law has over 1% of its mass below zero."
                            + " As a life law it is truncated there, and so differs from the fit."));
        }
        return warnings;
    }
}
