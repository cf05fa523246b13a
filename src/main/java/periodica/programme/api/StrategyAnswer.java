package periodica.programme.api;

import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.core.Warning;
import periodica.formats.table.FileReading;
import periodica.programme.Strategy;
import periodica.programme.item.FailureEffect;
import periodica.web.contract.Provenance;
import periodica.web.contract.Table;
import periodica.web.contract.Tabular;

/**
 * The maintenance strategy of each item.
 *
 * @param items The strategy chosen for each item, in the order of the request.
 * @param reading How the uploaded file was read. Null for a JSON request.
 * @param warnings Warnings about the result, with the most serious first.
 * @param provenance The version of the service, the checksums of the inputs, and the options that were used.
 */
record StrategyAnswer(
        List<ChosenStrategy> items, @Nullable FileReading reading, List<Warning> warnings, Provenance provenance)
        implements Tabular {
    /**
     * The maintenance strategy of one item.
     *
     * @param name The name of the item.
     * @param strategy The first strategy that the facts about the item allow, in the order conditionMonitoring (run to
     *     failure and monitor the fleet), onCondition (monitor a parameter) and hardTime (overhaul or replace at a
     *     fixed age).
     * @param reasons The reasons for the choice, as sentences for a report. They state why each preferred strategy was
     *     ruled out.
     * @param category The failure effect category in the style of MSG-3: 5 is evident safety, 6 is evident operational,
     *     7 is evident economic, 8 is hidden safety and 9 is hidden non-safety.
     * @param task The type of task that a simplified decision logic in the style of MSG-3 selects for the item.
     */
    record ChosenStrategy(
            String name, Strategy strategy, List<String> reasons, int category, FailureEffect.TaskType task) {}

    @Override
    public Table table() {
        return Table.of(
                "name,strategy,reasons,category,task",
                items,
                item -> Table.row(item.name, item.strategy, String.join(" ", item.reasons), item.category, item.task));
    }
}
