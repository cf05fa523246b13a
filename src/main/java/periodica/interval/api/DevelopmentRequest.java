package periodica.interval.api;

import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.life.api.Law;
import periodica.web.contract.Grid;
import periodica.web.contract.Limit;
import periodica.web.contract.Limited;
import periodica.web.contract.Place;
import periodica.web.contract.SelfChecking;
import periodica.web.contract.Timed;

/**
 * The life until a damage appears, and the life from then until failure.
 *
 * @param damage the law of the time to a damage
 * @param development the law of the time from a damage to the failure
 * @param maxFailureProbability the highest allowed probability of failure within the interval
 * @param times when the curve is wanted
 * @param grid evenly spaced times, in place of the list
 */
record DevelopmentRequest(
        Law damage,
        Law development,

        @Nullable @Positive @DecimalMax(value = "1", inclusive = false)
        Double maxFailureProbability,

        @Nullable @Size(min = 1) @Limited(Limit.TIME_POINTS) List<@PositiveOrZero Double> times,
        @Nullable Grid grid)
        implements SelfChecking, Timed {
    @Override
    public void check(Place place) {
        checkTimes(place);
    }
}
