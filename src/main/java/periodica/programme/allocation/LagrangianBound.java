package periodica.programme.allocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.lang3.ArrayUtils;
import periodica.safety.Load;

/**
 * Bounds the cost of a {@link Knapsack}'s remaining tasks, given how much of one {@link Load} is left for them.
 *
 * <p>At any price for the load, they cost at least their least cost with the load paid for, less the worth of what is
 * left. That least cost is found by dynamic programming along the tasks' order, so a term of two neighbours counts
 * exactly, and any other by its own bound.
 */
final class LagrangianBound {
    /** The best price is that for the whole budget, and a search meets smaller and larger remainders. */
    private static final double[] PRICE_FACTORS = {0.25, 0.5, 1, 2, 4};

    /** The best price is looked for within this power of e around the range of the costs over the limit. */
    private static final double PRICE_RANGE = 10;

    private static final int PRICE_ROUNDS = 14;

    private final Load load;
    private final int tasks;
    private final int checks;

    /** By position: the terms that end there, and reach further back than the position before. */
    private final List<List<Load.Term>> far = new ArrayList<>();

    /** By position, the check of the task before, and its own: the other terms that end there. */
    private final double[][][] near;

    /** The same with a bound on the far terms. */
    private final double[][][] floor;

    /** By position and the check of the task before: the least that the tasks from there on add. */
    private final double[][] leastRest;

    private final double price;

    /** The same by price, for their cost with the load paid for. */
    private final double[][][] pricedRest = new double[PRICE_FACTORS.length][][];

    /**
     * Tabulates the terms.
     *
     * @param order the tasks' numbers, by position
     * @param flights between checks, by check
     * @param costs by position and check; where they are infinite, they must stay so
     * @param byTask all open, on return too
     */
    LagrangianBound(Load load, int[] order, int[] flights, double[][] costs, int[] byTask) {
        this.load = load;
        this.tasks = order.length;
        this.checks = flights.length;
        this.near = new double[tasks][checks][checks];
        this.floor = new double[tasks][checks][checks];
        List<List<Load.Term>> close = new ArrayList<>();
        for (int at = 0; at < tasks; at++) {
            close.add(new ArrayList<>());
            far.add(new ArrayList<>());
        }
        for (Load.Term term : load.terms()) {
            IntSummaryStatistics span = Arrays.stream(term.tasks())
                    .map(task -> ArrayUtils.indexOf(order, task))
                    .summaryStatistics();
            (span.getMax() - span.getMin() > 1 ? far : close).get(span.getMax()).add(term);
        }
        for (int at = 0; at < tasks; at++) {
            for (int before = 0; before < (at == 0 ? 1 : checks); before++) {
                for (int check = 0; check < checks; check++) {
                    if (Double.isFinite(costs[at][check]) && (at == 0 || Double.isFinite(costs[at - 1][before]))) {
                        byTask[order[Math.max(0, at - 1)]] = flights[before];
                        byTask[order[at]] = flights[check];
                        near[at][before][check] = sum(close.get(at), byTask);
                        floor[at][before][check] = near[at][before][check] + sum(far.get(at), byTask);
                    }
                }
            }
            byTask[order[Math.max(0, at - 1)]] = Load.OPEN;
            byTask[order[at]] = Load.OPEN;
        }
        this.leastRest = rest(costs, 0, 1);
        this.price = bestPrice(costs);
    }

    /** Takes the costs for the next search. */
    void reprice(double[][] costs) {
        Arrays.setAll(pricedRest, p -> rest(costs, 1, price * PRICE_FACTORS[p]));
    }

    /** Returns what the task at a position adds, with it and all before it placed in {@code byTask}. */
    double added(int at, int before, int check, int[] byTask) {
        return near[at][before][check] + sum(far.get(at), byTask);
    }

    /** Returns the least cost of the tasks from a position on; infinite if they cannot fit. */
    double atLeast(int from, int before, double used) {
        double left = load.limit() - used;
        if (leastRest[from][before] > left || (load.rising() && left < 0)) {
            return Double.POSITIVE_INFINITY;
        }
        double bound = Double.NEGATIVE_INFINITY;
        for (int p = 0; p < pricedRest.length; p++) {
            bound = Math.max(bound, pricedRest[p][from][before] - price * PRICE_FACTORS[p] * left);
        }
        return bound;
    }

    /** The bound is concave in the price, so the price is bisected by the slope, on a scale of logarithms. */
    private double bestPrice(double[][] costs) {
        double scale = Arrays.stream(costs)
                        .flatMapToDouble(Arrays::stream)
                        .filter(Double::isFinite)
                        .map(Math::abs)
                        .sum()
                / load.limit();
        if (!Double.isFinite(scale) || scale <= 0) {
            return 0;
        }
        DoubleUnaryOperator bound =
                log -> rest(costs, 1, scale * Math.exp(log))[0][0] - scale * Math.exp(log) * load.limit();
        double low = -PRICE_RANGE;
        double high = PRICE_RANGE / 2;
        for (int round = 0; round < PRICE_ROUNDS; round++) {
            double middle = (low + high) / 2;
            boolean rises = bound.applyAsDouble(middle + (high - low) / 100) > bound.applyAsDouble(middle);
            low = rises ? middle : low;
            high = rises ? high : middle;
        }
        return scale * Math.exp(low);
    }

    private double[][] rest(double[][] costs, double ofCost, double ofLoad) {
        double[][] rest = new double[tasks + 1][checks];
        for (int at = tasks - 1; at >= 0; at--) {
            for (int before = 0; before < checks; before++) {
                double least = Double.POSITIVE_INFINITY;
                for (int check = 0; check < checks; check++) {
                    if (costs[at][check] < Double.POSITIVE_INFINITY) {
                        double sum =
                                ofCost * costs[at][check] + ofLoad * floor[at][before][check] + rest[at + 1][check];
                        least = sum < least ? sum : least;
                    }
                }
                rest[at][before] = least;
            }
        }
        return rest;
    }

    private static double sum(List<Load.Term> terms, int[] byTask) {
        double sum = 0;
        for (Load.Term term : terms) {
            sum += term.atLeast().applyAsDouble(byTask);
        }
        return sum;
    }
}
