package periodica.programme.api;

import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Positive;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Fault;
import periodica.core.Warning;
import periodica.fleet.log.Clock;
import periodica.formats.table.DateOrder;
import periodica.programme.escalation.EscalationProblem;
import periodica.web.contract.Place;
import periodica.web.contract.SelfChecking;

/**
 * The settings of an escalation, for a request that uploads files.
 *
 * @param acceptable The highest acceptable probability that one accomplishment has a significant finding, such as 0.05. It is the operator's own figure, so it has no default. It is required unless every task has its own.
 * @param confidence The confidence level of the one-sided bounds, from 0.5 to 0.999999. The default is 0.95.
 * @param maxShape The highest power of the interval with which the cumulative hazard of a significant finding is assumed to grow, like a Weibull shape. The default is 4. Use 1 only for failures that do not depend on age.
 * @param unit The unit of the intervals of the tasks that have none of their own. By default, it is the unit of the task's findings, or else hours.
 * @param annualHours The flight hours of one aircraft in a year. It gives the saving of tasks in hours, and with safety it converts days to flight hours.
 * @param annualCycles The flight cycles of one aircraft in a year. It gives the saving of tasks in cycles.
 * @param dateOrder The order of day, month and year in dates: dmy, mdy or ymd. It is needed only if the dates do not show whether 03/04 is in March or in April.
 * @param mergeRows Whether findings with the same task, aircraft, time and sinceLast are one accomplishment. The default is true for a table, and false for JSON. Such findings without sinceLast are always merged.
 * @param ignoreOtherTasks Whether the findings of tasks that are not in tasks are left out. By default, they are refused.
 * @param curves Whether each task gets the figures for a plot of its upper bound. The default is false.
 */
record EscalationOptions(
        @Nullable @Positive Double acceptable,

        @Nullable @Positive @DecimalMax("0.999999") Double confidence,
        @Nullable @Min(1) @Max(100) Double maxShape,
        @Nullable Clock unit,
        @Nullable @Positive Double annualHours,
        @Nullable @Positive Double annualCycles,
        @Nullable DateOrder dateOrder,
        @Nullable Boolean mergeRows,
        @Nullable Boolean ignoreOtherTasks,
        @Nullable Boolean curves)
        implements SelfChecking {
    private static final double DEFAULT_CONFIDENCE = 0.95;
    private static final double DEFAULT_MAX_SHAPE = 4;

    @Override
    public void check(Place place) {
        checkAcceptable(acceptable, place);
        place.at("confidence").mustBeConfidence(confidence);
    }

    static void checkAcceptable(@Nullable Double acceptable, Place place) {
        if (acceptable != null && acceptable >= 1) {
            place.at("acceptable").fault("The acceptable probability must be less than 1. For 5%, write 0.05.");
        }
    }

    /** Returns a warning if every task has its own unit, so that the shared one has no effect. */
    Stream<Warning> unusedInput(List<ProposalSpec> tasks) {
        return unit != null && tasks.stream().allMatch(task -> task.unit() != null)
                ? Stream.of(Warning.unusedInput("unit", "`unit` was ignored, because every task has its own unit."))
                : Stream.empty();
    }

    /** The tasks and the safety objectives must have been checked. */
    EscalationProblem toProblem(
            EscalationTasks list, boolean mergeByDefault, BiFunction<String, String, Fault> locate) {
        return new EscalationProblem(
                list.tasks().stream().map(task -> task.toTask(this)).toList(),
                Objects.requireNonNullElse(confidence, DEFAULT_CONFIDENCE),
                Objects.requireNonNullElse(maxShape, DEFAULT_MAX_SHAPE),
                annualHours,
                annualCycles,
                list.safety() == null ? null : list.safety().toModel(),
                Objects.requireNonNullElse(mergeRows, mergeByDefault),
                Boolean.TRUE.equals(ignoreOtherTasks),
                Boolean.TRUE.equals(curves),
                locate);
    }
}
