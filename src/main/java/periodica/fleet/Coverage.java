package periodica.fleet;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import periodica.core.InvalidInputException;
import periodica.core.Words;
import periodica.estimation.LifeRecord;
import periodica.fleet.DataQualityWarnings.Doubt;

/**
 * Tells which flying the list of removals does not seem to cover, from its {@link RemovalGaps}. Such hours would pass for hours
 * without a failure, and so would a row of totals.
 *
 * @param share of the fleet's hours, those that the list seems to cover
 * @param pauses the months before the last removal that have none although they should
 * @param silentElsewhere whether the last months or some aircraft have none although they should
 */
record Coverage(double share, List<RemovalGaps.Months> pauses, boolean silentElsewhere) {
    static final Coverage COMPLETE = new Coverage(1, List.of(), false);

    /** The level of the test of whether young units, which do not fail yet, explain a pause. */
    private static final double UNLIKELY_FOR_YOUNG_UNITS = 0.01;

    /** A total may be rounded. */
    private static final double ROUNDING = 0.005;

    /** Adds a doubt for each silence. */
    static Coverage of(Fleet fleet, DataQualityWarnings doubts) {
        if (fleet.removals().isEmpty()) {
            return COMPLETE;
        }
        double[] hours = fleet.hoursUpTo(fleet.last());
        RemovalGaps gaps = new RemovalGaps(fleet);
        gaps.withoutRemovals().forEach(aircraft -> refuseTotal(aircraft, fleet, hours));
        List<RemovalGaps.Months> months = gaps.ofMonths();
        RemovalGaps.OnAircraft whole = gaps.ofWholeAircraft();
        RemovalGaps.OnAircraft stopped = gaps.ofStoppedAircraft();
        Consumer<String> doubt = where -> doubts.add(Doubt.REMOVALS_MAY_BE_MISSING, null, () -> where);
        months.forEach(run -> doubt.accept(describe(run, fleet.first(), hours.length)));
        whole.aircraft()
                .forEach(aircraft -> doubt.accept("all the flying of aircraft " + Words.quote(aircraft.name())));
        stopped.aircraft()
                .forEach(aircraft -> doubt.accept(
                        "the flying of aircraft " + Words.quote(aircraft.name()) + " after its last listed removal"));
        List<RemovalGaps.Months> pauses =
                months.stream().filter(run -> run.to() < hours.length).toList();
        return new Coverage(
                (1 - months.stream().mapToDouble(RemovalGaps.Months::share).sum())
                        * Math.max(0, 1 - whole.share() - stopped.share()),
                pauses,
                pauses.size() < months.size() || whole.share() + stopped.share() > 0);
    }

    /**
     * Returns whether a part's lives may be too long because removals are missing. In a fleet that starts new, a part that
     * wears has no removals at first, and then between its waves. Such a pause is accepted unless young units have failed.
     */
    boolean doubts(Fleet fleet, Part part, List<LifeRecord> lives, boolean newAtStart) {
        return silentElsewhere
                || pauses.stream().anyMatch(pause -> !newAtStart || youngUnitsFail(fleet, part, lives, pause));
    }

    /** Returns whether the units that were younger than a pause is long have failed too often to stay silent through it. */
    private static boolean youngUnitsFail(Fleet fleet, Part part, List<LifeRecord> lives, RemovalGaps.Months pause) {
        DoubleSummaryStatistics silent = fleet.aircraft().stream()
                .mapToDouble(
                        aircraft -> Arrays.stream(aircraft.hoursIn(fleet.first(), pause.to()), pause.from(), pause.to())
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
                < UNLIKELY_FOR_YOUNG_UNITS;
    }

    private static String describe(RemovalGaps.Months run, YearMonth first, int months) {
        if (run.from() == 0) {
            return "before " + first.plusMonths(run.to());
        }
        return run.to() == months
                ? "after " + first.plusMonths(run.from() - 1)
                : "from " + first.plusMonths(run.from()) + " to " + first.plusMonths(run.to() - 1);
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
                                    "The aircraft " + Words.quote(aircraft.name())
                                            + " has no removals, and in every month its hours equal the sum of the hours of all other"
                                            + " aircraft. If it is a total and not an aircraft, delete it from the utilisation. In a table, the option `leaveOutRows` can leave it out."));
        }
    }
}
