package periodica.fleet;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import periodica.core.InvalidInputException;
import periodica.core.Words;
import periodica.fleet.Doubts.Doubt;
import periodica.fleet.log.Clock;
import periodica.fleet.log.RemovalEntry;

/**
 * Looks for flying that the list of removals does not cover: before its first removal, after its last, or on some aircraft.
 * Such hours would pass for hours without a failure, and so would a row of totals.
 */
final class Coverage {
    /** A silence is doubted if at an even rate it would be less likely than this. */
    private static final double UNLIKELY = 1e-4;

    /** A total may be rounded. */
    private static final double ROUNDING = 0.005;

    private Coverage() {}

    static void check(Fleet fleet, Doubts doubts) {
        List<RemovalEntry> removals = fleet.removals();
        if (removals.isEmpty()) {
            return;
        }
        double[] hours = fleet.hoursUpTo(fleet.last());
        double total = Arrays.stream(hours).sum();
        DoublePredicate isSuspect = silent -> Math.pow(1 - silent / total, removals.size()) < UNLIKELY;
        IntSummaryStatistics months = new IntSummaryStatistics();
        Set<Aircraft> silent = new LinkedHashSet<>(fleet.aircraft());
        for (RemovalEntry removal : removals) {
            months.accept(fleet.monthOf(removal));
            silent.remove(fleet.aircraftOf(removal));
        }
        silent.forEach(aircraft -> refuseTotal(aircraft, fleet, hours));
        if (isSuspect.test(Arrays.stream(hours, 0, months.getMin()).sum())) {
            doubts.add(
                    Doubt.REMOVALS_MAY_BE_MISSING,
                    () -> "before " + fleet.first().plusMonths(months.getMin()));
        }
        if (isSuspect.test(
                Arrays.stream(hours, months.getMax() + 1, hours.length).sum())) {
            doubts.add(
                    Doubt.REMOVALS_MAY_BE_MISSING,
                    () -> "after " + fleet.first().plusMonths(months.getMax()));
        }
        if (isSuspect.test(silent.stream()
                .mapToDouble(aircraft -> aircraft.total(Clock.HOURS))
                .sum())) {
            silent.forEach(
                    aircraft -> doubts.add(Doubt.REMOVALS_MAY_BE_MISSING, () -> "on " + Words.quote(aircraft.name())));
        }
    }

    /** A name such as "Fleet" or "All" is known by its hours, which change from month to month and are always those of the rest. */
    private static void refuseTotal(Aircraft aircraft, Fleet fleet, double[] hours) {
        double[] own = aircraft.hoursIn(fleet.first(), hours.length);
        if (fleet.aircraft().size() > 2
                && IntStream.range(0, own.length).allMatch(m -> Math.abs(2 * own[m] - hours[m]) <= ROUNDING * own[m])
                && Arrays.stream(own).distinct().count() > 1) {
            throw new InvalidInputException(
                    aircraft.entries()
                            .get(0)
                            .origin()
                            .fault(
                                    null,
                                    Words.quote(aircraft.name())
                                            + " has no removal, and in every month the hours of all other aircraft together. If it is their total, delete it."));
        }
    }
}
