package periodica.fleet.log;

import org.jspecify.annotations.Nullable;

/** A unit that is installed at the end of its aircraft's utilisation. */
public record InstalledEntry(
        Origin origin,
        String aircraft,
        String part,
        @Nullable String position,
        @Nullable String serial,
        @Nullable Double age)
        implements UnitEntry {}
