package periodica.programme.api;

import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.estimation.api.Removal;
import periodica.programme.Year;
import periodica.web.contract.Limit;
import periodica.web.contract.Limited;
import periodica.web.contract.Place;
import periodica.web.contract.SelfChecking;

/**
 * Removal records and an item table, to be turned into a programme. Times are in hours.
 *
 * @param annualHours operating hours in a year
 * @param records removals and units in service, of all parts
 * @param items what is known of each part
 * @param confidence of the two-sided bounds that decide ageing and safety limits; 0.9 by default
 * @param counting perYear, the default, counts every visit; withinYear leaves out the one at the year's end
 * @param checks the checks, if they are given
 * @param design what to choose the checks from, if they are not
 */
record PlanRequest(
        @Positive double annualHours,
        @Limited(Limit.RECORDS) List<PartRemoval> records,
        @Size(min = 1) @Limited(Limit.TASKS) List<ItemSpec> items,

        @Nullable @Positive @DecimalMax(value = "1", inclusive = false)
        Double confidence,

        Year.@Nullable Counting counting,
        @Nullable @Size(min = 1, max = 1000) List<CheckFields.CheckSpec> checks,
        CheckFields.@Nullable DesignSpec design)
        implements CheckFields, SelfChecking {

    /**
     * A removal of a part, or a unit of it that is still in service.
     *
     * @param part the name of its item
     * @param time the age at failure, or the age that was reached without one, in hours
     * @param status failure, or suspension for a unit that had not failed
     * @param count how many units had this history; 1 by default
     * @param lastGood for a failure found at an inspection, the last age at which the unit was good
     * @param entry the age at which observation began; 0 by default
     */
    record PartRemoval(
            @NotBlank String part,
            @PositiveOrZero double time,
            Removal.Status status,
            @Nullable @PositiveOrZero Long count,
            @Nullable @PositiveOrZero Double lastGood,
            @Nullable @PositiveOrZero Double entry)
            implements SelfChecking {
        @Override
        public void check(Place place) {
            toRemoval().check(place);
        }

        Removal toRemoval() {
            return new Removal(time, status, count, lastGood, entry);
        }
    }

    @Override
    public void check(Place place) {
        checkChecks(place);
        place.at("items").distinctNames(items, ItemSpec::name);
    }

    /**
     * The options that go with the files of a plan.
     *
     * @param confidence of the two-sided bounds; 0.9 by default
     */
    record PlanOptions(
            @Nullable @Positive @DecimalMax(value = "1", inclusive = false)
            Double confidence) {}
}
