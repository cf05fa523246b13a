package periodica.fleet.api;

import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import periodica.fleet.log.Clock;
import periodica.formats.table.DateOrder;
import periodica.web.contract.Limit;
import periodica.web.contract.Limited;

/**
 * An operator's records, in which to find the units' lives.
 *
 * @param removals every removal in the months of the utilisation
 * @param utilisation what each aircraft flew in each month
 * @param parts what is known of the parts; one that is not listed has the quantity 1
 * @param dateOrder dmy, mdy or ymd; needed only if no date shows whether 03/04 is March or April
 * @param clock what the lives count: hours, the default, cycles or days
 * @param newAtStart whether every unit was new when its aircraft's utilisation starts; false by default
 * @param onlyParts the parts to answer for; all by default
 */
record LivesRequest(
        @Limited(Limit.RECORDS) List<FleetFields.DatedRemoval> removals,
        @Size(min = 1) @Limited(Limit.RECORDS) List<FleetFields.MonthFlown> utilisation,
        @Nullable @Limited(Limit.RECORDS) List<FleetFields.FittedPart> parts,
        @Nullable DateOrder dateOrder,
        @Nullable Clock clock,
        @Nullable Boolean newAtStart,
        @Nullable @Size(min = 1) List<String> onlyParts) {

    FleetInput input() {
        return FleetInput.of(removals, utilisation, parts, dateOrder);
    }

    /**
     * The options that go with files.
     *
     * @param clock what the lives count: hours, the default, cycles or days
     * @param newAtStart whether every unit was new when its aircraft's utilisation starts; false by default
     * @param onlyParts the parts to answer for; all by default
     */
    record LivesOptions(
            @Nullable Clock clock,
            @Nullable Boolean newAtStart,
            @Nullable @Size(min = 1) List<String> onlyParts) {
        Clock clockOrHours() {
            return Objects.requireNonNullElse(clock, Clock.HOURS);
        }
    }

    LivesOptions options() {
        return new LivesOptions(clock, newAtStart, onlyParts);
    }
}
