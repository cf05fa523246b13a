package periodica.programme.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import periodica.core.Budget;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.programme.Packing;
import periodica.programme.Task;
import periodica.programme.search.SafeProgramme;
import periodica.safety.assessment.AssessmentReport;
import periodica.safety.assessment.SafetyModel;

/** Searches for the cheapest programme that meets the safety objectives, and then assesses it independently of the search. */
final class SafetySearch {
    /** The rest of a request's time is for the assessment and the answer. */
    private static final double SHARE_FOR_SEARCH = 2.0 / 3;

    private final ScheduleProblem problem;
    private final SafetyModel safety;
    private final SafeProgramme programme;

    /** {@code safety} is that of the problem, with a rate for every event. */
    SafetySearch(ScheduleProblem problem, SafetyModel safety, List<Task> tasks) {
        this.problem = problem;
        this.safety = safety;
        double seconds = Math.min(problem.searchSeconds(), SHARE_FOR_SEARCH * Budget.secondsLeft());
        long start = System.nanoTime();
        this.programme = SafeProgramme.search(
                tasks,
                problem.source(),
                problem.year(),
                safety.withIntervals(byEvent(task -> safety.terms().flightHours()))
                        .objectives(),
                problem.finds(),
                () -> System.nanoTime() - start > seconds * 1e9);
    }

    /** Returns the programme with some or all of its tasks. */
    Packing pack(List<Task> tasks) {
        return programme.pack(tasks);
    }

    /** Assesses a packing of this search. {@code items} are those behind its tasks, if they were studied from records. */
    ComplianceResult assess(Packing packing, List<StudiedItem> items) {
        Map<String, Double> intervals = packing.intervals();
        Map<String, Double> found = byEvent(task -> Objects.requireNonNull(intervals.get(task)));
        SafetyModel checked = safety.withIntervals(found);
        AssessmentReport report = checked.assess();
        if (!report.meets()) {
            throw new IllegalStateException("The search chose a programme that its assessment rejects.");
        }
        Double planned = ScheduleConsistency.otherFlightHours(problem, safety);
        ScheduleConsistency schedule = new ScheduleConsistency(
                problem, safety, found.keySet(), intervals, planned == null ? List.of() : brokenOn(planned, checked));
        RecordsConsistency records = new RecordsConsistency(items, intervals, schedule);
        List<String> doubted = Stream.concat(schedule.contradicted().stream(), records.doubted().stream())
                .toList();
        AssessmentReport trusted = report.notShownFor(
                Stream.concat(schedule.brokenOnPlannedFlights().stream(), safety.topsOver(doubted).stream())
                        .toList());
        return new ComplianceResult(
                trusted,
                programme.lowerBound(packing),
                programme.holds(packing, problem.finds().keySet()),
                Stream.of(records.warnings(), schedule.warnings(), pastLimitIfLate(packing), trusted.warnings())
                        .flatMap(List::stream)
                        .toList(),
                Stream.of(records.assumptions(), schedule.assumptions())
                        .flatMap(List::stream)
                        .toList());
    }

    /** The variation applies to the safety objectives, and not to the tasks' own limits. */
    private List<Warning> pastLimitIfLate(Packing packing) {
        List<String> names = IntStream.range(0, packing.tasks().size())
                .filter(t -> safety.terms().variation() > 0
                        && safety.terms().late(packing.checkOf(t).interval())
                                > packing.tasks().get(t).limit())
                .mapToObj(t -> packing.tasks().get(t).name())
                .toList();
        return WarningCode.PAST_LIMIT_IF_LATE
                .about(
                        names,
                        listed ->
                                "These tasks must not use the full `variation`, because they would then exceed their own limits: "
                                        + listed + ". The search applies the variation only to the safety objectives.")
                .map(warning -> warning.withParameter("variation"))
                .stream()
                .toList();
    }

    /** Returns the top events that break their objectives with another flight time; all of them if that cannot be assessed. */
    private static List<String> brokenOn(double flightHours, SafetyModel checked) {
        return checked.withFlightHours(flightHours)
                .map(other -> other.assess().results().stream()
                        .filter(result -> !result.meets())
                        .map(AssessmentReport.Result::top)
                        .toList())
                .orElseGet(checked::tops);
    }

    /** Returns each event's interval, which is the shortest of the tasks that find it. */
    private Map<String, Double> byEvent(ToDoubleFunction<String> intervalOfTask) {
        Map<String, Double> intervals = new HashMap<>();
        problem.finds()
                .forEach((task, events) ->
                        events.forEach(event -> intervals.merge(event, intervalOfTask.applyAsDouble(task), Math::min)));
        return intervals;
    }
}
