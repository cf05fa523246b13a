package periodica.fleet.log;

import org.jspecify.annotations.Nullable;

/**
 * An alert level that has been approved, in the unit of the rate that it applies to.
 *
 * @param type the aircraft type of the reports that it is for, if it is not for all
 * @param window the length in months of the alert window that it is for
 */
public record LevelEntry(
        Origin origin,
        AlertSubject subject,
        String name,
        double level,
        @Nullable String type,
        @Nullable Integer window) {}
