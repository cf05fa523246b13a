package periodica.fleet;

import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.jspecify.annotations.Nullable;
import periodica.fleet.MonthlyRemovals.Span;
import periodica.numerics.Poisson;
import periodica.numerics.Roots;

/**
 * Sets an alert level for the last months, called the window, from the months before them, called the baseline.
 *
 * <p>The exact method is the conditional binomial test for two Poisson rates. Source: the vignette of the R package
 * rateratio.test. The other two methods are customary alert levels: a Poisson quantile, and the mean plus some standard
 * deviations. Source on alert levels in general: Transport Canada, AMA 571.101/1, Appendix A.
 *
 * @param window in months
 * @param baseline in months
 */
public record AlertRule(AlertMethod method, double confidence, double sigmas, int window, int baseline) {
    /** A rate that equals its level must not pass it by rounding. */
    private static final double ROUNDING = 1e-12;

    /** How the level is set. The last two are the customary ones, of Transport Canada's AMA 571.101/1. */
    public enum AlertMethod {
        EXACT,
        POISSON,
        MEAN_PLUS_SIGMA
    }

    /**
     * The comparison of the removal rate in the alert window with the rate in the baseline period. Rates are per 1,000
     * hours.
     *
     * @param count The number of unscheduled removals in the alert window.
     * @param rate Unscheduled removals per 1,000 unit hours in the alert window (aircraft hours for a chapter or an
     *     aircraft). Null if the window has no hours.
     * @param baselineRate Unscheduled removals per 1,000 unit hours in the baseline period (aircraft hours for a
     *     chapter or an aircraft). Null if there is no alert level.
     * @param level The alert level: the highest rate per 1,000 hours that does not raise an alert. Null if the history
     *     is too short, or if the alert window or the baseline period has no hours.
     * @param pValue The probability of at least this many removals in the alert window if the rate had not changed.
     *     Null if there is no alert level.
     * @param raised Whether the rate in the alert window exceeds the alert level. False if there is no alert level.
     */
    public record Alert(
            long count,
            @Nullable Double rate,
            @Nullable Double baselineRate,
            @Nullable Double level,
            @Nullable Double pValue,
            boolean raised) {}

    /** Returns only the figures of the window, for something that is not judged. */
    public Alert withoutLevel(MonthlyRemovals removals) {
        Span now = removals.span(removals.months() - window, removals.months());
        return new Alert(now.unscheduled(), now.rate(), null, null, null, false);
    }

    public Alert apply(MonthlyRemovals removals) {
        int split = removals.months() - window;
        Span now = removals.span(split, removals.months());
        Span before = removals.span(split - baseline, split);
        Double rate = now.rate();
        if (removals.history() < window + baseline || rate == null || before.hours() == 0) {
            return withoutLevel(removals);
        }
        double share = now.hours() / (now.hours() + before.hours());
        double level = switch (method) {
            case EXACT ->
                now.asRate((double) (Roots.leastCount(count -> pValue(count, before, share) <= 1 - confidence) - 1));
            case POISSON ->
                now.asRate((double)
                        Poisson.quantile(confidence, (double) before.unscheduled() * now.hours() / before.hours()));
            case MEAN_PLUS_SIGMA -> meanPlusSigma(removals, split);
        };
        return new Alert(
                now.unscheduled(),
                rate,
                before.rate(),
                level,
                pValue(now.unscheduled(), before, share),
                rate > level * (1 + ROUNDING));
    }

    /**
     * At one rate, each removal falls in the window with the window's share of the hours, whatever that rate is. So the
     * count is binomial, given the total (Przyborowski and Wilenski, Biometrika 31, 1940).
     */
    private static double pValue(long count, Span before, double share) {
        return count == 0 ? 1 : RegularizedBeta.value(share, (double) count, (double) before.unscheduled() + 1);
    }

    /** A month without hours has no rate, and is left out. */
    private double meanPlusSigma(MonthlyRemovals removals, int split) {
        SummaryStatistics rates = new SummaryStatistics();
        IntStream.range(split - baseline, split)
                .mapToObj(m -> removals.span(m, m + 1).rate())
                .filter(Objects::nonNull)
                .forEach(rates::addValue);
        return rates.getMean() + sigmas * Math.sqrt(rates.getPopulationVariance());
    }
}
