package periodica.safety;

import java.util.ArrayList;
import java.util.List;
import periodica.core.Budget;
import periodica.life.Exponential;
import periodica.life.LifeLaw;
import periodica.safety.tree.Event;
import periodica.safety.tree.FaultTree;

/**
 * A fleet that starts with new parts, and is retired before the long run comes. That matters for a part with early
 * failures and a long life: its long-run rate is set by old survivors, which such a fleet never has.
 *
 * @param tree with each such part at its mean rate up to the end of the service life, F(L) over the integral of S
 * @param parts those events
 */
record NewFleet(FaultTree tree, List<Integer> parts) {
    /** A rate this many times the long-run one is worth a second look. */
    private static final double MARKED = 1.1;

    static NewFleet of(FaultTree longRun, double serviceHours) {
        List<Event> events = new ArrayList<>(longRun.events());
        List<Integer> parts = new ArrayList<>();
        for (int number = 0; number < events.size(); number++) {
            Budget.checkpoint(number);
            Event event = events.get(number);
            LifeLaw law = event.replacementAge() == null ? event.occurrence().ageingLaw() : null;
            double rate = law == null ? 0 : law.failureProbability(serviceHours) / law.meanUpTo(serviceHours);
            if (law != null && rate * law.mean() > MARKED) {
                events.set(number, event.as(event.name(), event.occurrence().withLaw(new Exponential(rate))));
                parts.add(number);
            }
        }
        return new NewFleet(new FaultTree(events, longRun.gates(), longRun.numbers()), parts);
    }

    List<String> partsUnder(boolean[] under) {
        return parts.stream()
                .filter(event -> under[event])
                .map(event -> tree.events().get(event).name())
                .toList();
    }
}
