package periodica.fleet.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.fleet.Aircraft;
import periodica.fleet.AtaTitles;
import periodica.fleet.MonthlyCounts;
import periodica.fleet.MonthlyRemovals;
import periodica.fleet.Part;
import periodica.fleet.alerts.AlertReview;
import periodica.fleet.alerts.AlertReview.Judgement;
import periodica.fleet.alerts.AlertRule;
import periodica.fleet.alerts.Trend;
import periodica.fleet.api.RateFigures.RateMonth;
import periodica.fleet.api.RateFigures.RatePeriod;
import periodica.fleet.api.RateFigures.RatePeriods;
import periodica.fleet.api.ReliabilityAnswer.MonthFigures;
import periodica.fleet.api.ReliabilityAnswer.RemovalFigures;
import periodica.fleet.api.ReliabilityAnswer.RemovalPeriod;
import periodica.fleet.api.ReliabilityAnswer.RemovalPeriods;
import periodica.fleet.events.EventMeasure;
import periodica.fleet.events.EventReport;
import periodica.fleet.events.EventSeries;
import periodica.fleet.events.Operations;
import periodica.fleet.log.AlertSubject;

/**
 * Fills in the figures of each kind of row in a report.
 *
 * @param months the names of the report's months, or none to leave them out
 */
record ReportFigures(AlertRule rule, AlertReview review, List<String> months) {
    static final int YEAR = 12;
    private static final int QUARTER = 3;

    RemovalFigures ofPart(Part part, MonthlyRemovals counts, @Nullable Long spares) {
        Judgement found = review.judge(part.isFamily() ? AlertSubject.FAMILY : AlertSubject.PART, part.name(), counts);
        return figures(counts, found, spares, null, null, null);
    }

    /** The rate of one part number changes as it replaces another, so only its family gets an alert level and a trend. */
    RemovalFigures ofMember(MonthlyRemovals counts, String family) {
        return figures(
                counts,
                new Judgement(rule.withoutLevel(counts, counts.months()), Trend.NOT_TESTED, 1),
                null,
                family,
                null,
                null);
    }

    Map<String, RemovalFigures> ofChapters(Map<String, MonthlyRemovals> chapters) {
        Map<String, RemovalFigures> byName = new LinkedHashMap<>();
        chapters.forEach((chapter, counts) -> byName.put(
                chapter,
                figures(
                        counts,
                        review.judge(AlertSubject.CHAPTER, chapter, counts),
                        null,
                        null,
                        null,
                        AtaTitles.of(chapter))));
        return byName;
    }

    Map<String, RemovalFigures> ofAircraft(Map<Aircraft, MonthlyRemovals> aircraft) {
        Map<String, RemovalFigures> byName = new LinkedHashMap<>();
        aircraft.forEach((each, counts) -> byName.put(
                each.name(),
                figures(counts, review.judge(AlertSubject.AIRCRAFT, each.name(), counts), null, null, each, null)));
        return byName;
    }

    Map<String, RateFigures> ofChapters(EventReport events, EventMeasure measure) {
        Map<String, RateFigures> byChapter = new LinkedHashMap<>();
        events.byChapter(measure)
                .forEach((chapter, series) -> byChapter.put(chapter, ofEvents(measure.ofChapter(), chapter, series)));
        return byChapter;
    }

    /** {@code removals} are those of the same aircraft; null if the request has none. */
    OperatingFigures ofOperations(
            String name, Operations operations, EventReport events, @Nullable MonthlyCounts removals) {
        int end = events.months();
        return new OperatingFigures(
                operations.period(end, 1),
                operations.period(end, QUARTER),
                operations.period(end, YEAR),
                monthly(m -> operations.period(m + 1, 1)),
                total(name, operations, events, EventMeasure.PIREPS),
                total(name, operations, events, EventMeasure.INTERRUPTIONS),
                removals == null
                        ? null
                        : rates(null, removals, review.judge(AlertSubject.ALL_REMOVALS, name, removals)));
    }

    private @Nullable RateFigures total(String name, Operations operations, EventReport events, EventMeasure measure) {
        return events.has(measure) ? ofEvents(measure.ofTotal(), name, operations.total(measure)) : null;
    }

    private RateFigures ofEvents(AlertSubject subject, String name, EventSeries series) {
        Judgement found = review.judge(subject, name, series);
        return rates(subject.isByChapter() ? AtaTitles.of(name) : null, series.counts(), found);
    }

    private RateFigures rates(@Nullable String title, MonthlyCounts counts, Judgement found) {
        Budget.checkpoint();
        int end = counts.months();
        IntFunction<RatePeriod> last =
                length -> new RatePeriod(counts.count(end - length, end), counts.rate(end - length, end));
        return new RateFigures(
                title,
                counts.count(0, end),
                new RatePeriods(last.apply(1), last.apply(QUARTER), last.apply(YEAR)),
                found.alert(),
                found.trend(),
                found.dispersion(),
                monthly(m -> new RateMonth(
                        months.get(m), counts.count(m, m + 1), counts.rate(m, m + 1), counts.rateUpTo(m, QUARTER))));
    }

    private RemovalFigures figures(
            MonthlyRemovals counts,
            Judgement found,
            @Nullable Long spares,
            @Nullable String family,
            @Nullable Aircraft aircraft,
            @Nullable String title) {
        Budget.checkpoint();
        MonthlyCounts.Span total = counts.total();
        return new RemovalFigures(
                counts.hoursKnown() ? total.exposure() : null,
                total.count(),
                counts.scheduled(),
                counts.convenience(),
                counts.pending(),
                counts.noFaultFound(),
                total.rate(),
                counts.mtbur(),
                counts.mtbf(),
                found.alert(),
                found.trend(),
                spares,
                counts.hoursKnown() ? monthly(m -> month(counts, m)) : null,
                family,
                aircraft == null ? null : aircraft.typeIfAny(),
                aircraft == null ? null : aircraft.base(),
                title,
                new RemovalPeriods(period(counts, 1), period(counts, QUARTER), period(counts, YEAR)));
    }

    private static RemovalPeriod period(MonthlyRemovals counts, int length) {
        MonthlyCounts.Span span = counts.span(counts.months() - length, counts.months());
        return counts.hoursKnown()
                ? new RemovalPeriod(span.exposure(), span.count(), span.rate(), span.meanBetween())
                : new RemovalPeriod(null, span.count(), null, null);
    }

    private MonthFigures month(MonthlyRemovals counts, int m) {
        MonthlyCounts.Span month = counts.span(m, m + 1);
        return new MonthFigures(
                months.get(m), month.exposure(), month.count(), month.rate(), counts.rateUpTo(m, QUARTER));
    }

    private <T> @Nullable List<T> monthly(IntFunction<T> figures) {
        return months.isEmpty()
                ? null
                : IntStream.range(0, months.size()).mapToObj(figures).toList();
    }
}
