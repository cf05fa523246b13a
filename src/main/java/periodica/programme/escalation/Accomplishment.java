package periodica.programme.escalation;

import periodica.fleet.log.AccomplishmentEntry;
import periodica.fleet.log.TaskFinding;

/**
 * An entry of a task's history with its interval.
 *
 * @param interval since the previous accomplishment, in the task's unit; NaN if it is not known
 */
record Accomplishment(AccomplishmentEntry entry, double interval) {
    long count() {
        return entry.count();
    }

    long significant() {
        return entry.finding() == TaskFinding.SIGNIFICANT ? count() : 0;
    }

    boolean hasInterval() {
        return !Double.isNaN(interval);
    }
}
