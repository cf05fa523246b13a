package periodica.fleet.api;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import periodica.fleet.log.Clock;
import periodica.formats.table.DateOrder;
import periodica.web.contract.Limit;
import periodica.web.contract.Limited;
import periodica.web.contract.SentInputs;

/**
 * An operator's removal and utilisation records, from which to derive life records.
 *
 * @param removals Every removal in the months that the utilisation covers.
 * @param utilisation The flight hours, and optionally cycles, of each aircraft in each month.
 * @param parts Information about the parts, such as the quantity per aircraft. A part that is not listed has a quantity
 *     of 1.
 * @param aircraft Every aircraft of the fleet, with its type and base. It is needed if the types carry different parts.
 * @param installed The units that are installed at the end of the utilisation. They give the ages of the survivors, and the part numbers that are now fitted.
 * @param dateOrder The order of day, month and year in dates: dmy, mdy or ymd. It is needed only if the dates do not
 *     show whether 03/04 is in March or in April.
 * @param clock The unit in which to measure the lives: hours, cycles or days. The default is hours.
 * @param newAtStart Whether every unit was new at the start of its aircraft's utilisation records. The default is
 *     false.
 * @param onlyParts The names of the parts to include in the result. By default, all parts are included, each under its own part number. Name a family to get the lives of all its part numbers together.
 * @param asOf The last month whose records are used, such as 2025-03. Later removals and utilisation are left out. By default, all months are used.
 * @param type The aircraft type to which the result is limited. By default, all aircraft are included.
 */
record LivesRequest(
        @Limited(Limit.RECORDS) List<FleetFields.DatedRemoval> removals,
        @Size(min = 1) @Limited(Limit.RECORDS) List<FleetFields.MonthFlown> utilisation,
        @Nullable @Limited(Limit.RECORDS) List<FleetFields.FittedPart> parts,
        @Nullable @Limited(Limit.RECORDS) List<FleetFields.ListedAircraft> aircraft,
        @Nullable @Limited(Limit.RECORDS) List<FleetFields.InstalledUnit> installed,
        @Nullable DateOrder dateOrder,
        @Nullable Clock clock,
        @Nullable Boolean newAtStart,
        @Nullable @Size(min = 1) List<String> onlyParts,
        @Nullable String asOf,
        @Nullable @NotBlank String type,
        SentInputs sent)
        implements FleetLists {

    /**
     * The options for a request that uploads files.
     *
     * @param clock The unit in which to measure the lives: hours, cycles or days. The default is hours.
     * @param newAtStart Whether every unit was new at the start of its aircraft's utilisation records. The default is
     *     false.
     * @param onlyParts The names of the parts to include in the result. By default, all parts are included, each under its own part number. Name a family to get the lives of all its part numbers together.
     * @param asOf The last month whose records are used, such as 2025-03. Later removals and utilisation are left out. By default, all months are used.
     * @param type The aircraft type to which the result is limited. By default, all aircraft are included.
     */
    record LivesOptions(
            @Nullable Clock clock,
            @Nullable Boolean newAtStart,
            @Nullable @Size(min = 1) List<String> onlyParts,
            @Nullable String asOf,
            @Nullable @NotBlank String type) {
        Clock clockOrHours() {
            return Objects.requireNonNullElse(clock, Clock.HOURS);
        }
    }

    LivesOptions options() {
        return new LivesOptions(clock, newAtStart, onlyParts, asOf, type);
    }
}
