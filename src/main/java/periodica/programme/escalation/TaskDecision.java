package periodica.programme.escalation;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import periodica.fleet.log.Clock;
import periodica.numerics.Finite;

/**
 * The verdict on one task, with its evidence. All intervals are in the task's unit, and all bounds are one-sided bounds of the
 * probability that one accomplishment has a significant finding.
 *
 * @param name The name of the task.
 * @param description The description of the task, if one was given.
 * @param check The check that the task belongs to, if one was given.
 * @param verdict The first of these that applies: reduce, mandatory, escalate, sample or hold.
 * @param reason The reason for the verdict, in words.
 * @param unit The unit of the task's intervals.
 * @param interval Today's interval.
 * @param proposed The proposed interval, or today's if none was proposed.
 * @param supportedInterval The interval to plan with: the proposed one for escalate, and today's for sample, hold and mandatory. Null for reduce, and if a safety objective is not met even at today's interval.
 * @param acceptable The highest acceptable probability of a significant finding.
 * @param upper The upper bound at the proposed interval.
 * @param lower The lower bound at today's interval.
 * @param longestInterval The interval at which the upper bound reaches the acceptable level, or null if the bound is above that level everywhere. It is not a verdict, because it ignores the safety objectives and any evidence against maxShape.
 * @param samplesNeeded For the verdict sample, the fewest further accomplishments at the proposed interval that would give escalate, if none of them has a significant finding.
 * @param accomplishments The number of accomplishments that count as evidence. One without an interval counts only if it has a significant finding.
 * @param significant The number of accomplishments with a significant finding.
 * @param minor The number of accomplishments with only a minor finding. Minor findings change no bound.
 * @param withoutInterval The number of accomplishments whose interval is neither given nor can be derived, such as the first on each aircraft.
 * @param aircraft The number of different aircraft that the findings name.
 * @param longestFlown The longest interval among the accomplishments. Null if there is none.
 * @param firstDate The date of the earliest accomplishment. Null if the findings have no dates.
 * @param lastDate The date of the latest accomplishment. Null if the findings have no dates.
 * @param latestYear Given if the latest year has significantly more than its share of the findings. The bounds then use that year alone.
 * @param finds The hidden events that the task finds.
 * @param eventRate For a task with finds, the upper bound of the failure rate per flight hour, which the events without a rate take. Null if the findings set no bound.
 * @param situations The failure conditions whose safety objectives stop the proposed interval.
 * @param cost The cost of doing the task once, if it was given.
 * @param annualSaving For escalate and sample, what the proposed interval saves on one aircraft in a year, in the request's currency. It needs the cost, and the annual use in the task's unit.
 * @param curve The figures for a plot. Given if the request has curves.
 */
public record TaskDecision(
        String name,
        @Nullable String description,
        @Nullable String check,
        EscalationVerdict verdict,
        String reason,
        Clock unit,
        double interval,
        double proposed,
        @Nullable Double supportedInterval,
        double acceptable,
        double upper,
        double lower,
        @Nullable Double longestInterval,
        @Nullable Long samplesNeeded,
        long accomplishments,
        long significant,
        long minor,
        long withoutInterval,
        int aircraft,
        @Nullable Double longestFlown,
        @Nullable String firstDate,
        @Nullable String lastDate,
        @Nullable LatestYear latestYear,
        List<String> finds,
        @Nullable Double eventRate,
        List<String> situations,
        @Nullable Double cost,
        @Nullable Double annualSaving,
        @Nullable EvidenceCurve curve) {

    /**
     * The latest year of a task's history.
     *
     * @param from Its first day.
     * @param accomplishments The number of accomplishments in that year.
     * @param significant The number of them with a significant finding. Significant findings without a date are included.
     */
    public record LatestYear(String from, long accomplishments, long significant) {}

    /** {@code safety} is null if the problem has no safety objectives. */
    static TaskDecision of(TaskEvidence evidence, EscalationProblem problem, @Nullable SafetyReview safety) {
        ProposedTask task = evidence.task();
        TaskHistory history = evidence.history();
        boolean isAssessed = safety != null && !task.finds().isEmpty();
        List<String> stoppedBy = safety == null ? List.of() : safety.stoppedBy(evidence);
        List<String> brokenToday = safety == null ? List.of() : safety.brokenToday(evidence);
        EscalationVerdict verdict = stoppedBy.isEmpty() ? evidence.verdict() : EscalationVerdict.HOLD;
        double supported = verdict == EscalationVerdict.ESCALATE ? task.proposed() : task.interval();
        Double perYear = problem.perYear(history.unit());
        Observations used = evidence.used();
        return new TaskDecision(
                task.name(),
                task.description(),
                task.check(),
                verdict,
                new Reasons(evidence).of(stoppedBy, brokenToday),
                history.unit(),
                task.interval(),
                task.proposed(),
                verdict == EscalationVerdict.REDUCE || !brokenToday.isEmpty() ? null : supported,
                task.acceptable(),
                evidence.upper(),
                evidence.lower(),
                evidence.bounds().longestInterval(task.acceptable()),
                verdict == EscalationVerdict.SAMPLE ? evidence.samplesNeeded() : null,
                evidence.all().accomplishments(),
                evidence.all().significant(),
                history.minorFindings(),
                evidence.all().withoutInterval(),
                history.byAircraft().size(),
                evidence.all().size() == 0 ? null : evidence.all().longest(),
                Objects.toString(evidence.firstDay(), null),
                Objects.toString(evidence.lastDay(), null),
                evidence.worseSince() == null
                        ? null
                        : new LatestYear(evidence.worseSince().toString(), used.accomplishments(), used.significant()),
                task.finds(),
                isAssessed ? Finite.orNull(Objects.requireNonNull(safety).eventRate(evidence)) : null,
                stoppedBy,
                task.cost(),
                task.cost() == null || perYear == null || !verdict.extendsInterval()
                        ? null
                        : task.cost() * (perYear / task.interval() - perYear / task.proposed()),
                problem.curves() ? EvidenceCurve.of(evidence) : null);
    }
}
