package periodica.fleet;

import java.util.Arrays;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** How often something happened in each month of a report, with the exposure (hours or cycles) of each month. */
public sealed class MonthlyCounts permits MonthlyRemovals {
    public static final double PER_1000_HOURS = 1000;
    public static final double PER_100_CYCLES = 100;

    private final double[] exposure;
    private final int quantity;
    private final int start;
    private final double scale;
    private final int[] counts;

    /** The sums over some months. A rate is the count for {@code scale} units of exposure. */
    public record Span(long count, double exposure, double scale) {
        /** Returns null if there is no exposure. */
        public @Nullable Double rate() {
            return exposure == 0 ? null : asRate((double) count);
        }

        /** Returns the exposure for each counted event; null if there are none. */
        public @Nullable Double meanBetween() {
            return count == 0 ? null : exposure / (double) count;
        }

        public double asRate(double number) {
            return scale * number / exposure;
        }
    }

    /**
     * Makes counts of zero.
     *
     * @param exposure NaN for a month whose rate is unknown, because its records or its cycles are missing
     * @param quantity the number by which each exposure is multiplied
     * @param start the first month that has records
     */
    public MonthlyCounts(double[] exposure, int quantity, int start, double scale) {
        this.exposure = exposure;
        this.quantity = quantity;
        this.start = start;
        this.scale = scale;
        this.counts = new int[exposure.length];
    }

    /** Makes counts of zero that share the exposure of other counts. */
    MonthlyCounts(MonthlyCounts other) {
        this(other.exposure, other.quantity, other.start, other.scale);
    }

    /** Adds up the counts and the hours of some aircraft. */
    public static MonthlyCounts sum(Collection<? extends MonthlyCounts> aircraft, int months) {
        int start = aircraft.stream().mapToInt(MonthlyCounts::start).min().orElse(months);
        MonthlyCounts sum = new MonthlyCounts(new double[months], 1, start, PER_1000_HOURS);
        for (MonthlyCounts each : aircraft) {
            Arrays.setAll(sum.exposure, m -> sum.exposure[m] + each.quantity * each.exposure[m]);
            Arrays.setAll(sum.counts, m -> sum.counts[m] + each.counts[m]);
        }
        return sum;
    }

    public void add(int month) {
        counts[month]++;
    }

    public int months() {
        return counts.length;
    }

    /** Returns the first month that has records. Those of an aircraft may start after those of the fleet. */
    public int start() {
        return start;
    }

    /** Returns whether the rate of a month is known. */
    public boolean isKnown(int month) {
        return !Double.isNaN(exposure[month]);
    }

    /** Counts from one month to before another. Months before the first are empty, here and in the methods below. */
    public long count(int from, int to) {
        return Arrays.stream(counts, Math.max(0, from), Math.max(0, to))
                .asLongStream()
                .sum();
    }

    /** Sums only the months whose rates are known. */
    public Span span(int from, int to) {
        long count = 0;
        double sum = 0;
        for (int m = Math.max(0, from); m < to; m++) {
            if (isKnown(m)) {
                count += counts[m];
                sum += exposure[m];
            }
        }
        return new Span(count, quantity * sum, scale);
    }

    public Span total() {
        return span(0, months());
    }

    /** Returns null if there is no exposure, or if the rate of any of the months is unknown. */
    public @Nullable Double rate(int from, int to) {
        for (int m = Math.max(0, from); m < to; m++) {
            if (!isKnown(m)) {
                return null;
            }
        }
        return span(from, to).rate();
    }

    /** Returns the rate of some months that end with this one; null if they start before the records. */
    public @Nullable Double rateUpTo(int month, int length) {
        return month + 1 - length < start ? null : rate(month + 1 - length, month + 1);
    }
}
