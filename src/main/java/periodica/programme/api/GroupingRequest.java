package periodica.programme.api;

import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import periodica.core.Warning;
import periodica.core.Words;
import periodica.programme.Task;
import periodica.programme.Year;
import periodica.safety.api.SafetySpec;
import periodica.web.contract.Limit;
import periodica.web.contract.Limited;
import periodica.web.contract.Place;
import periodica.web.contract.SelfChecking;
import periodica.web.contract.SentInputs;

/**
 * Maintenance tasks to be grouped into checks.
 *
 * @param annualHours The number of operating hours per year.
 * @param tasks The maintenance tasks to be grouped into checks.
 * @param counting How check visits are counted: perYear (the default) counts every visit in a year, and withinYear
 *     leaves out the visit at the end of the year.
 * @param checks The available checks. Give either checks or design.
 * @param design The rules within which the service chooses the check intervals. Give either checks or design.
 * @param annualCycles The number of flights (cycles) per year. Required if any limit is in cycles.
 * @param safety The fault trees and failure conditions whose safety objectives the programme must meet.
 * @param searchSeconds The time limit for finding the cheapest programme and proving it optimal, in seconds; used only
 *     with safety. The default is 20, and at most two thirds of the service's time limit is used.
 */
record GroupingRequest(
        @Positive double annualHours,
        @Size(min = 1) @Limited(Limit.TASKS) List<TaskSpec> tasks,
        Year.@Nullable Counting counting,
        @Nullable @Size(min = 1, max = 1000) List<CheckFields.CheckSpec> checks,
        CheckFields.@Nullable DesignSpec design,
        @Nullable @Positive Double annualCycles,
        @Nullable SafetySpec safety,
        @Nullable @Positive Double searchSeconds,
        SentInputs sent)
        implements ProgrammeFields, SelfChecking {
    @Override
    public List<TaskSpec> work() {
        return tasks;
    }

    List<Task> toTasks() {
        return tasks.stream().map(task -> task.toTask(use())).toList();
    }

    List<Warning> unusedInput() {
        List<Warning> warnings = new ArrayList<>();
        List<String> twoCosts = tasks.stream()
                .filter(task -> task.cost() != null && task.costTable() != null)
                .map(TaskSpec::name)
                .toList();
        if (!twoCosts.isEmpty()) {
            warnings.add(Warning.unusedInput(
                            "cost",
                            "`cost` was ignored for these tasks, because their `costTable` already gives the total cost: "
                                    + Words.list(twoCosts) + ".")
                    .about(twoCosts));
        }
        List<String> withoutLife = tasks.stream()
                .filter(task -> task.repair() != null && task.life() == null)
                .map(TaskSpec::name)
                .toList();
        if (!withoutLife.isEmpty()) {
            warnings.add(Warning.unusedInput(
                            "repair",
                            "`repair` was ignored for these tasks, because it applies only together with `life`: "
                                    + Words.list(withoutLife) + ".")
                    .about(withoutLife));
        }
        return warnings;
    }

    @Override
    public void check(Place place) {
        checkProgramme(place, "tasks", Set.of());
    }
}
