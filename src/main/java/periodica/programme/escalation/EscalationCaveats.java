package periodica.programme.escalation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Instances;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.fleet.log.Clock;
import periodica.safety.assessment.AssessmentReport;

/** The warnings and the assumptions of an escalation. */
record EscalationCaveats(
        EscalationProblem problem,
        List<TaskEvidence> tasks,
        @Nullable SafetyReview safety) {
    private static final int ENOUGH_AIRCRAFT = 5;

    /** A proposal of more than this many times the longest flown interval rests mainly on {@code maxShape}. */
    private static final double FAR_BEYOND = 1.25;

    List<Warning> warnings() {
        return Stream.of(ofEvidence(), ofHistory(), ofSafety(), unusedInput())
                .flatMap(some -> some.flatMap(Optional::stream))
                .toList();
    }

    List<Assumption> assumptions() {
        List<Assumption> assumptions = new ArrayList<>(
                List.of(
                        new Assumption(
                                "evidenceNotApproval",
                                "This result is evidence for the operator's approved procedure. It is not an approval."),
                        new Assumption(
                                "completeFindings",
                                "Every significant finding is assumed to be listed. A failure in service that a task should have prevented must also be listed as a significant finding."),
                        new Assumption(
                                "noOtherLimits",
                                "A task that is not marked as mandatory is assumed to have no airworthiness limitation and no other limit that forbids its proposed interval."),
                        new Assumption(
                                "limitedGrowth",
                                "The probability of a significant finding is assumed not to fall as the interval grows. Its cumulative hazard is assumed to grow no faster than the interval to the power "
                                        + Words.number(problem.maxShape())
                                        + ". A defect that starts only beyond the flown intervals cannot be seen in the findings."),
                        new Assumption(
                                "independentAccomplishments",
                                "The accomplishments are assumed to be independent, and to be typical of the fleet's future operation. The confidence level applies to each task by itself.")));
        List<String> undated = names(each -> !each.isFullyDated());
        if (!undated.isEmpty()) {
            assumptions.add(new Assumption(
                    "steadyFindings",
                    "Some or all rows of these tasks have no date, so a rise in their findings over time could go unnoticed. It is assumed that there is no such rise:  "
                            + Words.list(undated) + "."));
        }
        List<String> unnamed = names(
                each -> each.all().size() > 0 && each.history().byAircraft().isEmpty());
        if (!unnamed.isEmpty()) {
            assumptions.add(new Assumption(
                    "typicalAircraft",
                    "The history of these tasks names no aircraft, so it is assumed to come from many aircraft that are alike: "
                            + Words.list(unnamed) + "."));
        }
        if (safety != null) {
            List<String> outside = safety.eventsWithOwnInterval(false);
            assumptions.add(new Assumption(
                    "findingsAsFailures",
                    "An event without a rate is assumed to fail at a constant rate, and each of its failures to be a significant finding of a task that finds it. Only the failure conditions in `safety` are assessed."
                            + (outside.isEmpty()
                                    ? ""
                                    : " These events are assumed to keep their own check intervals, because no task finds them: "
                                            + Words.list(outside) + ".")));
        }
        return assumptions;
    }

    private Stream<Optional<Warning>> ofEvidence() {
        Instances pairs = new Instances();
        for (TaskEvidence each : tasks) {
            if (!each.worseAircraft().isEmpty()) {
                pairs.add(() -> Words.list(each.worseAircraft()) + " in the task "
                        + Words.quote(each.task().name()));
            }
        }
        return Stream.of(
                about(
                        WarningCode.FINDINGS_GROW_FAST,
                        TaskEvidence::growsTooFast,
                        "The findings of these tasks rise significantly faster with the interval than `maxShape` allows: %s. Their upper bounds may be too low, so they are neither escalated nor sampled."),
                about(
                        WarningCode.FINDINGS_RISING,
                        each -> each.worseSince() != null,
                        "The latest year has significantly more than its share of the findings of these tasks: %s. Their bounds use that year alone. If the rise continues, next year will be worse than these bounds."),
                about(
                        WarningCode.BEYOND_FLOWN_INTERVALS,
                        each -> !each.task().isMandatory()
                                && each.used().size() > 0
                                && each.task().proposed()
                                        > FAR_BEYOND * each.used().longest(),
                        "For these tasks, the proposed interval is more than a quarter longer than any that was flown: %s. Their bounds depend strongly on `maxShape`. Consider a smaller step."),
                about(
                        WarningCode.NO_ACCOMPLISHMENTS,
                        each -> each.all().size() == 0,
                        "These tasks have no accomplishment with a known interval, so there is no evidence for them: %s. Check that their history is complete."),
                about(
                        WarningCode.FEW_AIRCRAFT,
                        each -> !each.history().byAircraft().isEmpty()
                                && each.history().byAircraft().size() < ENOUGH_AIRCRAFT,
                        "The history of these tasks has fewer than " + ENOUGH_AIRCRAFT
                                + " aircraft, so it may not be typical of other aircraft: %s."),
                WarningCode.FINDINGS_ON_ONE_AIRCRAFT.about(
                        names(each -> !each.worseAircraft().isEmpty()),
                        listed -> "These aircraft have significantly more than their share of the findings: "
                                + pairs.list()
                                + ". The bounds describe the average aircraft, and may be too low for these."));
    }

    private Stream<Optional<Warning>> ofHistory() {
        Instances repeated = new Instances();
        tasks.forEach(each -> each.history().repeated().forEach(origin -> repeated.add(origin::name)));
        return Stream.of(
                WarningCode.REPEATED_ACCOMPLISHMENTS
                        .about(
                                names(each -> !each.history().repeated().isEmpty()),
                                listed -> "These rows seem to describe the same accomplishment as another row: "
                                        + repeated.list() + ". "
                                        + (problem.mergeRows()
                                                ? "Such rows were counted as one accomplishment, with the most serious of their findings. If they are separate accomplishments, give each its `sinceLast`, and set `mergeRows=false`."
                                                : "Those that have their own `sinceLast` were counted separately. If they are one accomplishment, the upper bound may be too low, so set `mergeRows=true`."))
                        .map(warning -> warning.withParameter("mergeRows")),
                about(
                        WarningCode.UNIT_FROM_FINDINGS,
                        each -> each.task().unit() == null && each.history().unit() != Clock.HOURS,
                        "These tasks have no `unit`, so their intervals were read in the cycles or days of their findings: %s. Give the unit to confirm this."),
                about(
                        WarningCode.VERY_LONG_INTERVALS,
                        each -> each.all().longest()
                                > TaskUnits.IMPLAUSIBLE * each.task().proposed(),
                        "These tasks have an accomplishment after more than twice the proposed interval: %s. If it is a typing error or a row is missing, the result is optimistic."),
                about(
                        WarningCode.INTERVALS_UNKNOWN,
                        each -> each.all().withoutInterval() > 0,
                        "Some accomplishments of these tasks have no known interval, usually because they are the first on their aircraft: %s. Such an accomplishment was left out, unless it had a significant finding."),
                about(
                        WarningCode.MANDATORY_ASSUMED,
                        each -> each.task().mandatory() == null && each.task().isMandatory(),
                        "These tasks were read as mandatory, because their names or descriptions mention an airworthiness limitation or a similar requirement: %s. Give `mandatory` to confirm or change this."),
                about(
                        WarningCode.INTERVALS_IN_DOUBT,
                        each -> each.history().contradicted() > 0,
                        "In some rows of these tasks, `sinceLast` is longer than the aircraft's totals or the dates allow: %s. The shorter time was used."),
                about(
                        WarningCode.INTERVALS_IN_DOUBT,
                        each -> each.history().isMostlyCut(),
                        "Most derived intervals of these tasks were longer than today's interval, and were cut to it: %s. Many rows may be missing, or a unit may be wrong. The result is then optimistic."),
                about(
                        WarningCode.INTERVALS_CUT,
                        each -> each.history().cut() > 0 && !each.history().isMostlyCut(),
                        "Some derived intervals of these tasks were longer than today's interval, and were cut to it, because a row may be missing: %s. Mark an interval that was extended on purpose with `sample`."));
    }

    private Stream<Optional<Warning>> ofSafety() {
        if (safety == null) {
            return Stream.empty();
        }
        List<String> broken = safety.report().results().stream()
                .filter(result -> !result.meets())
                .map(AssessmentReport.Result::top)
                .distinct()
                .toList();
        return Stream.concat(
                Stream.of(
                        WarningCode.NORM_NOT_SHOWN.about(
                                broken,
                                listed ->
                                        "These failure conditions do not meet their safety objectives even at today's intervals: "
                                                + listed + "."),
                        WarningCode.RATE_CONTRADICTED.about(
                                safety.contradictedEvents(),
                                listed ->
                                        "The tasks that find these events have significantly more findings than the rates of the events or of their items allow: "
                                                + listed
                                                + ". If the findings are failures of these events, the assessment is optimistic. Leave out their rates to take them from the findings."),
                        WarningCode.PAST_LIMIT_IF_LATE.about(
                                tasks.stream()
                                        .filter(safety::isUnacceptableIfLate)
                                        .map(each -> each.task().name())
                                        .toList(),
                                listed ->
                                        "These escalated tasks must not use the full `variation`, because the findings do not show the acceptable level at that longer interval: "
                                                + listed + "."),
                        WarningCode.UNUSED_INPUT.about(
                                safety.eventsWithOwnInterval(true),
                                listed ->
                                        "The `inspectionInterval` of these events was ignored, because they use the intervals of the tasks that find them: "
                                                + listed + ".")),
                safety.report().warnings().stream().map(Optional::of));
    }

    private Stream<Optional<Warning>> unusedInput() {
        return Stream.of(
                about(
                        WarningCode.UNUSED_INPUT,
                        each -> each.task().cost() != null
                                && problem.perYear(each.history().unit()) == null,
                        "The `cost` of these tasks was not used: %s. The saving of a task in hours needs `annualHours`, and that of a task in cycles needs `annualCycles`."),
                about(
                        WarningCode.UNUSED_INPUT,
                        each -> each.task().cost() == null
                                && each.verdict() == EscalationVerdict.ESCALATE
                                && (problem.annualHours() != null || problem.annualCycles() != null),
                        "These tasks have no `cost`, so they have no saving: %s."));
    }

    private Optional<Warning> about(WarningCode code, Predicate<TaskEvidence> test, String message) {
        return code.about(names(test), message::formatted);
    }

    private List<String> names(Predicate<TaskEvidence> test) {
        return tasks.stream().filter(test).map(each -> each.task().name()).toList();
    }
}
