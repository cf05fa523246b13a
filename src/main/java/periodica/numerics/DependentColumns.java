package periodica.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import periodica.core.Budget;
import periodica.core.Internal;

/**
 * Finds the columns of a regression that are linear combinations of earlier ones, by Gaussian elimination on their inner
 * products. The decompositions in Commons Math give a rank, but do not say which columns depend on each other.
 */
@Internal
public final class DependentColumns {
    /** A column is dependent if the earlier ones leave less than this share of its sum of squares. */
    private static final double TOLERANCE = 1e-9;

    private DependentColumns() {}

    /** Returns a list for each dependent column: the earlier columns of which it is a combination, and then itself. */
    public static List<int[]> of(double[][] innerProducts) {
        int size = innerProducts.length;
        double[][] rest = new double[size][];
        double[][] combinations = new double[size][];
        List<Integer> independent = new ArrayList<>();
        List<int[]> dependent = new ArrayList<>();
        for (int j = 0; j < size; j++) {
            Budget.checkpoint();
            rest[j] = innerProducts[j].clone();
            double[] combination = Vectors.unit(size, j);
            combinations[j] = combination;
            for (int earlier : independent) {
                double factor = -rest[j][earlier] / rest[earlier][earlier];
                Vectors.add(rest[j], factor, rest[earlier]);
                Vectors.add(combination, factor, combinations[earlier]);
            }
            double negligible = TOLERANCE * innerProducts[j][j];
            if (rest[j][j] > negligible) {
                independent.add(j);
            } else {
                dependent.add(IntStream.rangeClosed(0, j)
                        .filter(l -> combination[l] * combination[l] * innerProducts[l][l] >= negligible)
                        .toArray());
            }
        }
        return dependent;
    }
}
