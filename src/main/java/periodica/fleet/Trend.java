package periodica.fleet;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import periodica.numerics.Tails;

/**
 * The trend of the unscheduled removal rate, by the Laplace test on monthly counts.
 *
 * <p>Source of the Laplace trend test: the documentation of the Python library reliability, "ROCOF". That describes
 * exact failure times. Here the removals are grouped by month, and each month is weighted by its hours.
 *
 * @param statistic The Laplace test statistic, which is approximately standard normal for a constant rate and positive
 *     for a rising one. Null if there are no removals, or if only one month was flown.
 * @param direction The direction of the trend: rising or falling if a two-sided test shows it at the alert's confidence
 *     level, and otherwise none.
 */
public record Trend(@Nullable Double statistic, Direction direction) {
    public static final Trend NOT_TESTED = new Trend(null, Direction.NONE);

    /** What the test shows. */
    public enum Direction {
        RISING,
        FALLING,
        NONE
    }

    /** Compares the removals' mean month with that of the hours. */
    public static Trend of(MonthlyRemovals removals, double confidence) {
        MonthlyRemovals.Span total = removals.total();
        List<MonthlyRemovals.Span> months = IntStream.range(0, removals.months())
                .mapToObj(m -> removals.span(m, m + 1))
                .toList();
        double mean = 0;
        for (int m = 0; m < months.size(); m++) {
            mean += m * (months.get(m).hours() / total.hours());
        }
        double variance = 0;
        double drift = 0;
        for (int m = 0; m < months.size(); m++) {
            variance += (m - mean) * (m - mean) * (months.get(m).hours() / total.hours());
            drift += (m - mean) * (double) months.get(m).unscheduled();
        }
        double statistic = drift / Math.sqrt((double) total.unscheduled() * variance);
        if (!Double.isFinite(statistic)) {
            return NOT_TESTED;
        }
        boolean shown = 2 * Tails.normalAbove(Math.abs(statistic)) <= 1 - confidence;
        return new Trend(statistic, !shown ? Direction.NONE : statistic > 0 ? Direction.RISING : Direction.FALLING);
    }
}
