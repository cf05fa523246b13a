package periodica.estimation.likelihood;

import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import periodica.numerics.Differentiable;
import periodica.numerics.QuasiNewton;

/**
 * A maximum of a log-likelihood in several variables of order 1, with the curvature there. That curvature is the
 * observed information matrix, and its inverse estimates the covariance of the variables.
 */
public final class LikelihoodPeak {

    /** The search for a peak stops when it can gain less log-likelihood than this. */
    public static final double GAIN = 1e-14;

    /** A gain below this means that the records cannot tell two models apart. */
    public static final double INDIFFERENT = 1e-6;

    /** A variable with a greater variance is not fixed by the records; a search has only slowed down on a slope. */
    private static final double FLAT = 1e4;

    private final double[] point;
    private final double value;
    private final double[][] information;
    private final double[][] covariance;
    private final boolean regular;

    public LikelihoodPeak(Differentiable logLikelihood, QuasiNewton top) {

        this.point = top.point();
        this.value = top.value();
        this.information = logLikelihood.curvature(point);
        Optional<double[][]> inverse = regularInverse(information);
        this.covariance = inverse.orElseGet(() -> QuasiNewton.diagonalInverse(information));
        this.regular = top.converged() && inverse.isPresent();
    }

    /** Searches for the peak of a likelihood whose curvature is cheap, and starts with the step of Newton's method where that exists. */
    public static QuasiNewton search(Differentiable logLikelihood, double[] start) {
        double[][] curvature = logLikelihood.curvature(start);
        return QuasiNewton.maximize(
                logLikelihood,
                start,
                regularInverse(curvature).orElseGet(() -> QuasiNewton.diagonalInverse(curvature)),
                GAIN);
    }

    public double[] point() {
        return point;
    }

    public double value() {
        return value;
    }

    /** Returns minus the second derivatives. */
    public double[][] information() {
        return information;
    }

    /** Returns whether the likelihood falls away in every direction. */
    public boolean isRegular() {
        return regular;
    }

    public double standardError(int variable) {
        return Math.sqrt(covariance[variable][variable]);
    }

    double[][] covariance() {
        return covariance;
    }

    private static Optional<double[][]> regularInverse(double[][] matrix) {
        try {
            return Optional.of(new CholeskyDecomposition(MatrixUtils.createRealMatrix(matrix), 0, 0)
                            .getSolver()
                            .getInverse()
                            .getData())
                    .filter(found ->
                            IntStream.range(0, found.length).allMatch(i -> found[i][i] > 0 && found[i][i] < FLAT));
        } catch (NonPositiveDefiniteMatrixException e) {
            return Optional.empty();
        }
    }
}
