package periodica.programme.escalation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import periodica.numerics.Finite;

/**
 * The upper bound against the interval, the intervals that were flown, and the significant findings.
 *
 * @param intervals Rising intervals, which include today's and the proposed one.
 * @param upper The upper bound at each of these intervals.
 * @param flown The accomplishments that the bounds use, in at most 40 groups of similar intervals.
 * @param findings The significant findings, with the latest first. At most 50 are listed.
 */
public record EvidenceCurve(
        double[] intervals, double[] upper, List<FlownIntervals> flown, List<SignificantFinding> findings) {
    /** The most numbers in one curve. */
    public static final int NUMBERS = 380;

    private static final int STEPS = 24;
    private static final int GROUPS = 40;
    private static final int MAX_FINDINGS = 50;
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

    /**
     * One row of the history with a significant finding.
     *
     * @param date Its date, if that was given.
     * @param aircraft Its aircraft, if that was given.
     * @param interval The interval that was used for it. Null if that is not known.
     * @param count The number of accomplishments that the row stands for.
     */
    public record SignificantFinding(
            @Nullable String date,
            @Nullable String aircraft,
            @Nullable Double interval,
            long count) {}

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
                groups(evidence.used()),
                evidence.history().accomplishments().stream()
                        .filter(done -> done.significant() > 0)
                        .sorted(Comparator.comparing(
                                done -> done.entry().date(), Comparator.nullsLast(Comparator.reverseOrder())))
                        .limit(MAX_FINDINGS)
                        .map(done -> new SignificantFinding(
                                Objects.toString(done.entry().date(), null),
                                done.entry().aircraft(),
                                Finite.orNull(done.interval()),
                                done.count()))
                        .toList());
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
