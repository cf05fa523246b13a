package periodica.programme.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import periodica.core.Words;
import periodica.programme.item.Utilisation;
import periodica.programme.plan.ScheduleProblem;
import periodica.safety.api.SafetySpec;
import periodica.web.contract.Place;
import periodica.web.contract.UsedOptions;

/** A request for tasks in checks, within their limits and perhaps within the safety objectives. */
interface ProgrammeFields extends CheckFields {
    double DEFAULT_SEARCH_SECONDS = 20;

    @Nullable
    Double annualCycles();

    @Nullable
    SafetySpec safety();

    @Nullable
    Double searchSeconds();

    /** Returns its tasks or its items. */
    List<? extends TaskFields> work();

    /**
     * Checks the fields against each other.
     *
     * @param field the name of the list of {@link #work}
     * @param rated the items whose records can give an event its rate
     */
    default void checkProgramme(Place place, String field, Set<String> rated) {
        checkChecks(place);
        place.at(field).distinctNames(work(), TaskFields::name);
        List<String> inCycles = names(task -> task.maxCycles() != null);
        if (annualCycles() == null && !inCycles.isEmpty()) {
            place.at("annualCycles")
                    .fault("`annualCycles` is required, because these tasks or items have limits in cycles: "
                            + Words.list(inCycles) + ".");
        }
        SafetySpec safety = safety();
        if (safety != null) {
            safety.checkFigures(rated, place.at("safety"));
            checkFinds(safety, work().stream().map(TaskFields::found).toList(), place.at(field));
        } else if (!finds().isEmpty()) {
            place.at("safety")
                    .fault("`safety` is required, because these tasks or items have `finds`: "
                            + Words.list(List.copyOf(finds().keySet()))
                            + ". It must define the events that they find.");
        } else if (searchSeconds() != null) {
            place.at("searchSeconds").fault("This value can be used only together with `safety`.");
        }
    }

    default ScheduleProblem toProblem() {
        SafetySpec safety = safety();
        return new ScheduleProblem(
                source(),
                year(),
                use(),
                work().stream().collect(Collectors.toMap(TaskFields::name, TaskFields::limit)),
                finds(),
                safety == null ? null : safety.toModel(),
                Objects.requireNonNullElse(searchSeconds(), DEFAULT_SEARCH_SECONDS));
    }

    default Utilisation use() {
        return new Utilisation(annualHours(), annualCycles());
    }

    /** Returns the events that each failure-finding task finds, by the task's name. */
    default Map<String, List<String>> finds() {
        Map<String, List<String>> finds = new LinkedHashMap<>();
        work().stream().filter(task -> !task.found().isEmpty()).forEach(task -> finds.put(task.name(), task.found()));
        return finds;
    }

    /** Checks the events that each task of a list finds. */
    static void checkFinds(SafetySpec safety, List<List<String>> finds, Place place) {
        BiConsumer<String, Place> check = safety.findsCheck();
        for (int t = 0; t < finds.size(); t++) {
            List<String> found = finds.get(t);
            for (int i = 0; i < found.size(); i++) {
                check.accept(found.get(i), place.at(t).at("finds").at(i));
            }
            if (!found.isEmpty()) {
                safety.checkWholeGroups(found, place.at(t).at("finds"));
            }
        }
    }

    private List<String> names(Predicate<TaskFields> test) {
        return work().stream().filter(test).map(TaskFields::name).toList();
    }

    default UsedOptions programmeOptions() {
        DesignSpec design = design();
        SafetySpec safety = safety();
        return UsedOptions.NONE
                .with("annualHours", annualHours())
                .with("annualCycles", annualCycles())
                .with("counting", year().counting())
                .with("checks", checks())
                .with("design", design == null ? null : design.withDefaults())
                .with("safety", safety == null ? null : safety.usedOptions())
                .with(
                        "searchSeconds",
                        safety == null ? null : Objects.requireNonNullElse(searchSeconds(), DEFAULT_SEARCH_SECONDS));
    }
}
