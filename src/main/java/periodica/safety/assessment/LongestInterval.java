package periodica.safety.assessment;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.NotComputableException;
import periodica.numerics.Decimals;
import periodica.safety.FlightAverage;
import periodica.safety.Hazard;
import periodica.safety.tree.Event;

/**
 * The longest interval between the checks of a latent event that meets every safety objective. {@link Hazard} searches
 * for it, and {@link ShorterIntervals} tests the intervals below it. It is the interval to schedule, so the objectives are
 * still met if the checks are late by the permitted variation.
 *
 * @param hours a whole number of flights; null unless the outcome is a limit
 * @param safeHours the longest such interval below which every whole number of flights meets the safety objectives too;
 *     0 if a check before every flight does not, and null if the outcome is infeasible or if every interval keeps them
 * @param safeSearchEnded whether time ran out, so that a longer interval may be safe too
 */
public record LongestInterval(
        Outcome outcome, @Nullable Double hours, @Nullable Double safeHours, boolean safeSearchEnded) {

    /** The search for the safe interval may take this share of the time that is left. */
    private static final double SHARE_OF_TIME = 1.0 / 6;

    /** Whether some intervals meet the safety objectives, all do, or none does. */
    public enum Outcome {
        LIMIT,
        UNLIMITED,
        INFEASIBLE
    }

    /** Searches the interval of the event that the assessment's terms solve for. */
    static LongestInterval of(Assessment assessment, SafetyObjectives objectives, int event) {
        double flightHours = objectives.terms().flightHours();
        boolean mayBeLate = objectives.terms().variation() > 0;
        int flown = Hazard.longestBetweenChecks(assessment.hazards());
        IntPredicate meetsAsScheduled = flights -> !mayBeLate
                || flights == FlightAverage.MOST_FLIGHTS
                || meetsLateAndOnTime(
                        flights,
                        flown,
                        assessment.requirements(),
                        objectives.tree().events().get(event),
                        flightHours);
        int unaligned = longestFrom(flown, meetsAsScheduled);
        List<AlignedIntervals> aligned = objectives.questions().stream()
                .filter(question -> AlignedIntervals.areNeeded(objectives, question, event))
                .map(question -> new AlignedIntervals(objectives, question, event, unaligned))
                .toList();
        IntPredicate meetsAligned = flights -> aligned.stream().allMatch(each -> each.meets(flights));
        int longest = longestFrom(unaligned, meetsAligned.and(meetsAsScheduled));
        if (longest == 0) {
            return new LongestInterval(Outcome.INFEASIBLE, null, null, false);
        }
        AtomicInteger safe = new AtomicInteger();
        boolean ended = false;
        try {
            Budget.withShareOfTime(
                    SHARE_OF_TIME, () -> countUp(assessment.requirements(), meetsAligned, longest, safe));
        } catch (NotComputableException outOfTime) {
            ended = true;
        }
        return new LongestInterval(
                longest == FlightAverage.MOST_FLIGHTS ? Outcome.UNLIMITED : Outcome.LIMIT,
                inHours(longest, flightHours),
                inHours(safe.get(), flightHours),
                ended);
    }

    /** Returns 0 if no interval passes the test. */
    private static int longestFrom(int highest, IntPredicate test) {
        return IntStream.iterate(highest, flights -> flights > 0, flights -> flights - 1)
                .filter(test)
                .findFirst()
                .orElse(0);
    }

    /** {@code flown} is the most flights between late checks. */
    private static boolean meetsLateAndOnTime(
            int flights, int flown, List<IntervalRequirement> requirements, Event event, double flightHours) {
        return IntervalRequirement.wholeFlights(requirements.get(0).flown(flights)) <= flown
                && !SafetyModel.isReplacedTooSoon(
                        event.checkedEvery(Decimals.multiple(flightHours, flights)), flightHours)
                && requirements.stream().allMatch(each -> each.meets(flights));
    }

    /**
     * Raises {@code safe} flight by flight while the safety objectives are met, so that it is valid whenever the search
     * is ended.
     */
    private static int countUp(
            List<IntervalRequirement> requirements, IntPredicate meetsAligned, int longest, AtomicInteger safe) {
        List<ShorterIntervals> tests = requirements.stream()
                .filter(each -> each.hazard().average().dependsOnChosen())
                .map(each -> new ShorterIntervals(each, longest))
                .toList();
        while (safe.get() < longest
                && tests.stream().allMatch(test -> test.meets(safe.get() + 1))
                && meetsAligned.test(safe.get() + 1)) {
            Budget.checkpoint(safe.incrementAndGet());
        }
        return safe.get();
    }

    private static @Nullable Double inHours(int flights, double flightHours) {
        return flights == FlightAverage.MOST_FLIGHTS ? null : Decimals.multiple(flightHours, flights);
    }
}
