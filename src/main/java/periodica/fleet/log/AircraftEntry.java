package periodica.fleet.log;

import org.jspecify.annotations.Nullable;

/** An aircraft in the operator's list of aircraft. */
public record AircraftEntry(
        Origin origin,
        String name,
        @Nullable String type,
        @Nullable String base) {}
