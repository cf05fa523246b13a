package periodica.estimation.regression;

import java.util.Arrays;
import java.util.List;
import periodica.core.Budget;
import periodica.estimation.LifeRecord;
import periodica.numerics.Differentiable;
import periodica.numerics.Vectors;

/**
 * The log-likelihood of a Weibull distribution whose log scale is linear in some columns. The variables are the
 * coefficients of the columns, and last the logarithm of the shape. Each term is a function of z = shape (ln age - ln
 * scale), and e^z is the cumulative hazard. Source: the vignette of the R package flexsurv, "General parametric survival
 * model".
 */
final class RegressionLikelihood implements Differentiable {
    /** With a larger shape, the covariates give the ages at failure almost exactly, and no real records do that. */
    static final double MAX_SHAPE = 1e4;

    /** Keeps e^z finite. No maximum lies that far out. */
    private static final double LARGEST_EXPONENT = 300;

    /** The records are summed in blocks of this size, which stay in the processor's cache. */
    private static final int BLOCK = 512;

    private final double[][] columns;
    private final double[] counts;
    private final boolean[] failed;

    /** The logarithms of the ages. They are minus infinity for age 0, and {@code lastGood} equals {@code time} for an exact age. */
    private final double[] time;

    private final double[] lastGood;
    private final double[] entry;

    /** The derivatives of the terms of a block of records, by a shift of their z and by the logarithm of the shape. */
    private static final class Terms {
        final double[] byShift = new double[BLOCK];
        final double[] byShiftTwice = new double[BLOCK];
        final double[] byBoth = new double[BLOCK];
        double value;
        double byShape;
        double byShapeTwice;

        /** Adds the first and the second derivative of a term of the record k by one z. */
        void add(int k, double z, double slope, double curvature) {
            byShift[k] += slope;
            byShiftTwice[k] += curvature;
            byBoth[k] += slope + curvature * z;
            byShape += slope * z;
            byShapeTwice += (slope + curvature * z) * z;
        }

        void addSurvival(int k, double z, double count) {
            double term = -count * hazard(z);
            value += term;
            add(k, z, term, term);
        }

        /** Adds the ratio of the density in time to the survival. */
        void addFailure(int k, double z, double logShapeOverAge, double count) {
            value += count * (z + logShapeOverAge);
            byShape += count;
            add(k, z, count, 0);
        }

        /** Adds the probability of a failure by {@code high}, for a unit that has survived to {@code low}. */
        void addFailureBetween(int k, double low, double high, double count) {
            double atHigh = hazard(high);
            double gap = -atHigh * Math.expm1(low - high);
            double probability = -Math.expm1(-gap);
            double slope = count / Math.expm1(gap);
            double curvature = -slope / probability;
            value += count * Math.log(probability);
            // The gap is a difference of two hazards. These forms of its derivatives lose no digits if it is narrow.
            double extra = low == Double.NEGATIVE_INFINITY ? 0 : hazard(low) * (high - low);
            double gapByShape = gap * high + extra;
            byShift[k] += slope * gap;
            byShiftTwice[k] += (slope + curvature * gap) * gap;
            byBoth[k] += slope * (gap + gapByShape) + curvature * gap * gapByShape;
            byShape += slope * gapByShape;
            byShapeTwice += slope * (gapByShape + gap * high * high + (extra == 0 ? 0 : extra * (high + low)))
                    + curvature * gapByShape * gapByShape;
        }

        private static double hazard(double z) {
            return Math.exp(z < LARGEST_EXPONENT ? z : LARGEST_EXPONENT);
        }
    }

    /** Takes records with a positive age, and columns with an entry for each of them. */
    RegressionLikelihood(List<LifeRecord> records, double[][] columns) {
        this.columns = columns;
        counts = new double[records.size()];
        failed = new boolean[counts.length];
        time = new double[counts.length];
        lastGood = new double[counts.length];
        entry = new double[counts.length];
        for (int i = 0; i < counts.length; i++) {
            LifeRecord record = records.get(i);
            counts[i] = (double) record.count();
            failed[i] = record.failed();
            time[i] = Math.log(record.time());
            lastGood[i] = record.isBracketed() ? Math.log(record.lastGood()) : time[i];
            entry[i] = record.entry() > 0 ? Math.log(record.entry()) : Double.NEGATIVE_INFINITY;
        }
    }

