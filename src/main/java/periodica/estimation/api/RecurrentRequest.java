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
 * The failures of units that are repaired and not replaced.
 *
 * @param records each failure, and the end of each unit's record, with ages in any one unit
 * @param confidence of the two-sided bounds and of the trend; 0.9 by default
 */
record RecurrentRequest(
        @Size(min = 1) @Limited(Limit.RECORDS) List<Recurrence> records,

        @Nullable @Positive @DecimalMax(value = "1", inclusive = false)
        Double confidence) {

    /**
     * A failure of a unit, or the end of its record.
     *
     * @param unit its name or serial number
     * @param time its age since new, and not since the last failure
     * @param status failure, or end for the last age at which it was watched; without an end, that is its last failure
     */
    record Recurrence(@NotBlank String unit, @PositiveOrZero double time, Status status) {}

    enum Status {
        FAILURE,
        END
    }

    /**
     * The options that go with a file.
     *
     * @param confidence of the two-sided bounds and of the trend; 0.9 by default
     */
    record RecurrentOptions(
            @Nullable @Positive @DecimalMax(value = "1", inclusive = false)
            Double confidence) {}
}
