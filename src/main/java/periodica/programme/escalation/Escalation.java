package periodica.programme.escalation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Budget;
import periodica.core.Warning;
import periodica.core.Workers;
import periodica.fleet.log.AccomplishmentEntry;
import periodica.safety.assessment.AssessmentReport;

/**
 * The verdicts on some proposed intervals.
 *
 * @param tasks in the order of the problem
 * @param annualSaving the sum of the known savings of the escalated tasks; null if no task has a saving
 * @param assessment null if the problem has no safety objectives
 */
public record Escalation(
        List<TaskDecision> tasks,
        Map<String, CheckDecision> checks,
        @Nullable Double annualSaving,
        @Nullable AssessmentReport assessment,
        List<Warning> warnings,
        List<Assumption> assumptions) {

    /**
     * Whether a whole check can be extended.
     *
     * @param tasks The names of the check's tasks, in the order of the request.
     * @param heldBy Those of them whose verdict is not escalate. The whole check can be extended only if there is none.
     */
    public record CheckDecision(List<String> tasks, List<String> heldBy) {}

    public static Escalation of(EscalationProblem problem, List<AccomplishmentEntry> entries) {
        EntriesByTask byTask = new EntriesByTask(problem, entries);
        TaskUnits units = new TaskUnits(problem, entries);
        List<TaskEvidence> evidence = sideBySide(
                problem.tasks(),
                task -> new TaskEvidence(
                        units.historyOf(task, byTask.of(task)), problem.maxShape(), problem.confidence()));
        SafetyReview safety = problem.safety() == null ? null : new SafetyReview(problem, problem.safety(), evidence);
        List<TaskDecision> tasks = sideBySide(evidence, each -> TaskDecision.of(each, problem, safety));
        EscalationCaveats caveats = new EscalationCaveats(problem, evidence, safety);
        return new Escalation(
                tasks,
                checks(tasks),
                annualSaving(tasks),
                safety == null ? null : safety.report(),
                Stream.concat(byTask.warnings().stream(), caveats.warnings().stream())
                        .toList(),
                caveats.assumptions());
    }

    private static <T, R> List<R> sideBySide(List<T> items, Function<T, R> work) {
        return Workers.resultsOf(items.stream()
                .<Supplier<R>>map(item -> () -> {
                    Budget.checkpoint();
                    return work.apply(item);
                })
                .toList());
    }

    private static Map<String, CheckDecision> checks(List<TaskDecision> tasks) {
        Map<String, CheckDecision> checks = new LinkedHashMap<>();
        for (TaskDecision task : tasks) {
            if (task.check() != null) {
                CheckDecision check = checks.computeIfAbsent(
                        task.check(), name -> new CheckDecision(new ArrayList<>(), new ArrayList<>()));
                check.tasks.add(task.name());
                if (task.verdict() != EscalationVerdict.ESCALATE) {
                    check.heldBy.add(task.name());
                }
            }
        }
        return checks;
    }

    private static @Nullable Double annualSaving(List<TaskDecision> tasks) {
        return tasks.stream().allMatch(task -> task.annualSaving() == null)
                ? null
                : tasks.stream()
                        .filter(task -> task.verdict() == EscalationVerdict.ESCALATE)
                        .mapToDouble(task -> Objects.requireNonNullElse(task.annualSaving(), 0.0))
                        .sum();
    }
}
