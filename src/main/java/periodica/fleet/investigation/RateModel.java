package periodica.fleet.investigation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import periodica.core.Budget;
import periodica.estimation.likelihood.ConfidenceRegion;
import periodica.estimation.likelihood.LikelihoodPeak;
import periodica.fleet.investigation.Exposure.Cell;
import periodica.numerics.DependentColumns;
import periodica.numerics.Differentiable;
import periodica.numerics.QuasiNewton;
import periodica.numerics.Vectors;

/**
 * A Poisson regression of unscheduled removals on the groups of some terms, with unit hours as the exposure. Each group multiplies
 * the rate by its own ratio. With bands of age among the terms, it is a piecewise exponential model of proportional hazards.
 *
 * <p>The first variable is the logarithm of a rate. Every group has a variable too, except the largest group of each term. The
 * likelihood may be flat along some variables, or may rise without end. Its highest value and the fitted removals exist all the same.
 */
final class RateModel implements Differentiable {
    /** A group without removals starts with so low a log ratio that the search has nothing more to gain from it. */
    private static final double NEVER = -45;

    private static final int NO_VARIABLE = -1;

    private final List<Term> terms;
    private final List<Cell> cells;

    /** For each of the terms, the variable of each of its groups. */
    private final int[][] variables;

    /** For each cell, the variables whose sum is its log rate. */
    private final int[][] ofCells;

    private final int size;
    private final QuasiNewton top;

    /** Takes flying with at least one removal. */
    RateModel(Exposure whole, List<Term> terms) {
        Exposure exposure = whole.by(terms);
        this.terms = terms;
        this.cells = exposure.cells();
        this.variables = new int[terms.size()][];
        int count = 1;
        for (int t = 0; t < variables.length; t++) {
            double[] removals = exposure.sums(terms.get(t), Cell::removals);
            double[] atRisk = exposure.sums(terms.get(t), Cell::atRisk);
            int largest = IntStream.range(0, removals.length)
                    .reduce((a, b) -> removals[b] > removals[a] ? b : a)
                    .orElseThrow();
            variables[t] = new int[removals.length];
            for (int group = 0; group < removals.length; group++) {
                variables[t][group] = group == largest || atRisk[group] == 0 ? NO_VARIABLE : count++;
            }
        }
        this.size = count;
        this.ofCells = cells.stream().map(this::variablesOf).toArray(int[][]::new);
        this.top = LikelihoodPeak.search(this, start(exposure));
    }

    /** Returns the highest log-likelihood, without the terms that are the same in every model. */
    double logLikelihood() {
        return top.value();
    }

    /** Returns how many of its variables the flying can tell apart. */
    int rank() {
        double[] ones = new double[cells.size()];
        Arrays.fill(ones, 1);
        return size - DependentColumns.of(innerProducts(ones)).size();
    }

    /** Returns the fitted removals of any cell. A group that the model has not seen counts as the largest one. */
    double expected(Cell cell) {
        double logRate = top.point()[0];
        for (int t = 0; t < variables.length; t++) {
            int variable = variable(t, cell.group(terms.get(t)));
            logRate += variable == NO_VARIABLE ? 0 : top.point()[variable];
        }
        return cell.atRisk() * Math.exp(logRate);
    }

    /** Returns the weights of the variables in the logarithm of the ratio of one group's rate to another's. */
    double[] contrast(Term term, int group, int reference) {
        double[] weights = new double[size];
        int t = terms.indexOf(term);
        if (variable(t, group) != NO_VARIABLE) {
            weights[variable(t, group)] = 1;
        }
        if (variable(t, reference) != NO_VARIABLE) {
            weights[variable(t, reference)] = -1;
        }
        return weights;
    }

    double estimate(double[] weights) {
        return Vectors.dot(weights, top.point());
    }

    /** Returns the variables whose log-likelihood is at most {@code drop} below the highest. */
    ConfidenceRegion region(double drop) {
        return new ConfidenceRegion(this, top.value() - drop, List.of(new LikelihoodPeak(this, top)), List.of());
    }

    @Override
    public double at(double[] point, double[] gradient) {
        Budget.checkpoint();
        Arrays.fill(gradient, 0);
        double value = 0;
        for (int i = 0; i < ofCells.length; i++) {
            Cell cell = cells.get(i);
            double logRate = logRate(i, point);
            double expected = cell.atRisk() * Math.exp(logRate);
            value += cell.removals() * logRate - expected;
            for (int variable : ofCells[i]) {
                gradient[variable] += cell.removals() - expected;
            }
        }
        return value;
    }

    @Override
    public double[][] curvature(double[] point) {
        return innerProducts(IntStream.range(0, ofCells.length)
                .mapToDouble(i -> cells.get(i).atRisk() * Math.exp(logRate(i, point)))
                .toArray());
    }

    private double[][] innerProducts(double[] weights) {
        double[][] products = new double[size][size];
        for (int i = 0; i < ofCells.length; i++) {
            for (int row : ofCells[i]) {
                for (int column : ofCells[i]) {
                    products[row][column] += weights[i];
                }
            }
        }
        return products;
    }

    private double logRate(int cell, double[] point) {
        double sum = 0;
        for (int variable : ofCells[cell]) {
            sum += point[variable];
        }
        return sum;
    }

    private int variable(int t, int group) {
        return group < variables[t].length ? variables[t][group] : NO_VARIABLE;
    }

    private int[] variablesOf(Cell cell) {
        return IntStream.concat(
                        IntStream.of(0),
                        IntStream.range(0, variables.length).map(t -> variable(t, cell.group(terms.get(t)))))
                .filter(variable -> variable != NO_VARIABLE)
                .toArray();
    }

    private double[] start(Exposure exposure) {
        double[] start = new double[size];
        start[0] = Math.log((double) exposure.removals()
                / cells.stream().mapToDouble(Cell::atRisk).sum());
        for (int t = 0; t < variables.length; t++) {
            double[] removals = exposure.sums(terms.get(t), Cell::removals);
            for (int group = 0; group < removals.length; group++) {
                if (removals[group] == 0 && variables[t][group] != NO_VARIABLE) {
                    start[variables[t][group]] = NEVER;
                }
            }
        }
        return start;
    }
}
