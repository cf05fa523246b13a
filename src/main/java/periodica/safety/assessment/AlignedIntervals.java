package periodica.safety.assessment;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import periodica.numerics.Bisection;
import periodica.numerics.Decimals;
import periodica.numerics.Vectors;
import periodica.safety.FlightAverage;
import periodica.safety.tree.FaultTree;

/**
 * Tests one failure condition with its checks {@linkplain CheckAlignment brought together}, at scheduled intervals of the event
 * that is solved for. Each test is an assessment of its own. While the same multiples are formed, the probability rises with
 * the interval, so each such stretch of intervals is bisected once.
 */
final class AlignedIntervals {

    private final SafetyObjectives objectives;
    private final Assessment.Question question;
    private final int event;
    private final boolean dependsOnEvent;
    private final double[] others;
    private final int longest;

    /** The stretch that was bisected last, and the longest interval in it that meets the objective. */
    private int first = 1;

    private int last;
    private int lastMeeting;

    /** No interval is tested that is longer than {@code longest} flights. */
    AlignedIntervals(SafetyObjectives objectives, Assessment.Question question, int event, int longest) {
        boolean[] under = objectives.tree().under(question.gate());
        this.objectives = objectives;
        this.question = question;
        this.event = event;
        this.dependsOnEvent = under[event];
        this.others =
                Vectors.distinct(CheckAlignment.intervalsOf(objectives.tree(), other -> under[other] && other != event)
                        .toArray());
        // With the variation, a longer interval could exceed the most flights that can be assessed.
        this.longest = Math.min(longest, FlightAverage.MOST_FLIGHTS / 2);
    }

    boolean meets(int scheduled) {
        int flights = Math.min(scheduled, longest);
        if (flights < first || flights > last) {
            List<Integer> multiples = alignment(flights).multiples();
            if (multiples.isEmpty()) {
                return true;
            }
            IntPredicate isAlike = other -> other >= 1
                    && other <= longest
                    && alignment(other).multiples().equals(multiples);
            first = IntStream.iterate(flights, isAlike, other -> other - 1)
                    .min()
                    .orElseThrow();
            last = IntStream.iterate(flights, isAlike, other -> other + 1).max().orElseThrow();
            lastMeeting = assess(last) ? last : Bisection.lastHolding(first - 1, last - 1, this::assess);
        }
        return flights <= lastMeeting;
    }

    private boolean assess(int flights) {
        Assessment.Terms terms = objectives.terms();
        FaultTree scheduled =
                objectives.tree().withIntervals(Map.of(event, Decimals.multiple(terms.flightHours(), flights)));
        FaultTree flown = CheckAlignment.of(
                        intervals(Objects.requireNonNull(
                                scheduled.events().get(event).inspectionInterval())),
                        terms)
                .applyTo(scheduled, terms);
        return Assessment.of(flown, terms.withoutVariation(), List.of(question))
                .findings()
                .get(0)
                .meets();
    }

    private CheckAlignment alignment(int flights) {
        return CheckAlignment.of(intervals(flights * objectives.terms().flightHours()), objectives.terms());
    }

    private DoubleStream intervals(double ofEvent) {
        return DoubleStream.concat(
                Arrays.stream(others), dependsOnEvent ? DoubleStream.of(ofEvent) : DoubleStream.empty());
    }
}
