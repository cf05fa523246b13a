package periodica.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;
import periodica.core.Internal;

/** Arithmetic on vectors and small matrices, in plain arrays for the sake of inner loops. */
@Internal
public final class Vectors {

    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Returns a + factor b. */
    public static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = a.clone();
        add(sum, factor, b);
        return sum;
    }

    /** Adds factor b to the first. */
    public static void add(double[] sum, double factor, double[] b) {
        for (int i = 0; i < b.length; i++) {
            sum[i] += factor * b[i];
        }
    }

    /** Returns a matrix times a column. */
    public static double[] times(double[][] matrix, double[] column) {
        double[] product = new double[matrix.length];
        Arrays.setAll(product, i -> dot(matrix[i], column));
        return product;
    }

    /** Returns a row times a matrix. */
    public static double[] times(double[] row, double[][] matrix) {
        double[] product = new double[matrix[0].length];
        for (int i = 0; i < row.length; i++) {
            add(product, row[i], matrix[i]);
        }
        return product;
    }

    /** Sorts some numbers in place, and returns each of them once. */
    public static double[] distinct(double[] numbers) {
        Arrays.sort(numbers);
        return IntStream.range(0, numbers.length)
                .filter(i -> i == 0 || numbers[i] != numbers[i - 1])
                .mapToDouble(i -> numbers[i])
                .toArray();
    }

    public static double[] unit(int size, int index) {
        double[] unit = new double[size];
        unit[index] = 1;
        return unit;
    }
}
