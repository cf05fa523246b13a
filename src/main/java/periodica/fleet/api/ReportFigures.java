package periodica.fleet.api;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.fleet.Aircraft;
import periodica.fleet.AlertRule;
import periodica.fleet.MonthlyRemovals;
import periodica.fleet.Trend;
import periodica.fleet.api.ReliabilityAnswer.MonthFigures;
import periodica.fleet.api.ReliabilityAnswer.RemovalFigures;

/**
 * Fills in the figures of each kind of row in a report.
 *
 * @param months the names of the report's months, or none to leave them out
 */
record ReportFigures(AlertRule rule, List<String> months) {
    private static final int MOVING_MONTHS = 3;

    RemovalFigures ofPart(MonthlyRemovals counts, @Nullable Long spares) {
        return figures(counts, spares, null, null);
    }

    RemovalFigures ofMember(MonthlyRemovals counts, String family) {
        return figures(counts, null, family, null);
    }

    RemovalFigures ofChapter(MonthlyRemovals counts) {
        return figures(counts, null, null, null);
    }

    RemovalFigures ofAircraft(MonthlyRemovals counts, Aircraft aircraft) {
        return figures(counts, null, null, aircraft);
    }

    /** The rate of one part number changes as it replaces another, so only its family gets an alert level and a trend. */
    private RemovalFigures figures(
            MonthlyRemovals counts, @Nullable Long spares, @Nullable String family, @Nullable Aircraft aircraft) {
        Budget.checkpoint();
        MonthlyRemovals.Span total = counts.total();
        return new RemovalFigures(
                counts.hoursKnown() ? total.hours() : null,
                total.unscheduled(),
                counts.scheduled(),
                counts.convenience(),
                counts.pending(),
                counts.noFaultFound(),
                total.rate(),
                counts.mtbur(),
                counts.mtbf(),
                family == null ? rule.apply(counts) : rule.withoutLevel(counts),
                family == null ? Trend.of(counts, rule.confidence()) : Trend.NOT_TESTED,
                spares,
                months.isEmpty() || !counts.hoursKnown() ? null : monthly(counts),
                family,
                aircraft == null ? null : aircraft.typeIfAny(),
                aircraft == null ? null : aircraft.base());
    }

    private List<MonthFigures> monthly(MonthlyRemovals counts) {
        return IntStream.range(0, months.size())
                .mapToObj(m -> {
                    MonthlyRemovals.Span month = counts.span(m, m + 1);
                    return new MonthFigures(
                            months.get(m),
                            month.hours(),
                            month.unscheduled(),
                            month.rate(),
                            counts.rateUpTo(m, MOVING_MONTHS));
                })
                .toList();
    }
}
