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
 * Records of the states that units were in.
 *
 * @param records in any order; a unit's last record ends its observation
 * @param observed continuous if every change is logged, inspections if states are seen only at the recorded times
 * @param transitions the changes that can happen; by default those seen between one record and the next
 * @param exactStates with inspections, the states whose entry is timed exactly, such as a failure
 * @param confidence of the two-sided bounds; 0.9 by default
 */
record GraphRecordsRequest(
        @Size(min = 2) @Limited(Limit.RECORDS) List<StateRecord> records,
        Observed observed,
        @Nullable @Size(min = 1) @Limited(Limit.TRANSITIONS) List<Change> transitions,
        @Nullable @Limited(Limit.STATES) List<String> exactStates,

        @Nullable @Positive @DecimalMax(value = "1", inclusive = false)
        Double confidence) {

    enum Observed {
        CONTINUOUS,
        INSPECTIONS
    }

    /**
     * A unit's state at a time.
     *
     * @param unit the unit's name or serial number
     * @param time its operating time, in any one unit
     * @param state the state it was in, or entered
     */
    record StateRecord(
            @NotBlank String unit,
            @PositiveOrZero double time,
            @NotBlank String state) {}

    /**
     * A change of state whose rate is wanted.
     *
     * @param from the state that is left
     * @param to the state that is entered
     */
    record Change(@NotBlank String from, @NotBlank String to) {}

    /**
     * The options that go with a file.
     *
     * @param observed continuous if every change is logged, inspections if states are seen only at the recorded times; required
     * @param transitions the changes that can happen, each as from-&gt;to; by default those seen
     * @param exactStates with inspections, the states whose entry is timed exactly
     * @param confidence of the two-sided bounds; 0.9 by default
     * @param unitColumn the header of the units
     * @param timeColumn the header of the times
     * @param stateColumn the header of the states
     */
    record GraphOptions(
            @Nullable Observed observed,
            @Nullable @Size(min = 1) List<String> transitions,
            @Nullable List<String> exactStates,

            @Nullable @Positive @DecimalMax(value = "1", inclusive = false)
            Double confidence,

            @Nullable String unitColumn,
            @Nullable String timeColumn,
            @Nullable String stateColumn) {}
}
