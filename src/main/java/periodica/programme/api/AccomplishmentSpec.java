package periodica.programme.api;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import periodica.fleet.log.AccomplishmentEntry;
import periodica.fleet.log.Clock;
import periodica.fleet.log.Origin;
import periodica.fleet.log.TaskFinding;
import periodica.fleet.log.Usage;

/**
 * One accomplishment of a task, or several equal ones. A failure in service that the task should have prevented must be listed as a significant finding.
 *
 * @param task The name of the task.
 * @param finding What was found: none, minor or significant.
 * @param sinceLast The time since the previous accomplishment on the same aircraft, in the task's unit. If it is missing, it is derived from the aircraft's hours, cycles or dates, and is then cut to today's interval.
 * @param unit The unit of sinceLast. If it differs from the task's, sinceLast is not used. The finding is then refused, unless its interval can be derived in the task's unit.
 * @param count The number of accomplishments with these values. The default is 1.
 * @param aircraft The registration of the aircraft.
 * @param date The day of the accomplishment, such as 2025-03-14.
 * @param aircraftHours The aircraft's total flight hours at the accomplishment.
 * @param aircraftCycles The aircraft's total flight cycles at the accomplishment.
 * @param sample Whether the interval was extended on purpose, so that a derived interval is not cut. The default is false.
 */
record AccomplishmentSpec(
        @NotBlank String task,
        TaskFinding finding,
        @Nullable @Positive Double sinceLast,
        @Nullable Clock unit,

        @Nullable @Min(0) @Max(AccomplishmentEntry.MAX_COUNT)
        Integer count,

        @Nullable @NotBlank String aircraft,
        @Nullable String date,
        @Nullable @PositiveOrZero Double aircraftHours,
        @Nullable @PositiveOrZero Double aircraftCycles,
        @Nullable Boolean sample) {

    AccomplishmentEntry toEntry(Origin origin, @Nullable LocalDate day) {
        return new AccomplishmentEntry(
                origin,
                task,
                finding,
                Objects.requireNonNullElse(count, 1),
                aircraft,
                day,
                sinceLast == null ? Usage.UNKNOWN : Usage.UNKNOWN.with(unit, sinceLast),
                Objects.requireNonNullElse(aircraftHours, Double.NaN),
                Objects.requireNonNullElse(aircraftCycles, Double.NaN),
                Boolean.TRUE.equals(sample),
                null);
    }
}
