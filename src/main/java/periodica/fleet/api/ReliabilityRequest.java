package periodica.fleet.api;

import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import periodica.fleet.alerts.AlertRule;
import periodica.formats.table.DateOrder;
import periodica.web.contract.Limit;
import periodica.web.contract.Limited;
import periodica.web.contract.Place;
import periodica.web.contract.SelfChecking;
import periodica.web.contract.SentInputs;

/**
 * An operator's removals, technical events and utilisation, with the settings of the reliability report.
 *
 * @param removals Every removal in the months that the utilisation covers. It is required unless events are given.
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
 * @param events The pilot reports, maintenance reports, delays, cancellations, diversions and turnbacks. All must have a technical cause.
 * @param delayMinutes A delay counts if it is longer than this many minutes. The default is 15.
 * @param repeat The definition of a repeat defect.
 * @param alertLevels The approved alert levels. Each replaces the computed level of one rate.
 * @param allowForClusters Whether the alerts and trends of pilot reports and interruptions allow for events that come in clusters, as the reports of a repeat defect do. The default is false, which gives a warning where a cluster could explain an alert or a trend.
 * @param eventsComplete Whether the events are known to be complete for all months of the utilisation. The default is false, which gives no rates for months in which a log seems to be missing.
 * @param skipEventsWithoutFlying Whether to leave out the events in months in which their aircraft has no flight hours, such as reports from a heavy check. The default is false, which refuses them.
 */
record ReliabilityRequest(
        @Nullable @Limited(Limit.RECORDS) List<FleetFields.DatedRemoval> removals,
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
        @Nullable @Limited(Limit.RECORDS) List<ReportFields.TechnicalEvent> events,
        @Nullable @PositiveOrZero Double delayMinutes,
        ReportFields.@Nullable RepeatSpec repeat,
        @Nullable @Limited(Limit.RECORDS) List<ReportFields.ApprovedLevel> alertLevels,
        @Nullable Boolean allowForClusters,
        @Nullable Boolean eventsComplete,
        @Nullable Boolean skipEventsWithoutFlying,
        SentInputs sent)
        implements FleetLists, SelfChecking {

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
     * @param delayMinutes A delay counts if it is longer than this many minutes. The default is 15.
     * @param repeatCount The number of different days on which a repeat defect must be reported. The default is 3.
     * @param repeatDays The largest number of days from the first of those reports to the last. The default is 15.
     * @param allowForClusters Whether the alerts and trends of pilot reports and interruptions allow for events that come in clusters, as the reports of a repeat defect do. The default is false, which gives a warning where a cluster could explain an alert or a trend.
     * @param eventsComplete Whether the events are known to be complete for all months of the utilisation. The default is false, which gives no rates for months in which a log seems to be missing.
     * @param skipEventsWithoutFlying Whether to leave out the events in months in which their aircraft has no flight hours, such as reports from a heavy check. The default is false, which refuses them.
     */
    record ReportOptions(
            @Nullable String asOf,
            @Nullable @Min(1) @Max(1200) Integer window,
            @Nullable @Min(1) @Max(1200) Integer baseline,

            @Nullable @Positive @DecimalMax(value = "1", inclusive = false)
            Double protection,

            @Nullable @Size(min = 1) List<String> onlyParts,
            @Nullable Boolean months,
            @Nullable @NotBlank String type,
            @Nullable @PositiveOrZero Double delayMinutes,
            @Nullable @Min(2) @Max(1000) Integer repeatCount,
            @Nullable @Min(1) @Max(36_500) Integer repeatDays,
            @Nullable Boolean allowForClusters,
            @Nullable Boolean eventsComplete,
            @Nullable Boolean skipEventsWithoutFlying) {}

    @Override
    public void check(Place place) {
        if (removals == null && events == null) {
            place.at("removals").fault("The field `removals` is required, unless `events` is given.");
        }
    }

    ReportSettings settings() {
        ReportFields.RepeatSpec rule = Objects.requireNonNullElse(repeat, new ReportFields.RepeatSpec(null, null));
        return new ReportSettings(
                new ReportOptions(
                        asOf,
                        window,
                        baseline,
                        protection,
                        onlyParts,
                        months,
                        type,
                        delayMinutes,
                        rule.count(),
                        rule.days(),
                        allowForClusters,
                        eventsComplete,
                        skipEventsWithoutFlying),
                Objects.requireNonNullElse(alert, new AlertSpec(null, null, null)));
    }
}
