package periodica.programme.api;

import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.estimation.api.Removal;
import periodica.fleet.api.FleetFields;
import periodica.fleet.api.FleetLists;
import periodica.formats.table.DateOrder;
import periodica.programme.Year;
import periodica.programme.item.FailureEffect;
import periodica.safety.api.SafetySpec;
import periodica.web.contract.Limit;
import periodica.web.contract.Limited;
import periodica.web.contract.Place;
import periodica.web.contract.SelfChecking;
import periodica.web.contract.SentInputs;

/**
 * Removal records and a table of items, from which to build a maintenance programme. Times are in hours.
 *
 * @param annualHours The number of operating hours per year.
 * @param records The life records of all parts, including removed units and units in service. Alternatively, give
 *     removals and utilisation.
 * @param removals Every dated removal in the months that the utilisation covers. Life records are derived from the
 *     removals in the same way as by /fleet/lives.
 * @param utilisation The flight hours, and optionally cycles, of each aircraft in each month. Used only with removals.
 * @param parts The quantity per aircraft of each part, which is 1 by default. Used only with removals.
 * @param aircraft Every aircraft of the fleet, with its type and base. It is needed if the types carry different parts. Used only with removals.
 * @param installed The units that are installed at the end of the utilisation. They give the ages of the survivors, and the part numbers that are now fitted. Used only with removals.
 * @param dateOrder The order of day, month and year in dates (dmy, mdy or ymd), if the dates do not show it. Used only
 *     with removals.
 * @param newAtStart Whether every unit was new at the start of its aircraft's utilisation records. Used only with
 *     removals; the default is false.
 * @param onlyParts The names of the parts whose records are used; by default, all parts. Used only with removals.
 * @param asOf The last month whose records are used, such as 2025-03. Later removals and utilisation are left out. By default, all months are used. Used only with removals.
 * @param type The aircraft type that the plan is for. It is required if the list of aircraft has several types. Used only with removals.
 * @param perAircraft Whether the costs of an item count once for each of its units on an aircraft. The default is false, which counts one unit of each item. Used only with removals.
 * @param items The known facts about each part.
 * @param confidence The confidence level of the two-sided confidence bounds that determine wear-out and safety limits.
 *     The default is 0.9.
 * @param counting How check visits are counted: perYear (the default) counts every visit in a year, and withinYear
 *     leaves out the visit at the end of the year.
 * @param checks The available checks. Give either checks or design.
 * @param design The rules within which the service chooses the check intervals. Give either checks or design.
 * @param logic The decision logic: textbook (the default) schedules each item by its maintenance strategy, and msg3
 *     schedules it by the task type from the simplified MSG-3 logic.
 * @param annualCycles The number of flights (cycles) per year; required if any limit is in cycles. If the utilisation
 *     includes cycles, the limits and rates derived from the records are also made valid for the resulting average
 *     flight time.
 * @param safety The fault trees and failure conditions whose safety objectives the programme must meet.
 * @param searchSeconds The time limit for finding the cheapest programme and proving it optimal, in seconds; used only
 *     with safety. The default is 20, and at most two thirds of the service's time limit is used.
 */
