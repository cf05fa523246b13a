package periodica.fleet.events;

import org.jspecify.annotations.Nullable;
import periodica.fleet.log.EventEntry.EventKind;

/**
 * An event that has been checked.
 *
 * @param day counted from 1970-01-01
 * @param month counted from the fleet's first month
 * @param isCounted false for a delay that is too short to count
 */
record Event(
        int day,
        int month,
        EventKind kind,
        boolean isCounted,
        @Nullable Code code) {
    /** An ATA code, as its chapter and its first four digits, such as 36 and 36-11. */
    record Code(String chapter, @Nullable String section) {}
}
