package periodica.fleet.api;

import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.fleet.AlertRule;
import periodica.formats.table.DateOrder;
import periodica.web.contract.Limit;
import periodica.web.contract.Limited;

/**
 * An operator's records, and how to judge them.
 *
 * @param removals every removal in the months of the utilisation
 * @param utilisation what each aircraft flew in each month
 * @param parts what is known of the parts; one that is not listed has the quantity 1
 * @param dateOrder dmy, mdy or ymd; needed only if no date shows whether 03/04 is March or April
 * @param asOf the report's last month, such as 2025-03; the utilisation's last by default
 * @param window the months, ending then, that an alert judges; 3 by default
 * @param baseline the months before those, by which it judges them; 12 by default
 * @param alert how the alert levels are set
 * @param protection the chance that the spares suffice; 0.95 by default
 * @param onlyParts the parts to report; all by default. Chapters and aircraft still count every part.
 * @param months false leaves out the figures of each month
 */
record ReliabilityRequest(
        @Limited(Limit.RECORDS) List<FleetFields.DatedRemoval> removals,
        @Size(min = 1) @Limited(Limit.RECORDS) List<FleetFields.MonthFlown> utilisation,
        @Nullable @Limited(Limit.RECORDS) List<FleetFields.FittedPart> parts,
        @Nullable DateOrder dateOrder,
        @Nullable String asOf,
        @Nullable @Min(1) @Max(1200) Integer window,
        @Nullable @Min(1) @Max(1200) Integer baseline,
        @Nullable AlertSpec alert,

        @Nullable @Positive @DecimalMax(value = "1", inclusive = false)
        Double protection,

        @Nullable @Size(min = 1) List<String> onlyParts,
        @Nullable Boolean months) {

    FleetInput input() {
        return FleetInput.of(removals, utilisation, parts, dateOrder);
    }

    /**
     * How the alert levels are set.
     *
     * @param method exact, the default, keeps its false-alert rate in any fleet; poisson and meanPlusSigma are the customary ones
     * @param confidence one minus the chance of a false alert, or of a false trend; 0.95 by default
     * @param sigmas the standard deviations of meanPlusSigma; 2 by default
     */
    record AlertSpec(
            AlertRule.@Nullable AlertMethod method,
            @Nullable @Positive @DecimalMax("0.999999999") Double confidence,
            @Nullable @PositiveOrZero Double sigmas) {}

    /**
     * The options that go with files, besides the alert's.
     *
     * @param asOf the report's last month, such as 2025-03; the utilisation's last by default
     * @param window the months, ending then, that an alert judges; 3 by default
     * @param baseline the months before those, by which it judges them; 12 by default
     * @param protection the chance that the spares suffice; 0.95 by default
     * @param onlyParts the parts to report; all by default. Chapters and aircraft still count every part.
     * @param months false leaves out the figures of each month
     */
    record ReportOptions(
            @Nullable String asOf,
            @Nullable @Min(1) @Max(1200) Integer window,
            @Nullable @Min(1) @Max(1200) Integer baseline,

            @Nullable @Positive @DecimalMax(value = "1", inclusive = false)
            Double protection,

            @Nullable @Size(min = 1) List<String> onlyParts,
            @Nullable Boolean months) {}

    ReportOptions options() {
        return new ReportOptions(asOf, window, baseline, protection, onlyParts, months);
    }
}
