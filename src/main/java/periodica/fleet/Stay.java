package periodica.fleet;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import periodica.fleet.log.Clock;
import periodica.fleet.log.InstalledEntry;
import periodica.fleet.log.Origin;
import periodica.fleet.log.RemovalEntry;
import periodica.fleet.log.UnitEntry;

/**
 * The time of one unit in one position, within the records. It runs from the end of one day to the end of another.
 *
 * @param position its name, if any row gives it
 * @param before the removal that emptied the position; null for the first stay in the records
 * @param row the unit's removal, or its row in the list of installed units; null if it is still installed and not listed
 * @param partNumber null if the records do not show which member of a family it is
 * @param count above 1 for the units of an aircraft that no row mentions
 * @param isPlaced false if its position, and so its start, is only inferred from ages or is not known at all
 */
public record Stay(
        Aircraft aircraft,
        @Nullable String position,
        @Nullable RemovalEntry before,
        @Nullable UnitEntry row,
        @Nullable String partNumber,
        int count,
        boolean isPlaced) {

    LocalDate from() {
        return before == null ? aircraft.eve() : before.date();
    }

    LocalDate to() {
        return row instanceof RemovalEntry removal ? removal.date() : aircraft.end();
    }

    /** Returns null if the unit is still installed. */
    @Nullable
    RemovalEntry removal() {
        return row instanceof RemovalEntry removal ? removal : null;
    }

    boolean endsInFailure() {
        return row instanceof RemovalEntry removal && removal.isFailure();
    }

    /** Returns the serial number in its own row, or else the one that the previous removal says was installed. */
    public @Nullable String serial() {
        String own = row == null ? null : row.serial();
        return own != null || before == null || !isPlaced ? own : before.serialOn();
    }

    /** Returns the row that says most about it; null if no row mentions it. */
    @Nullable
    Origin origin() {
        return row != null ? row.origin() : before == null ? null : before.origin();
    }

    double use(Clock clock) {
        return aircraft.useBetween(from(), to(), clock);
    }

    /** Returns the age at its end that its row gives. */
    @Nullable
    Double statedAge() {
        return row == null ? null : row.age();
    }

    /** Returns the row that a list of installed units would have had for it at the end of a day of the stay; null if it has no row. */
    @Nullable
    InstalledEntry asInstalledOn(LocalDate day, Clock clock) {
        if (row == null) {
            return null;
        }
        Double age = row.age();
        double later = day.isBefore(to()) ? aircraft.useBetween(day, to(), clock) : 0;
        return new InstalledEntry(
                row.origin(),
                row.aircraft(),
                row.part(),
                position,
                serial(),
                age == null ? null : Math.max(0, age - later));
    }

    /** Returns the date of installation that its row gives. */
    @Nullable
    LocalDate installed() {
        return row instanceof RemovalEntry removal ? removal.installed() : null;
    }

    /** Returns the use since that date. Of the time before the records, only the days are known. */
    @Nullable
    Double useSinceInstalled(Clock clock) {
        LocalDate installed = installed();
        return installed == null || (clock != Clock.DAYS && installed.isBefore(aircraft.eve()))
                ? null
                : aircraft.useBetween(installed, to(), clock);
    }
}
