package periodica.estimation.api;

import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.web.contract.Limit;
import periodica.web.contract.Limited;

/**
 * The failure records of repairable units, which are repaired and not replaced.
 *
 * @param records One record for each failure, and one for the end of each unit's observation. The ages can be in any
 *     time unit, but it must be the same in all records.
 * @param confidence The confidence level of the two-sided confidence bounds and of the trend test. The default is 0.9.
 */
record RecurrentRequest(
        @Size(min = 1) @Limited(Limit.RECORDS) List<Recurrence> records,

        @Nullable @Positive @DecimalMax(value = "1", inclusive = false)
        Double confidence) {

    /**
     * A failure of a repairable unit, or the end of its observation.
     *
     * @param unit The name or serial number of the unit.
     * @param time The total age of the unit since new, in the time unit of the records. It is not the time since the
     *     last failure.
     * @param status The kind of record: failure, or end for the last age at which the unit was observed. If a unit has
     *     no end record, its observation ends at its last failure.
     * @param entry The age from which the unit was observed, in the time unit of the records. It is enough to give it in one record of the unit. The default is 0.
     */
    record Recurrence(
            @NotBlank String unit,
            @PositiveOrZero double time,
            Status status,
            @Nullable @PositiveOrZero Double entry) {}

    enum Status {
        FAILURE,
        END
    }

    /**
     * The options for a request that uploads a file.
     *
     * @param confidence The confidence level of the two-sided confidence bounds and of the trend test. The default is
     *     0.9.
     */
    record RecurrentOptions(
            @Nullable @Positive @DecimalMax(value = "1", inclusive = false)
            Double confidence) {}
}
