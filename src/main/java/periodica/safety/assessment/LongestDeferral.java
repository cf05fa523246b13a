package periodica.safety.assessment;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.numerics.Bisection;
import periodica.numerics.Decimals;
import periodica.safety.FlightAverage;

/**
 * The longest deferral of one event that meets every safety objective. Each average is a ratio of two linear functions of
 * the deferral, so it moves in one direction only, and bisection is exact.
 *
 * @param hours a whole number of flights, and 0 if the event must not be deferred; null unless the outcome is a limit
 * @param flights the most that were found to meet the objectives
 */
public record LongestDeferral(
        LongestInterval.Outcome outcome, @Nullable Double hours, int flights) {

    /** The worst {@link CheckAlignment} depends on the deferral. So the result is assessed again, until that no longer shortens it. */
    static LongestDeferral of(String event, SafetyObjectives objectives, Assessment assessment) {
        LongestDeferral longest = search(event, objectives, assessment, FlightAverage.MOST_FLIGHTS);
        boolean mayAlign = objectives.questions().stream()
                .anyMatch(question -> CheckAlignment.isPossible(question, objectives.tree(), objectives.terms()));
        int assessed = -1;
        while (mayAlign && longest.outcome != LongestInterval.Outcome.INFEASIBLE && longest.flights != assessed) {
            assessed = longest.flights;
            Assessment again = Assessment.of(
                    objectives.tree(), objectives.terms().withDeferral(event, assessed), objectives.questions());
            longest = search(event, objectives, again, assessed);
        }
        return longest;
    }

    /** A deferral can lower a mean by diluting the other states, but the result must also hold if the event is repaired at once. */
    private static LongestDeferral search(
            String event, SafetyObjectives objectives, Assessment assessment, int mostFlights) {
        IntPredicate meets =
                flights -> IntStream.range(0, assessment.findings().size()).allMatch(i -> {
                    Budget.checkpoint();
                    Assessment.Question question = objectives.questions().get(i);
                    Assessment.Finding late = assessment.findings().get(i);
                    return (question.situation().toleratesSingleFailures()
                                    || late.singleFailures().isEmpty())
                            && late.everyTiming()
                                    .allMatch(finding -> objectives.terms().allows(finding.specificRisk())
                                            && finding.dispatch()
                                                    .withFlights(event, flights)
                                                    .meets(question.situation(), question.norm()));
                });
        if (!meets.test(0)) {
            return new LongestDeferral(LongestInterval.Outcome.INFEASIBLE, null, 0);
        }
        int flights = Bisection.lastHolding(0, mostFlights, meets);
        return flights == FlightAverage.MOST_FLIGHTS
                ? new LongestDeferral(LongestInterval.Outcome.UNLIMITED, null, flights)
                : new LongestDeferral(
                        LongestInterval.Outcome.LIMIT,
                        Decimals.multiple(objectives.terms().flightHours(), flights),
                        flights);
    }
}
