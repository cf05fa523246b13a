package periodica.fleet.investigation;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import periodica.fleet.TrackedStay;
import periodica.fleet.log.RemovalEntry;

/**
 * A rogue unit, which comes off far more often than other units do in the same conditions.
 *
 * @param serial The serial number of the unit.
 * @param unscheduled The number of its unscheduled removals.
 * @param noFaultFound The number of those removals after which no fault was found.
 * @param unitHours The flight hours of all its installations.
 * @param expected The unscheduled removals that another unit would be expected to have in the same installations.
 * @param pValue The probability that a normal unit has at least this share of the removals. It is not corrected for the number of units.
 * @param history Its installations, in their order.
 */
public record Rogue(
        String serial,
        long unscheduled,
        long noFaultFound,
        double unitHours,
        double expected,
        double pValue,
        List<Installation> history) {

    /**
     * The time of a unit in one position.
     *
     * @param aircraft The name of the aircraft.
     * @param position The position on the aircraft, if the records name it.
     * @param from The day at whose end the unit was installed, or the last day before the investigated months.
     * @param to The day of its removal, or the last day of the aircraft's records.
     * @param hours The flight hours between those days.
     * @param removal The kind of its removal. Null if it was still installed.
     * @param finding The shop finding after its removal, if there is one.
     * @param shop The shop to which it was sent after its removal, if the records name it.
     */
    public record Installation(
            String aircraft,
            @Nullable String position,
            String from,
            String to,
            double hours,
            RemovalEntry.@Nullable Reason removal,
            RemovalEntry.@Nullable Finding finding,
            @Nullable String shop) {
        static Installation of(TrackedStay stay) {
            RemovalEntry removal = stay.removal();
            return new Installation(
                    stay.aircraft().name(),
                    removal == null ? stay.position() : removal.position(),
                    stay.from().toString(),
                    stay.to().toString(),
                    stay.hours(),
                    removal == null ? null : removal.reason(),
                    removal == null ? null : removal.finding(),
                    removal == null ? null : removal.shop());
        }
    }

    /** Takes the stays of the unit. */
    static Rogue of(RogueUnits.Finding finding, List<TrackedStay> stays) {
        List<TrackedStay> removed =
                stays.stream().filter(TrackedStay::endsUnscheduled).toList();
        return new Rogue(
                Objects.requireNonNull(stays.get(0).unit()).serial(),
                removed.size(),
                removed.stream()
                        .filter(stay -> !Objects.requireNonNull(stay.removal()).isFailure())
                        .count(),
                stays.stream().mapToDouble(TrackedStay::hours).sum(),
                finding.expected(),
                finding.pValue(),
                stays.stream()
                        .sorted(Comparator.comparing(TrackedStay::to).thenComparing(TrackedStay::from))
                        .map(Installation::of)
                        .toList());
    }
}
