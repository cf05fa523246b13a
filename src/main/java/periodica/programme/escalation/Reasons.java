package periodica.programme.escalation;

import java.util.List;
import java.util.Objects;
import periodica.core.Words;

/** Explains the verdict on one task in words. */
record Reasons(TaskEvidence evidence) {
    /** Takes the failure conditions that the proposed interval would break, and those that are broken at today's interval. */
    String of(List<String> stoppedBy, List<String> brokenToday) {
        String reason = found() + " " + (stoppedBy.isEmpty() ? ofVerdict() : upper());
        if (!brokenToday.isEmpty()) {
            return reason
                    + " These failure conditions do not meet their safety objectives even at today's interval, so that interval is not supported either: "
                    + Words.list(brokenToday) + ".";
        }
        return stoppedBy.isEmpty()
                ? reason
                : reason
                        + " With that interval and the other accepted intervals, these failure conditions would not meet their safety objectives: "
                        + Words.list(stoppedBy) + ".";
    }

    private String found() {
        Observations used = evidence.used();
        if (used.accomplishments() == 0) {
            return "There is no accomplishment with a known interval.";
        }
        String counts = (used.significant() == 0
                        ? "no significant finding"
                        : Words.count(used.significant(), "significant finding"))
                + " in " + Words.count(used.accomplishments(), "accomplishment") + ".";
        return evidence.worseSince() == null
                ? "The task had " + counts
                : "Findings have become more frequent, so only the year from " + evidence.worseSince()
                        + " counts. In that year, the task had " + counts;
    }

    private String ofVerdict() {
        ProposedTask task = evidence.task();
        return switch (evidence.verdict()) {
            case REDUCE ->
                "Even at today's interval of " + evidence.history().spell(task.interval())
                        + ", the probability of a significant finding is at least " + percent(evidence.lower())
                        + ", which is above " + acceptable()
                        + ". Shorten the interval, or remove the cause of the findings.";
            case MANDATORY -> "It is mandatory, so findings cannot extend its interval.";
            case ESCALATE ->
                upper()
                        + (evidence.used().longest() < task.proposed()
                                ? " No accomplishment has gone beyond "
                                        + evidence.history()
                                                .spell(evidence.used().longest())
                                        + ", so a defect that starts later would not have been seen."
                                : "");
            case SAMPLE ->
                upper() + " The evidence would be enough after "
                        + Words.count(Objects.requireNonNull(evidence.samplesNeeded()), "more accomplishment")
                        + " at that interval without a significant finding.";
            case HOLD -> whyHeld();
        };
    }

    private String whyHeld() {
        if (!evidence.task().isProposed()) {
            return "The task has no proposed interval, so it keeps today's.";
        }
        return evidence.growsTooFast()
                ? "The findings rise faster with the interval than `maxShape` allows, so the upper bound cannot be trusted."
                : upper()
                        + " With findings as frequent as these, sampling is unlikely to bring the bound down to that level.";
    }

    private String upper() {
        return "At " + evidence.history().spell(evidence.task().proposed())
                + ", the upper bound of the probability of a significant finding is " + percent(evidence.upper())
                + ", which is " + (evidence.upper() <= evidence.task().acceptable() ? "within " : "above ")
                + acceptable() + ".";
    }

    private String acceptable() {
        return "the acceptable " + Words.number(100 * evidence.task().acceptable()) + "%";
    }

    private String percent(double probability) {
        return Words.beside(100 * probability, 100 * evidence.task().acceptable()) + "%";
    }
}
