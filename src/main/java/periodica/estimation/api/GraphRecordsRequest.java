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
 * Records of the states in which units were observed.
 *
 * @param records The observations of the units' states, in any order. The last record of a unit ends its observation.
 * @param observed How the states were observed: continuous if every change of state is logged, or inspections if states
 *     are seen only at the recorded times.
 * @param transitions The transitions that are possible. By default, these are the changes observed between consecutive
 *     records of a unit.
 * @param exactStates For inspection records, the states whose time of entry is known exactly, such as a failed state.
 * @param confidence The confidence level of the two-sided confidence bounds. The default is 0.9.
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
     * The state of one unit at one time.
     *
     * @param unit The name or serial number of the unit.
     * @param time The operating time of the unit at this observation. Any time unit can be used, but it must be the
     *     same in all records.
     * @param state The state that the unit was in, or entered, at this time.
     */
    record StateRecord(
            @NotBlank String unit,
            @PositiveOrZero double time,
            @NotBlank String state) {}

    /**
     * A transition whose rate is to be estimated.
     *
     * @param from The name of the source state, which the transition leaves.
     * @param to The name of the target state, which the transition enters.
     */
    record Change(@NotBlank String from, @NotBlank String to) {}

    /**
     * The options for a request that uploads a file.
     *
     * @param observed How the states were observed: continuous if every change of state is logged, or inspections if
     *     states are seen only at the recorded times. Required.
     * @param transitions The transitions that are possible, each written as from->to with the names of its
     *     two states. By default, these are the changes observed in the records.
     * @param exactStates For inspection records, the states whose time of entry is known exactly, such as a failed
     *     state.
     * @param confidence The confidence level of the two-sided confidence bounds. The default is 0.9.
     */
    record GraphOptions(
            @Nullable Observed observed,
            @Nullable @Size(min = 1) List<String> transitions,
            @Nullable List<String> exactStates,

            @Nullable @Positive @DecimalMax(value = "1", inclusive = false)
            Double confidence) {}
}
