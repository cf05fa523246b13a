package periodica.programme.escalation;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import periodica.core.InvalidInputException;
import periodica.core.Words;
import periodica.fleet.log.AccomplishmentEntry;
import periodica.fleet.log.Clock;

/** Finds the unit of a task's intervals, and refuses findings that are in another unit. Nothing is converted. */
final class TaskUnits {
    /** An interval that is this many times too long or too short is probably in another unit. */
    static final double IMPLAUSIBLE = 2;

    /** Missing rows can explain derived intervals that are up to this many times too long. */
    private static final double IMPOSSIBLE = 10;

    /** The units in which some entry of the whole history has an interval, or has what it takes to derive one. */
    private final Set<Clock> available = EnumSet.noneOf(Clock.class);

    private final EscalationProblem problem;

    TaskUnits(EscalationProblem problem, List<AccomplishmentEntry> entries) {
        this.problem = problem;
        available.addAll(unitsWhere(entries, (entry, unit) -> isGiven(entry, unit) || isDerivable(entry, unit)));
    }

    /** Returns the field from which intervals in a unit are derived. */
    static String readingField(Clock unit) {
        return switch (unit) {
            case HOURS -> "aircraftHours";
            case CYCLES -> "aircraftCycles";
            case DAYS -> "date";
        };
    }

    /** Returns the history of a task in its unit. */
    TaskHistory historyOf(ProposedTask task, List<AccomplishmentEntry> entries) {
        boolean unitless = entries.stream()
                .anyMatch(entry -> !Double.isNaN(entry.sinceLast().unitless()));
        Clock unit = task.unit() != null ? task.unit() : unitless ? Clock.HOURS : unitOf(task, entries);
        entries.forEach(entry -> requireUnit(task, unit, entry));
        TaskHistory history = new TaskHistory(task, unit, entries, problem.mergeRows());
        requirePlausible(history, entries, unitless);
        return history;
    }

    private Clock unitOf(ProposedTask task, List<AccomplishmentEntry> entries) {
        List<Clock> given = unitsWhere(entries, TaskUnits::isGiven);
        List<Clock> units = given.isEmpty() ? unitsWhere(entries, TaskUnits::isDerivable) : given;
        if (given.size() > 1 || units.containsAll(List.of(Clock.HOURS, Clock.CYCLES))) {
            throw problem.invalid(
                    "unit",
                    "The task " + Words.quote(task.name())
                            + " has no `unit`, and its history is in several units. Give the unit of its interval.");
        }
        return units.isEmpty() ? Clock.HOURS : units.get(0);
    }

    private static List<Clock> unitsWhere(
            List<AccomplishmentEntry> entries, BiPredicate<AccomplishmentEntry, Clock> test) {
        return Stream.of(Clock.values())
                .filter(unit -> entries.stream().anyMatch(entry -> test.test(entry, unit)))
                .toList();
    }

    private static boolean isGiven(AccomplishmentEntry entry, Clock unit) {
        return !Double.isNaN(entry.sinceLast().in(unit));
    }

    private static boolean isDerivable(AccomplishmentEntry entry, Clock unit) {
        return entry.aircraft() != null && entry.count() == 1 && !Double.isNaN(entry.reading(unit));
    }

    /** An entry may have no interval at all, as the first on an aircraft does, if other entries have one in this unit. */
    private void requireUnit(ProposedTask task, Clock unit, AccomplishmentEntry entry) {
        if (isGiven(entry, unit) || isDerivable(entry, unit)) {
            return;
        }
        Optional<Clock> other =
                Stream.of(Clock.values()).filter(each -> isGiven(entry, each)).findFirst();
        if (other.isPresent() || !available.contains(unit) || entry.count() > 1) {
            throw new InvalidInputException(entry.origin()
                    .fault(
                            null,
                            "The interval of the task " + Words.quote(task.name()) + " is in " + Words.of(unit)
                                    + ", but this row "
                                    + other.map(each ->
                                                    "gives the time since the last accomplishment in " + Words.of(each))
                                            .orElse("does not give the " + Words.of(unit)
                                                    + " since the last accomplishment")
                                    + ". Units are not converted. Give `sinceLast` in " + Words.of(unit)
                                    + ", or give `aircraft` and "
                                    + Words.name(readingField(unit))
                                    + " for each single accomplishment. If a table has such a column, name it with the option `sinceLastColumn`, `aircraftColumn` or "
                                    + Words.name(readingField(unit) + "Column") + "."));
        }
    }

    /** {@code unitless} says that the entries give their intervals without a unit. */
    private void requirePlausible(TaskHistory history, List<AccomplishmentEntry> entries, boolean unitless) {
        ProposedTask task = history.task();
        double typical = history.typicalInterval();
        boolean hasNoUnits = task.unit() == null && unitless;
        boolean isTooLong =
                typical > (history.isMostlyCut() || hasNoUnits ? IMPOSSIBLE : IMPLAUSIBLE) * task.proposed();
        String doubt = "The task " + Words.quote(task.name()) + " was typically done after ";
        if (task.unit() == null && !unitless && (isTooLong || typical < task.interval() / IMPLAUSIBLE)) {
            throw problem.invalid(
                    "unit",
                    doubt + history.spell(typical) + ", so its interval of " + Words.number(task.interval())
                            + " seems to be in another unit. Give the `unit` of the task.");
        }
        if (isTooLong) {
            throw new InvalidInputException(
                    entries.get(0)
                            .origin()
                            .fault(
                                    null,
                                    doubt + history.spell(typical) + ", which is far beyond its interval of "
                                            + history.spell(task.interval())
                                            + ". The values seem to be in another unit, or to be the aircraft's totals. If the task had a much longer interval in the past, leave out those rows."));
        }
    }
}
