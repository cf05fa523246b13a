package periodica.programme.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Warning;

/**
 * A maintenance plan.
 *
 * @param complete whether nothing is left open for any part, and every safety objective is shown to be met
 * @param fleetAnnualCost the cost for all aircraft in service; null unless the costs are those of a whole aircraft
 * @param parts each item in the order asked, and then each part that is only in the records
 */
public record Plan(
        boolean complete,
        Grouping grouping,
        @Nullable Double fleetAnnualCost,
        List<PartPlan> parts,
        List<Warning> warnings,
        List<Assumption> assumptions) {}
