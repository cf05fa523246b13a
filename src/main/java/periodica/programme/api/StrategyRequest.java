package periodica.programme.api;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.web.contract.Limit;
import periodica.web.contract.Limited;
import periodica.web.contract.Place;
import periodica.web.contract.SelfChecking;
import periodica.web.contract.SentInputs;

/**
 * The items for which to choose a maintenance strategy.
 *
 * @param items The items for which to choose a maintenance strategy.
 */
record StrategyRequest(@Size(min = 1) @Limited(Limit.TASKS) List<StrategyItem> items, SentInputs sent)
        implements SelfChecking {
    /**
     * The known facts about an item and its failure.
     *
     * @param name The name of the item.
     * @param affectsSafety Whether a failure of the item affects flight safety.
     * @param redundant Whether another item takes over the function when this item fails.
     * @param ageRelated Whether the item wears out, which means that its failure rate increases with age.
     * @param failureDetectable Whether a failure of the item is noticed in service (an evident failure). False means a
     *     hidden failure.
     * @param monitorable Whether a measurable parameter shows the condition of the item.
     * @param monitoringEconomical Whether monitoring the condition of the item saves more than it costs.
     * @param affectsOperation Whether a failure of the item delays or restricts flights. The default is false.
     */
    record StrategyItem(
            @NotBlank String name,
            boolean affectsSafety,
            boolean redundant,
            boolean ageRelated,
            boolean failureDetectable,
            boolean monitorable,
            boolean monitoringEconomical,
            @Nullable Boolean affectsOperation) {}

    @Override
    public void check(Place place) {
        place.at("items").distinctNames(items, StrategyItem::name);
    }
}
