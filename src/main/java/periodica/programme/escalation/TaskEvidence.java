package periodica.programme.escalation;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the findings of one task show, before the safety objectives are considered. */
final class TaskEvidence {
    /** Sampling is proposed only if it has at least this probability of passing without a significant finding. */
    private static final double PROMISING = 0.05;

    private static final long MAX_SAMPLES = 1_000_000_000;

    private final TaskHistory history;
    private final Observations all;
    private final Observations used;
    private final FindingBounds bounds;
    private final long[] days;
    private final @Nullable LocalDate worseSince;
    private final List<String> worseAircraft;
    private final boolean growsTooFast;
    private final double lower;
    private final @Nullable Long samplesNeeded;
    private final EscalationVerdict verdict;

    TaskEvidence(TaskHistory history, double maxShape, double confidence) {
        ProposedTask task = history.task();
        this.history = history;
        all = new Observations(history.accomplishments());
        FindingBounds ofAll = new FindingBounds(all, maxShape, confidence);
        growsTooFast = AssumptionTests.growsTooFast(all, ofAll);
        days = history.accomplishments().stream()
                .filter(Accomplishment::isDated)
                .mapToLong(done -> (long) done.day())
                .sorted()
                .toArray();
        worseAircraft = AssumptionTests.worseAircraft(history);
        worseSince = AssumptionTests.worseSince(history.accomplishments(), days).orElse(null);
        used = worseSince == null ? all : since(worseSince, history.accomplishments());
        bounds = worseSince == null ? ofAll : new FindingBounds(used, maxShape, confidence);
        lower = bounds.lower(task.interval());

        boolean isOpen = lower <= task.acceptable() && !task.isMandatory() && task.isProposed() && !growsTooFast;
        boolean isShown = bounds.upper(task.proposed()) <= task.acceptable();
        samplesNeeded =
                isOpen && !isShown ? bounds.samplesNeeded(task.proposed(), task.acceptable(), mostSamples(used)) : null;
        if (lower > task.acceptable()) {
            verdict = EscalationVerdict.REDUCE;
        } else if (task.isMandatory()) {
            verdict = EscalationVerdict.MANDATORY;
        } else if (isOpen && isShown) {
            verdict = EscalationVerdict.ESCALATE;
        } else {
            verdict = samplesNeeded == null ? EscalationVerdict.HOLD : EscalationVerdict.SAMPLE;
        }
    }

    ProposedTask task() {
        return history.task();
    }

    TaskHistory history() {
        return history;
    }

    Observations all() {
        return all;
    }

    /** Returns the accomplishments from which the bounds come. */
    Observations used() {
        return used;
    }

    FindingBounds bounds() {
        return bounds;
    }

    @Nullable
    LocalDate firstDay() {
        return days.length == 0 ? null : LocalDate.ofEpochDay(days[0]);
    }

    @Nullable
    LocalDate lastDay() {
        return days.length == 0 ? null : LocalDate.ofEpochDay(days[days.length - 1]);
    }

    /** Returns the first day of the latest year if the bounds use that year alone, and otherwise null. */
    @Nullable
    LocalDate worseSince() {
        return worseSince;
    }

    boolean isFullyDated() {
        return days.length == history.accomplishments().size();
    }

    List<String> worseAircraft() {
        return worseAircraft;
    }

    boolean growsTooFast() {
        return growsTooFast;
    }

    /** Returns the lower bound at today's interval. */
    double lower() {
        return lower;
    }

    /** Returns the upper bound at the proposed interval. */
    double upper() {
        return bounds.upper(task().proposed());
    }

    @Nullable
    Long samplesNeeded() {
        return samplesNeeded;
    }

    EscalationVerdict verdict() {
        return verdict;
    }

    /** A significant finding without a date may belong to that time, so it is kept. */
    private static Observations since(LocalDate first, List<Accomplishment> all) {
        long day = first.toEpochDay();
        return new Observations(all.stream()
                .filter(done -> done.isDated() ? !done.isBefore(day) : done.significant() > 0)
                .toList());
    }

    /** Returns the longest run without a significant finding that is still promising, at the share that was found so far. */
    private static long mostSamples(Observations seen) {
        double share = (double) seen.significant() / seen.accomplishments();
        return seen.significant() == 0
                ? MAX_SAMPLES
                : (long) Math.min(MAX_SAMPLES, Math.log(PROMISING) / Math.log1p(-share));
    }
}
