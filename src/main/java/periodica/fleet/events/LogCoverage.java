package periodica.fleet.events;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.fleet.Aircraft;
import periodica.fleet.Fleet;
import periodica.fleet.RecordGaps;
import periodica.fleet.RecordsEnd;
import periodica.fleet.log.EventEntry.EventKind;

/**
 * Finds the flying that a log of events does not cover. A log is often shorter than the utilisation. Its missing months must not
 * pass for months without events, because they would give a perfect dispatch reliability and an alert level of zero.
 */
final class LogCoverage {
    /** A fleet may have a few cancellations and no delay. More of them show that the delays are in another log. */
    private static final int FEW_CANCELLATIONS = 4;

    private static final String IF_COMPLETE = " If there really were none, set `eventsComplete=true`.";

    private final Fleet fleet;
    private final EventMeasure measure;
    private final int months;

    /** The months that are missing for every type, and the further months that are missing for single types. */
    private final BitSet missingForAll = new BitSet();

    private final Map<String, BitSet> missingByType = new HashMap<>();
    private final List<String> gaps = new ArrayList<>();
    private final List<String> silentAircraft = new ArrayList<>();
    private final Map<Aircraft, LongSummaryStatistics> daysLogged = new HashMap<>();
    private final BitSet monthsLogged = new BitSet();
    private @Nullable Warning earlyEnd;
    private boolean isAbsent;

    /** Makes the coverage of a log that is known to be complete. */
    LogCoverage(Fleet fleet, EventMeasure measure) {
        this.fleet = fleet;
        this.measure = measure;
        this.months = fleet.monthOf(fleet.last().atDay(1)) + 1;
    }

    static LogCoverage of(Fleet fleet, EventMeasure measure, EventLog log) {
        LogCoverage coverage = new LogCoverage(fleet, measure);
        Map<Aircraft, List<LocalDate>> dates = new LinkedHashMap<>();
        fleet.wholeFleet().forEach(aircraft -> dates.put(aircraft, coverage.independentDates(aircraft, log)));
        long all = dates.values().stream().mapToLong(List::size).sum();
        if (all > 0) {
            coverage.findGaps(dates, all);
        } else if (measure == EventMeasure.PIREPS || !hasOnlyAFewCancellations(fleet, log)) {
            coverage.isAbsent = true;
            coverage.missingForAll.set(0, coverage.months);
        }
        return coverage;
    }

    private static boolean hasOnlyAFewCancellations(Fleet fleet, EventLog log) {
        long count = fleet.wholeFleet().stream()
                .flatMap(aircraft -> log.of(aircraft).stream())
                .filter(event -> event.kind() == EventKind.CANCELLATION)
                .count();
        return count > 0 && count <= FEW_CANCELLATIONS;
    }

    boolean covers(Aircraft aircraft, int month) {
        BitSet ofType = missingByType.get(aircraft.type());
        return !missingForAll.get(month) && (ofType == null || !ofType.get(month));
    }

    /** Logs are usually exported together. So months that are missing in another log are missing here too, unless they have an event. */
    void addGapsOf(LogCoverage other) {
        BitSet runs = other.isAbsent ? new BitSet() : other.missingForAll;
        for (int from = runs.nextSetBit(0); from >= 0; from = runs.nextSetBit(runs.nextClearBit(from))) {
            int to = runs.nextClearBit(from);
            int next = monthsLogged.nextSetBit(from);
            // The other log may start or end within a month, which this log may cover.
            int start = to == months && from == monthsLogged.length() - 1 ? from + 1 : from;
            int end = from == 0 && next == to - 1 ? next : to;
            if (start < end && monthsLogged.get(start, end).isEmpty()) {
                addGap(start, end, missingForAll, new RecordGaps.Months(start, end, 0).describe(fleet.first(), months));
            }
        }
    }

    /** Returns a warning if the log may end early, although no gap is proven there. */
    Optional<Warning> earlyEnd() {
        return Optional.ofNullable(earlyEnd)
                .filter(warning -> !missingForAll.get(months - 1))
                .map(warning -> warning.withMessage(warning.message() + IF_COMPLETE));
    }

    boolean isAbsent() {
        return isAbsent;
    }

    /** The end of the log matters only to a report of the last month. */
    Stream<Warning> warnings(boolean isLastMonth) {
        String log = "The events include no " + measure.logged();

        Optional<Warning> absent = Optional.of(WarningCode.EVENT_RATES_OMITTED.warning(log + ", so "
                        + (measure == EventMeasure.PIREPS
                                ? "their rates are"
                                : "the dispatch reliability and the interruption rates are")
                        + " not given." + IF_COMPLETE))
                .filter(warning -> isAbsent);
        Optional<Warning> ofMonths = Optional.of(
                        WarningCode.EVENTS_MAY_BE_MISSING.warning(log + " " + String.join(", and none ", gaps)
                                + ". The log is probably incomplete there. Those months are left out of the baselines and trends, and a period that includes them has no rate."
                                + IF_COMPLETE))
                .filter(warning -> !gaps.isEmpty());
        Optional<Warning> ofAircraft = WarningCode.EVENTS_MAY_BE_MISSING.about(
                silentAircraft,
                listed -> log
                        + " for some aircraft, or none after some date, although the rest of the fleet has many. If their events are missing, the rates are too low"
                        + (measure == EventMeasure.PIREPS ? "" : " and the dispatch reliability is too high")
                        + ". Check these aircraft: " + listed + ".");
        return Stream.of(absent, ofMonths, earlyEnd().filter(warning -> isLastMonth), ofAircraft)
                .flatMap(Optional::stream)
                .map(warning -> warning.withParameter("eventsComplete"));
    }

