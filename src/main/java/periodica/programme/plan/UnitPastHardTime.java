package periodica.programme.plan;

import org.jspecify.annotations.Nullable;
import periodica.fleet.AgedStay;
import periodica.fleet.Stay;

/**
 * An installed unit that is already older than the hard time of its item.
 *
 * @param aircraft The aircraft on which the unit is installed.
 * @param position The position of the unit. Null if the records do not name it.
 * @param part The part number of the unit. Null if the records do not show which member of a family it is.
 * @param serial The serial number of the unit. Null if the records do not give it.
 * @param count The number of units that this entry stands for. It is above 1 for units that no row of the records mentions.
 * @param age The age of the unit at the end of the records, in hours. If the item's limit rests on cycles, the cycles are converted at the planned flight time.
 * @param ageKnown Whether the age is known. If it is false, the unit is at least this old.
 */
public record UnitPastHardTime(
        String aircraft,
        @Nullable String position,
        @Nullable String part,
        @Nullable String serial,
        int count,
        double age,
        boolean ageKnown) {
    static UnitPastHardTime of(AgedStay unit, double age) {
        Stay stay = unit.stay();
        return new UnitPastHardTime(
                stay.aircraft().name(),
                stay.position(),
                stay.partNumber(),
                stay.serial(),
                stay.count(),
                age,
                unit.isAgeKnown());
    }
}
