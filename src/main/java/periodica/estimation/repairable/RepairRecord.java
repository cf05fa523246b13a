package periodica.estimation.repairable;

import org.jspecify.annotations.Nullable;

/**
 * A failure of a unit that is repaired, or the end of its record.
 *
 * @param entry the age from which the unit was watched, if this record gives it
 * @param position where the input has the record, for messages
 */
public record RepairRecord(
        String unit, double age, boolean failed, @Nullable Double entry, int position) {}
