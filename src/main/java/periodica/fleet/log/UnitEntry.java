package periodica.fleet.log;

import org.jspecify.annotations.Nullable;

/** A row that names one unit in one position: either when it was removed, or at the end of the records. */
public sealed interface UnitEntry permits RemovalEntry, InstalledEntry {
    Origin origin();

    String aircraft();

    String part();

    @Nullable
    String position();

    @Nullable
    String serial();

    /** Returns the unit's use since it was new or restored, on the clock that was asked for. */
    @Nullable
    Double age();
}
