package periodica.estimation.lifedata;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import periodica.estimation.LifeRecord;

/**
 * What an operator's records show of one life, before it is known whether the failure of its part is evident or hidden.
 *
 * @param record the life in hours, with only an unscheduled removal as a failure
 * @param ageKnown false if the life began before the records; its time is then only the least age that the unit reached
 * @param watched the hours of this life in which a failure would have been recorded
 * @param cyclesPerHour the flights per hour during this life; null if the records have no cycles
 * @param earlierCyclesPerHour the flights per hour before its entry age; null if they are not known
 */
public record ObservedLife(
        LifeRecord record,
        Ending ending,
        boolean ageKnown,
        double watched,
        @Nullable Double cyclesPerHour,
        @Nullable Double earlierCyclesPerHour) {

    /** How a life ended. */
    public enum Ending {
        /** The record says all that is known. */
        AS_RECORDED,
        /** The removal was scheduled, and the shop confirmed a fault or reported something that is not understood. */
        FAULT_AT_SCHEDULED_REMOVAL,
        /** The unit was still fitted when the records ended. */
        STILL_FITTED,
        /** This is no listed life: other rows show that a removal may be missing from the list. */
        REMOVAL_MISSING
    }

    public static ObservedLife of(LifeRecord record) {
        return new ObservedLife(record, Ending.AS_RECORDED, true, record.time() - record.entry(), null, null);
    }

    /** Returns the same life without its age, so that it counts in a rate but not in a fit. */
    public ObservedLife withUnknownAge() {
        return new ObservedLife(record, ending, false, watched, cyclesPerHour, earlierCyclesPerHour);
    }

    /** Returns the cycles that the unit had flown at an age in hours, which is not below its entry age. Needs {@code cyclesPerHour}. */
    public double cyclesAt(double age) {
        double now = Objects.requireNonNull(cyclesPerHour);
        return age * now + (earlierCyclesPerHour == null ? 0 : record.entry() * (earlierCyclesPerHour - now));
    }

    /** Returns whether it ended in a failure. If the failure of its part is {@code hidden}, a fault at a scheduled removal is one too. */
    public boolean isFailure(boolean hidden) {
        return record.failed() || (hidden && ending == Ending.FAULT_AT_SCHEDULED_REMOVAL);
    }

    /** Returns whether a life distribution can be fitted to it. */
    public boolean canBeFitted() {
        return ageKnown && ending != Ending.REMOVAL_MISSING;
    }

    /** Returns the records of the lives that {@linkplain #canBeFitted can be fitted}. */
    public static List<LifeRecord> records(List<ObservedLife> lives) {
        return lives.stream()
                .filter(ObservedLife::canBeFitted)
                .map(ObservedLife::record)
                .toList();
    }
}
