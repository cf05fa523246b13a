package periodica.programme.api;

import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import periodica.programme.Year;
import periodica.safety.api.SafetySpec;
import periodica.web.contract.Limit;
import periodica.web.contract.Limited;
import periodica.web.contract.Place;
import periodica.web.contract.SelfChecking;

/**
 * Tasks to pack into checks.
 *
 * @param annualHours operating hours in a year
 * @param tasks the tasks
 * @param counting perYear, the default, counts every visit; withinYear leaves out the one at the year's end
 * @param checks the checks, if they are given
 * @param design what to choose the checks from, if they are not
 * @param annualCycles flights in a year; required with limits in cycles
 * @param safety fault trees whose norms the programme must keep
 * @param searchSeconds with safety: how long to search for a proof; 20 by default, and at most two thirds of the service's limit
 */
record GroupingRequest(
        @Positive double annualHours,
        @Size(min = 1) @Limited(Limit.TASKS) List<TaskSpec> tasks,
        Year.@Nullable Counting counting,
        @Nullable @Size(min = 1, max = 1000) List<CheckFields.CheckSpec> checks,
        CheckFields.@Nullable DesignSpec design,
        @Nullable @Positive Double annualCycles,
        @Nullable SafetySpec safety,
        @Nullable @Positive Double searchSeconds)
        implements ProgrammeFields, SelfChecking {
    @Override
    public List<TaskSpec> work() {
        return tasks;
    }

    @Override
    public void check(Place place) {
        checkProgramme(place, "tasks", Set.of());
    }
}
