package periodica.programme.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.life.Exponential;
import periodica.life.LifeLaw;
import periodica.safety.assessment.SafetyModel;
import periodica.safety.tree.Event;

/**
 * Finds where the fault trees assume something that the schedule of tasks does not do.
 *
 * @param safety the trees without the intervals of the programme
 * @param found the events that some task finds
 * @param intervals of the scheduled tasks, by name
 * @param brokenOnPlannedFlights the top events that are not shown to meet their safety objectives with the planned flight time
 */
record ScheduleConsistency(
        ScheduleProblem problem,
        SafetyModel safety,
        Set<String> found,
        Map<String, Double> intervals,
        List<String> brokenOnPlannedFlights) {
    private static final Assumption LISTED_SITUATIONS = new Assumption(
            "listedSituations",
            "Compliance with the safety objectives is shown only for the failure conditions in"
                    + " `safety`. A failure that is not in any of their fault trees is restricted only by its"
                    + " own limits, even if it affects safety.");

    /** Returns the planned flight time if it differs notably from that of the trees, and otherwise null. */
    static @Nullable Double otherFlightHours(ScheduleProblem problem, SafetyModel safety) {
        return problem.use().otherFlightHours(safety.terms().flightHours());
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        List<String> overruled = names(event -> event.inspectionInterval() != null && found.contains(event.name()));
        if (!overruled.isEmpty()) {
            warnings.add(Warning.unusedInput(
                            "inspectionInterval",
                            "The `inspectionInterval` of these events was ignored, because they use the intervals of"
                                    + " the tasks that find them: " + Words.list(overruled) + ".")
                    .about(overruled));
        }
        List<String> contradicted = contradicted();
        WarningCode.ASSESSED_SOONER
                .about(
                        contradicted,
                        listed ->
                                "The fault tree assumes a shorter interval for these events than the programme gives their tasks: "
                                        + listed
                                        + ". The assessment may therefore be optimistic for this programme. Give each of those tasks `finds`, or a `maxInterval`"
                                        + " that is no longer than the event's interval or replacement age.")
                .ifPresent(warnings::add);
        Double planned = otherFlightHours(problem, safety);
        if (planned != null) {
            warnings.add(WarningCode.FLIGHT_HOURS_DIFFER
                    .warning("The assessment assumes flights of "
                            + Words.number(safety.terms().flightHours())
                            + " hours, but `annualHours` and `annualCycles` give an average flight of "
                            + Words.brief(planned) + " hours. "
                            + (brokenOnPlannedFlights.isEmpty()
                                    ? "The safety objectives are also met with that flight time."
                                    : "With that flight time, these failure conditions do not meet their safety objectives: "
                                            + Words.list(brokenOnPlannedFlights)
                                            + ". Set `flightHours` to the planned flight time."))
                    .withParameter("flightHours"));
        }
        return warnings;
    }

    List<Assumption> assumptions() {
        List<String> outside = names(event -> Double.isFinite(ownInterval(event)));
        return outside.isEmpty()
                ? List.of(LISTED_SITUATIONS)
                : List.of(
                        LISTED_SITUATIONS,
                        new Assumption(
                                "workAsStated",
                                "These events are assumed to be checked or replaced as stated in `safety`: "
                                        + Words.list(outside)
                                        + ". The search did not choose the intervals of this work, and its cost is included only if"
                                        + " it is also one of the tasks."));
    }

    /**
     * Returns the lives that the trees give, by the name of the item. A fixed probability stands for the highest rate
     * that it allows, at which a flight has that probability of failure.
     */
    Map<String, LifeLaw> givenLives() {
        Map<String, LifeLaw> lives = new HashMap<>();
        for (Event event : safety.events()) {
            LifeLaw law = event.occurrence().lifeLaw();
            double hazard = -Math.log1p(
                    -event.occurrence().after(safety.terms().flightHours()).of());
            if (law != null) {
                lives.put(safety.itemOf(event.name()), law);
            } else if (Double.isFinite(hazard) && !Boolean.TRUE.equals(event.condition())) {
                lives.put(
                        safety.itemOf(event.name()),
                        new Exponential(Math.max(
                                Double.MIN_NORMAL, hazard / safety.terms().flightHours())));
            }
        }

        return lives;
    }

    /** Returns the items that have an event which the assessment takes to be noticed in flight. */
    List<String> evident() {
        return names(event -> event.inspectionInterval() == null
                        && event.occurrence().lifeLaw() != null
                        && !found.contains(event.name()))
                .stream()
                .map(safety::itemOf)
                .toList();
    }

    /** Returns the events whose own interval or replacement age is not kept by the task of their name, or by their item. */
    List<String> contradicted() {
        Set<String> named = problem.limits().keySet();
        return names(event -> Stream.of(event.name(), safety.itemOf(event.name()))
                .anyMatch(name -> named.contains(name)
                        && intervals.getOrDefault(name, Double.POSITIVE_INFINITY) > ownInterval(event)));
    }

    /** Returns the hours by which the tree itself has an event checked or replaced; infinite if it does not. */
    private double ownInterval(Event event) {
        return Stream.of(found.contains(event.name()) ? null : event.inspectionInterval(), event.replacementAge())
                .filter(Objects::nonNull)
                .mapToDouble(hours -> hours)
                .max()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private List<String> names(Predicate<Event> test) {
        return safety.events().stream().filter(test).map(Event::name).toList();
    }
}
