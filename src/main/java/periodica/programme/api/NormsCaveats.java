package periodica.programme.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.core.Words;
import periodica.safety.api.AssessmentAnswer;
import periodica.safety.api.AssessmentAnswer.Compliance;
import periodica.safety.tree.Event;

/**
 * Tells where the fault trees and the programme could speak of different things.
 *
 * @param events as the trees give them
 * @param found the events that some task finds
 * @param intervals of the scheduled tasks, by name
 * @param inStep the assessment with flights that divide the checks' intervals; null if the given ones do
 */
record NormsCaveats(
        ProgrammeFields request,
        List<Event> events,
        double flightHours,
        Set<String> found,
        Map<String, Double> intervals,
        @Nullable AssessmentAnswer inStep) {
    /** A flight may be this many times longer or shorter than the year's mean without a warning. */
    private static final double LIKE_FLIGHTS = 1.1;

    private static final Assumption LISTED_SITUATIONS = new Assumption(
            "listedSituations",
            "The norms are shown only for the situations in 'safety'. A failure that is in none of their trees is held"
                    + " only to its own limits, even if it affects safety.");

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        List<String> overruled = names(event -> event.inspectionInterval() != null && found.contains(event.name()));
        if (!overruled.isEmpty()) {
            warnings.add(Warning.unusedInput(
                    "These take the intervals of the tasks that find them, and not their 'inspectionInterval': "
                            + Words.list(overruled) + "."));
        }
        List<String> contradicted = contradicted();
        if (!contradicted.isEmpty()) {
            warnings.add(new Warning(
                    "assessedSooner",
                    "The assessment takes these to be checked or replaced sooner than the programme's work of the same name is done, so it"
                            + " may not hold for this programme: " + Words.list(contradicted)
                            + ". Give that work 'finds', or a 'maxInterval'."));
        }
        List<Compliance> broken = brokenInStep();
        if (!broken.isEmpty()) {
            warnings.add(new Warning(
                    "brokenInStep",
                    "The checks are no whole numbers of flights, so the assessment lets them drift apart. If they are"
                            + " done together as they fall due, these break their norms: "
                            + Words.list(broken.stream().map(Compliance::top).toList()) + "; the first at "
                            + Words.brief(broken.get(0).perFlightHour())
                            + " per flight hour. Ask again with a 'flightHours' that divides the checks' intervals."));
        }
        Double cycles = request.annualCycles();
        double meanFlight = cycles == null ? flightHours : request.annualHours() / cycles;
        if (Math.max(meanFlight / flightHours, flightHours / meanFlight) > LIKE_FLIGHTS) {
            warnings.add(new Warning(
                    "flightHoursDiffer",
                    "The assessment takes flights of " + Words.number(flightHours)
                            + " hours, but 'annualHours' and 'annualCycles' give " + Words.brief(meanFlight) + "."));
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
                                "These are checked or replaced as 'safety' states. The search did not choose that work, and its cost is counted only if it is"
                                        + " among the tasks: " + Words.list(outside) + "."));
    }

    /** Returns false if the assessment is known to be kinder than the programme. */
    boolean matchesAssessment() {
        return contradicted().isEmpty() && brokenInStep().isEmpty();
    }

    /** Returns the events that the assessment takes to be noticed in flight. */
    List<String> evident() {
        return names(event -> event.inspectionInterval() == null
                && event.occurrence().lifeLaw() != null
                && !found.contains(event.name()));
    }

    private List<Compliance> brokenInStep() {
        return Stream.ofNullable(inStep)
                .flatMap(answer -> answer.situations().stream())
                .filter(situation -> !situation.meets())
                .toList();
    }

    /** Returns the events whose own interval or replacement age is not kept by the task or the item of their name. */
    private List<String> contradicted() {
        Set<String> named = request.work().stream().map(TaskFields::name).collect(Collectors.toSet());
        return names(event -> named.contains(event.name())
                && intervals.getOrDefault(event.name(), Double.POSITIVE_INFINITY) > ownInterval(event));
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
        return events.stream().filter(test).map(Event::name).toList();
    }
}
