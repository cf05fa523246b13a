package periodica.fleet.events;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

    private final Fleet fleet;
    private final double delayMinutes;
    private final Map<Aircraft, List<Event>> byAircraft = new LinkedHashMap<>();
    private final Map<String, Event.Code> codes = new HashMap<>();

    private final Rows withoutChapter = new Rows();
    private final Rows withoutSection = new Rows();
    private final Rows withoutMinutes = new Rows();
    private final Rows reportsWithMinutes = new Rows();
    private final Rows shortDelays = new Rows();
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

        void warn(WarningCode code, String message, List<Warning> warnings) {
            if (first != null) {
                warnings.add(code.warning(message + " This applies to " + Words.count(count, "event")
                        + (count == 1 ? " (" : " (the first is at ") + first.name() + ")."));
            }
        }
    }

    /** Throws all faults together. A delay counts if it is longer than {@code delayMinutes}. */
    public EventLog(Fleet fleet, List<EventEntry> entries, double delayMinutes) {
        this.fleet = fleet;
        this.delayMinutes = delayMinutes;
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
        return byAircraft.values().stream().allMatch(List::isEmpty);
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        withoutChapter.warn(
                WarningCode.NO_CHAPTER,
                "Events without an ATA code are included in the totals, but not in any chapter or repeat defect.",
                warnings);
        withoutSection.warn(
                WarningCode.NO_CHAPTER,
                "Defect reports whose ATA code has fewer than four digits were left out of the search for repeat defects.",
                warnings);
        withoutMinutes.warn(
                WarningCode.DELAYS_WITHOUT_MINUTES,
                "Delays without minutes were counted as longer than " + Words.number(delayMinutes) + " minutes.",
                warnings);
        reportsWithMinutes.warn(
                WarningCode.DELAYS_NOT_COUNTED,
                "The minutes of pilot and maintenance reports were not counted as delays. If a defect delayed a flight, list the delay as a separate event.",
                warnings);
        if (!hasLongDelay && shortDelays.count >= MANY_DELAYS) {
            shortDelays.warn(
                    WarningCode.DELAYS_NOT_COUNTED,
                    "No delay is longer than " + Words.number(delayMinutes)
                            + " minutes. If the delays are given in hours or days, the dispatch reliability is too high.",
                    warnings);
        }
        return warnings;
    }

    private void add(EventEntry entry, Faults faults) {
        Aircraft aircraft = fleet.findAircraft(entry.aircraft(), entry.origin(), faults);
        if (aircraft == null) {
            return;
        }
        if (!aircraft.flewInMonthOf(entry.date())) {
            faults.add(
                    entry.origin()
                            .fault(
                                    "date",
                                    "The aircraft " + Words.quote(aircraft.name()) + " has no flight hours in "
                                            + YearMonth.from(entry.date())
                                            + ", which is the month of this event. Correct the date or the aircraft, add the month to the utilisation, or delete the event."));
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
