package periodica.safety;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import periodica.core.Budget;
import periodica.life.Exponential;
import periodica.life.LifeLaw;
import periodica.safety.tree.Event;
import periodica.safety.tree.FaultTree;

/**
 * The parts with early failures that are younger in service than their {@link Exposure} takes them to be. A long-run
 * rate is set by old survivors, which a fleet that starts new may never have. And a part with a replacement age is taken
 * to keep its age through a repair, although a new part is riskier.
 *
 * @param tree with each such part at the mean rate of parts that are renewed on failure and at an age L: F(L) over the
 *     integral of S up to L, which is the replacement age or else the service life
 * @param parts those events
 */
record YoungParts(FaultTree tree, List<Integer> parts) {
    /** A rate this many times the assumed one is worth a second look. */
    private static final double MARKED = 1.1;

    static YoungParts of(FaultTree longRun, double serviceHours) {
        List<Event> events = new ArrayList<>(longRun.events());
        List<Integer> parts = new ArrayList<>();
        for (int number = 0; number < events.size(); number++) {
            Budget.checkpoint(number);
            Event event = events.get(number);
            LifeLaw law = event.occurrence().ageingLaw();
            if (law == null) {
                continue;
            }
            double age = Objects.requireNonNullElse(event.replacementAge(), serviceHours);
            double rate = law.failureProbability(age) / law.meanUpTo(age);
            double assumed = event.replacementAge() == null ? 1 / law.mean() : law.cumulativeHazard(age) / age;
            if (rate > MARKED * assumed) {
                events.set(number, event.as(event.name(), event.occurrence().withLaw(new Exponential(rate))));
                parts.add(number);
            }
        }
        return new YoungParts(new FaultTree(events, longRun.gates(), longRun.numbers()), parts);
    }

    /**
     * Returns a tree with those parts at their mean rates of which some units never fail. In the long run only such units
     * would be left, and the figure of 0 would say nothing.
     */
    FaultTree whereNoLongRun(FaultTree longRun) {
        List<Event> events = new ArrayList<>(longRun.events());
        for (int number : parts) {
            Event event = events.get(number);
            LifeLaw law = Objects.requireNonNull(event.occurrence().ageingLaw());
            if (event.replacementAge() == null && law.lastingShare() > 0) {
                events.set(number, tree.events().get(number));
            }
        }
        return new FaultTree(events, longRun.gates(), longRun.numbers());
    }

    List<String> partsUnder(boolean[] under) {
        return parts.stream()
                .filter(event -> under[event])
                .map(event -> tree.events().get(event).name())
                .toList();
    }
}