    /** The reports of one defect are not independent, so each chapter counts only once in a month. */
    private List<LocalDate> independentDates(Aircraft aircraft, EventLog log) {
        LongSummaryStatistics days = daysLogged.computeIfAbsent(aircraft, first -> new LongSummaryStatistics());
        Budget.checkpoint();
        Map<String, BitSet> seen = new HashMap<>();
        List<LocalDate> dates = new ArrayList<>();
        for (Event event : log.of(aircraft)) {
            if (measure.showsLog(event)) {
                days.accept(event.day());
                monthsLogged.set(event.month());
                BitSet ofChapter = event.code() == null
                        ? new BitSet(0)
                        : seen.computeIfAbsent(event.code().chapter(), chapter -> new BitSet());
                if (!ofChapter.get(event.month())) {
                    ofChapter.set(event.month());
                    dates.add(LocalDate.ofEpochDay(event.day()));
                }
            }
        }
        return dates;
    }

    /** The whole fleet gives the most evidence about months, but only each type shows which aircraft are unusual. */
    private void findGaps(Map<Aircraft, List<LocalDate>> dates, long all) {
        addEnds(dates, missingForAll, "");
        addGaps(new RecordGaps(dates, fleet.first(), months), missingForAll, "");
        Map<String, Map<Aircraft, List<LocalDate>>> byType = new LinkedHashMap<>();
        dates.forEach((aircraft, own) -> byType.computeIfAbsent(aircraft.type(), type -> new LinkedHashMap<>())
                .put(aircraft, own));
        double hours = hoursOf(dates.keySet());
        for (String type : fleet.types()) {
            Map<Aircraft, List<LocalDate>> ofType = byType.getOrDefault(type, Map.of());
            BitSet missing = missingByType.computeIfAbsent(type, first -> new BitSet());
            String where = "for the aircraft type " + Words.quote(type);
            if (ofType.values().stream().anyMatch(own -> !own.isEmpty())) {
                RecordGaps found = new RecordGaps(ofType, fleet.first(), months);
                addEnds(ofType, missing, where + " ");
                addGaps(found, missing, where + " ");
                Stream.of(found.ofWholeAircraft(), found.ofStoppedAircraft())
                        .flatMap(each -> each.aircraft().stream())
                        .forEach(aircraft -> silentAircraft.add(aircraft.name()));
            } else if (Math.pow(1 - hoursOf(ofType.keySet()) / hours, (double) all) < RecordGaps.UNLIKELY) {
                missing.set(0, months);
                gaps.add(where);
            }
        }
    }

    private void addGaps(RecordGaps found, BitSet missing, String where) {
        for (RecordGaps.Months run : found.ofMonths()) {
            addGap(run.from(), run.to(), missing, where + run.describe(fleet.first(), months));
        }
    }

    /** An export can start or end within a month. That month is then not covered either. */
    private void addEnds(Map<Aircraft, List<LocalDate>> dates, BitSet missing, String where) {
        LongSummaryStatistics days = new LongSummaryStatistics();
        dates.keySet().forEach(aircraft -> days.combine(Objects.requireNonNull(daysLogged.get(aircraft))));
        LocalDate before = LocalDate.ofEpochDay(days.getMin() - 1);
        LocalDate last = LocalDate.ofEpochDay(days.getMax());
        long count = dates.values().stream().mapToLong(List::size).sum();
        ToDoubleFunction<LocalDate> shareAfter = day -> RecordsEnd.shareAfter(dates.keySet(), day);
        if (where.isEmpty()) {
            earlyEnd = RecordsEnd.of(fleet, measure.logged(), last, count).orElse(null);
        }
        if (before.getDayOfMonth() > RecordsEnd.GRACE_DAYS
                && before.getDayOfMonth() < before.lengthOfMonth()
                && isShareProven(
                        shareAfter.applyAsDouble(before), shareAfter.applyAsDouble(before.withDayOfMonth(1)), count)) {
            addGap(0, fleet.monthOf(before) + 1, missing, where + "before " + before.plusDays(1));
        }
        double untilMonthEnd = 1 - shareAfter.applyAsDouble(last.withDayOfMonth(last.lengthOfMonth()));
        if (last.lengthOfMonth() - last.getDayOfMonth() > RecordsEnd.GRACE_DAYS
                && isShareProven(1 - shareAfter.applyAsDouble(last), untilMonthEnd, count)) {
            addGap(fleet.monthOf(last), months, missing, where + "after " + last);
        } else if (where.isEmpty() && RecordsEnd.lacksLastMonth(fleet, last, count)) {
            addGap(fleet.monthOf(last) + 1, months, missing, "after " + last);
        }
    }

    /** Returns whether so many events are unlikely to fall all within one share of the hours, if they could fall anywhere in a larger share. */
    private static boolean isShareProven(double share, double largerShare, long count) {
        return Math.pow(share / largerShare, (double) count) < RecordGaps.UNLIKELY;
    }

    private void addGap(int from, int to, BitSet missing, String description) {
        if (IntStream.range(from, to).anyMatch(m -> !missingForAll.get(m) && !missing.get(m))) {
            missing.set(from, to);
            gaps.add(description);
        }
    }

    private double hoursOf(Collection<Aircraft> aircraft) {
        return Arrays.stream(Aircraft.hoursOf(aircraft, fleet.first(), months)).sum();
    }
}
