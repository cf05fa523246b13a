package periodica.numerics;

import java.util.function.ToDoubleFunction;
import periodica.core.Internal;

/** A smooth function of a few variables that knows its gradient. */
@Internal
public interface Differentiable {

    /** Returns the value at a point, and overwrites {@code gradient}. Outside its domain the value is minus infinity. */
    double at(double[] point, double[] gradient);

    default double at(double[] point) {
        return at(point, new double[point.length]);
    }

    /** Returns minus the second derivatives, by central differences of the gradient. The variables are of order 1. */
    default double[][] curvature(double[] point) {
        double step = 1e-5;
        int size = point.length;
        double[][] curvature = new double[size][size];
        double[] ahead = new double[size];
        double[] behind = new double[size];
        for (int i = 0; i < size; i++) {
            double[] shifted = point.clone();
            shifted[i] = point[i] + step;
            at(shifted, ahead);
            shifted[i] = point[i] - step;
            at(shifted, behind);
            for (int j = 0; j < size; j++) {
                double half = (behind[j] - ahead[j]) / (4 * step);
                curvature[i][j] += half;
                curvature[j][i] += half;
            }
        }
        return curvature;
    }

    /** Gives a function the gradient of its central differences. */
    static Differentiable byDifferences(ToDoubleFunction<double[]> function, double step) {
        return (point, gradient) -> {
            for (int i = 0; i < point.length; i++) {
                double[] shifted = point.clone();
                shifted[i] = point[i] + step;
                double ahead = function.applyAsDouble(shifted);
                shifted[i] = point[i] - step;
                gradient[i] = (ahead - function.applyAsDouble(shifted)) / (2 * step);
            }
            return function.applyAsDouble(point);
        };
    }
}
