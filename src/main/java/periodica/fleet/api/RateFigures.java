package periodica.fleet.api;

import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.fleet.alerts.AlertRule;
import periodica.fleet.alerts.Trend;

/**
 * The rate of some events: pilot reports or unscheduled removals per 1,000 flight hours, or interruptions per 100 cycles.
 *
 * @param title The title of the ATA chapter, if the rate is that of a chapter with a usual title.
 * @param count The number of events in all months of the report.
 * @param periods The figures of the last 1, 3 and 12 months.
 * @param alert The comparison of the rate in the alert window with its alert level.
 * @param trend The trend of the rate over all months that the events cover.
 * @param dispersion How strongly the events come in clusters on single aircraft: the variance of their count, divided by that of
 *     independent events. It is at least 1. Removals are assumed to be independent, so it is 1 for them.
 * @param months The figures of each month of the report. Null if the request left them out.
 */
record RateFigures(
        @Nullable String title,
        long count,
        RatePeriods periods,
        AlertRule.Alert alert,
        Trend trend,
        double dispersion,
        @Nullable List<RateMonth> months) {

    /**
     * The figures of the periods that end with the last month of the report.
     *
     * @param month The last month.
     * @param quarter The last 3 months.
     * @param year The last 12 months.
     */
    record RatePeriods(RatePeriod month, RatePeriod quarter, RatePeriod year) {}

    /**
     * The figures of one period.
     *
     * @param count The number of events.
     * @param rate The rate. Null if the period has no hours or cycles, or if the events do not cover it.
     */
    record RatePeriod(long count, @Nullable Double rate) {}

    /**
     * The figures of one month.
     *
     * @param month The month, in the form 2025-03.
     * @param count The number of events in this month.
     * @param rate The rate in this month. Null if the month has no hours or cycles, or if the events do not cover it.
     * @param threeMonthRate The rate over this month and the two months before it. Null if it is not known for all three.
     */
    record RateMonth(
            String month,
            long count,
            @Nullable Double rate,
            @Nullable Double threeMonthRate) {}
}
