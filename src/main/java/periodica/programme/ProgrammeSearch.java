package periodica.programme;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.programme.allocation.Allocation;
import periodica.programme.allocation.Effort;
import periodica.programme.allocation.Placement;
import periodica.safety.NormConstraint;

/**
 * Chooses the checks and the places of the failure-finding tasks together, by best-first branch and bound.
 *
 * <p>If each task only had to keep the intervals that the norms allow it alone, the cost of a set of checks would be a
 * sum over neighbouring checks, and no higher than its true cost. So the sets are tried in the order of that bound, each
 * with an {@link Allocation} of its own, until the bound reaches the best cost found. A set that proves hard is put back
 * with the bound that it has reached, and gets more effort when its turn comes again.
 */
final class ProgrammeSearch {
    /** The steps of a set's first allocation, which take some tens of milliseconds. */
    private static final long FIRST_EFFORT = 100_000;

    private static final int MORE_EFFORT = 4;

    /** The search ends, as at its deadline, before the sets that wait take more than some 130 MB. */
    private static final int MOST_WAITING = 2_000_000;

    private final List<Task> tasks;
    private final Year year;
    private final Choice choice;
    private final int[] flights;
    private final Allocation allocation;
    private final BitSet bound;
    private final BooleanSupplier timeIsUp;

    /** By task and candidate; infinite where the task's limit or a norm rules the candidate out. */
    private final double[][] costs;

    private final Queue<Unfinished> unfinished = new PriorityQueue<>(Comparator.comparingDouble(Unfinished::bound));
    private final Set<IntBuffer> seeds = new HashSet<>();
    private @Nullable Found best;

    /** Up to {@code most} checks among rising candidates; if {@code nested}, those are the multiples of the first. */
    record Choice(List<Check> candidates, int most, boolean nested) {
        static Choice of(Packing.Source source) {
            List<Check> candidates = source.candidates();
            return source instanceof Packing.Design design
                    ? new Choice(candidates, design.maxChecks(), design.nested())
                    : new Choice(candidates, candidates.size(), false);
        }
    }

    /**
     * A programme that keeps every norm.
     *
     * @param set its candidates
     * @param placed by task, the candidate of one that a norm depends on; the others take their cheapest of the set
     */
    record Found(int[] set, Map<Integer, Integer> placed, double cost) {}

    /** The best programme, if any was found, and the cost below which there is none. */
    record Result(@Nullable Found best, double lowerBound) {
        boolean isProven() {
            return lowerBound >= (best == null ? Double.POSITIVE_INFINITY : best.cost * (1 - 2 * Allocation.TIE));
        }
    }

    private record Unfinished(int[] set, double bound, long effort) {}

    /** Takes the flights between checks by candidate, and the costs by task and candidate, which it changes. */
    ProgrammeSearch(
            List<Task> tasks,
            Year year,
            Choice choice,
            int[] flights,
            double[][] costs,
            List<NormConstraint> norms,
            BooleanSupplier timeIsUp) {
        this.tasks = tasks;
        this.year = year;
        this.choice = choice;
        this.flights = flights;
        this.costs = costs;
        this.allocation = new Allocation(norms);
        this.bound = allocation.tasks();
        this.timeIsUp = timeIsUp;
        for (NormConstraint norm : norms) {
            for (int task : norm.tasks()) {
                Arrays.setAll(
                        costs[task], c -> norm.allows(task, flights[c]) ? costs[task][c] : Double.POSITIVE_INFINITY);
            }
        }
    }

    Result run() {
        seed();
        CheckSets sets = sets(task -> CheckSelection.unimodalFloor(costs[task]));
        while (true) {
            double hard = unfinished.isEmpty() ? Double.POSITIVE_INFINITY : unfinished.element().bound;
            Result result = new Result(best, Math.min(Math.min(hard, sets.nextCost()), cutoff()));
            if (result.isProven() || timeIsUp.getAsBoolean() || sets.waiting() > MOST_WAITING) {
                return result;
            }
            if (hard < sets.nextCost()) {
                Unfinished again = unfinished.remove();
                examine(again.set, again.bound, MORE_EFFORT * again.effort);
            } else {
                double least = sets.nextCost();
                int[] set = Objects.requireNonNull(sets.next(cutoff()));
                if (!seeds.contains(IntBuffer.wrap(set))) {
                    examine(set, least, FIRST_EFFORT);
                }
            }
        }
    }

    /** Starts with the checks that would be best if each task had all, half, a quarter and so on of its longest interval. */
    private void seed() {
        double range = interval(flights.length - 1) / interval(0);
        for (double parts = 1; parts < 2 * range && (best == null || !timeIsUp.getAsBoolean()); parts *= 2) {
            double share = 1 / parts;
            int[] set = sets(task -> bound.get(task) ? shortened(costs[task], share) : costs[task])
                    .next(Double.NEGATIVE_INFINITY);
            if (set != null && seeds.add(IntBuffer.wrap(set))) {
                examine(set, 0, FIRST_EFFORT);
            }
        }
    }

    /** Returns a task's costs up to a share of its longest interval, and in any case that of its shortest. */
    private double[] shortened(double[] row, double share) {
        IntSummaryStatistics fitting = IntStream.range(0, row.length)
                .filter(c -> Double.isFinite(row[c]))
                .summaryStatistics();
        double longest = share * interval(Math.max(0, fitting.getMax()));
        return IntStream.range(0, row.length)
                .mapToDouble(c -> c == fitting.getMin() || interval(c) <= longest ? row[c] : Double.POSITIVE_INFINITY)
                .toArray();
    }

    private void examine(int[] set, double known, long effort) {
        Budget.checkpoint();
        double rest = 0;
        double[][] ofBound = new double[tasks.size()][];
        for (int task = 0; task < tasks.size(); task++) {
            double[] row = costs[task];
            if (bound.get(task)) {
                ofBound[task] = Arrays.stream(set).mapToDouble(c -> row[c]).toArray();
            } else {
                double cheapest = Double.POSITIVE_INFINITY;
                for (int c : set) {
                    cheapest = Math.min(cheapest, row[c]);
                }
                rest += cheapest;
            }
        }
        for (int c : set) {
            rest += choice.candidates.get(c).annualDowntime(year);
        }
        if (rest >= cutoff()) {
            return;
        }
        Placement placement = allocation.solve(
                Arrays.stream(set).map(c -> flights[c]).toArray(),
                ofBound,
                cutoff() - rest,
                new Effort(effort, timeIsUp));
        int[] checks = placement.checks();
        if (checks != null && rest + placement.cost() < cutoff()) {
            best = new Found(
                    set,
                    bound.stream().boxed().collect(Collectors.toMap(task -> task, task -> set[checks[task]])),
                    rest + placement.cost());
        }
        Result reached = new Result(best, Math.max(known, rest + placement.bound()));
        if (!reached.isProven()) {
            unfinished.add(new Unfinished(set, reached.lowerBound, effort));
        }
    }

    /** Returns the cost that a programme must stay below to be better than the best. */
    private double cutoff() {
        return best == null ? Double.POSITIVE_INFINITY : best.cost * (1 - Packing.TIE);
    }

    private CheckSets sets(IntFunction<double[]> costsOfTask) {
        double[][] rows = IntStream.range(0, costs.length).mapToObj(costsOfTask).toArray(double[][]::new);
        return new CheckSets(new CheckSelection(tasks, choice.candidates, year, rows), choice.most, choice.nested);
    }

    private double interval(int candidate) {
        return choice.candidates.get(candidate).interval();
    }
}
