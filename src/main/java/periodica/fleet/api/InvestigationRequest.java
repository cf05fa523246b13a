package periodica.fleet.api;

import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.fleet.investigation.Factor;
import periodica.formats.table.DateOrder;
import periodica.web.contract.Limit;
import periodica.web.contract.Limited;
import periodica.web.contract.Place;
import periodica.web.contract.SelfChecking;
import periodica.web.contract.SentInputs;

/**
 * An operator's records, and the part whose removals are to be explained.
 *
 * @param removals Every removal in the months that the utilisation covers. Their ages must be in flight hours.
 * @param utilisation The flight hours of each aircraft in each month.
 * @param parts Information about the parts, such as the quantity per aircraft and the family.
 * @param aircraft Every aircraft of the fleet, with its type and base.
 * @param installed The units that are installed at the end of the utilisation, with their part numbers and serial numbers.
 * @param dateOrder The order of day, month and year in dates: dmy, mdy or ymd. It is needed only if the dates do not
 *     show whether 03/04 is in March or in April.
 * @param part The name of the part or the family to investigate. Name a family to compare its part numbers.
 * @param by The factors to compare. By default, every factor that the records can support is used.
 * @param confidence The confidence level of the two-sided bounds. If nothing is wrong, it is also the probability that no cause is named, and that no rogue unit is named. The default is 0.95.
 * @param newAtStart Whether every unit was new at the start of its aircraft's utilisation records. The default is false.
 * @param from The first month whose removals and flying are counted, such as 2025-01. Earlier records still give the ages and the shops of the units. By default, all months are counted.
 * @param asOf The last month whose records are used, such as 2025-03. By default, all months are used.
 * @param type The aircraft type to which the investigation is limited. By default, all aircraft are included.
 */
record InvestigationRequest(
        @Limited(Limit.RECORDS) List<FleetFields.DatedRemoval> removals,
        @Size(min = 1) @Limited(Limit.RECORDS) List<FleetFields.MonthFlown> utilisation,
        @Nullable @Limited(Limit.RECORDS) List<FleetFields.FittedPart> parts,
        @Nullable @Limited(Limit.RECORDS) List<FleetFields.ListedAircraft> aircraft,
        @Nullable @Limited(Limit.RECORDS) List<FleetFields.InstalledUnit> installed,
        @Nullable DateOrder dateOrder,
        @NotBlank String part,
        @Nullable @Size(min = 1) List<Factor> by,

        @Nullable @Positive @DecimalMax(value = "1", inclusive = false)
        Double confidence,

        @Nullable Boolean newAtStart,
        @Nullable String from,
        @Nullable String asOf,
        @Nullable @NotBlank String type,
        SentInputs sent)
        implements FleetLists, SelfChecking {

    @Override
    public void check(Place place) {
        options().check(place);
    }

    /**
     * The options for a request that uploads files.
     *
     * @param part The name of the part or the family to investigate. Name a family to compare its part numbers.
     * @param by The factors to compare. By default, every factor that the records can support is used.
     * @param confidence The confidence level of the two-sided bounds. If nothing is wrong, it is also the probability that no cause is named, and that no rogue unit is named. The default is 0.95.
     * @param newAtStart Whether every unit was new at the start of its aircraft's utilisation records. The default is false.
     * @param from The first month whose removals and flying are counted, such as 2025-01. Earlier records still give the ages and the shops of the units. By default, all months are counted.
     * @param asOf The last month whose records are used, such as 2025-03. By default, all months are used.
     * @param type The aircraft type to which the investigation is limited. By default, all aircraft are included.
     */
    record InvestigationOptions(
            @NotBlank String part,
            @Nullable @Size(min = 1) List<Factor> by,

            @Nullable @Positive @DecimalMax(value = "1", inclusive = false)
            Double confidence,

            @Nullable Boolean newAtStart,
            @Nullable String from,
            @Nullable String asOf,
            @Nullable @NotBlank String type)
            implements SelfChecking {
        @Override
        public void check(Place place) {
            place.at("confidence").mustBeConfidence(confidence);
        }
    }

    InvestigationOptions options() {
        return new InvestigationOptions(part, by, confidence, newAtStart, from, asOf, type);
    }
}
