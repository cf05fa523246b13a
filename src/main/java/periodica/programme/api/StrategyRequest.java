package periodica.programme.api;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.web.contract.Limit;
import periodica.web.contract.Limited;
import periodica.web.contract.Place;
import periodica.web.contract.SelfChecking;

/**
 * Items to choose a maintenance strategy for.
 *
 * @param items the items
 */
record StrategyRequest(@Size(min = 1) @Limited(Limit.TASKS) List<StrategyItem> items) implements SelfChecking {
    /**
     * What is known of an item and its failure.
     *
     * @param name its name
     * @param affectsSafety whether its failure affects flight safety
     * @param redundant whether another item takes over
     * @param ageRelated whether it fails more often as it ages
     * @param failureDetectable whether its failure is noticed in service
     * @param monitorable whether some parameter shows its condition
     * @param monitoringEconomical whether watching that parameter saves more than it costs
     * @param affectsOperation whether its failure delays or restricts flights; false by default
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
