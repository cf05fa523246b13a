package periodica.programme.escalation;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** Looks in a task's history for evidence against the assumptions of its bounds. */
final class AssumptionTests {
    /** The level of each one-sided test. It does not follow the confidence level, or a higher confidence would weaken the tests. */
    private static final double LEVEL = 0.025;

    /** One date in so many, and at least one, may be mistyped. */
    private static final int ROWS_PER_STRAY = 100;

    private static final int STRAY_DAYS = 90;

    private AssumptionTests() {}

    /**
     * Returns the first day of the task's latest year, if that year has significantly more than its share of the findings. One
     * mistyped year could leave the latest year almost empty. So if the last few dates stand apart from the others, the year before them is
     * tested too.
     *
     * @param days the numbers of the days of the dated accomplishments, in rising order
     */
    static Optional<LocalDate> worseSince(List<Accomplishment> all, long[] days) {
        if (days.length == 0) {
            return Optional.empty();
        }
        long last = days[days.length - 1];
        long beforeStrays = days[Math.max(0, days.length - 2 - days.length / ROWS_PER_STRAY)];
        return (last - beforeStrays > STRAY_DAYS ? LongStream.of(last, beforeStrays) : LongStream.of(last))
                .mapToObj(day -> LocalDate.ofEpochDay(day).minusYears(1).plusDays(1))
                .filter(first -> isWorseSince(first.toEpochDay(), all))
                .findFirst();
    }

    /** The accomplishments without a date may belong to the latest year, so it is tested with and without them. */
    private static boolean isWorseSince(long first, List<Accomplishment> all) {
        Tally earlier = new Tally();
        Tally latest = new Tally();
        Tally undated = new Tally();
        for (Accomplishment done : all) {
            (!done.isDated() ? undated : done.isBefore(first) ? earlier : latest).add(done);
        }
        return Stream.of(latest, latest.plus(undated))
                .anyMatch(recent -> recent.excessPValue(recent.plus(earlier)) <= LEVEL);
    }

    /** Returns the aircraft with significantly more than their share of the findings, by Bonferroni's correction. */
    static List<String> worseAircraft(TaskHistory history) {
        Tally named = history.byAircraft().values().stream().reduce(new Tally(), Tally::plus);
        return history.byAircraft().entrySet().stream()
                .filter(each -> each.getValue().excessPValue(named)
                                * history.byAircraft().size()
                        <= LEVEL)
                .map(Map.Entry::getKey)
                .toList();
    }

    /**
     * Returns whether the findings lie at the long intervals significantly more than the steepest allowed growth explains.
     *
     * <p>Under that growth, the share u of the expected findings that lies beyond a finding's interval is uniformly
     * distributed. The test adds up -ln u, as Fisher's method of combining p-values does. Equal intervals get the mean of
     * -ln u over their range, and the sum is compared with the gamma distribution that has its mean and variance. This
     * test is our own.
     */
    static boolean growsTooFast(Observations seen, FindingBounds bounds) {
        long found = seen.placed().significant();
        if (found == 0 || found == seen.placed().accomplishments() || seen.size() < 2) {
            return false;
        }
        double[] probabilities = bounds.steepestFit();
        double beyond = 0;
        double integral = 0;
        double sum = 0;
        double variance = 0;
        for (int i = seen.size() - 1; i >= 0; i--) {
            double share = seen.count(i) * probabilities[i] / found;
            beyond += share;
            double next = beyond * (1 - Math.log(beyond));
            // The difference of the integrals cancels for a tiny share, whose score is that at its end.
            double score = share < 1e-9 * beyond ? -Math.log(beyond) : (next - integral) / share;
            integral = next;
            sum += seen.significant(i) * score;
            variance += share * (score - 1) * (score - 1);
        }
        return sum > found && RegularizedGamma.Q.value(found / variance, sum / variance) <= LEVEL;
    }
}