record PlanRequest(
        @Positive double annualHours,
        @Nullable @Limited(Limit.RECORDS) List<PartRemoval> records,
        @Nullable @Limited(Limit.RECORDS) List<FleetFields.DatedRemoval> removals,
        @Nullable @Size(min = 1) @Limited(Limit.RECORDS) List<FleetFields.MonthFlown> utilisation,
        @Nullable @Limited(Limit.RECORDS) List<FleetFields.FittedPart> parts,
        @Nullable @Limited(Limit.RECORDS) List<FleetFields.ListedAircraft> aircraft,
        @Nullable @Limited(Limit.RECORDS) List<FleetFields.InstalledUnit> installed,
        @Nullable DateOrder dateOrder,
        @Nullable Boolean newAtStart,
        @Nullable @Size(min = 1) List<String> onlyParts,
        @Nullable String asOf,
        @Nullable @NotBlank String type,
        @Nullable Boolean perAircraft,
        @Size(min = 1) @Limited(Limit.TASKS) List<ItemSpec> items,

        @Nullable @Positive @DecimalMax(value = "1", inclusive = false)
        Double confidence,

        Year.@Nullable Counting counting,
        @Nullable @Size(min = 1, max = 1000) List<CheckFields.CheckSpec> checks,
        CheckFields.@Nullable DesignSpec design,
        FailureEffect.@Nullable Logic logic,
        @Nullable @Positive Double annualCycles,
        @Nullable SafetySpec safety,
        @Nullable @Positive Double searchSeconds,
        SentInputs sent)
        implements PlanFields, FleetLists, SelfChecking {

    /**
     * A life record of a part: a removed unit, or a unit that is still in service.
     *
     * @param part The name of the item that the record belongs to.
     * @param time The age of the unit at failure, or the age that it reached without failure, in hours.
     * @param status The status of the unit: failure, or suspension if the unit had not failed.
     * @param count The number of units that this record represents. The default is 1.
     * @param lastGood For a failure found at an inspection, the last age at which the unit was known to be working, in
     *     hours.
     * @param entry The age at which observation of the unit began, in hours. The default is 0.
     * @param mode The failure mode of the unit. Give it if the failure modes should be analysed separately.
     */
    record PartRemoval(
            @NotBlank String part,
            @PositiveOrZero double time,
            Removal.Status status,
            @Nullable @PositiveOrZero Long count,
            @Nullable @PositiveOrZero Double lastGood,
            @Nullable @PositiveOrZero Double entry,
            @Nullable @NotBlank String mode)
            implements SelfChecking {
        @Override
        public void check(Place place) {
            toRemoval().check(place);
        }

        Removal toRemoval() {
            return new Removal(time, status, count, lastGood, entry, null, mode);
        }
    }

    @Override
    public void check(Place place) {
        checkPlan(place);
        if (records == null && (removals == null || utilisation == null)) {
            place.at(removals != null ? "utilisation" : utilisation != null ? "removals" : "records")
                    .fault("Either `records` is required, or both `removals` and `utilisation`.");
        } else if (records != null
                && Stream.of(
                                removals,
                                utilisation,
                                parts,
                                aircraft,
                                installed,
                                dateOrder,
                                newAtStart,
                                onlyParts,
                                asOf,
                                type,
                                perAircraft)
                        .anyMatch(Objects::nonNull)) {
            place.at("records")
                    .fault(
                            "With `records`, leave out removals, utilisation, parts, aircraft, installed, `dateOrder`, `newAtStart`,"
                                    + " `onlyParts`, `asOf`, `type` and `perAircraft`.");
        }
    }

    PlanOptions options() {
        return new PlanOptions(confidence, newAtStart, onlyParts, asOf, type, perAircraft, logic);
    }

    /**
     * The options for a plan request that uploads files.
     *
     * @param confidence The confidence level of the two-sided confidence bounds. The default is 0.9.
     * @param newAtStart Whether every unit was new at the start of its aircraft's utilisation records. Used only with
     *     removals; the default is false.
     * @param onlyParts The names of the parts whose records are used; by default, all parts. Used only with removals.
     * @param asOf The last month whose records are used, such as 2025-03. Later removals and utilisation are left out. By default, all months are used. Used only with removals.
     * @param type The aircraft type that the plan is for. It is required if the list of aircraft has several types. Used only with removals.
     * @param perAircraft Whether the costs of an item count once for each of its units on an aircraft. The default is false, which counts one unit of each item. Used only with removals.
     * @param logic The decision logic: textbook (the default) schedules each item by its maintenance strategy, and msg3
     *     schedules it by the task type from the simplified MSG-3 logic.
     */
    record PlanOptions(
            @Nullable @Positive @DecimalMax(value = "1", inclusive = false)
            Double confidence,

            @Nullable Boolean newAtStart,
            @Nullable @Size(min = 1) List<String> onlyParts,
            @Nullable String asOf,
            @Nullable @NotBlank String type,
            @Nullable Boolean perAircraft,
            FailureEffect.@Nullable Logic logic) {}
}
