package periodica.programme.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.programme.item.IntervalLimit;
import periodica.programme.item.ItemLife;

/**
 * One part, from its records to its check.
 *
 * @param item null for a part that is not among the items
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

    public Evidence evidence() {
        if (life.described() != null) {
            return Evidence.FITTED;
        }
        return life.data().failures() + life.data().suspensions() > 0 ? Evidence.TOO_LITTLE_DATA : Evidence.NO_RECORDS;
    }
}
