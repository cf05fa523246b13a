package periodica.fleet.investigation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import periodica.core.Budget;
import periodica.numerics.IntKey;

/**
 * Unit hours and unscheduled removals, in cells within which no term changes.
 *
 * @param groups the names of the groups, by the index of their term
 */
record Exposure(List<Cell> cells, List<Groups> groups) {
    static final int NO_UNIT = -1;

    /**
     * Some flying.
     *
     * @param numbers those of its groups, by the index of their term
     * @param unit the index of its unit, if it has just one that is known
     * @param atRisk its hours, or a short time if it has a removal without any hours
     */
    record Cell(int[] numbers, int unit, double hours, double atRisk, int removals) {
        int group(Term term) {
            return numbers[term.index()];
        }
    }

    Groups groups(Term term) {
        return groups.get(term.index());
    }

    /** Returns the numbers of the groups of a term that have any flying, without the unknown group. */
    int[] knownGroups(Term term) {
        double[] atRisk = sums(term, Cell::atRisk);
        return IntStream.range(0, atRisk.length)
                .filter(group -> group != Groups.UNKNOWN && atRisk[group] > 0)
                .toArray();
    }

    /** Returns the sum of a figure for each group of a term. */
    double[] sums(Term term, ToDoubleFunction<Cell> figure) {
        double[] sums = new double
                [1 + cells.stream().mapToInt(cell -> cell.group(term)).max().orElse(0)];
        for (Cell cell : cells) {
            sums[cell.group(term)] += figure.applyAsDouble(cell);
        }
        return sums;
    }

    long removals() {
        return cells.stream().mapToLong(Cell::removals).sum();
    }

    double hours() {
        return cells.stream().mapToDouble(Cell::hours).sum();
    }

    Exposure withoutUnits(BitSet units) {
        return new Exposure(
                cells.stream()
                        .filter(cell -> cell.unit() == NO_UNIT || !units.get(cell.unit()))
                        .toList(),
                groups);
    }

    Exposure without(Term term, int group) {
        return new Exposure(
                cells.stream().filter(cell -> cell.group(term) != group).toList(), groups);
    }

    boolean varies(Term term) {
        return cells.stream().anyMatch(cell -> cell.group(term) != cells.get(0).group(term));
    }

    /** Adds up the cells that differ only in their units and in other terms than these. */
    Exposure by(List<Term> terms) {
        Map<IntKey, Integer> places = new HashMap<>();
        List<Cell> merged = new ArrayList<>();
        for (int i = 0; i < cells.size(); i++) {
            Budget.checkpoint(i);
            Cell cell = cells.get(i);
            int[] numbers = new int[Term.COUNT];
            for (Term term : terms) {
                numbers[term.index()] = cell.group(term);
            }
            Integer place = places.putIfAbsent(new IntKey(numbers), merged.size());
            if (place == null) {
                merged.add(new Cell(numbers, NO_UNIT, cell.hours(), cell.atRisk(), cell.removals()));
            } else {
                Cell sum = merged.get(place);
                merged.set(
                        place,
                        new Cell(
                                sum.numbers(),
                                NO_UNIT,
                                sum.hours() + cell.hours(),
                                sum.atRisk() + cell.atRisk(),
                                sum.removals() + cell.removals()));
            }
        }
        return new Exposure(merged, groups);
    }

    /** Returns the same flying with all known groups of a term as one, as if the term had no effect among them. */
    Exposure pooling(Term term) {
        int first = knownGroups(term)[0];
        return new Exposure(
                cells.stream()
                        .map(cell -> {
                            int[] numbers = cell.numbers().clone();
                            numbers[term.index()] = cell.group(term) == Groups.UNKNOWN ? Groups.UNKNOWN : first;
                            return new Cell(numbers, cell.unit(), cell.hours(), cell.atRisk(), cell.removals());
                        })
                        .toList(),
                groups);
    }
}
