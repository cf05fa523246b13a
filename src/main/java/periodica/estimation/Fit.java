package periodica.estimation;

import java.util.List;
import periodica.life.LawType;
import periodica.life.LifeLaw;

/** The outcome of fitting one kind of law by maximum likelihood. */
public sealed interface Fit {
    /** The likelihood has no maximum. */
    record None(String reason) implements Fit {}

    /** {@code parameters} and {@code bounds} are in the order of {@link LawType#parameters}. */
    record Found(LawType type, double[] parameters, double logLikelihood, List<Bounds> bounds) implements Fit {
        public LifeLaw law() {
            return type.law(parameters);
        }

        /** Returns whether this is a Weibull law whose shape is surely above 1. */
        public boolean showsWear() {
            Double lowest = bounds.get(0).lower();
            return type == LawType.WEIBULL && lowest != null && lowest > 1;
        }

        public double aic() {
            return 2.0 * parameters.length - 2 * logLikelihood;
        }
    }
}
