package periodica.estimation;

import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import periodica.core.Internal;
import periodica.life.LifeLaw;

/**
 * What is asked of every fit.
 *
 * @param confidence of the two-sided bounds
 * @param ages at which the reliability is wanted; none is below {@code survived}
 * @param survived the age that the unit is known to have reached
 */
@Internal
public record LifeQuestion(double confidence, List<Double> ages, double survived) {

    public static LifeQuestion ofParameters(double confidence) {
        return new LifeQuestion(confidence, List.of(), 0);
    }

    /** {@code hazardBounds} gives, for an age beyond the one survived, the bounds of the hazard that accrues until then. */
    List<Reliability> reliability(@Nullable LifeLaw law, DoubleFunction<Bounds> hazardBounds) {
        return ages.stream()
                .map(age -> Reliability.of(
                        age,
                        law == null ? null : accrued(law, age),
                        age == survived ? new Bounds(0.0, 0.0) : hazardBounds.apply(age)))
                .toList();
    }

    /** Returns the hazard that accrues from the age survived to another. */
    double accrued(LifeLaw law, double age) {
        return age == survived
                ? 0
                : Double.isFinite(law.cumulativeHazard(survived))
                        ? law.after(survived).cumulativeHazard(age - survived)
                        : Double.POSITIVE_INFINITY;
    }
}
