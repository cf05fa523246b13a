package periodica.programme.plan;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Words;
import periodica.programme.ItemStudy;

/**
 * What a plan does with one part, and why.
 *
 * @param requirement null if the part has no required reliability
 * @param reasons each step, in sentences for a report
 */
public record Verdict(Outcome outcome, @Nullable Requirement requirement, List<String> reasons, boolean needsRedesign) {
    /** Whether a part is in a check, and if not, whether it should be. */
    public enum Outcome {
        SCHEDULED,
        NO_TASK_NEEDED,
        NOT_SCHEDULED,
        NOT_IN_ITEMS
    }

    /** Whether a part's interval is shown to keep its required reliability. */
    public enum Requirement {
        MET,
        NOT_SHOWN
    }

    /** Takes the plan that was made of all the studies' tasks. */
    public static Verdict on(ItemStudy study, Schedule plan) {
        Schedule.LeftOut leftOut = plan.leftOut().get(study.item().name());
        boolean scheduled = study.task() != null && leftOut == null;
        boolean needed = leftOut == null ? study.lacksInput() : leftOut.needed();
        Requirement requirement = scheduled && study.showsRequirement() ? Requirement.MET : Requirement.NOT_SHOWN;
        return new Verdict(
                scheduled ? Outcome.SCHEDULED : needed ? Outcome.NOT_SCHEDULED : Outcome.NO_TASK_NEEDED,
                study.item().requiredReliability() == null ? null : requirement,
                Stream.concat(
                                study.reasons().stream(),
                                Stream.ofNullable(leftOut).map(Schedule.LeftOut::reason))
                        .toList(),
                study.needsRedesign());
    }

    /** For a part that has records, but is not among the items. */
    public static Verdict onUnlisted(String part, Set<String> items) {
        return new Verdict(
                Outcome.NOT_IN_ITEMS,
                null,
                List.of("This part is in the records, but not in the item table." + Words.suggest(part, items)),
                false);
    }

    /** For an item whose part is carried only by other aircraft types. */
    static Verdict onNotCarried() {
        return new Verdict(
                Outcome.NO_TASK_NEEDED,
                null,
                List.of(
                        "According to the list of parts, this aircraft type does not carry the part, so the item has no task and no cost."),
                false);
    }

    /** Returns whether the plan leaves nothing open for this part. */
    public boolean isComplete() {
        return (outcome == Outcome.SCHEDULED || outcome == Outcome.NO_TASK_NEEDED)
                && requirement != Requirement.NOT_SHOWN
                && !needsRedesign;
    }
}
