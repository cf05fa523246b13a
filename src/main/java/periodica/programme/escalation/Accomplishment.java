package periodica.programme.escalation;

import periodica.fleet.log.AccomplishmentEntry;
import periodica.fleet.log.Clock;
import periodica.fleet.log.TaskFinding;

/**
 * An entry of a task's history with its interval. The entries of one task lie far apart in memory, so the values that several
 * passes need are copied here.
 *
 * @param interval since the previous accomplishment, in the task's unit; NaN if it is not known
 * @param day the number of its day; NaN if it has no date
 */
record Accomplishment(AccomplishmentEntry entry, double interval, long count, TaskFinding finding, double day) {
    Accomplishment(AccomplishmentEntry entry, double interval) {
        this(entry, interval, entry.count(), entry.finding(), entry.reading(Clock.DAYS));
    }

    long significant() {
        return finding == TaskFinding.SIGNIFICANT ? count : 0;
    }

    boolean hasInterval() {
        return !Double.isNaN(interval);
    }

    boolean isDated() {
        return !Double.isNaN(day);
    }

    /** Returns false if it has no date. */
    boolean isBefore(long otherDay) {
        return day < (double) otherDay;
    }
}
