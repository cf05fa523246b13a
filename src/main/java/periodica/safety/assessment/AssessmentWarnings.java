package periodica.safety.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.safety.FlightAverage;
import periodica.safety.dispatch.Deferrals;
import periodica.safety.dispatch.DispatchState;
import periodica.safety.tree.Event;
import periodica.safety.tree.FaultTree;
import periodica.safety.tree.TreeWarnings;

/** What the engineer who signs an assessment must know beside its figures. */
record AssessmentWarnings(
        FaultTree tree,
        Assessment.Terms terms,
        List<Assessment.Question> questions,
        Assessment assessment,
        @Nullable LongestInterval longest) {
    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>(TreeWarnings.unused(tree, gates()));
        if (!assessment.hazards().stream().allMatch(hazard -> hazard.average().coversWholeCycle())) {
            warnings.add(WarningCode.SERVICE_LIFE_AVERAGE.warning(
                    "The common cycle of the checks (the period after which they all fall due together again)"
                            + " is impractically long, so the probability is averaged over a service life of "
                            + Words.number(terms.serviceHours()) + " flight hours instead."));
        }
        if (terms.serviceHours() / terms.flightHours() >= FlightAverage.MOST_FLIGHTS + 1) {
            warnings.add(WarningCode.SERVICE_LIFE_SHORTENED
                    .warning("The service life has more than " + FlightAverage.MOST_FLIGHTS
                            + " flights, so `overServiceLife` covers only that number of flights. Check"
                            + " `serviceLifeHours` and `flightHours`.")
                    .withParameter("serviceLifeHours"));
        }
        for (int i = 0; i < questions.size(); i++) {
            addOfSituation(
                    tree.name(questions.get(i).gate()),
                    questions.get(i).norm(),
                    assessment.findings().get(i),
                    warnings);
        }
        warnings.addAll(new WholeFlights(terms.flightHours()).warnings(eventsUnder(event -> true), solved()));
        if (terms.variation() > 0
                && eventsUnder(event -> event.inspectionInterval() != null || event.replacementAge() != null)
                        .isEmpty()) {
            warnings.add(Warning.unusedInput(
                    "variation",
                    "`variation` had no effect, because no event has a check interval or a replacement age."));
        }
        if (longest != null) {
            ofSafeInterval(longest, terms.flightHours()).ifPresent(warnings::add);
        }
        if (terms.solveFor() != null && !Arrays.stream(gates()).allMatch(tree::isCoherent)) {
            warnings.add(WarningCode.NEGATION.warning(
                    "The fault tree contains negation, so less frequent checks can make a failure condition"
                            + " less likely. The search for the longest interval assumes that this does not happen, so"
                            + " it may miss an interval. Run the assessment again with the interval that you choose."));
        }

        return warnings;
    }

    List<Assumption> assumptions() {
        List<Assumption> assumptions = new ArrayList<>(TreeWarnings.ASSUMPTIONS);
        List<DispatchState.Deferred> deferrable = assessment.findings().stream()
                .flatMap(finding -> finding.dispatch().states().deferred().stream())
                .flatMap(state -> state.events().stream())
                .distinct()
                .toList();
        Set<String> deferred =
                deferrable.stream().map(event -> tree.name(event.number())).collect(Collectors.toSet());
        assumptions.addAll(Deferrals.assumptions(
                deferrable.stream().map(DispatchState.Deferred::name).toList()));
        assume(
                assumptions,
                "repairedBeforeFlight",
                event -> event.inspectionInterval() == null
                        && !Boolean.TRUE.equals(event.condition())
                        && !deferred.contains(event.name()),
                "These failures are assumed to be noticed during the flight in which they occur, and to be"
                        + " repaired before the next flight: ");
        assume(
                assumptions,
                "perfectChecks",
                event -> event.inspectionInterval() != null,
                "It is assumed that all check intervals start at the same time, and that checks are never"
                        + (terms.variation() == 0 ? " late" : " later than `variation` allows")
                        + " and find every failure. These hidden failures are assumed to occur only during"
                        + " flight hours: ");
        assume(
                assumptions,
                "longRunAge",
                event -> event.ages() && event.replacementAge() == null,
                "Some parts are assumed to be replaced by new ones only when they are found failed."
                        + " `overServiceLife` assumes that they start new, and `perFlightHour` assumes that they"
                        + " have the mix of ages of a mature fleet. The parts are: ");
        assume(
                assumptions,
                "replacedTogether",
                event -> event.ages() && event.replacementAge() != null,
                "Some parts are assumed to start new at the same time, and to be replaced at the last"
                        + " check within their `replacementAge`. `overServiceLife` assumes that a failed part is"
                        + " replaced by a new one, and `perFlightHour` assumes that it is repaired and keeps its"
                        + " age. The parts are: ");
        assume(
                assumptions,
                "operatingConditions",
                event -> Boolean.TRUE.equals(event.condition()),
                "These events are operating conditions and not failures, and each is assumed to be present"
                        + " in a flight with its given probability, independently of all other events: ");
        if (terms.variation() > 0) {
            assumptions.add(
                    new Assumption(
                            "checksLate",
                            "The results assume that every check interval and every replacement age is extended by the full `variation` of "
                                    + Words.brief(100 * terms.variation())
                                    + "%, each time. The safety objectives must also be met if nothing is late, and if the variation is used to bring checks together. For that case, the worst intervals that a search could find are assessed. Checks that are done early are not assessed."));
        }
        return assumptions;
    }

    private void addOfSituation(String top, double norm, Assessment.Finding finding, List<Warning> warnings) {
        if (finding.overServiceLife() > norm && finding.perFlightHour() <= norm) {
            warnings.add(WarningCode.CYCLE_BEYOND_SERVICE_LIFE.warning("The failure condition " + Words.quote(top)
                    + " meets its safety objective in the long run, but not on a new aircraft. Over the first "
                    + Words.number(terms.serviceHours()) + " flight hours, its probability is "
                    + Words.beside(finding.overServiceLife(), norm)
                    + " per flight hour. Possible causes are checks that fall due together, parts that are all"
                    + " new at the same time, and early failures."));
        }
        SpecificRisk risk = finding.specificRisk();
        if (risk != null && !risk.meets() && terms.binding() == null) {
            SpecificRisk.Limits limits = SpecificRisk.Limits.CUSTOMARY;
            warnings.add(WarningCode.SPECIFIC_RISK
                    .warning("After a hidden failure, one more failure can cause the failure condition "
                            + Words.quote(top)
                            + ", and a specific risk limit is exceeded. The latency (probability of hidden failure) is "
                            + Words.beside(risk.worstLatency(), limits.latency()) + ", with a limit of "
                            + Words.number(limits.latency())
                            + ". The residual risk is " + Words.beside(risk.worstResidual(), limits.residual())
                            + " per flight hour, with a limit of " + Words.number(limits.residual())
                            + ". Look first at the events "
                            + Words.list(List.of(risk.latencyEvent(), risk.residualEvent()))
                            + ". Give `specificRisk` to make these limits part of the compliance result.")
                    .about(List.of(risk.latencyEvent(), risk.residualEvent()))
                    .withParameter("specificRisk"));
        }
        if (!finding.failingEarly().isEmpty()) {
            warnings.add(WarningCode.YOUNG_PARTS
                    .warning("These parts have early failures (a decreasing failure rate), so they fail more often in"
                            + " service than `perFlightHour` assumes: " + Words.list(finding.failingEarly())
                            + ". The result `overServiceLife` includes this effect. For the failure condition "
                            + Words.quote(top) + ", it is " + Words.beside(finding.overServiceLife(), norm)
                            + " per flight hour.")
                    .about(finding.failingEarly()));
        }
        if (!finding.mayBeConditions().isEmpty()) {
            warnings.add(WarningCode.MAY_BE_CONDITION
                    .warning("These events have a fixed probability and were counted as failures: "
                            + Words.list(finding.mayBeConditions())
                            + ". If they are operating conditions, such as night or icing, the failure condition "
                            + Words.quote(top)
                            + " has a single failure, a specific risk or a forbidden deferral that is not reported. Set `condition` to true or"
                            + " false for each of these events.")
                    .about(finding.mayBeConditions())
                    .withParameter("condition"));
        }
    }

    private static Optional<Warning> ofSafeInterval(LongestInterval found, double flightHours) {
        Double safe = found.safeHours();
        if (safe == null || safe.equals(found.hours())) {
            return Optional.empty();
        }
        return Optional.of(
                found.safeSearchEnded()
                        ? WarningCode.SAFE_INTERVAL_NOT_LONGEST.warning("Every interval up to " + Words.number(safe)
                                + " flight hours meets the safety objectives. There was not enough time to test all longer"
                                + " intervals, so run the assessment again with the interval that you choose.")
                        : WarningCode.SHORTER_INTERVAL_FAILS.warning(
                                "Do not round the longest interval down. An interval of "
                                        + Words.number(safe + flightHours)
                                        + " flight hours does not meet a safety objective, although it is shorter."
                                        + (safe > 0
                                                ? " Every interval up to " + Words.number(safe)
                                                        + " flight hours meets the safety objectives."
                                                : "")));
    }

    /** Returns the event that was solved for, at its longest interval; null without one. */
    private @Nullable Event solved() {
        Double hours = longest == null ? null : longest.hours();
        if (terms.solveFor() == null || hours == null) {
            return null;
        }
        return tree.events().get(terms.solveFor()).checkedEvery(hours);
    }

    private void assume(List<Assumption> assumptions, String code, Predicate<Event> concerned, String lead) {
        List<String> names = eventsUnder(concerned).stream().map(Event::name).toList();
        if (!names.isEmpty()) {
            assumptions.add(new Assumption(code, lead + Words.list(names) + "."));
        }
    }

    private List<Event> eventsUnder(Predicate<Event> test) {
        boolean[] under = tree.under(gates());
        return IntStream.range(0, tree.events().size())
                .filter(event -> under[event])
                .mapToObj(tree.events()::get)
                .filter(test)
                .toList();
    }

    private int[] gates() {
        return questions.stream().mapToInt(Assessment.Question::gate).toArray();
    }
}