    @Override
    public double at(double[] point, double[] gradient) {
        return sum(point, gradient, new double[0][]);
    }

    @Override
    public double[][] curvature(double[] point) {
        double[][] curvature = new double[point.length][point.length];
        sum(point, new double[point.length], curvature);
        for (int j = 0; j < point.length; j++) {
            for (int l = 0; l < j; l++) {
                curvature[l][j] = curvature[j][l];
            }
        }
        return curvature;
    }

    /** Also fills the lower triangle of {@code curvature}, unless that is empty. */
    private double sum(double[] point, double[] gradient, double[][] curvature) {
        int last = columns.length;
        double shape = Math.exp(point[last]);
        Arrays.fill(gradient, 0);
        Terms terms = new Terms();
        double[][] block = new double[last][BLOCK];
        double[] logScale = new double[BLOCK];
        for (int from = 0; from < counts.length; from += BLOCK) {
            Budget.checkpoint(from);
            int size = Math.min(BLOCK, counts.length - from);
            Arrays.fill(logScale, 0);
            for (int j = 0; j < last; j++) {
                System.arraycopy(columns[j], from, block[j], 0, size);
                Vectors.add(logScale, point[j], block[j]);
            }
            Arrays.fill(terms.byShift, 0);
            Arrays.fill(terms.byShiftTwice, 0);
            Arrays.fill(terms.byBoth, 0);
            for (int k = 0; k < size; k++) {
                addRecord(from + k, k, logScale[k], point[last], shape, terms);
            }
            for (int j = 0; j < last; j++) {
                gradient[j] -= shape * dot(terms.byShift, block[j]);
            }
            if (curvature.length > 0) {
                addCurvature(block, terms, shape, curvature);
            }
        }
        gradient[last] = terms.byShape;
        if (curvature.length > 0) {
            curvature[last][last] = -terms.byShapeTwice;
        }
        return shape <= MAX_SHAPE && Double.isFinite(terms.value) ? terms.value : Double.NEGATIVE_INFINITY;
    }

    private void addRecord(int i, int k, double logScale, double logShape, double shape, Terms terms) {
        double good = shape * (lastGood[i] - logScale);
        if (good > Double.NEGATIVE_INFINITY) {
            terms.addSurvival(k, good, counts[i]);
        }
        if (lastGood[i] < time[i]) {
            terms.addFailureBetween(k, good, shape * (time[i] - logScale), counts[i]);
        } else if (failed[i]) {
            terms.addFailure(k, good, logShape - time[i], counts[i]);
        }
        if (entry[i] > Double.NEGATIVE_INFINITY) {
            terms.addSurvival(k, shape * (entry[i] - logScale), -counts[i]);
        }
    }

    private static void addCurvature(double[][] block, Terms terms, double shape, double[][] curvature) {
        double[] weighted = new double[BLOCK];
        for (int j = 0; j < block.length; j++) {
            for (int k = 0; k < BLOCK; k++) {
                weighted[k] = terms.byShiftTwice[k] * block[j][k];
            }
            for (int l = 0; l <= j; l++) {
                curvature[j][l] -= shape * shape * dot(weighted, block[l]);
            }
            curvature[block.length][j] += shape * dot(terms.byBoth, block[j]);
        }
    }

    /** Keeps four sums, so that no addition waits for the one before it. */
    private static double dot(double[] a, double[] b) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (int k = 0; k < BLOCK; k += 4) {
            first += a[k] * b[k];
            second += a[k + 1] * b[k + 1];
            third += a[k + 2] * b[k + 2];
            fourth += a[k + 3] * b[k + 3];
        }
        return (first + second) + (third + fourth);
    }
}
