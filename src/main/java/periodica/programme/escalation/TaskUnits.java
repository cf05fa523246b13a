package periodica.programme.escalation;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import periodica.core.InvalidInputException;
import periodica.core.Words;
import periodica.fleet.log.AccomplishmentEntry;
import periodica.fleet.log.Clock;

/** Finds the unit of a task's intervals, and refuses findings that are in another unit. Nothing is converted. */
final class TaskUnits {
    /** An interval that is this many times too long or too short is probably in another unit. */
    static final double IMPLAUSIBLE = 2;

    /** The units in which some entry of the whole history has an interval, or has what it takes to derive one. */
    private final Set<Clock> available = EnumSet.noneOf(Clock.class);

    private final EscalationProblem problem;

    TaskUnits(EscalationProblem problem, List<AccomplishmentEntry> entries) {
        this.problem = problem;
        for (Clock unit : Clock.values()) {
            if (entries.stream().anyMatch(entry -> isGiven(entry, unit) || isDerivable(entry, unit))) {
                available.add(unit);
            }
        }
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
        Clock unit = task.unit() != null ? task.unit() : unitless ? Clock.HOURS : unitOf(entries);
        entries.forEach(entry -> requireUnit(task, unit, entry));
        TaskHistory history = new TaskHistory(task, unit, entries, problem.mergeRows());
        if (task.unit() == null ? !unitless : unitless) {
            requirePlausible(history, entries);
        }
        return history;
    }

    private static Clock unitOf(List<AccomplishmentEntry> entries) {
        return Stream.of(Clock.values())
                .filter(unit -> entries.stream().anyMatch(entry -> isGiven(entry, unit)))
                .findFirst()
                .or(() -> Stream.of(Clock.values())
                        .filter(unit -> entries.stream().anyMatch(entry -> isDerivable(entry, unit)))
                        .findFirst())
                .orElse(Clock.HOURS);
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
                                    + Words.name(readingField(unit)) + " for each single accomplishment."));
        }
    }

    /** If only the task or only its findings have a unit, the other side is taken to have that unit too. */
    private void requirePlausible(TaskHistory history, List<AccomplishmentEntry> entries) {
        ProposedTask task = history.task();
        double typical = history.typicalInterval();
        String doubt = "The task " + Words.quote(task.name()) + " was typically done after ";
        if (task.unit() == null
                && (typical > IMPLAUSIBLE * task.proposed() || typical < task.interval() / IMPLAUSIBLE)) {
            throw problem.invalid(
                    "unit",
                    doubt + history.spell(typical) + ", so its interval of " + Words.number(task.interval())
                            + " seems to be in another unit. Give the `unit` of the task.");
        }
        if (typical > IMPLAUSIBLE * task.proposed()) {
            throw new InvalidInputException(
                    entries.get(0)
                            .origin()
                            .fault(
                                    "sinceLast",
                                    doubt + Words.number(typical) + ", which is far beyond its interval of "
                                            + history.spell(task.interval())
                                            + ". These values seem to be in another unit, or to be the aircraft's totals. State their unit, for example in the header of their column."));
        }
    }
}
