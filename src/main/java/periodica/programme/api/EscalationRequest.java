package periodica.programme.api;

import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import periodica.core.Faults;
import periodica.fleet.log.AccomplishmentEntry;
import periodica.fleet.log.Clock;
import periodica.fleet.log.Origin;
import periodica.formats.table.DateOrder;
import periodica.formats.table.Dates;
import periodica.safety.api.SafetySpec;
import periodica.web.contract.Limit;
import periodica.web.contract.Limited;
import periodica.web.contract.Place;
import periodica.web.contract.SelfChecking;
import periodica.web.contract.SentInputs;

/**
 * Scheduled tasks with proposed intervals, and what their accomplishments have found.
 *
 * @param tasks The tasks whose intervals are to be extended.
 * @param findings Every accomplishment of these tasks, including those that found nothing.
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
 * @param safety The fault trees and failure conditions whose safety objectives the extended intervals must meet. An event that a task finds needs no rate, and then takes the task's eventRate.
 */
record EscalationRequest(
        @Size(min = 1) @Limited(Limit.TASKS) List<ProposalSpec> tasks,
        @Limited(Limit.RECORDS) List<AccomplishmentSpec> findings,

        @Nullable @Positive Double acceptable,

        @Nullable @Positive @DecimalMax("0.999999") Double confidence,
        @Nullable @Min(1) @Max(100) Double maxShape,
        @Nullable Clock unit,
        @Nullable @Positive Double annualHours,
        @Nullable @Positive Double annualCycles,
        @Nullable DateOrder dateOrder,
        @Nullable Boolean mergeRows,
        @Nullable Boolean ignoreOtherTasks,
        @Nullable Boolean curves,
        @Nullable SafetySpec safety,
        SentInputs sent)
        implements SelfChecking {

    @Override
    public void check(Place place) {
        options().check(place);
        taskList().check(place);
    }

    EscalationOptions options() {
        return new EscalationOptions(
                acceptable,
                confidence,
                maxShape,
                unit,
                annualHours,
                annualCycles,
                dateOrder,
                mergeRows,
                ignoreOtherTasks,
                curves);
    }

    EscalationTasks taskList() {
        return new EscalationTasks(tasks, safety, acceptable);
    }

    /** Throws if a date cannot be read. */
    List<AccomplishmentEntry> toEntries() {
        Dates dates = Dates.of(
                dateOrder, () -> findings.stream().map(AccomplishmentSpec::date).filter(Objects::nonNull));
        Faults faults = new Faults();
        List<AccomplishmentEntry> entries = Origin.entries(
                "findings",
                findings,
                (each, origin) -> each.toEntry(
                        origin,
                        each.date() == null
                                ? null
                                : dates.day(each.date(), detail -> faults.add(origin.fault("date", detail)))));
        faults.throwIfAny();
        return entries;
    }
}
