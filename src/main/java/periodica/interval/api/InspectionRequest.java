package periodica.interval.api;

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
 * Defects that an inspection can find before they fail, with the costs.
 *
 * @param defectRate defects per unit of time
 * @param delay the law of the time from a defect to its failure
 * @param inspectionCost of one inspection
 * @param repairCost of a defect that is found
 * @param failureCost of a defect that fails
 * @param times when the curve is wanted
 * @param grid evenly spaced times, in place of the list
 */
record InspectionRequest(
        @Positive double defectRate,
        Law delay,
        @Positive double inspectionCost,
        @PositiveOrZero double repairCost,
        @PositiveOrZero double failureCost,
        @Nullable @Size(min = 1) @Limited(Limit.TIME_POINTS) List<@PositiveOrZero Double> times,
        @Nullable Grid grid)
        implements SelfChecking, Timed {
    @Override
    public void check(Place place) {
        checkTimes(place);
    }
}
