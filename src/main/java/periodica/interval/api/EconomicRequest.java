package periodica.interval.api;

import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import periodica.interval.EconomicOptimum;
import periodica.interval.Upkeep;
import periodica.life.api.Law;
import periodica.web.contract.Grid;
import periodica.web.contract.Limit;
import periodica.web.contract.Limited;
import periodica.web.contract.Place;
import periodica.web.contract.SelfChecking;
import periodica.web.contract.Timed;

/**
 * A life law with the costs of maintenance and of failure, in money or in labour hours.
 *
 * @param life the law of the time to failure
 * @param scheduledCost of one scheduled maintenance
 * @param failureCost of one failure
 * @param policy minimalRepair, the default, leaves a failed unit as old as it was; ageReplacement renews it
 * @param goal ratio, the default, makes reliability over cost rate greatest
 * @param minReliability the least allowed probability of no failure within the interval
 * @param maxCostRate the greatest allowed cost per unit of time
 * @param times when the curve is wanted
 * @param grid evenly spaced times, in place of the list
 */
record EconomicRequest(
        Law life,
        @Positive double scheduledCost,
        @PositiveOrZero double failureCost,
        Upkeep.@Nullable Policy policy,
        EconomicOptimum.@Nullable Goal goal,

        @Nullable @Positive @DecimalMax(value = "1", inclusive = false)
        Double minReliability,

        @Nullable @Positive Double maxCostRate,
        @Nullable @Size(min = 1) @Limited(Limit.TIME_POINTS) List<@PositiveOrZero Double> times,
        @Nullable Grid grid)
        implements SelfChecking, Timed {
    @Override
    public void check(Place place) {
        checkTimes(place);
    }

    EconomicOptimum toQuestion() {
        return new EconomicOptimum(
                new Upkeep(
                        life.toLaw(),
                        scheduledCost,
                        failureCost,
                        Objects.requireNonNullElse(policy, Upkeep.Policy.MINIMAL_REPAIR)),
                Objects.requireNonNullElse(goal, EconomicOptimum.Goal.RATIO),
                Objects.requireNonNullElse(minReliability, 0.0),
                Objects.requireNonNullElse(maxCostRate, Double.POSITIVE_INFINITY));
    }
}
