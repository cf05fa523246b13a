package periodica.fleet.log;

import java.util.List;

/** The lists that only the reliability report uses. */
public record ReportLog(List<EventEntry> events, List<LevelEntry> levels) {
    public static final ReportLog EMPTY = new ReportLog(List.of(), List.of());

    /** Returns about how much memory it holds. */
    public long bytes() {
        return EventEntry.BYTES * events.size() + FleetLog.BYTES_PER_ENTRY * levels.size();
    }
}
