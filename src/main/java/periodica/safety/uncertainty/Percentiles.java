package periodica.safety.uncertainty;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds the percentiles of many numbers without sorting them all. The bits of a positive double rise with its value, so
 * their first digits put each number into a bucket. Only the buckets that hold a percentile are sorted. The selection
 * in commons-math3 is too slow beside the sampling of a small tree.
 */
final class Percentiles {

    private static final int BUCKET_BITS = 16;

    private Percentiles() {}

    /** Returns the 1st to the 99th percentile of the first {@code count} values, by linear interpolation. None may be negative. */
    static double[] of(double[] values, int count) {
        long lowest = Long.MAX_VALUE;
        long highest = 0;
        for (int i = 0; i < count; i++) {
            lowest = Math.min(lowest, bits(values[i]));
            highest = Math.max(highest, bits(values[i]));
        }
        int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(highest - lowest) - BUCKET_BITS);
        int[] starts = new int[(1 << BUCKET_BITS) + 1];
        for (int i = 0; i < count; i++) {
            starts[1 + (int) ((bits(values[i]) - lowest) >> shift)]++;
        }
        for (int bucket = 1; bucket < starts.length; bucket++) {
            starts[bucket] += starts[bucket - 1];
        }
        int[] next = starts.clone();
        double[] ordered = new double[count];
        for (int i = 0; i < count; i++) {
            ordered[next[(int) ((bits(values[i]) - lowest) >> shift)]++] = values[i];
        }
        BitSet sorted = new BitSet();
        long offset = lowest;
        IntToDoubleFunction ofRank = rank -> {
            int bucket = (int) ((bits(ordered[rank]) - offset) >> shift);
            if (!sorted.get(bucket)) {
                Arrays.sort(ordered, starts[bucket], starts[bucket + 1]);
                sorted.set(bucket);
            }
            return ordered[rank];
        };
        return IntStream.range(1, 100)
                .mapToDouble(percent -> {
                    double rank = percent / 100.0 * (count - 1);
                    double below = ofRank.applyAsDouble((int) rank);
                    return below + (rank % 1) * (ofRank.applyAsDouble((int) rank + 1) - below);
                })
                .toArray();
    }

    private static long bits(double value) {
        return Double.doubleToRawLongBits(Math.abs(value));
    }
}
