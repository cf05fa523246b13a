package periodica.programme.escalation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The upper bound against the interval, and the intervals that were flown.
 *
 * @param intervals Rising intervals, which include today's and the proposed one.
 * @param upper The upper bound at each of these intervals.
 * @param flown The accomplishments that the bounds use, in at most 40 groups of similar intervals.
 */
public record EvidenceCurve(double[] intervals, double[] upper, List<FlownIntervals> flown) {
    /** The most numbers in one curve. */
    public static final int NUMBERS = 180;

    private static final int STEPS = 24;
    private static final int GROUPS = 40;
    private static final double FROM_SHARE = 0.6;
    private static final double TO_SHARE = 1.25;

    /**
     * Accomplishments with similar intervals.
     *
     * @param interval Their mean interval.
     * @param accomplishments Their number.
     * @param significant The number of them with a significant finding.
     */
    public record FlownIntervals(double interval, long accomplishments, long significant) {}

    static EvidenceCurve of(TaskEvidence evidence) {
        ProposedTask task = evidence.task();
        double from = FROM_SHARE * task.interval();
        double step = (TO_SHARE * task.proposed() - from) / STEPS;
        double[] intervals = DoubleStream.concat(
                        IntStream.rangeClosed(0, STEPS).mapToDouble(i -> from + i * step),
                        DoubleStream.of(task.interval(), task.proposed()))
                .sorted()
                .distinct()
                .toArray();
        return new EvidenceCurve(
                intervals,
                DoubleStream.of(intervals).map(evidence.bounds()::upper).toArray(),
                groups(evidence.used()));
    }

    private static List<FlownIntervals> groups(Observations seen) {
        List<FlownIntervals> groups = new ArrayList<>();
        for (int i = 0; i < seen.size(); ) {
            double end = seen.interval(i) + (seen.longest() - seen.interval(0)) / GROUPS;
            double total = 0;
            long count = 0;
            long significant = 0;
            for (; i < seen.size() && seen.interval(i) <= end; i++) {
                total += seen.count(i) * seen.interval(i);
                count += seen.count(i);
                significant += seen.significant(i);
            }
            groups.add(new FlownIntervals(total / count, count, significant));
        }
        return groups;
    }
}
