package periodica.fleet.api;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.PositiveOrZero;
import org.jspecify.annotations.Nullable;
import periodica.fleet.log.AlertSubject;
import periodica.fleet.log.EventEntry.EventKind;

/** The records in a JSON request that only the reliability report uses. */
final class ReportFields {
    private ReportFields() {}

    /**
     * A defect report, or an interruption of a flight that had a technical cause.
     *
     * @param date The date of the event, in any common format, such as 2025-03-14. The aircraft must have flown in that month.
     * @param aircraft The aircraft, with the same name as in the utilisation.
     * @param kind The kind of event: pirep (a pilot report), marep (a maintenance report), delay, cancellation, diversion or turnback.
     * @param ata The ATA code of the system, such as 36-11. Repeat defects are found only from codes with at least four digits.
     * @param minutes The length of a delay, in minutes. A delay without minutes always counts.
     */
    record TechnicalEvent(
            String date,
            @NotBlank String aircraft,
            EventKind kind,
            @Nullable @NotBlank String ata,
            @Nullable @PositiveOrZero Double minutes) {}

    /**
     * An approved alert level, which replaces the computed one.
     *
     * @param subject The kind of rate. For removals it is part, family, chapter or aircraft. For the events of one ATA chapter
     *     it is pireps or interruptions. For the totals of all chapters it is allRemovals, allPireps or allInterruptions.
     * @param name The name of the part, family, ATA chapter or aircraft. For a total it is the aircraft type, or fleet for a
     *     fleet with several types or with none.
     * @param level The highest rate in the alert window that does not raise an alert, in the unit of that rate.
     * @param type The aircraft type of the report that the level is for, or fleet for the report of a fleet with several types or with none. By default, the level is used in every report.
     * @param window The length in months of the alert window that the level is for. If it is given, a report with another window is refused.
     */
    record ApprovedLevel(
            AlertSubject subject,
            @NotBlank String name,
            @PositiveOrZero double level,
            @Nullable @NotBlank String type,
            @Nullable @Min(1) @Max(1200) Integer window) {}

    /**
     * The definition of a repeat defect.
     *
     * @param count The number of different days on which a defect must be reported. The default is 3.
     * @param days The largest number of days from the first of those reports to the last. The default is 15.
     */
    record RepeatSpec(
            @Nullable @Min(2) @Max(1000) Integer count,
            @Nullable @Min(1) @Max(36_500) Integer days) {}
}
