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
import periodica.web.contract.SentInputs;

/**
 * The units in service and the forecast horizons. Ages and horizons use the time unit of the life distribution.
 *
 * @param life The life distribution of a new unit.
 * @param units The units in service with their current ages, in the form that /fleet/lives returns.
 * @param horizons The forecast horizons, each as the additional operating time of every unit, in the request's time
 *     unit.
 * @param replaced Whether a failed unit is replaced by a new one, which can also fail. The default is true.
 * @param confidence The confidence level of the two-sided prediction interval. The default is 0.9.
 */
record ForecastRequest(
        Law life,
        @Size(min = 1) @Limited(Limit.RECORDS) List<UnitsInService> units,
        @Size(min = 1) @Limited(Limit.TIME_POINTS) List<@PositiveOrZero Double> horizons,
        @Nullable Boolean replaced,
        @Nullable @Positive @DecimalMax("0.999999") Double confidence,
        SentInputs sent) {

    /**
     * A group of units in service that have the same age.
     *
     * @param age The current age of the units since new, in the time unit of the life distribution.
     * @param count The number of units that have this age. The default is 1.
     */
    record UnitsInService(
            @PositiveOrZero double age,
            @Nullable @PositiveOrZero @Max(1_000_000_000) Long count) {}

    /**
     * The options for an uploaded table of units, other than the parameters of the life distribution.
     *
     * @param horizons The forecast horizons, each as the additional operating time of every unit, in the request's time
     *     unit. Required.
     * @param replaced Whether a failed unit is replaced by a new one, which can also fail. The default is true.
     * @param confidence The confidence level of the two-sided prediction interval. The default is 0.9.
     */
    record ForecastOptions(
            @Size(min = 1) @Limited(Limit.TIME_POINTS) List<@PositiveOrZero Double> horizons,
            @Nullable Boolean replaced,
            @Nullable @Positive @DecimalMax("0.999999") Double confidence) {}
}
