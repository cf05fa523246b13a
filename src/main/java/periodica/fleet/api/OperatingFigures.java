package periodica.fleet.api;

import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.fleet.events.Operations.OperatingPeriod;

/**
 * The flying, the dispatch reliability and the total rates of the fleet, or of one aircraft type.
 *
 * @param month The last month of the report.
 * @param quarter The last 3 months.
 * @param year The last 12 months.
 * @param months Each month of the report. Null if the request left them out.
 * @param allPireps The pilot reports of all chapters, per 1,000 flight hours. Null if the events include no pilot reports.
 * @param allInterruptions The interruptions of all chapters, per 100 cycles. Null if the events include no delays.
 * @param allRemovals The unscheduled removals of all parts, per 1,000 flight hours. Null if the request has no removals.
 */
record OperatingFigures(
        OperatingPeriod month,
        OperatingPeriod quarter,
        OperatingPeriod year,
        @Nullable List<OperatingPeriod> months,
        @Nullable RateFigures allPireps,
        @Nullable RateFigures allInterruptions,
        @Nullable RateFigures allRemovals) {}
