package periodica.fleet.log;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A defect report, or a flight that was interrupted for a technical reason.
 *
 * @param ata the ATA code of the system that caused it
 * @param minutes the length of a delay
 */
public record EventEntry(
        Origin origin,
        LocalDate date,
        String aircraft,
        EventKind kind,
        @Nullable String ata,
        @Nullable Double minutes) {

    /** With its origin, and with its copy in the checked log. */
    public static final long BYTES = 130;

    /** What happened. A pirep is a defect report from a pilot, and a marep is one from maintenance staff. */
    public enum EventKind {
        PIREP,
        MAREP,
        DELAY,
        CANCELLATION,
        DIVERSION,
        TURNBACK;

        public boolean isDefectReport() {
            return this == PIREP || this == MAREP;
        }
    }
}
