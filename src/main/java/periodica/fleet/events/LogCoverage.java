package periodica.fleet.events;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import periodica.core.Budget;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.fleet.Aircraft;
import periodica.fleet.Fleet;
import periodica.fleet.RecordGaps;

/**
 * Finds the flying that a log of events does not cover. A log is often shorter than the utilisation. Its missing months must not
 * pass for months without events, because they would give a perfect dispatch reliability and an alert level of zero.
 */
final class LogCoverage {
    private final Fleet fleet;
    private final EventMeasure measure;
    private final int months;

    /** The months that are missing for every type, and the further months that are missing for single types. */
    private final BitSet missingForAll = new BitSet();

    private final Map<String, BitSet> missingByType = new HashMap<>();
    private final List<String> gaps = new ArrayList<>();
    private final List<String> silentAircraft = new ArrayList<>();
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
        fleet.wholeFleet().forEach(aircraft -> dates.put(aircraft, coverage.independentDates(log.of(aircraft))));
        coverage.findGaps(dates);
        return coverage;
    }

    boolean covers(Aircraft aircraft, int month) {
        BitSet ofType = missingByType.get(aircraft.type());
        return !missingForAll.get(month) && (ofType == null || !ofType.get(month));
    }

    boolean isAbsent() {
        return isAbsent;
    }

    Stream<Warning> warnings() {
        String log = "The events include no " + measure.logged();
        String ifComplete = " If there really were none, set `eventsComplete=true`.";
        Optional<Warning> absent = Optional.of(WarningCode.EVENT_RATES_OMITTED.warning(log + ", so "
                        + (measure == EventMeasure.PIREPS
                                ? "their rates are"
                                : "the dispatch reliability and the interruption rates are")
                        + " not given." + ifComplete))
                .filter(warning -> isAbsent);
        Optional<Warning> ofMonths = Optional.of(
                        WarningCode.EVENTS_MAY_BE_MISSING.warning(log + " " + String.join("; ", gaps)
                                + ". The log probably does not cover that flying, so it is left out of the baselines and trends, and no rate is given for a period that includes it. Add the missing events."
                                + ifComplete))
                .filter(warning -> !gaps.isEmpty());
        Optional<Warning> ofAircraft = WarningCode.EVENTS_MAY_BE_MISSING.about(
                silentAircraft,
                listed -> log
                        + " for some aircraft, or none after some date, although the rest of the fleet has many. If their events are missing, the rates are too low"
                        + (measure == EventMeasure.PIREPS ? "" : " and the dispatch reliability is too high")
                        + ". Check these aircraft: " + listed + ".");
        return Stream.of(absent, ofMonths, ofAircraft)
                .flatMap(Optional::stream)
                .map(warning -> warning.withParameter("eventsComplete"));
    }

    /** The reports of one defect are not independent, so each chapter counts only once in a month. */
    private List<LocalDate> independentDates(List<Event> events) {
        Budget.checkpoint();
        Map<String, BitSet> seen = new HashMap<>();
        List<LocalDate> dates = new ArrayList<>();
        for (Event event : events) {
            if (measure.showsLog(event)) {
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
    private void findGaps(Map<Aircraft, List<LocalDate>> dates) {
        long all = dates.values().stream().mapToLong(List::size).sum();
        if (all == 0) {
            isAbsent = true;
            missingForAll.set(0, months);
            return;
        }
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
                addGaps(found, missing, " " + where);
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
            if (missingForAll.nextClearBit(run.from()) < run.to()) {
                missing.set(run.from(), run.to());
                gaps.add(run.describe(fleet.first(), months) + where);
            }
        }
    }

    private double hoursOf(Collection<Aircraft> aircraft) {
        return Arrays.stream(Aircraft.hoursOf(aircraft, fleet.first(), months)).sum();
    }
}
