package periodica.programme;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import periodica.core.Internal;
import periodica.safety.NormConstraint;
import periodica.safety.Norms;

/** The cheapest checks and places of tasks at which every situation keeps its norm, or the best that was found in time. */
@Internal
public final class SafeProgramme {
    private final Packing.Source source;
    private final Year year;
    private final Norms norms;
    private final List<NormConstraint> constraints;

    /** Each task's number in the constraints, by its name. */
    private final Map<String, Integer> numbers = new HashMap<>();

    private final List<Check> chosen;

    /** The check of each task that a norm depends on, by the task's number. */
    private final Map<Integer, Check> placed = new HashMap<>();

    private final ProgrammeSearch.Result result;

    private SafeProgramme(
            List<Task> tasks,
            Packing.Source source,
            Year year,
            Norms norms,
            Map<String, List<String>> finds,
            BooleanSupplier timeIsUp) {
        this.source = source;
        this.year = year;
        this.norms = norms;
        tasks.forEach(task -> numbers.put(task.name(), numbers.size()));
        CheckChoice choice = CheckChoice.of(source);
        List<Check> candidates = choice.candidates();
        int[] flights = candidates.stream()
                .mapToInt(check -> norms.flights(check.interval()))
                .toArray();
        double[][] costs = CheckSelection.costs(tasks, candidates, year);
        this.constraints = NormConstraint.of(
                norms,
                tasks.stream()
                        .map(task -> finds.getOrDefault(task.name(), List.of()))
                        .toList(),
                flights);
        Impasse impasse = new Impasse(
                constraints,
                Arrays.stream(costs).mapToInt(row -> flights[firstFinite(row)]).toArray());
        if (constraints.stream().anyMatch(NormConstraint::isHopeless)) {
            throw impasse.refusal(true);
        }
        this.result = new ProgrammeSearch(tasks, year, choice, flights, costs, constraints, timeIsUp).run();
        ProgrammeSearch.Found best = result.best();
        if (best == null) {
            throw impasse.refusal(result.isProven());
        }
        this.chosen = Arrays.stream(best.set()).mapToObj(candidates::get).toList();
        best.placed().forEach((task, candidate) -> placed.put(task, candidates.get(candidate)));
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
            Norms norms,
            Map<String, List<String>> finds,
            BooleanSupplier timeIsUp) {
        return new SafeProgramme(tasks, source, year, norms, finds, timeIsUp);
    }

    /** Puts the tasks that were searched into the checks that were found. Any that find nothing may be left out. */
    public Packing pack(List<Task> tasks) {
        List<Check> checks = source instanceof Packing.Given given ? given.checks() : chosen;
        Packing cheapest = Packing.assign(tasks, chosen, year, false);
        int[] checkOfTask = IntStream.range(0, tasks.size())
                .map(t -> checks.indexOf(
                        placed.getOrDefault(numbers.get(tasks.get(t).name()), cheapest.checkOf(t))))
                .toArray();
        Packing packing = new Packing(year, tasks, checks, checkOfTask, result.isProven());
        return source instanceof Packing.Given ? packing : packing.withUsedChecksNamed(result.isProven());
    }

    /** Returns the annual cost below which no programme keeps the norms, given one that was {@linkplain #pack packed}. */
    public double lowerBound(Packing packing) {
        return packing.provenOptimal() ? packing.annualCost() : Math.min(result.lowerBound(), packing.annualCost());
    }

    /** Returns what holds each of the named tasks in its check. */
    public Map<String, Hold> holds(Packing packing, Set<String> names) {
        int[] byTask = new int[numbers.size()];
        for (int t = 0; t < packing.tasks().size(); t++) {
            byTask[number(packing, t)] = norms.flights(packing.checkOf(t).interval());
        }
        Map<String, Hold> holds = new HashMap<>();
        for (int t = 0; t < packing.tasks().size(); t++) {
            if (names.contains(packing.tasks().get(t).name())) {
                int number = number(packing, t);
                List<NormConstraint> concerned = constraints.stream()
                        .filter(norm -> ArrayUtils.contains(norm.tasks(), number))
                        .toList();
                holds.put(packing.tasks().get(t).name(), Hold.of(packing, t, source, concerned, hours -> {
                    int[] moved = byTask.clone();
                    moved[number] = norms.flights(hours);
                    return moved;
                }));
            }
        }
        return holds;
    }

    private int number(Packing packing, int task) {
        return Objects.requireNonNull(numbers.get(packing.tasks().get(task).name()));
    }

    private static int firstFinite(double[] row) {
        return IntStream.range(0, row.length)
                .filter(c -> Double.isFinite(row[c]))
                .findFirst()
                .orElseThrow();
    }
}
