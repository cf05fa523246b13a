package periodica.formats.table;

import periodica.core.Internal;

/**
 * A step that reshaped a table, so that it has one record in each row.
 *
 * @param step The kind of step.
 * @param parameter The query parameter that changes the step.
 * @param detected True if the service chose the step, and false if the request set it.
 * @param description What the step did to this table.
 */
@Internal
public record StepReading(ReshapingStep step, String parameter, boolean detected, String description) {
    /** The ways in which a table can be reshaped. */
    public enum ReshapingStep {
        STACK,
        FILL_DOWN,
        UNPIVOT,
        FILTER,
        DIFFERENCE,
        COMBINE
    }
}
