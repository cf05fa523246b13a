package periodica.fleet.log;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One accomplishment of a scheduled task, or {@code count} equal ones.
 *
 * @param sinceLast the use since the previous accomplishment on the same aircraft
 * @param aircraftHours the aircraft's total on that day; NaN if it is not known, and likewise the cycles
 * @param sample whether the interval was extended on purpose
 * @param workOrder shows which entries describe the same accomplishment
 */
public record AccomplishmentEntry(
        Origin origin,
        String task,
        TaskFinding finding,
        long count,
        @Nullable String aircraft,
        @Nullable LocalDate date,
        Usage sinceLast,
        double aircraftHours,
        double aircraftCycles,
        boolean sample,
        @Nullable String workOrder) {
    /** The memory of an entry with its place, and of what an analysis makes of it. */
    public static final long BYTES = 250;

    /** The most accomplishments that one entry can stand for. */
    public static final int MAX_COUNT = 1_000_000;

    /** Returns the same under another spelling of the aircraft's name. */
    public AccomplishmentEntry on(String name) {
        return name.equals(aircraft)
                ? this
                : new AccomplishmentEntry(
                        origin,
                        task,
                        finding,
                        count,
                        name,
                        date,
                        sinceLast,
                        aircraftHours,
                        aircraftCycles,
                        sample,
                        workOrder);
    }

    /** Returns the aircraft's total in a unit, or the number of the day; NaN if that is not known. */
    public double reading(Clock unit) {
        return switch (unit) {
            case HOURS -> aircraftHours;
            case CYCLES -> aircraftCycles;
            case DAYS -> date == null ? Double.NaN : (double) date.toEpochDay();
        };
    }
}
