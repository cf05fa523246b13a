package periodica.safety.assessment;

import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import periodica.numerics.Bisection;
import periodica.numerics.Decimals;
import periodica.safety.FlightAverage;
import periodica.safety.tree.FaultTree;

/**
 * Tests one failure condition with its checks {@linkplain CheckAlignment brought together}, at scheduled intervals of the event
 * that is solved for. Each test is an assessment of its own. While the same checks are tied together, the probability rises with
 * the interval, so each such stretch of intervals is bisected once.
 */
final class AlignedIntervals {

    /** The end of a stretch is searched for in steps of this share of the interval. */
    private static final double STEP = 0.005;

    /** Up to so many flights, the rounding to whole flights can make a longer interval better, so each is a stretch of its own. */
    private static final int FEW_FLIGHTS = 50;

    private final SafetyObjectives objectives;
    private final Assessment.Question question;
    private final int event;
    private final int longest;
    private final boolean halfIsSafer;

    /** The stretch that was bisected last, and the longest interval in it that meets the objective. */
    private int first = 1;

    private int last;
    private int lastMeeting;

    /** Up to this interval, the objective is known to be met without an assessment. */
    private int bounded;

    /** No interval is tested that is longer than {@code longest} flights. */
    AlignedIntervals(SafetyObjectives objectives, Assessment.Question question, int event, int longest) {
        this.objectives = objectives;
        this.question = question;
        this.event = event;
        this.halfIsSafer = !objectives.tree().events().get(event).ages()
                && objectives.tree().isCoherent(question.gate());
        // With the variation, a longer interval could exceed the most flights that can be assessed.
        this.longest = Math.min(longest, FlightAverage.MOST_FLIGHTS / 2);
    }

    /** Returns false if a failure condition has no two checks that could be brought together, whatever the event's interval. */
    static boolean areNeeded(SafetyObjectives objectives, Assessment.Question question, int event) {
        return CheckAlignment.isPossible(
                question, objectives.tree().withIntervals(Map.of(event, Double.MAX_VALUE)), objectives.terms());
    }

    boolean meets(int scheduled) {
        int flights = Math.min(scheduled, longest);
        if (flights <= bounded) {
            return true;
        }
        if (flights < first || flights > last) {
            bisectStretchAround(flights);
        }
        boolean meets = flights <= lastMeeting;
        // At a constant rate, the highest probability at half the interval is the mean one at the whole interval.
        if (meets && halfIsSafer) {
            bounded = flights / 2;
        }
        return meets;
    }

    /** The diagram is built here, so that those of all failure conditions are not in memory together. */
    private void bisectStretchAround(int flights) {
        Assessment.Terms terms = objectives.terms();
        Assessment.Compiled logic = Assessment.Compiled.of(terms.late(objectives.tree()), question, terms);
        IntFunction<CheckAlignment> alignment = other -> CheckAlignment.of(logic, treeAt(other), terms);
        CheckAlignment here = alignment.apply(flights);
        boolean dependsOnEvent = objectives.tree().under(question.gate())[event];
        IntPredicate isAlike = other -> !dependsOnEvent
                || (Math.min(flights, other) > FEW_FLIGHTS
                        && alignment.apply(other).ties().equals(here.ties()));
        IntPredicate meets = other ->
                alignment.apply(other).assess(question, treeAt(other), terms).meets();
        first = endOfStretch(flights, 1 + flights / 2, isAlike);
        last = endOfStretch(flights, longest, isAlike);
        lastMeeting = here.isAllLate() || meets.test(last) ? last : Bisection.lastHolding(first - 1, last - 1, meets);
    }

    /** Returns the last interval that is alike, on the way from one interval to a limit. */
    private static int endOfStretch(int from, int limit, IntPredicate isAlike) {
        int direction = Integer.signum(limit - from);
        int reached = from;
        while (reached != limit) {
            int start = reached;
            int step = Math.min(Math.abs(limit - start), 1 + (int) (STEP * start));
            if (!isAlike.test(start + direction * step)) {
                return start
                        + direction
                                * Bisection.lastHolding(0, step - 1, part -> isAlike.test(start + direction * part));
            }
            reached += direction * step;
        }
        return limit;
    }

    private FaultTree treeAt(int flights) {
        return objectives
                .tree()
                .withIntervals(
                        Map.of(event, Decimals.multiple(objectives.terms().flightHours(), flights)));
    }
}
