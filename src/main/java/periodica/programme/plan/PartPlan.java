package periodica.programme.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.estimation.lifedata.ObservedLife;
import periodica.programme.item.IntervalLimit;
import periodica.programme.item.ItemLife;

/**
 * One part, from its records to its check.
 *
 * @param item null for a part that is not among the items, or that the aircraft type does not carry
 * @param task null for a part that is in no check
 * @param governedBy the clock of its limit; null if it has no limit
 * @param pastHardTime null if it has no hard time, or if its records are not a fleet's
 */
public record PartPlan(
        String name,
        Verdict verdict,
        ItemLife life,
        @Nullable StudiedItem item,
        Grouping.@Nullable PackedTask task,
        IntervalLimit.@Nullable Basis governedBy,
        @Nullable List<UnitPastHardTime> pastHardTime) {
    /** What a part's records were enough for. */
    public enum Evidence {
        FITTED,
        TOO_LITTLE_DATA,
        NO_RECORDS
    }

    /** For a part of which no study was made. */
    static PartPlan withoutStudy(String name, Verdict verdict, List<ObservedLife> lives, double confidence) {
        return new PartPlan(
                name, verdict, ItemLife.of(ObservedLife.records(lives), confidence), null, null, null, null);
    }

    /** Returns whether it is an item whose part the aircraft type does not carry. */
    boolean isNotCarried() {
        return item == null && verdict.outcome() == Verdict.Outcome.NO_TASK_NEEDED;
    }

    public Evidence evidence() {
        if (life.described() != null) {
            return Evidence.FITTED;
        }
        return life.data().failures() + life.data().suspensions() > 0 ? Evidence.TOO_LITTLE_DATA : Evidence.NO_RECORDS;
    }
}
