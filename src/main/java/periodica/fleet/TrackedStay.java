package periodica.fleet;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import periodica.fleet.log.Clock;
import periodica.fleet.log.RemovalEntry;

/**
 * A stay, with what the earlier stays say about its unit. It runs from the end of one day to the end of another. A fact
 * that the records do not show is null.
 *
 * @param units above 1 if it stands for several positions of the aircraft
 * @param removal the removal that ends it
 * @param shop the last shop to which its unit was sent before
 * @param age the unit's age in hours at the start
 * @param earlierHours the hours of the unit's earlier stays, if it is not known whether they count in its age; otherwise 0
 */
public record TrackedStay(
        Aircraft aircraft,
        LocalDate from,
        LocalDate to,
        int units,
        @Nullable RemovalEntry removal,

        @Nullable String position,
        @Nullable String partNumber,
        @Nullable Unit unit,
        @Nullable String shop,
        @Nullable Double age,
        double earlierHours) {

    /** One physical unit. Units of two part numbers can have the same serial number, so each has an index too. */
    public record Unit(int index, String serial) {}

    public boolean endsUnscheduled() {
        return removal != null && removal.unscheduled();
    }

    /** Returns the hours that its aircraft flew during it. */
    public double hours() {
        return hoursUpTo(to);
    }

    /** Returns the hours that its aircraft flew from its start to the end of one of its days. */
    public double hoursUpTo(LocalDate day) {
        return aircraft.useBetween(from, day, Clock.HOURS);
    }

    /** Returns the part of it after the end of a day, which is before its own end. */
    TrackedStay after(LocalDate day) {
        return from.isBefore(day)
                ? new TrackedStay(
                        aircraft,
                        day,
                        to,
                        units,
                        removal,
                        position,
                        partNumber,
                        unit,
                        shop,
                        age == null ? null : age + hoursUpTo(day),
                        earlierHours)
                : this;
    }
}
