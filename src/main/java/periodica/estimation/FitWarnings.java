package periodica.estimation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.core.Internal;
import periodica.core.Warning;
import periodica.core.Words;
import periodica.life.Normal;
import periodica.numerics.Tails;

/** What makes a fit less trustworthy than its digits look. */
@Internal
public final class FitWarnings {
    private static final int FEW_FAILURES = 10;
    private static final double FAR_BEYOND = 10;

    private static final double NOTABLE_MASS = 0.01;

    private FitWarnings() {}

    public static List<Warning> of(LifeData data, Fit.@Nullable Found best) {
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
        if (data.failures() > 0 && data.suspensions() == 0) {
            warnings.add(new Warning(
                    "noSurvivors",
                    "Every record is a failure. If units that have not failed are missing, the life comes out far too short."
                            + " /fleet/lives finds them from dated removals and the aircraft's utilisation."));
        }
        if (!data.brackets().isEmpty()) {
            warnings.add(new Warning(
                    "bracketedFailures",
                    "Some failures are known only between two ages, so the estimates and their"
                            + " bounds are by likelihood, and there is no Kaplan-Meier curve."));
        }
        if (best != null && best.law().quantile(0.5) > FAR_BEYOND * data.oldest()) {
            warnings.add(new Warning(
                    "extrapolation",
                    "The law puts the median life far beyond the oldest unit, at " + Words.number(data.oldest())
                            + ". Do not rely on it, or on the MTBF, past that age."));
        }
        if (best != null
                && best.law() instanceof Normal normal
                && Tails.normalAbove(normal.centre() / normal.sd()) > NOTABLE_MASS) {
            warnings.add(new Warning(
                    "massBelowZero",
                    "The fitted normal law has over 1% of its mass below zero."
                            + " As a life law it is truncated there, and so differs from the fit."));
        }
        return warnings;
    }
}
