package periodica.fleet.events;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.Faults;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.fleet.Aircraft;
import periodica.fleet.AtaCodes;
import periodica.fleet.Fleet;
import periodica.fleet.log.EventEntry;
import periodica.fleet.log.EventEntry.EventKind;
import periodica.fleet.log.Origin;

/** The events of each aircraft, checked against its flying. It has all months and all aircraft types. */
public final class EventLog {
    /** If there are this many delays and none is long enough to count, their unit is probably not minutes. */
    private static final int MANY_DELAYS = 10;

    /** A log with this many delays nearly always has a cancellation too. */
    private static final int DELAYS_PER_CANCELLATION = 100;

    /** If more than this share of the events has no ATA code, some of them may not be technical events at all. */
    private static final double FEW_WITHOUT_CODE = 0.1;

    private final Fleet fleet;
    private final double delayMinutes;
    private final boolean skipsWithoutFlying;
    private final int size;
    private final Map<Aircraft, List<Event>> byAircraft = new LinkedHashMap<>();
    private final Map<String, Event.Code> codes = new HashMap<>();

    private final Rows withoutChapter = new Rows();
    private final Rows withoutSection = new Rows();
    private final Rows withoutMinutes = new Rows();
    private final Rows reportsWithMinutes = new Rows();
    private final Rows shortDelays = new Rows();
    private final Rows zeroDelays = new Rows();
    private final Rows withoutFlying = new Rows();
    private final Rows delays = new Rows();
    private boolean hasCancellation;
    private boolean hasLongDelay;

    /** Some rows that have something in common. */
    private static final class Rows {
        private long count;
        private @Nullable Origin first;

        void addIf(boolean applies, EventEntry entry) {
            if (applies && count++ == 0) {
                first = entry.origin();
            }
        }

        Optional<Warning> warning(WarningCode code, String message) {
            return Optional.ofNullable(first)
                    .map(row -> code.warning(message + " This applies to " + Words.count(count, "event")
                            + (count == 1 ? " (" : " (the first is at ") + row.name() + ")."));
        }
    }

    /**
     * Throws all faults together.
     *
     * @param delayMinutes a delay counts if it is longer
     * @param skipsWithoutFlying whether an event in a month without flying is left out, instead of being a fault
     */
    public EventLog(Fleet fleet, List<EventEntry> entries, double delayMinutes, boolean skipsWithoutFlying) {
        this.fleet = fleet;
        this.delayMinutes = delayMinutes;
        this.skipsWithoutFlying = skipsWithoutFlying;
        this.size = entries.size();
        fleet.wholeFleet().forEach(aircraft -> byAircraft.put(aircraft, new ArrayList<>()));
        Faults faults = new Faults();
        faults.during(() -> {
            for (int i = 0; i < entries.size(); i++) {
                Budget.checkpoint(i);
                add(entries.get(i), faults);
            }
        });
        faults.throwIfAny();
    }

    List<Event> of(Aircraft aircraft) {
        return byAircraft.getOrDefault(aircraft, List.of());
    }

    boolean isEmpty() {
        return size == 0;
    }

    List<Warning> warnings() {
        String threshold = Words.number(delayMinutes) + " minutes";
        boolean manyWithoutCode = !codes.isEmpty() && withoutChapter.count > FEW_WITHOUT_CODE * size;
        return Stream.of(
                        withoutFlying.warning(
                                WarningCode.UNUSED_INPUT,
                                "Events in a month in which their aircraft has no flight hours were left out."),
                        withoutChapter
                                .warning(
                                        WarningCode.NO_CHAPTER,
                                        "Events without an ATA code are included in the totals, but not in any chapter or repeat defect."
                                                + (manyWithoutCode ? " Check that they are technical events." : ""))
                                .map(warning ->
                                        (manyWithoutCode ? warning.serious() : warning).withParameter("events")),
                        withoutSection
                                .warning(
                                        WarningCode.NO_CHAPTER,
                                        "Defect reports whose ATA code has fewer than four digits were left out of the search for repeat defects.")
                                .map(warning -> warning.withParameter("events")),
                        withoutMinutes.warning(
                                WarningCode.DELAYS_WITHOUT_MINUTES,
                                "Delays without minutes were counted as longer than " + threshold + "."),
                        reportsWithMinutes.warning(
                                WarningCode.DELAYS_NOT_COUNTED,
                                "The minutes of pilot and maintenance reports were not counted as delays. If a defect delayed a flight, list the delay as a separate event."),
                        zeroDelays.warning(
                                WarningCode.DELAYS_NOT_COUNTED,
                                "Delays of zero minutes were not counted. If they are cancellations, give them that kind, because the dispatch reliability is otherwise too high."),
                        shortDelays
                                .warning(
                                        WarningCode.DELAYS_NOT_COUNTED,
                                        "No delay is longer than " + threshold
                                                + ". If the delays are given in hours or days, the dispatch reliability is too high.")
                                .filter(warning -> !hasLongDelay && shortDelays.count >= MANY_DELAYS),
                        Optional.of(
                                        WarningCode.EVENTS_MAY_BE_MISSING.warning(
                                                "The events include " + delays.count
                                                        + " delays but no cancellation. If the cancellations are in another log, add it, because the dispatch reliability is otherwise too high."))
                                .filter(warning -> !hasCancellation && delays.count >= DELAYS_PER_CANCELLATION))
                .flatMap(Optional::stream)
                .toList();
    }

    private void add(EventEntry entry, Faults faults) {
        Aircraft aircraft = fleet.findAircraft(entry.aircraft(), entry.origin(), faults);
        if (aircraft == null) {
            return;
        }
        boolean hasFlown = aircraft.flewInMonthOf(entry.date());
        if (!hasFlown && skipsWithoutFlying) {
            withoutFlying.addIf(true, entry);
            return;
        }
        if (!hasFlown) {
            faults.add(
                    entry.origin()
                            .fault(
                                    "date",
                                    "The aircraft " + Words.quote(aircraft.name()) + " has no flight hours in "
                                            + YearMonth.from(entry.date())
                                            + ", which is the month of this event. Correct the date or the aircraft, or add the month to the utilisation. To leave out all such events, set `skipEventsWithoutFlying=true`."));
            return;
        }
        Event.Code code = entry.ata() == null ? null : codes.computeIfAbsent(entry.ata(), text -> code(text, entry));
        Double minutes = entry.minutes();
        boolean isDelay = entry.kind() == EventKind.DELAY;
        boolean isShort = isDelay && minutes != null && minutes <= delayMinutes;
        withoutChapter.addIf(code == null, entry);
        withoutSection.addIf(
                code != null && code.section() == null && entry.kind().isDefectReport(), entry);
        withoutMinutes.addIf(isDelay && minutes == null, entry);
        reportsWithMinutes.addIf(entry.kind().isDefectReport() && minutes != null && minutes > delayMinutes, entry);
        shortDelays.addIf(isShort, entry);
        zeroDelays.addIf(isShort && minutes != null && minutes == 0, entry);
        delays.addIf(isDelay && !isShort, entry);
        hasCancellation |= entry.kind() == EventKind.CANCELLATION;
        hasLongDelay |= isDelay && minutes != null && !isShort;
        of(aircraft)
                .add(new Event(
                        (int) entry.date().toEpochDay(), fleet.monthOf(entry.date()), entry.kind(), !isShort, code));
    }

    private Event.Code code(String text, EventEntry entry) {
        fleet.checkAtaCode(text, entry.origin());
        return new Event.Code(AtaCodes.chapterOf(text), AtaCodes.sectionOf(text));
    }
}
