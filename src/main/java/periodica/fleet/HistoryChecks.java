package periodica.fleet;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import periodica.core.Faults;
import periodica.core.NameMatcher;
import periodica.core.Words;
import periodica.fleet.log.Origin;
import periodica.fleet.log.RemovalEntry;
import periodica.fleet.log.UnitEntry;

/** Finds what cannot be right in a part's history: two units in one place, or one unit in two. */
final class HistoryChecks {
    private final Part part;
    private final boolean followsUnits;
    private final Faults faults;
    private final DataQualityWarnings doubts;
    private int missingRemovals;

    HistoryChecks(Part part, boolean followsUnits, Faults faults, DataQualityWarnings doubts) {
        this.part = part;
        this.followsUnits = followsUnits;
        this.faults = faults;
        this.doubts = doubts;
    }

    /** Returns how many removals seem to be missing from the list, by the checks made so far. */
    int missingRemovals() {
        return missingRemovals;
    }

    /** Returns the day at whose end a unit was installed, as far as that can be relied on. */
    static LocalDate start(Stay stay) {
        return Objects.requireNonNullElseGet(
                stay.installed(),
                () -> stay.isPlaced() ? stay.from() : stay.to().minusDays(1));
    }

    static boolean overlap(Stay earlier, Stay later) {
        return start(later).isBefore(earlier.to());
    }

    /** Compares a stay with the removal before it. */
    void checkSuccession(Stay stay, NameMatcher partNames) {
        RemovalEntry before = stay.before();
        if (before == null) {
            return;
        }
        String partOn = before.partOn() == null ? null : partNames.of(before.partOn());
        if (partOn != null && !part.numbersOn(stay.aircraft()).contains(partOn)) {
            doubts.add(Doubt.PART_CHANGED, part.name(), before.origin());
        }
        UnitEntry row = stay.row();
        if (row == null || !stay.isPlaced()) {
            return;
        }
        LocalDate installed = stay.installed();
        if (installed != null && installed.isBefore(before.date())) {
            faults.add(
                    row.origin()
                            .fault(
                                    "installed",
                                    "This unit was installed on " + installed
                                            + ", but another unit was in the same position until " + before.date()
                                            + " (" + before.origin().name()
                                            + "). If the aircraft carries several units of this part, give the part's quantity and the position of each removal."));
        } else if (stay.removal() != null && stay.to().equals(before.date())) {
            doubts.add(Doubt.SAME_DAY_REMOVALS, row.part(), row.origin());
        }
        if (differ(before.serialOn(), row.serial()) || (part.isFamily() && differ(partOn, row.part()))) {
            missingRemovals++;
            doubts.add(
                    Doubt.FITTED_UNIT_DIFFERS,
                    part.name(),
                    before.origin(),
                    () -> Words.quote(part.name()) + " (" + before.origin().name() + " and "
                            + row.origin().name() + ")");
        }
    }

    /** Takes the stays of one serial number in their order. An overlap is refused if the rows prove it. Otherwise the list may only lack a swap. */
    void checkUnit(List<Stay> stays) {
        for (int i = 1; i < stays.size(); i++) {
            Stay earlier = stays.get(i - 1);
            Stay later = stays.get(i);
            if (overlap(earlier, later)) {
                reportOverlap(earlier, later);
            }
        }
    }

    private void reportOverlap(Stay earlier, Stay later) {
        Origin first = Objects.requireNonNull(earlier.origin());
        Origin second = Objects.requireNonNull(later.origin());
        String serial = String.valueOf(later.serial());
        String unit = "The unit with the serial number " + Words.quote(serial);
        RemovalEntry replaced = later.before();
        if (earlier.removal() == null && later.removal() == null && earlier.to().equals(later.to())) {
            faults.add(second.fault(
                    serialField(later),
                    unit + " is installed in two places: on the aircraft "
                            + Words.quote(later.aircraft().name()) + " here, and on the aircraft "
                            + Words.quote(earlier.aircraft().name()) + " in " + first.name() + "."));
        } else if (later.installed() != null) {
            faults.add(second.fault("serial", unit + stillElsewhere(earlier, later, first)));
        } else if (followsUnits
                && later.isPlaced()
                && replaced != null
                && replaced.serialOn() != null
                && !differ(replaced.serialOn(), serial)) {
            faults.add(replaced.origin().fault("serialOn", unit + stillElsewhere(earlier, later, first)));
        } else {
            missingRemovals++;
            doubts.add(
                    Doubt.SERIAL_IN_TWO_PLACES,
                    serial,
                    first,
                    () -> Words.quote(serial) + " (" + first.name() + " and " + second.name() + ")");
        }
    }

    private static String stillElsewhere(Stay earlier, Stay later, Origin first) {
        return " was installed on the aircraft " + Words.quote(later.aircraft().name()) + " on " + start(later)
                + ", but it was still on the aircraft "
                + Words.quote(earlier.aircraft().name()) + " until " + earlier.to() + " (" + first.name() + ").";
    }

    private static String serialField(Stay stay) {
        return stay.row() == null ? "serialOn" : "serial";
    }

    private static boolean differ(@Nullable String one, @Nullable String other) {
        return one != null
                && other != null
                && !one.equals(other)
                && !NameMatcher.key(one).equals(NameMatcher.key(other));
    }
}
