package periodica.numerics;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import periodica.core.Internal;

/**
 * Points with weights, over which smooth functions are summed.
 *
 * <p>Many points can be condensed into few. Within a narrow bin a smooth function equals its interpolating polynomial
 * to rounding, so its sum over the bin's points is a weighted sum over the interpolation nodes.
 */
public record WeightedPoints(double[] points, double[] weights) {
    private static final int NODES = 10;

    /** Collects points one by one. */
    public static final class Builder {
        private final DoubleList points = new DoubleList();
        private final DoubleList weights = new DoubleList();

        public void add(double point, double weight) {
            points.add(point);
            weights.add(weight);
        }

        public WeightedPoints build() {
            return new WeightedPoints(points.toArray(), weights.toArray());
        }
    }

    public int size() {
        return points.length;
    }

    /** Returns the sum of the weights. */
    @Internal
    public double total() {
        return Arrays.stream(weights).sum();
    }

    /** Returns the sum of each point times its weight. */
    @Internal
    public double moment() {
        return IntStream.range(0, size())
                .mapToDouble(i -> weights[i] * points[i])
                .sum();
    }

    @Internal
    public WeightedPoints where(DoublePredicate keeps) {
        Builder kept = new Builder();
        IntStream.range(0, size()).filter(i -> keeps.test(points[i])).forEach(i -> kept.add(points[i], weights[i]));
        return kept.build();
    }

    @Internal
    public WeightedPoints plus(double point, double weight) {
        return new WeightedPoints(ArrayUtils.add(points, point), ArrayUtils.add(weights, weight));
    }

    @Internal
    public WeightedPoints plus(WeightedPoints others) {
        return new WeightedPoints(ArrayUtils.addAll(points, others.points), ArrayUtils.addAll(weights, others.weights));
    }

    /** Returns the points with each weight multiplied. */
    @Internal
    public WeightedPoints times(double factor) {
        return new WeightedPoints(
                points, Arrays.stream(weights).map(weight -> factor * weight).toArray());
    }

    /** Returns the points in rising order, each once. */
    @Internal
    public WeightedPoints sorted() {
        double[] all = points.clone();
        Arrays.sort(all);
        double[] distinct = IntStream.range(0, all.length)
                .filter(i -> i == 0 || all[i] != all[i - 1])
                .mapToDouble(i -> all[i])
                .toArray();
        double[] sums = new double[distinct.length];
        for (int i = 0; i < size(); i++) {
            sums[Arrays.binarySearch(distinct, points[i])] += weights[i];
        }
        return new WeightedPoints(distinct, sums);
    }

    /**
     * Returns at most about so many points in rising order. If there are more, those in each bin are merged at their mean.
     * No point or weight may be negative. The bins go by a double's bits, which rise about as its logarithm does.
     */
    @Internal
    public WeightedPoints merged(int most) {
        if (size() <= most) {
            return sorted();
        }
        long least = Long.MAX_VALUE;
        long greatest = 0;
        for (double point : points) {
            long bits = Double.doubleToRawLongBits(point);
            least = bits > 0 && bits < least ? bits : least;
            greatest = Math.max(greatest, bits);
        }
        int shift = Long.SIZE - Long.numberOfLeadingZeros(Math.max(0, greatest - least) / most);
        double[] sums = new double[2 * (most + 1)];
        for (int i = 0; i < size(); i++) {
            int bin = points[i] > 0 ? 1 + (int) ((Double.doubleToRawLongBits(points[i]) - least) >> shift) : 0;
            sums[2 * bin] += weights[i];
            sums[2 * bin + 1] += weights[i] * points[i];
        }
        Builder merged = new Builder();
        IntStream.rangeClosed(0, most)
                .filter(bin -> sums[2 * bin] > 0)
                .forEach(bin -> merged.add(sums[2 * bin + 1] / sums[2 * bin], sums[2 * bin]));
        return merged.build();
    }

    public WeightedPoints map(DoubleUnaryOperator function) {
        return new WeightedPoints(Arrays.stream(points).map(function).toArray(), weights);
    }

    /**
     * Returns fewer points with the same sums, to about 1e-14, for any function that takes at least twice the bin
     * width to change by a factor e. If that saves little, returns these points.
     */
    public WeightedPoints condensed(double width) {
        var range = Arrays.stream(points).summaryStatistics();
        double first = Math.floor(range.getMin() / width);
        double bins = Math.floor(range.getMax() / width) - first + 1;
        if (size() == 0 || !(bins * NODES < size() / 2.0)) {
            return this;
        }
        double[][] moments = new double[(int) bins][NODES];
        for (int i = 0; i < size(); i++) {
            double position = points[i] / width;
            addChebyshev(
                    moments[(int) (Math.floor(position) - first)],
                    2 * (position - Math.floor(position)) - 1,
                    weights[i]);
        }
        Builder nodes = new Builder();
        for (int bin = 0; bin < moments.length; bin++) {
            for (int node = 0; node < NODES && moments[bin][0] != 0; node++) {
                double angle = Math.PI * (node + 0.5) / NODES;
                double weight = moments[bin][0];
                for (int degree = 1; degree < NODES; degree++) {
                    weight += 2 * moments[bin][degree] * Math.cos(degree * angle);
                }
                nodes.add(width * (first + bin + (1 + Math.cos(angle)) / 2), weight / NODES);
            }
        }
        return nodes.build();
    }

    private static void addChebyshev(double[] moments, double x, double weight) {
        double before = weight * x;
        double now = weight;
        for (int degree = 0; degree < NODES; degree++) {
            moments[degree] += now;
            double next = 2 * x * now - before;
            before = now;
            now = next;
        }
    }
}
