package periodica.safety.assessment;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.math3.util.Precision;
import periodica.core.Instances;
import periodica.core.Words;
import periodica.safety.assessment.CheckInfluence.Check;
import periodica.safety.tree.Event;
import periodica.safety.tree.FaultTree;

/**
 * The use of the permitted variation that brings a failure condition's checks together in the worst way. An operator does that
 * to save visits, and it raises the probability that their failures are present together. {@link AlignmentSearch} finds it.
 *
 * @param flown by each scheduled interval, the hours that are flown; empty if that would be the full variation for all
 * @param ties the checks that fall due together; empty in the same case
 */
public record CheckAlignment(Map<Double, Double> flown, Set<Tie> ties) {

    private static final CheckAlignment ALL_LATE = new CheckAlignment(Map.of(), Set.of());

    /** The intervals of two hidden events have a simple ratio. It is a float, so that rounding does not change it. */
    public record Tie(int event, int other, float ratio) {}

    /** Takes a tree with the scheduled intervals, and terms that include the variation. */
    public static CheckAlignment of(Assessment.Compiled logic, FaultTree scheduled, Assessment.Terms terms) {
        if (!isPossible(logic.question(), scheduled, terms)) {
            return ALL_LATE;
        }
        CheckInfluence influence = new CheckInfluence(logic, scheduled, terms);
        List<Check> checks = influence.strongest();
        // With an ageing part, the long run can be far above the service life, so the ratios must hold there too.
        boolean ages = scheduled.hasAgeingEvent(logic.question().gate());
        double[] hours = new AlignmentSearch(checks, influence.ofPairs(checks), terms).worst(ages);
        Map<Double, Double> flown = new TreeMap<>();
        Set<Tie> ties = new HashSet<>();
        for (int a = 0; a < hours.length; a++) {
            flown.put(checks.get(a).interval(), hours[a]);
            for (int b = 0; b < hours.length; b++) {
                int event = checks.get(a).events().get(0);
                int other = checks.get(b).events().get(0);
                if (event < other && AlignmentSearch.overlap(hours[a], hours[b]) > 0) {
                    ties.add(new Tie(event, other, (float) (hours[a] / hours[b])));
                }
            }
        }
        return new CheckAlignment(flown, ties);
    }

    /** Returns whether there is a variation, and the failure condition has checks with different intervals. */
    static boolean isPossible(Assessment.Question question, FaultTree scheduled, Assessment.Terms terms) {
        return terms.variation() > 0
                && CheckInfluence.eventsByInterval(scheduled, question.gate(), terms.flightHours())
                                .size()
                        > 1;
    }

    /** Returns true if it is the same as making every check as late as it may be. */
    public boolean isAllLate() {
        return flown.isEmpty();
    }

    /** Assesses a failure condition with its checks as they are flown. */
    public Assessment.Finding assess(Assessment.Question question, FaultTree scheduled, Assessment.Terms terms) {
        return Assessment.of(applyTo(scheduled, terms), terms.withoutVariation(), List.of(question))
                .findings()
                .get(0);
    }

    /** Returns a tree as it is flown. A replacement age is extended like the interval of its checks, and everything else in full. */
    FaultTree applyTo(FaultTree scheduled, Assessment.Terms terms) {
        List<Event> events = new ArrayList<>(terms.late(scheduled).events());
        for (int number = 0; number < events.size(); number++) {
            Event event = scheduled.events().get(number);
            Double interval = event.inspectionInterval();
            Double hours = interval == null ? null : flown.get(interval);
            if (interval != null && hours != null) {
                // Without the rounding, a whole number of flights could fall just short of itself.
                events.set(number, event.extended(value -> Precision.round(value * hours / interval, 9)));
            }
        }
        return new FaultTree(events, scheduled.gates(), scheduled.numbers());
    }

    /** Lists each interval with the hours that are flown. */
    String describe() {
        Instances listed = new Instances();
        flown.forEach(
                (interval, hours) -> listed.add(() -> Words.number(interval) + " flown as " + Words.brief(hours)));
        return listed.list();
    }
}
