package periodica.fleet.events;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import periodica.core.Budget;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.fleet.Aircraft;
import periodica.fleet.Fleet;

/** Counts a fleet's flying and events in its first months: in total, by aircraft type and by ATA chapter. */
public final class EventReport {
    /** The name of the totals of all aircraft, unless they are all of one type. */
    public static final String WHOLE_FLEET = "fleet";

    private static final int MIN_UNCODED = 3;

    private final Fleet fleet;
    private final EventLog log;
    private final int months;
    private final boolean hasEvents;
    private final Map<EventMeasure, LogCoverage> coverage = new EnumMap<>(EventMeasure.class);
    private final List<Warning> ofUncodedMonths = new ArrayList<>();
    private final Operations whole;
    private final Map<String, Operations> byType = new LinkedHashMap<>();
    private final Map<EventMeasure, Map<String, EventSeries>> byChapter = new EnumMap<>(EventMeasure.class);

    /** {@code isComplete} says that the log covers all flying, however long it has no events. */
    public EventReport(Fleet fleet, EventLog log, int months, boolean isComplete) {
        this.fleet = fleet;
        this.log = log;
        this.months = months;
        hasEvents = isComplete || !log.isEmpty();
        for (EventMeasure measure : EventMeasure.values()) {
            coverage.put(measure, isComplete ? new LogCoverage(fleet, measure) : LogCoverage.of(fleet, measure, log));
        }
        coverageOf(EventMeasure.INTERRUPTIONS).addGapsOf(coverageOf(EventMeasure.PIREPS));
        whole = operationsOf(fleet.aircraft());
        fleet.aircraft().stream()
                .filter(aircraft -> aircraft.typeIfAny() != null
                        && fleet.monthOf(aircraft.first().atDay(1)) < months)
                .collect(Collectors.groupingBy(Aircraft::type, LinkedHashMap::new, Collectors.toList()))
                .forEach((type, aircraft) -> byType.put(type, operationsOf(aircraft)));
        for (Aircraft aircraft : fleet.aircraft()) {
            List<Operations> groups = groupsOf(aircraft);
            log.of(aircraft).stream()
                    .filter(event -> event.month() < months)
                    .forEach(event -> groups.forEach(group -> group.count(event)));
        }
        for (EventMeasure measure : EventMeasure.values()) {
            byChapter.put(measure, countSeries(measure));
        }
    }

    public int months() {
        return months;
    }

    public boolean hasEvents() {
        return hasEvents;
    }

    public Operations whole() {
        return whole;
    }

    /** Returns the name under which the totals of {@link #whole} are judged. */
    public String nameOfWhole() {
        return byType.size() == 1 ? byType.keySet().iterator().next() : WHOLE_FLEET;
    }

    /** Returns the types that have records by the last month; none if the aircraft have no types. */
    public Map<String, Operations> byType() {
        return byType;
    }

    public Map<String, EventSeries> byChapter(EventMeasure measure) {
        return Objects.requireNonNull(byChapter.get(measure));
    }

    /** Returns whether the log of a measure was given. */
    public boolean has(EventMeasure measure) {
        return !coverageOf(measure).isAbsent();
    }

    /** Returns whether the log of a measure may end before the report does. */
    public boolean mayEndEarly(EventMeasure measure) {
        return isLastMonth() && coverageOf(measure).earlyEnd().isPresent();
    }

    public List<RepeatDefect> repeatDefects(RepeatDefect.Rule rule) {
        return RepeatDefect.find(fleet.aircraft(), log, months, rule);
    }

    public List<Warning> warnings() {
        if (!hasEvents) {
            return List.of();
        }
        List<Warning> warnings = new ArrayList<>(log.warnings());
        coverage.values().forEach(each -> each.warnings(isLastMonth()).forEach(warnings::add));
        warnings.addAll(ofUncodedMonths);
        List<String> withoutCycles = fleet.aircraft().stream()
                .filter(aircraft -> has(EventMeasure.INTERRUPTIONS)
                        && Arrays.stream(aircraft.cyclesIn(fleet.first(), months))
                                .anyMatch(Double::isNaN))
                .map(Aircraft::name)
                .toList();
        WarningCode.EVENT_RATES_OMITTED
                .about(
                        withoutCycles,
                        listed ->
                                "The dispatch reliability and the interruption rates need the flight cycles. They are not given for any period that includes a month whose cycles are missing or impossible. Give the cycles flown in each month for these aircraft: "
                                        + listed + ".")
                .ifPresent(warnings::add);
        return warnings;
    }

