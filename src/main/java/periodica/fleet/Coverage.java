package periodica.fleet;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import periodica.core.Budget;
import periodica.core.InvalidInputException;
import periodica.core.Words;
import periodica.estimation.LifeRecord;
import periodica.fleet.Doubts.Doubt;
import periodica.fleet.log.Clock;
import periodica.fleet.log.RemovalEntry;
import periodica.numerics.Tails;

/**
 * Looks for flying that the list of removals does not cover: before its first removal, after its last, or on some aircraft.
 * Such hours would pass for hours without a failure, and so would a row of totals.
 *
 * @param share of the fleet's hours, those that the list seems to cover
 * @param silentMonths how many months at the start have no removal although they should; 0 if there is no such doubt
 * @param silentElsewhere whether the last months or some aircraft have none although they should
 */
record Coverage(double share, int silentMonths, boolean silentElsewhere) {
    static final Coverage COMPLETE = new Coverage(1, 0, false);

    /** A complete list is doubted once in 10,000 times. The three tests share that chance. */
    private static final double UNLIKELY = 1e-4 / 3;

    /** The level of the test of whether new units, which do not fail yet, explain a silent start. */
    private static final double UNLIKELY_FOR_NEW_UNITS = 0.01;

    /** A total may be rounded. */
    private static final double ROUNDING = 0.005;

    /** Adds a doubt for each silence that is too unlikely at an even rate. */
    static Coverage of(Fleet fleet, Doubts doubts) {
        if (fleet.removals().isEmpty()) {
            return COMPLETE;
        }
        double[] hours = fleet.hoursUpTo(fleet.last());
        double total = Arrays.stream(hours).sum();
        BitSet months = new BitSet();
        Map<Aircraft, BitSet> days = new HashMap<>();
        for (RemovalEntry removal : fleet.removals()) {
            months.set(fleet.monthOf(removal));
            Aircraft aircraft = fleet.aircraftOf(removal);
            days.computeIfAbsent(aircraft, added -> new BitSet())
                    .set((int) aircraft.reading(removal.date(), Clock.DAYS));
        }
        List<Aircraft> silent = fleet.aircraft().stream()
                .filter(each -> !days.containsKey(each))
                .toList();
        silent.forEach(aircraft -> refuseTotal(aircraft, fleet, hours));
        // Units that come off an aircraft on one day are not independent, so they count once.
        long visits = days.values().stream().mapToLong(BitSet::cardinality).sum();

        int first = months.nextSetBit(0);
        int end = months.length();
        double before = silentShare(hours, 0, first, months, visits);
        double after = silentShare(hours, end, hours.length, months, visits);
        double onSome =
                silent.stream().mapToDouble(each -> each.total(Clock.HOURS)).sum() / total;
        double[] shares = fleet.aircraft().stream()
                .mapToDouble(each -> each.total(Clock.HOURS) / total)
                .toArray();
        boolean aircraftMissing = onSome > 0 && chanceOfSilentShare(shares, visits, onSome) < UNLIKELY;
        if (before > 0) {
            doubts.add(
                    Doubt.REMOVALS_MAY_BE_MISSING,
                    () -> "before " + fleet.first().plusMonths(first));
        }
        if (after > 0) {
            doubts.add(
                    Doubt.REMOVALS_MAY_BE_MISSING,
                    () -> "after " + fleet.first().plusMonths(end - 1));
        }
        if (aircraftMissing) {
            silent.forEach(
                    aircraft -> doubts.add(Doubt.REMOVALS_MAY_BE_MISSING, () -> "on " + Words.quote(aircraft.name())));
        }
        return new Coverage(
                (1 - before - after) * (aircraftMissing ? 1 - onSome : 1),
                before > 0 ? first : 0,
                after > 0 || aircraftMissing);
    }

    /**
     * Returns whether a part's lives may be too long because removals are missing. A fleet that starts new may well begin
     * without removals, unless the part's later units failed at the same ages.
     */
    boolean doubts(Fleet fleet, Part part, List<LifeRecord> lives, boolean newAtStart) {
        if (silentElsewhere || silentMonths == 0 || !newAtStart) {
            return silentElsewhere || silentMonths > 0;
        }
        DoubleSummaryStatistics silent = fleet.aircraft().stream()
                .mapToDouble(aircraft -> Arrays.stream(aircraft.hoursIn(fleet.first(), silentMonths))
                        .sum())
                .summaryStatistics();
        double age = silent.getMax();
        double exposure = lives.stream()
                .mapToDouble(life -> life.count() * Math.min(age, life.time()))
                .sum();
        long failures = lives.stream()
                .filter(life -> life.failed() && life.time() <= age)
                .count();
        return Math.pow(Math.max(0, 1 - part.quantity() * silent.getSum() / exposure), (double) failures)
                < UNLIKELY_FOR_NEW_UNITS;
    }

    /**
     * Returns the share of the hours in some months without removals, or 0 if that silence is not suspect. It is not if
     * there is one of half its length between removals, as when all tests fall in the same months.
     */
    private static double silentShare(double[] hours, int from, int to, BitSet months, long visits) {
        double share =
                Arrays.stream(hours, from, to).sum() / Arrays.stream(hours).sum();
        int longestPause = months.stream()
                .map(month -> months.nextSetBit(month + 1) - month - 1)
                .max()
                .orElse(0);
        return to - from > 2 * longestPause && Math.pow(1 - share, (double) visits) < UNLIKELY ? share : 0;
    }

    /**
     * Returns an upper bound of the chance that the aircraft without removals, whichever they are, have at least some share
     * of the hours. It is Chernoff's bound, which holds since one aircraft's silence makes another's less likely.
     */
    private static double chanceOfSilentShare(double[] shares, long visits, double observed) {
        double least = 0;
        for (double tilt = 1; tilt < 2.0 * visits / observed; tilt *= 1.1) {
            Budget.checkpoint();
            double log = -tilt * observed;
            for (double share : shares) {
                double logSilent = visits * Math.log1p(-share);
                double tilted = logSilent + tilt * share;
                double other = Tails.logOneMinusExp(logSilent);
                log += Math.max(tilted, other) + Math.log1p(Math.exp(-Math.abs(tilted - other)));
            }
            least = log < least ? log : least;
        }
        return Math.exp(least);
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
