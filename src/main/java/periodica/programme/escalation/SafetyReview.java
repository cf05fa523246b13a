package periodica.programme.escalation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import periodica.core.Words;
import periodica.fleet.log.Clock;
import periodica.programme.item.Utilisation;
import periodica.safety.assessment.AssessmentReport;
import periodica.safety.assessment.SafetyModel;
import periodica.safety.tree.Event;

/**
 * Stops the extended intervals that would break a safety objective. If the proposals cannot all be accepted together, those
 * that are involved are tried one by one: first the escalations and then the samples, each in the order of the request.
 * The aircraft outside a sample keep today's interval, which can bring two checks together, so both parts of the fleet are assessed.
 */
final class SafetyReview {
    /** This hazard in each flight stands for a rate without an upper bound, since a failure is then certain. */
    private static final double CERTAIN_FAILURE = 50;

    private final EscalationProblem problem;
    private final SafetyModel given;
    private final SafetyModel rated;
    private final List<TaskEvidence> finders;

    /** The tasks whose proposed intervals are accepted. */
    private final Set<TaskEvidence> extended = new HashSet<>();

    /** The failure conditions that each stopped task would break. */
    private final Map<TaskEvidence, List<String>> stopped = new HashMap<>();

    /** The failure conditions that depend on each task. The decisions ask for them from several threads. */
    private final Map<TaskEvidence, List<String>> topsOver = new ConcurrentHashMap<>();

    private Fleet fleet;

    /** The assessments of the aircraft that fly the sampled intervals, and of those that fly only the escalated ones. */
    private record Fleet(AssessmentReport sampled, AssessmentReport others) {}

    SafetyReview(EscalationProblem problem, SafetyModel safety, List<TaskEvidence> tasks) {
        this.problem = problem;
        this.given = safety;
        requireSameFlightTime();
        finders = tasks.stream().filter(each -> !each.task().finds().isEmpty()).toList();
        // Each failure is found only once, so the rates of the tasks that find the same event add up.
        // The events of one item all get the highest of their rates.
        Map<String, Double> rates = new HashMap<>();
        byEvent(this::eventRate, Double::sum)
                .forEach((event, rate) -> rates.merge(safety.itemOf(event), rate, Math::max));
        rated = safety.withRates(item -> Math.min(
                Objects.requireNonNull(rates.get(item)),
                CERTAIN_FAILURE / safety.terms().flightHours()));

        List<TaskEvidence> proposals = finders.stream()
                .filter(each -> each.verdict().extendsInterval())
                .sorted(Comparator.comparing(TaskEvidence::verdict))
                .toList();
        extended.addAll(proposals);
        fleet = assessFleet();
        List<TaskEvidence> doubtful = new ArrayList<>();
        for (List<TaskEvidence> blamed = blamed(fleet); !blamed.isEmpty(); blamed = blamed(fleet)) {
            doubtful.addAll(blamed);
            blamed.forEach(extended::remove);
            fleet = assessFleet();
        }
        proposals.stream().filter(doubtful::contains).forEach(this::tryToExtend);
    }

    /** Returns the assessment at the accepted intervals, and at today's intervals for the other tasks. */
    AssessmentReport report() {
        return fleet.sampled;
    }

    /** Returns the failure conditions that stop a task's proposed interval. */
    List<String> stoppedBy(TaskEvidence task) {
        return stopped.getOrDefault(task, List.of());
    }

    /** Returns the failure conditions that depend on a task, and that do not meet their objectives even at its present interval. */
    List<String> brokenToday(TaskEvidence task) {
        return broken(fleet, task);
    }

    /** Returns the upper bound of the mean failure rate up to the proposed interval with its variation, per flight hour. */
    double eventRate(TaskEvidence task) {
        double proposed = given.terms().late(task.task().proposed());
        return task.bounds().upperHazard(proposed) / hours(task, proposed);
    }

    /** Returns whether a task is escalated, but its findings would not support its proposed interval with the variation added. */
    boolean isUnacceptableIfLate(TaskEvidence task) {
        return task.verdict() == EscalationVerdict.ESCALATE
                && !stopped.containsKey(task)
                && task.bounds().upper(given.terms().late(task.task().proposed()))
                        > task.task().acceptable();
    }