    private boolean isLastMonth() {
        return fleet.monthOf(fleet.last().atDay(1)) == months - 1;
    }

    private LogCoverage coverageOf(EventMeasure measure) {
        return Objects.requireNonNull(coverage.get(measure));
    }

    private Operations operationsOf(List<Aircraft> aircraft) {
        Budget.checkpoint();
        return new Operations(aircraft, fleet.first(), months, hasEvents, measure -> exposure(aircraft, measure));
    }

    private List<Operations> groupsOf(Aircraft aircraft) {
        Operations ofType = byType.get(aircraft.type());
        return ofType == null ? List.of(whole) : List.of(whole, ofType);
    }

    /** A month is unknown for a group if it is unknown for any aircraft that flew in it. */
    private double[] exposure(List<Aircraft> aircraft, EventMeasure measure) {
        double[] sums = new double[months];
        for (Aircraft each : aircraft) {
            double[] own = measure.exposure(each, fleet.first(), months);
            Arrays.setAll(
                    sums, m -> own[m] == 0 || coverageOf(measure).covers(each, m) ? sums[m] + own[m] : Double.NaN);
        }
        return sums;
    }

    /** Recent entries often have no ATA code yet. If a month has less than half of the usual share of codes, the chapters have no rate in it. */
    private void leaveOutUncodedMonths(EventMeasure measure, double[] exposure) {
        int[] all = new int[months];
        int[] uncoded = new int[months];
        for (Aircraft aircraft : fleet.aircraft()) {
            for (Event event : log.of(aircraft)) {
                if (event.month() < months && measure.counts(event)) {
                    all[event.month()]++;
                    uncoded[event.month()] += event.code() == null ? 1 : 0;
                }
            }
        }
        double usual =
                (double) Arrays.stream(uncoded).sum() / Arrays.stream(all).sum();
        List<String> names = new ArrayList<>();
        for (int m = 0; m < months; m++) {
            if (uncoded[m] >= MIN_UNCODED && uncoded[m] >= (1 + usual) / 2 * all[m] && usual < 1) {
                exposure[m] = Double.NaN;
                names.add(fleet.first().plusMonths(m).toString());
            }
        }
        WarningCode.EVENTS_MAY_BE_MISSING
                .about(
                        names,
                        listed -> "Most " + measure.logged()
                                + " of some months have no ATA code, so the chapters have no rates for any period that includes these months: "
                                + listed + ".")
                .ifPresent(ofUncodedMonths::add);
    }

    /** Adds each event to the totals, and returns the series of the chapters. */
    private Map<String, EventSeries> countSeries(EventMeasure measure) {
        double[] ofFleet = exposure(fleet.aircraft(), measure);
        leaveOutUncodedMonths(measure, ofFleet);
        Map<String, EventSeries> chapters = new HashMap<>();
        for (Aircraft aircraft : fleet.aircraft()) {
            Budget.checkpoint();
            double[] own = measure.exposure(aircraft, fleet.first(), months);
            List<EventSeries> totals = groupsOf(aircraft).stream()
                    .map(group -> group.total(measure))
                    .toList();
            for (Event event : log.of(aircraft)) {
                if (event.month() < months && measure.counts(event)) {
                    totals.forEach(total -> total.add(own, event.month()));
                    if (event.code() != null) {
                        chapters.computeIfAbsent(event.code().chapter(), chapter -> {
                                    Budget.need((long) Integer.BYTES * months * chapters.size());
                                    return new EventSeries(ofFleet, measure.scale());
                                })
                                .add(own, event.month());
                    }
                }
            }
        }
        return new TreeMap<>(chapters);
    }
}
