package periodica.safety.exposure;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import periodica.core.Budget;
import periodica.life.Exponential;
import periodica.life.LifeLaw;
import periodica.safety.tree.Event;
import periodica.safety.tree.FaultTree;

/**
 * Finds the parts with early failures that are younger in service than their {@link Exposure} assumes. A long-run rate
 * is set by old survivors, which a fleet that starts new may never have. And a part with a replacement age is assumed
 * to keep its age through a repair, although a new part is more likely to fail. The {@link ServiceLife} has neither
 * fault. The test compares the mean rate in service with the assumed rate, and is our own method.
 *
 * @param longRunTree the tree for the long run. If some units of a part never fail, only those would be left, and a figure
 *     of 0 would say nothing. Such a part has its mean rate over the service life here.
 * @param parts those events
 */
public record EarlyFailureParts(FaultTree longRunTree, List<Integer> parts) {

    /** A part is listed if its mean rate in service is this many times the assumed one. */
    private static final double MARKED = 1.1;

    public static EarlyFailureParts of(FaultTree tree, double serviceHours) {
        List<Event> events = new ArrayList<>(tree.events());
        List<Integer> parts = new ArrayList<>();
        for (int number = 0; number < events.size(); number++) {
            Budget.checkpoint(number);
            Event event = events.get(number);
            LifeLaw law = event.occurrence().ageingLaw();
            if (law == null) {
                continue;
            }
            double age = Objects.requireNonNullElse(event.replacementAge(), serviceHours);
            double rate = law.rateIfReplacedBy(age);
            double assumed = event.replacementAge() == null ? 1 / law.mean() : law.cumulativeHazard(age) / age;
            if (rate > MARKED * assumed) {
                parts.add(number);
                if (event.replacementAge() == null && law.lastingShare() > 0) {
                    events.set(number, event.as(event.name(), event.occurrence().withLaw(new Exponential(rate))));
                }
            }
        }
        return new EarlyFailureParts(new FaultTree(events, tree.gates(), tree.numbers()), parts);
    }

    public List<String> partsUnder(boolean[] under) {
        return parts.stream()
                .filter(event -> under[event])
                .map(longRunTree::name)
                .toList();
    }
}
