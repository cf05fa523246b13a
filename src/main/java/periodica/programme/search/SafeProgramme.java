package periodica.programme.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import periodica.programme.Check;
import periodica.programme.Packing;
import periodica.programme.Task;
import periodica.programme.Year;
import periodica.safety.assessment.SafetyObjectives;
import periodica.safety.constraints.CandidateIntervals;
import periodica.safety.constraints.SafetyConstraint;

/**
 * The cheapest checks and places of tasks with which every failure condition meets its safety objective, or the best
 * that was found in the time allowed. {@link ProgrammeSearch} finds them.
 */
public final class SafeProgramme {
    private final Packing packing;
    private final Packing.Source source;
    private final CandidateIntervals intervals;
    private final List<SafetyConstraint> constraints;
    private final double lowerBound;

    /** Each task's number in the packing and the constraints, by its name. */
    private final Map<String, Integer> numbers = new HashMap<>();

    private SafeProgramme(
            Packing packing,
            Packing.Source source,
            CandidateIntervals intervals,
            List<SafetyConstraint> constraints,
            double lowerBound) {
        this.packing = packing;
        this.source = source;
        this.intervals = intervals;
        this.constraints = constraints;
        this.lowerBound = lowerBound;
        packing.tasks().forEach(task -> numbers.put(task.name(), numbers.size()));
    }

    /**
     * Searches until it has a proof or its time is up, and refuses if it then has no programme.
     *
     * @param norms in whose tree each event that is found has some inspection interval
     * @param finds the names of the events that a task finds, by the task's name
     */
    public static SafeProgramme search(
            List<Task> tasks,
            Packing.Source source,
            Year year,
            SafetyObjectives norms,
            Map<String, List<String>> finds,
            BooleanSupplier timeIsUp) {
        CheckChoice choice = CheckChoice.of(source);
        List<Check> candidates = choice.candidates();
        CandidateIntervals intervals = new CandidateIntervals(
                norms, candidates.stream().mapToDouble(Check::interval).toArray());
        int[] offered = candidates.stream()
                .mapToInt(check -> intervals.number(check.interval()))
                .toArray();
        double[][] costs = CheckSelection.costs(tasks, candidates, year);
        List<SafetyConstraint> constraints = SafetyConstraint.of(
                norms,
                tasks.stream()
                        .map(task -> finds.getOrDefault(task.name(), List.of()))
                        .toList(),
                intervals);
        InfeasibilityReport infeasibility = new InfeasibilityReport(
                constraints,
                intervals,
                Arrays.stream(costs).mapToInt(row -> offered[firstFinite(row)]).toArray());
        if (constraints.stream().anyMatch(SafetyConstraint::isHopeless)) {
            throw infeasibility.refusal(true);
        }
        // Each round adds the slow test of aligned checks for the failure conditions that failed it (lazy constraints).
        List<SafetyConstraint> relaxed = new ArrayList<>(constraints);
        while (true) {
            relaxed.forEach(constraint -> constraint.testAlignment(false));
            ProgrammeSearch.Result result =
                    new ProgrammeSearch(tasks, year, choice, offered, costs, constraints, timeIsUp).run();
            relaxed.forEach(constraint -> constraint.testAlignment(true));
            ProgrammeSearch.Found best = result.best();
            if (best == null) {
                throw infeasibility.refusal(result.isProven());
            }
            SafeProgramme programme = new SafeProgramme(
                    packing(best, tasks, source, year, candidates, result.isProven()),
                    source,
                    intervals,
                    constraints,
                    result.lowerBound());
            int[] byTask = programme.intervalsByTask();
            if (!relaxed.removeIf(constraint -> !constraint.meets(byTask))) {
                return programme;
            }
        }
    }

    private static Packing packing(
            ProgrammeSearch.Found best,
            List<Task> tasks,
            Packing.Source source,
            Year year,
            List<Check> candidates,
            boolean isProven) {
        Packing cheapest = Packing.assign(
                tasks, Arrays.stream(best.set()).mapToObj(candidates::get).toList(), year);
        List<Check> checks = source instanceof Packing.Given given ? given.checks() : cheapest.checks();
        int[] checkOfTask = IntStream.range(0, tasks.size())
                .map(t -> checks.indexOf(
                        candidates.get(best.placed().getOrDefault(t, best.set()[cheapest.checkOfTask()[t]]))))
                .toArray();
        return new Packing(year, tasks, checks, checkOfTask, isProven);
    }

    /** Returns the programme with some or all of its tasks. Only those that find nothing may be left out. */
    public Packing pack(List<Task> tasks) {
        Packing kept = new Packing(
                packing.year(),
                tasks,
                packing.checks(),
                tasks.stream()
                        .mapToInt(task -> packing.checkOfTask()[number(task)])
                        .toArray(),
                packing.provenOptimal());
        return source instanceof Packing.Given ? kept : kept.withUsedChecksNamed(kept.provenOptimal());
    }

    /**
     * Returns the annual cost below which no programme meets the safety objectives. What the tasks that {@code kept}
     * leaves out would cost is left out of this too.
     */
    public double lowerBound(Packing kept) {
        double gap = packing.provenOptimal() ? 0 : Math.max(0, packing.annualCost() - lowerBound);
        return Math.max(0, kept.annualCost() - gap);
    }

    /** Returns what holds each of the named tasks in its check. */
    public Map<String, BindingConstraint> holds(Packing kept, Set<String> names) {
        int[] byTask = intervalsByTask();
        Map<String, BindingConstraint> holds = new HashMap<>();
        for (int t = 0; t < kept.tasks().size(); t++) {
            Task task = kept.tasks().get(t);
            if (names.contains(task.name())) {
                List<SafetyConstraint> concerned = constraints.stream()
                        .filter(norm -> ArrayUtils.contains(norm.tasks(), number(task)))
                        .toList();
                holds.put(task.name(), BindingConstraint.of(kept, t, source, concerned, hours -> {
                    int[] moved = byTask.clone();
                    moved[number(task)] = intervals.number(hours);
                    return moved;
                }));
            }
        }
        return holds;
    }

    private int[] intervalsByTask() {
        return IntStream.range(0, numbers.size())
                .map(t -> intervals.number(packing.checkOf(t).interval()))
                .toArray();
    }

    private int number(Task task) {
        return Objects.requireNonNull(numbers.get(task.name()));
    }

    private static int firstFinite(double[] row) {
        return IntStream.range(0, row.length)
                .filter(c -> Double.isFinite(row[c]))
                .findFirst()
                .orElseThrow();
    }
}
