package periodica.fleet.investigation;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import periodica.fleet.investigation.Exposure.Cell;
import periodica.numerics.Binomial;

/**
 * Finds the units that come off far more often than others do in the same conditions. Each unit is tested by the binomial probability
 * of its share of the removals, given its share of the fitted removals. One rogue unit raises the fitted rate and can hide the next, so
 * the test is repeated without those that were found.
 */
final class RogueUnits {
    /** A single removal says nothing about a unit, however early it comes. */
    private static final int FEWEST_REMOVALS = 2;

    private final Exposure whole;
    private final List<Term> factors;
    private final double level;
    private final int units;

    /** A unit whose last stay is not known seems to end on a removal. That removal is then no evidence against it. */
    private final int uncounted;

    /** {@code expected} are the removals that another unit would have had in its place. */
    record Finding(int unit, double expected, double pValue) {}

    /**
     * The outcome of a search.
     *
     * @param found by rising p-value
     * @param rest the flying of all other units
     */
    record Result(List<Finding> found, Exposure rest) {}

    /** {@code followsSerials} says whether the records give the serial numbers of the units that were not removed. */
    RogueUnits(Exposure whole, List<Term> factors, double level, boolean followsSerials) {
        this.whole = whole;
        this.factors = factors;
        this.level = level;
        this.units = 1 + whole.cells().stream().mapToInt(Cell::unit).max().orElse(Exposure.NO_UNIT);
        this.uncounted = followsSerials ? 0 : 1;
    }

    /** Allows only for the factors. */
    Result suspects() {
        return search(rest -> new RateModel(rest, factors)::expected, unit -> true);
    }

    /** Keeps the suspects that still stand out after some adjustments, so that no unit is blamed for its age, its time or its aircraft. */
    Result confirm(Result suspects, Adjustments adjustments) {
        if (suspects.found().isEmpty() || adjustments.isEmpty()) {
            return suspects;
        }
        Set<Integer> suspected = suspects.found().stream().map(Finding::unit).collect(Collectors.toSet());
        return search(
                rest -> fitted(rest, Term.union(factors, adjustments.terms()), adjustments.aircraft()),
                suspected::contains);
    }

    private Result search(Function<Exposure, ToDoubleFunction<Cell>> fit, IntPredicate isTested) {
        Map<Integer, Double> pValues = new LinkedHashMap<>();
        BitSet rogues = new BitSet();
        Exposure rest = whole;
        double[] expected = new double[units];
        while (rest.removals() > 0) {
            ToDoubleFunction<Cell> fitted = fit.apply(rest);
            expected = byUnit(whole, fitted);
            Map<Integer, Double> tests = test(
                    rest, expected, rest.cells().stream().mapToDouble(fitted).sum(), isTested);
            long known = rest.cells().stream()
                    .mapToInt(Cell::unit)
                    .filter(unit -> unit != Exposure.NO_UNIT)
                    .distinct()
                    .count();
            List<Integer> significant = Significance.holm(tests, known, level);
            if (significant.isEmpty()) {
                break;
            }
            significant.forEach(unit -> pValues.put(unit, tests.get(unit)));
            significant.forEach(rogues::set);
            rest = whole.withoutUnits(rogues);
        }
        double[] ofOthers = expected;
        return new Result(
                pValues.entrySet().stream()
                        .map(rogue -> new Finding(rogue.getKey(), ofOthers[rogue.getKey()], rogue.getValue()))
                        .sorted(Comparator.comparingDouble(Finding::pValue))
                        .toList(),
                rest);
    }

    private static ToDoubleFunction<Cell> fitted(Exposure exposure, List<Term> terms, @Nullable Scatter aircraft) {
        RateModel model = new RateModel(exposure, terms);
        return aircraft == null
                ? model::expected
                : cell -> model.expected(cell) * aircraft.steadyRatio(cell.group(Factor.AIRCRAFT));
    }

    private Map<Integer, Double> test(Exposure exposure, double[] expected, double total, IntPredicate isTested) {
        double[] observed = byUnit(exposure, Cell::removals);
        double removals = (double) exposure.removals();
        Map<Integer, Double> pValues = new LinkedHashMap<>();
        for (int unit = 0; unit < units; unit++) {
            if (observed[unit] - uncounted >= FEWEST_REMOVALS && isTested.test(unit)) {
                pValues.put(unit, Binomial.atLeast(observed[unit] - uncounted, removals, expected[unit] / total));
            }
        }
        return pValues;
    }

    private double[] byUnit(Exposure exposure, ToDoubleFunction<Cell> figure) {
        double[] sums = new double[units];
        for (Cell cell : exposure.cells()) {
            if (cell.unit() != Exposure.NO_UNIT) {
                sums[cell.unit()] += figure.applyAsDouble(cell);
            }
        }
        return sums;
    }
}
