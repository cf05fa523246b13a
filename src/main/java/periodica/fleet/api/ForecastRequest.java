package periodica.fleet.api;

import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.life.api.Law;
import periodica.web.contract.Limit;
import periodica.web.contract.Limited;

/**
 * Units in service, and how far to look ahead. Ages and horizons are in the law's unit of time.
 *
 * @param life the law of a new unit
 * @param units the ages that they have today, as /fleet/lives gives them
 * @param horizons further uses of each unit
 * @param replaced whether a failed unit is followed by a new one; true by default
 * @param confidence of the two-sided prediction range; 0.9 by default
 */
record ForecastRequest(
        Law life,
        @Size(min = 1) @Limited(Limit.RECORDS) List<UnitsInService> units,
        @Size(min = 1) @Limited(Limit.TIME_POINTS) List<@PositiveOrZero Double> horizons,
        @Nullable Boolean replaced,
        @Nullable @Positive @DecimalMax("0.999999") Double confidence) {

    /**
     * Units of one age.
     *
     * @param age their use since they were new
     * @param count how many there are; 1 by default
     */
    record UnitsInService(
            @PositiveOrZero double age,
            @Nullable @PositiveOrZero @Max(1_000_000_000) Long count) {}

    /**
     * The options that go with a table of units, besides the law's.
     *
     * @param horizons further uses of each unit; required
     * @param replaced whether a failed unit is followed by a new one; true by default
     * @param confidence of the two-sided prediction range; 0.9 by default
     */
    record ForecastOptions(
            @Size(min = 1) @Limited(Limit.TIME_POINTS) List<@PositiveOrZero Double> horizons,
            @Nullable Boolean replaced,
            @Nullable @Positive @DecimalMax("0.999999") Double confidence) {}
}