    /** Returns the events with their own life or rate, which is too low for the findings of a task that finds only them. */
    List<String> contradictedEvents() {
        Map<String, Event> events = given.events().stream().collect(Collectors.toMap(Event::name, event -> event));
        return finders.stream()
                .filter(each -> Collections.disjoint(each.task().finds(), given.unrated()))
                .filter(each -> each.lower()
                        > each.task().finds().stream()
                                .map(events::get)
                                .map(Objects::requireNonNull)
                                // An old part can fail more often than a new one, so only constant rates are compared.
                                .mapToDouble(event -> event.ages()
                                        ? 1
                                        : event.occurrence()
                                                .after(hours(each, each.task().interval()))
                                                .of())
                                .sum())
                .flatMap(each -> each.task().finds().stream())
                .distinct()
                .toList();
    }

    /** Returns the events with their own check interval, which a task either replaces or leaves as it is. */
    List<String> eventsWithOwnInterval(boolean found) {
        Set<String> names =
                finders.stream().flatMap(each -> each.task().finds().stream()).collect(Collectors.toSet());
        return given.events().stream()
                .filter(event -> event.inspectionInterval() != null && names.contains(event.name()) == found)
                .map(Event::name)
                .toList();
    }

    private void requireSameFlightTime() {
        double assessed = given.terms().flightHours();
        Utilisation use = problem.use();
        Double flown = use == null ? null : use.otherFlightHours(assessed);
        if (flown != null) {
            throw problem.invalid(
                    "annualCycles",
                    "`annualHours` and `annualCycles` give an average flight of " + Words.brief(flown)
                            + " hours, but the fault trees assume " + Words.number(assessed)
                            + " hours. Correct these values or `flightHours`.");
        }
    }

    private void tryToExtend(TaskEvidence task) {
        extended.add(task);
        Fleet trial = assessFleet();
        if (blamed(trial).isEmpty()) {
            fleet = trial;
        } else {
            stopped.put(task, broken(trial, task));
            extended.remove(task);
        }
    }

    private List<TaskEvidence> blamed(Fleet assessed) {
        return extended.stream()
                .filter(task -> !broken(assessed, task).isEmpty())
                .toList();
    }

    private List<String> broken(Fleet assessed, TaskEvidence task) {
        return Stream.concat(assessed.sampled.results().stream(), assessed.others.results().stream())
                .filter(result -> !result.meets())
                .map(AssessmentReport.Result::top)
                .filter(top -> topsOver.computeIfAbsent(
                                task, each -> rated.topsOver(each.task().finds()))
                        .contains(top))
                .distinct()
                .toList();
    }

    private Fleet assessFleet() {
        Set<TaskEvidence> escalated = extended.stream()
                .filter(task -> task.verdict() == EscalationVerdict.ESCALATE)
                .collect(Collectors.toSet());
        AssessmentReport sampled = assess(extended);
        return new Fleet(sampled, escalated.equals(extended) ? sampled : assess(escalated));
    }

    /** Takes the tasks that have their proposed intervals. */
    private AssessmentReport assess(Set<TaskEvidence> proposed) {
        SafetyModel checked = rated.withIntervals(byEvent(
                each -> hours(
                        each,
                        proposed.contains(each)
                                ? each.task().proposed()
                                : each.task().interval()),
                Math::min));
        for (Event event : checked.events()) {
            if (SafetyModel.isReplacedTooSoon(event, checked.terms().flightHours())) {
                throw problem.invalid(
                        "safety",
                        "The `replacementAge` of the event " + Words.quote(event.name())
                                + " is shorter than the interval of the task that finds it. A replacement also counts as a check, so the interval cannot be longer.");
            }
        }
        return checked.assess();
    }

    private Map<String, Double> byEvent(ToDoubleFunction<TaskEvidence> value, BinaryOperator<Double> merge) {
        Map<String, Double> values = new HashMap<>();
        finders.forEach(
                each -> each.task().finds().forEach(event -> values.merge(event, value.applyAsDouble(each), merge)));
        return values;
    }

    /** A cycle is one flight of the fault trees. */
    private double hours(TaskEvidence task, double interval) {
        Utilisation use = problem.use();
        if (task.history().unit() == Clock.DAYS && use == null) {
            throw problem.invalid(
                    "annualHours",
                    "`annualHours` is required, because the task "
                            + Words.quote(task.task().name())
                            + " has its interval in days, and the fault trees need it in flight hours.");
        }
        return switch (task.history().unit()) {
            case HOURS -> interval;
            case CYCLES -> Utilisation.tidy(interval * given.terms().flightHours());
            case DAYS -> Objects.requireNonNull(use).hoursOfDays(interval);
        };
    }
}
