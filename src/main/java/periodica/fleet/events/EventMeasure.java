package periodica.fleet.events;

import java.time.YearMonth;
import java.util.Optional;
import java.util.stream.Stream;
import periodica.fleet.Aircraft;
import periodica.fleet.MonthlyCounts;
import periodica.fleet.log.AlertSubject;
import periodica.fleet.log.EventEntry.EventKind;

/** The two rates of events. Operators often keep a separate log for each. */
public enum EventMeasure {
    PIREPS("pilot reports", MonthlyCounts.PER_1000_HOURS, AlertSubject.PIREPS, AlertSubject.ALL_PIREPS),
    INTERRUPTIONS("delays", MonthlyCounts.PER_100_CYCLES, AlertSubject.INTERRUPTIONS, AlertSubject.ALL_INTERRUPTIONS);

    private final String logged;
    private final double scale;
    private final AlertSubject ofChapter;
    private final AlertSubject ofTotal;

    EventMeasure(String logged, double scale, AlertSubject ofChapter, AlertSubject ofTotal) {
        this.logged = logged;
        this.scale = scale;
        this.ofChapter = ofChapter;
        this.ofTotal = ofTotal;
    }

    /** Returns the measure of a subject; none for a rate of removals. */
    public static Optional<EventMeasure> of(AlertSubject subject) {
        return Stream.of(values())
                .filter(each -> each.ofChapter == subject || each.ofTotal == subject)
                .findFirst();
    }

    public AlertSubject ofChapter() {
        return ofChapter;
    }

    public AlertSubject ofTotal() {
        return ofTotal;
    }

    /** Names the events for which {@link #showsLog} holds. */
    String logged() {
        return logged;
    }

    double scale() {
        return scale;
    }

    boolean counts(Event event) {
        return this == PIREPS
                ? event.kind() == EventKind.PIREP
                : event.isCounted() && !event.kind().isDefectReport();
    }

    /** Returns whether an event shows that the log was kept. A short delay does, but a list of cancellations says nothing about delays. */
    boolean showsLog(Event event) {
        return event.kind() == (this == PIREPS ? EventKind.PIREP : EventKind.DELAY);
    }

    double[] exposure(Aircraft aircraft, YearMonth first, int months) {
        return this == PIREPS ? aircraft.hoursIn(first, months) : aircraft.cyclesIn(first, months);
    }
}
