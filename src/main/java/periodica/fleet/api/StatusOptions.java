package periodica.fleet.api;

import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.formats.records.RemovalListOptions;

/**
 * Which columns of the removals hold their part and their status, where the header does not tell.
 *
 * @param partColumn the header of the parts, in each table that has it
 * @param statusColumn the header of the column that tells unscheduled removals from scheduled ones
 * @param failureValues the status values that mean an unscheduled removal; the other of two values is then a scheduled one
 * @param suspensionValues the status values that mean a scheduled removal
 * @param allFailed true if the table has no status column because every removal was unscheduled
 */
record StatusOptions(
        @Nullable String partColumn,
        @Nullable String statusColumn,
        @Nullable List<String> failureValues,
        @Nullable List<String> suspensionValues,
        @Nullable Boolean allFailed) {

    RemovalListOptions toListOptions() {
        return RemovalListOptions.ofStatus(statusColumn, partColumn, failureValues, suspensionValues, allFailed);
    }
}
