package periodica.programme.escalation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import periodica.core.Budget;
import periodica.core.Faults;
import periodica.core.NameMatcher;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.fleet.log.AccomplishmentEntry;

/** Sorts a history by its tasks. A name that is misspelt could hide a finding, so an unknown task is refused unless the problem allows it. */
final class EntriesByTask {
    private final Map<String, List<AccomplishmentEntry>> byTask = new LinkedHashMap<>();
    private final Set<String> others = new LinkedHashSet<>();
    private final NameMatcher tasks;
    private final NameMatcher aircraft = new NameMatcher(List.of());
    private final Map<String, String> spellings = new HashMap<>();
    private final Map<String, String> withoutHyphens = new HashMap<>();

    EntriesByTask(EscalationProblem problem, List<AccomplishmentEntry> entries) {
        problem.tasks().forEach(task -> byTask.put(task.name(), new ArrayList<>()));
        tasks = new NameMatcher(byTask.keySet());
        Faults faults = new Faults();
        for (int i = 0; i < entries.size(); i++) {
            Budget.checkpoint(i);
            AccomplishmentEntry entry = entries.get(i);
            List<AccomplishmentEntry> own = byTask.get(tasks.of(entry.task()));
            if (own != null && entry.count() > 0) {
                own.add(entry.aircraft() == null ? entry : entry.on(spelling(entry.aircraft())));
            } else if (own == null && others.add(entry.task())) {
                whyRefused(entry.task(), problem)
                        .ifPresent(detail -> faults.add(entry.origin().fault("task", detail)));
            }
        }
        faults.throwIfAny();
    }

    List<AccomplishmentEntry> of(ProposedTask task) {
        return Objects.requireNonNull(byTask.get(task.name()));
    }

    List<Warning> warnings() {
        return Stream.of(
                        tasks.warning("tasks"),
                        aircraft.warning("aircraft"),
                        WarningCode.OTHER_TASKS_IGNORED.about(
                                List.copyOf(others),
                                listed ->
                                        "The findings of these tasks were left out, because they are not in the list of tasks: "
                                                + listed
                                                + ". Check that none of them is another name of a listed task."))
                .flatMap(Optional::stream)
                .toList();
    }

    /** A registration is often written without its hyphen. */
    private String spelling(String name) {
        String known = aircraft.of(name);
        return spellings.computeIfAbsent(
                known,
                first -> withoutHyphens.computeIfAbsent(NameMatcher.key(known).replace("-", ""), key -> known));
    }

    private Optional<String> whyRefused(String name, EscalationProblem problem) {
        Optional<String> ambiguity = tasks.ambiguity(name);
        if (ambiguity.isPresent() || problem.ignoreOtherTasks()) {
            return ambiguity;
        }
        return Optional.of("There is no task " + Words.quote(name) + " in the list of tasks."
                + Words.suggest(name, byTask.keySet())
                + " To leave out the findings of all tasks that are not listed, set `ignoreOtherTasks=true`.");
    }
}
