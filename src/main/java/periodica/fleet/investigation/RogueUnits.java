package periodica.fleet.investigation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import periodica.fleet.investigation.Exposure.Cell;

/**
 * The units that come off far more often than others do in the same conditions. Each unit is tested by the binomial probability of its share
 * of the removals, given its share of the fitted removals. One rogue unit raises the fitted rate and can hide the next, so the test is repeated
 * without those that were found.
 *
 * @param found by rising p-value
 * @param rest the flying of all other units
 */
record RogueUnits(List<Finding> found, Exposure rest) {
    /** A single removal says nothing about a unit, however early it comes. */
    private static final int FEWEST_REMOVALS = 2;

    /** {@code expected} are the removals that another unit would have had in its place. */
    record Finding(int unit, double expected, double pValue) {}

    /** {@code aircraft} is the scatter of the aircraft if they differ, so that a unit is not blamed for its aircraft. */
    static RogueUnits of(Exposure whole, List<Term> terms, @Nullable Scatter aircraft, double level) {
        int units = 1 + whole.cells().stream().mapToInt(Cell::unit).max().orElse(Exposure.NO_UNIT);
        Map<Integer, Double> pValues = new LinkedHashMap<>();
        BitSet rogues = new BitSet();
        Exposure rest = whole;
        double[] expected = new double[units];
        for (boolean isOpen = true; isOpen && rest.removals() > 0; ) {
            ToDoubleFunction<Cell> fitted = fitted(rest, terms, aircraft);
            expected = byUnit(whole, units, fitted);
            Map<Integer, Double> tests = test(rest, byUnit(rest, units, Cell::removals), expected, fitted);
            int tested = (int) rest.cells().stream()
                    .mapToInt(Cell::unit)
                    .filter(unit -> unit != Exposure.NO_UNIT)
                    .distinct()
                    .count();
            List<Integer> significant = Significance.holm(tests, tested, level);
            significant.forEach(unit -> pValues.put(unit, tests.get(unit)));
            significant.forEach(rogues::set);
            isOpen = !significant.isEmpty();
            rest = isOpen ? whole.withoutUnits(rogues) : rest;
        }
        List<Finding> found = new ArrayList<>();
        for (Map.Entry<Integer, Double> rogue : pValues.entrySet()) {
            found.add(new Finding(rogue.getKey(), expected[rogue.getKey()], rogue.getValue()));
        }
        found.sort(Comparator.comparingDouble(Finding::pValue));
        return new RogueUnits(found, rest);
    }

    private static ToDoubleFunction<Cell> fitted(Exposure exposure, List<Term> terms, @Nullable Scatter aircraft) {
        RateModel model = new RateModel(exposure, terms);
        if (aircraft == null) {
            return model::expected;
        }
        return cell -> {
            int group = cell.group(Factor.AIRCRAFT);
            // One removal is added to both sides, so that an aircraft with little flying keeps a ratio near 1.
            return model.expected(cell)
                    * (group < aircraft.observed().length
                            ? (aircraft.observed()[group] + 1) / (aircraft.expected()[group] + 1)
                            : 1);
        };
    }

    private static Map<Integer, Double> test(
            Exposure exposure, double[] observed, double[] expected, ToDoubleFunction<Cell> fitted) {
        double removals = (double) exposure.removals();
        double total = exposure.cells().stream().mapToDouble(fitted).sum();
        Map<Integer, Double> pValues = new LinkedHashMap<>();
        for (int unit = 0; unit < observed.length; unit++) {
            if (observed[unit] >= FEWEST_REMOVALS) {
                pValues.put(unit, Significance.binomial(observed[unit], removals, expected[unit] / total));
            }
        }
        return pValues;
    }

    private static double[] byUnit(Exposure exposure, int units, ToDoubleFunction<Cell> figure) {
        double[] sums = new double[units];
        for (Cell cell : exposure.cells()) {
            if (cell.unit() != Exposure.NO_UNIT) {
                sums[cell.unit()] += figure.applyAsDouble(cell);
            }
        }
        return sums;
    }
}
