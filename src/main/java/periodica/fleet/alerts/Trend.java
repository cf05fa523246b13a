package periodica.fleet.alerts;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import periodica.fleet.MonthlyCounts;
import periodica.numerics.Tails;

/**
 * The trend of a rate, by the Laplace test on monthly counts.
 *
 * <p>Source of the Laplace trend test: the documentation of the Python library reliability, "ROCOF". That describes
 * exact failure times. Here the events are grouped by month, and each month is weighted by its hours or cycles.
 *
 * @param statistic The Laplace test statistic, which is approximately standard normal for a constant rate and positive
 *     for a rising one. Null if there are no events, or if only one month was flown.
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

    /** Compares the mean month of the events with that of the exposure. {@code dispersion} is 1 for independent events. */
    static Trend of(MonthlyCounts counts, double confidence, double dispersion) {
        MonthlyCounts.Span total = counts.total();
        List<MonthlyCounts.Span> months = IntStream.range(0, counts.months())
                .mapToObj(m -> counts.span(m, m + 1))
                .toList();
        double mean = 0;
        for (int m = 0; m < months.size(); m++) {
            mean += m * (months.get(m).exposure() / total.exposure());
        }
        double variance = 0;
        double drift = 0;
        for (int m = 0; m < months.size(); m++) {
            variance += (m - mean) * (m - mean) * (months.get(m).exposure() / total.exposure());
            drift += (m - mean) * (double) months.get(m).count();
        }
        double statistic = drift / Math.sqrt((double) total.count() * variance * dispersion);
        if (!Double.isFinite(statistic)) {
            return NOT_TESTED;
        }
        boolean shown = 2 * Tails.normalAbove(Math.abs(statistic)) <= 1 - confidence;
        return new Trend(statistic, !shown ? Direction.NONE : statistic > 0 ? Direction.RISING : Direction.FALLING);
    }
}
