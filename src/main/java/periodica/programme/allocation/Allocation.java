package periodica.programme.allocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import periodica.core.Internal;
import periodica.safety.NormConstraint;

/** The failure-finding tasks of a programme, in groups that have no situation in common and so are separate problems. */
@Internal
public final class Allocation {
    /** A cost within this share of a bound has reached it. The bounds are sums that round more than the costs do. */
    public static final double TIE = 1e-11;

    private final List<List<NormConstraint>> groups = new ArrayList<>();
    private final List<BitSet> tasksOfGroup = new ArrayList<>();

    public Allocation(List<NormConstraint> norms) {
        for (NormConstraint norm : norms) {
            List<NormConstraint> group = new ArrayList<>(List.of(norm));
            BitSet tasks = new BitSet();
            Arrays.stream(norm.tasks()).forEach(tasks::set);
            for (int g = groups.size() - 1; g >= 0; g--) {
                if (tasksOfGroup.get(g).intersects(tasks)) {
                    group.addAll(0, groups.remove(g));
                    tasks.or(tasksOfGroup.remove(g));
                }
            }
            if (!tasks.isEmpty()) {
                groups.add(group);
                tasksOfGroup.add(tasks);
            }
        }
    }

    /** Returns the tasks that some norm depends on. */
    public BitSet tasks() {
        BitSet all = new BitSet();
        tasksOfGroup.forEach(all::or);
        return all;
    }

    /**
     * Returns the cheapest placement of those tasks, if it costs less than a cutoff.
     *
     * @param flights between checks, by check, rising
     * @param costs by task and check
     */
    public Placement solve(int[] flights, double[][] costs, double cutoff, Effort effort) {
        List<DualDecomposition> problems = groups.stream()
                .map(group -> new DualDecomposition(group, flights, costs, effort))
                .toList();
        double[] bounds =
                problems.stream().mapToDouble(DualDecomposition::bound).toArray();
        // Most sets of checks are ruled out by these quick bounds.
        for (int g = 0; g < bounds.length && sum(bounds) < cutoff; g++) {
            problems.get(g).raiseBound(cutoff - (sum(bounds) - bounds[g]));
            bounds[g] = problems.get(g).bound();
        }
        int[] checks = new int[costs.length];
        double cost = 0;
        for (int g = 0; g < bounds.length; g++) {
            if (sum(bounds) >= cutoff) {
                return Placement.none(sum(bounds));
            }
            Placement found = problems.get(g).solve(cutoff - (sum(bounds) - bounds[g]));
            bounds[g] = Math.max(bounds[g], found.bound());
            int[] placed = found.checks();
            if (placed == null) {
                return Placement.none(sum(bounds));
            }
            tasksOfGroup.get(g).stream().forEach(task -> checks[task] = placed[task]);
            cost += found.cost();
        }
        return new Placement(checks, cost, sum(bounds));
    }

    private static double sum(double[] values) {
        return Arrays.stream(values).sum();
    }
}
