package periodica.interval.api;

import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.web.contract.Grid;
import periodica.web.contract.Limit;
import periodica.web.contract.Limited;
import periodica.web.contract.Place;
import periodica.web.contract.SelfChecking;
import periodica.web.contract.Timed;

/**
 * A flow of damages, and how likely a number of them may become.
 *
 * @param rate damages per unit of time
 * @param count the number of damages that is the danger
 * @param probability the probability at which to act
 * @param criterion atLeast, the default, counts that many or more; exactly counts just that many
 * @param times when the curve is wanted
 * @param grid evenly spaced times, in place of the list
 */
record PoissonRequest(
        @Positive double rate,
        @Min(1) int count,

        @Positive @DecimalMax(value = "1", inclusive = false)
        double probability,

        @Nullable Criterion criterion,
        @Nullable @Size(min = 1) @Limited(Limit.TIME_POINTS) List<@PositiveOrZero Double> times,
        @Nullable Grid grid)
        implements SelfChecking, Timed {

    enum Criterion {
        AT_LEAST,
        EXACTLY
    }

    @Override
    public void check(Place place) {
        checkTimes(place);
    }
}
