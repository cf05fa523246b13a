package periodica.programme.api;

import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.life.api.Law;
import periodica.programme.Item;
import periodica.programme.Strategy;
import periodica.programme.item.ItemKnowledge;
import periodica.programme.item.Repair;
import periodica.programme.item.Utilisation;

/**
 * The known facts about a part. Whether the part wears out is decided from its records, unless ageRelated is given.
 *
 * @param name The name of the item, which must be the same as the part name in its records, or as the name of a family of parts.
 * @param affectsSafety Whether a failure of the item affects flight safety.
 * @param redundant Whether another item takes over the function when this item fails.
 * @param failureDetectable Whether a failure of the item is noticed in service (an evident failure). False means a
 *     hidden failure.
 * @param monitorable Whether a measurable parameter shows the condition of the item.
 * @param monitoringEconomical Whether monitoring the condition of the item saves more than it costs.
 * @param cost The cost of one scheduled task on the item, in the request's currency. With an inspection model, it is
 *     the cost of repairing a defect that an inspection finds.
 * @param failureCost The cost of one failure, in the request's currency.
 * @param requiredReliability The lowest allowed probability that the item has no failure within its maintenance
 *     interval.
 * @param maxInterval The longest allowed task interval, in hours. It is never exceeded.
 * @param inspection The inspection (delay-time) model of the item. It is used if the item is maintained on condition.
 * @param maxCycles The longest allowed task interval, in flights (cycles). It is never exceeded.
 * @param maxDays The longest allowed task interval, in days. It is never exceeded.
 * @param finds The names of the hidden failure events in safety that the task finds. The safety objectives then limit
 *     the task's interval.
 * @param affectsOperation Whether a failure of the item delays or restricts flights. The default is false.
 * @param ageRelated The engineer's judgement of whether the item wears out. If it is false, the failure rate from the
 *     records may be used beyond the age of the oldest unit in the records.
 * @param testInterval For a hidden failure, the interval in hours between the tests that could find it during the
 *     period of the records. Without it, the least favourable time of failure is assumed, and dated removals cannot
 *     demonstrate a required reliability or a safety objective.
 * @param clock Whether the item's wear depends on hours or on cycles. If it is not given, the item's interval limit and
 *     event rate must be valid for both.
 * @param repair What happens to a failed unit: renewal replaces it by a new one, and minimal repairs it
 * without changing its age. The default is minimal if the workscopes in the records show repairs, and otherwise renewal.
 */
record ItemSpec(
        @NotBlank String name,
        boolean affectsSafety,
        boolean redundant,
        boolean failureDetectable,
        boolean monitorable,
        boolean monitoringEconomical,
        @Nullable @PositiveOrZero Double cost,
        @Nullable @PositiveOrZero Double failureCost,

        @Nullable @Positive @DecimalMax(value = "1", inclusive = false)
        Double requiredReliability,

        @Nullable @Positive Double maxInterval,
        @Nullable InspectionSpec inspection,
        @Nullable @Positive Double maxCycles,
        @Nullable @Positive Double maxDays,
        @Nullable @Size(max = 1000) List<String> finds,
        @Nullable Boolean affectsOperation,
        @Nullable Boolean ageRelated,
        @Nullable @Positive Double testInterval,
        ItemKnowledge.@Nullable AgeClock clock,
        @Nullable Repair repair)
        implements TaskFields {

    /**
     * The inspection (delay-time) model of an item, which describes how its defects are found.
     *
     * @param cost The cost of one inspection, in the request's currency.
     * @param delay The distribution of the time from the appearance of a defect until it causes a failure, in hours.
     * @param defectRate The rate at which defects occur, per hour. The default is the failure rate in the records,
     *     which cannot demonstrate a required reliability.
     */
    record InspectionSpec(
            @Positive double cost,
            Law delay,
            @Nullable @Positive Double defectRate) {}

    Item toItem(Utilisation use) {
        return new Item(
                name,
                new Strategy.Facts(
                        affectsSafety, redundant, true, failureDetectable, monitorable, monitoringEconomical),
                cost,
                failureCost,
                requiredReliability,
                limit().inHours(use),
                inspection == null
                        ? null
                        : new Item.Monitoring(
                                inspection.defectRate(), inspection.delay().toLaw(), inspection.cost()),
                Boolean.TRUE.equals(affectsOperation),
                !found().isEmpty(),
                new ItemKnowledge(ageRelated, testInterval, clock, repair, false));
    }
}
