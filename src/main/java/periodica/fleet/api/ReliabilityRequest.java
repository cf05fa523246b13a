package periodica.fleet.api;

import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.fleet.AlertRule;
import periodica.formats.table.DateOrder;
import periodica.web.contract.Limit;
import periodica.web.contract.Limited;
import periodica.web.contract.SentInputs;

/**
 * An operator's removal and utilisation records, with the settings of the reliability report.
 *
 * @param removals Every removal in the months that the utilisation covers.
 * @param utilisation The flight hours, and optionally cycles, of each aircraft in each month.
 * @param parts Information about the parts, such as the quantity per aircraft. A part that is not listed has a quantity
 *     of 1.
 * @param aircraft Every aircraft of the fleet, with its type and base. It is needed if the types carry different parts.
 * @param installed The units that are installed at the end of the utilisation. They give the ages of the survivors, and the part numbers that are now fitted.
 * @param dateOrder The order of day, month and year in dates: dmy, mdy or ymd. It is needed only if the dates do not
 *     show whether 03/04 is in March or in April.
 * @param asOf The last month of the report, such as 2025-03. The default is the last month of the utilisation.
 * @param window The length of the alert window in months, ending with the month asOf. The default is 3.
 * @param baseline The length in months of the baseline period, which comes immediately before the alert window and sets
 *     the alert level. The default is 12.
 * @param alert The settings that determine the alert levels.
 * @param protection The required probability that the stock of spares is sufficient. The default is 0.95.
 * @param onlyParts The names of the parts or families to report; by default, all parts. The results for chapters and aircraft
 *     always include every part.
 * @param months Whether to include the statistics for each month. Set it to false to leave them out.
 * @param type The aircraft type to which the result is limited. By default, all aircraft are included.
 */
record ReliabilityRequest(
        @Limited(Limit.RECORDS) List<FleetFields.DatedRemoval> removals,
        @Size(min = 1) @Limited(Limit.RECORDS) List<FleetFields.MonthFlown> utilisation,
        @Nullable @Limited(Limit.RECORDS) List<FleetFields.FittedPart> parts,
        @Nullable @Limited(Limit.RECORDS) List<FleetFields.ListedAircraft> aircraft,
        @Nullable @Limited(Limit.RECORDS) List<FleetFields.InstalledUnit> installed,
        @Nullable DateOrder dateOrder,
        @Nullable String asOf,
        @Nullable @Min(1) @Max(1200) Integer window,
        @Nullable @Min(1) @Max(1200) Integer baseline,
        @Nullable AlertSpec alert,

        @Nullable @Positive @DecimalMax(value = "1", inclusive = false)
        Double protection,

        @Nullable @Size(min = 1) List<String> onlyParts,
        @Nullable Boolean months,
        @Nullable @NotBlank String type,
        SentInputs sent)
        implements FleetLists {

    /**
     * The settings that determine the alert levels.
     *
     * @param method The method for setting alert levels. The default, exact, controls the probability of a false alert
     *     for any fleet size; poisson and meanPlusSigma are the methods that are customary in the industry.
     * @param confidence The confidence level of the alerts and trends: 1 minus the probability of a false alert or a
     *     false trend. The default is 0.95.
     * @param sigmas The number of standard deviations that the method meanPlusSigma adds to the mean rate. The default
     *     is 2.
     */
    record AlertSpec(
            AlertRule.@Nullable AlertMethod method,
            @Nullable @Positive @DecimalMax("0.999999999") Double confidence,
            @Nullable @PositiveOrZero Double sigmas) {}

    /**
     * The options for a request that uploads files, other than the alert settings.
     *
     * @param asOf The last month of the report, such as 2025-03. The default is the last month of the utilisation.
     * @param window The length of the alert window in months, ending with the month asOf. The default is 3.
     * @param baseline The length in months of the baseline period, which comes immediately before the alert window and
     *     sets the alert level. The default is 12.
     * @param protection The required probability that the stock of spares is sufficient. The default is 0.95.
     * @param onlyParts The names of the parts or families to report; by default, all parts. The results for chapters and aircraft
     *     always include every part.
     * @param months Whether to include the statistics for each month. Set it to false to leave them out.
     * @param type The aircraft type to which the result is limited. By default, all aircraft are included.
     */
    record ReportOptions(
            @Nullable String asOf,
            @Nullable @Min(1) @Max(1200) Integer window,
            @Nullable @Min(1) @Max(1200) Integer baseline,

            @Nullable @Positive @DecimalMax(value = "1", inclusive = false)
            Double protection,

            @Nullable @Size(min = 1) List<String> onlyParts,
            @Nullable Boolean months,
            @Nullable @NotBlank String type) {}

    ReportOptions options() {
        return new ReportOptions(asOf, window, baseline, protection, onlyParts, months, type);
    }
}
