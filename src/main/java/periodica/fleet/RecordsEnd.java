package periodica.fleet;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.fleet.log.Clock;
import periodica.fleet.log.RemovalEntry;

/**
 * Notices a list that may end before the utilisation does, as last month's export would. That mistake is common, so it is doubted on
 * much weaker evidence than {@link RecordGaps} needs. A doubt keeps an alert from being cleared.
 */
public final class RecordsEnd {
    /** A silence is doubted if it is very unusual, or if it is unusual and covers the whole last month. */
    private static final double VERY_UNUSUAL = 0.01;

    private static final double UNUSUAL = 0.1;

    /** A few days without records can be holidays. */
    public static final int GRACE_DAYS = 2;

    /** Fewer records do not show what is usual. */
    private static final int MIN_RECORDS = 10;

    private RecordsEnd() {}

    public static Optional<Warning> ofRemovals(Fleet fleet, List<RemovalEntry> removals) {
        long unscheduled = removals.stream().filter(RemovalEntry::unscheduled).count();
        return removals.stream()
                .map(RemovalEntry::date)
                .max(Comparator.naturalOrder())
                .flatMap(last -> of(fleet, "removals", last, unscheduled));
    }

    /** Takes the name of some records, the date of the last, and how many independent ones there are. */
    public static Optional<Warning> of(Fleet fleet, String records, LocalDate last, long count) {
        double probability = Math.pow(1 - shareAfter(fleet.wholeFleet(), last), (double) count);
        boolean isDoubted = last.isBefore(fleet.last().atDay(1))
                ? probability < UNUSUAL
                : last.isBefore(fleet.last().atEndOfMonth().minusDays(GRACE_DAYS)) && probability < VERY_UNUSUAL;
        return Optional.of(WarningCode.RECORDS_END_EARLY.warning(
                        "There are no " + records + " after " + last + ", which is unusual for this fleet."
                                + " If the file does not reach the end of " + fleet.last()
                                + ", the latest figures are too good and an alert may be missed. No alert for "
                                + records + " is therefore shown as cleared."))
                .filter(warning -> isDoubted && count >= MIN_RECORDS);
    }

    /** Returns whether the last month is empty, although that would be very unusual. */
    public static boolean lacksLastMonth(Fleet fleet, LocalDate last, long count) {
        LocalDate eve = fleet.last().atDay(1).minusDays(1);
        return count >= MIN_RECORDS
                && !last.isAfter(eve)
                && Math.pow(1 - shareAfter(fleet.wholeFleet(), eve), (double) count) < VERY_UNUSUAL;
    }

    /** Returns the share of the hours of some aircraft that they flew after a day. */
    public static double shareAfter(Collection<Aircraft> aircraft, LocalDate day) {
        return aircraft.stream().mapToDouble(each -> each.hoursAfter(day)).sum()
                / aircraft.stream().mapToDouble(each -> each.total(Clock.HOURS)).sum();
    }
}
