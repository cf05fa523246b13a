package periodica.programme.escalation;

import java.util.Arrays;
import java.util.List;
import periodica.numerics.CountDistribution;

/** Accomplishments by their intervals, with the shortest interval first. */
final class Observations {
    private final double[] intervals;
    private final long[] counts;
    private final long[] findings;
    private final Tally placed = new Tally();

    /** The accomplishments whose interval is not known. */
    private final Tally unplaced = new Tally();

    /** An accomplishment without an interval counts only if it has a significant finding, which can only raise the upper bound. */
    Observations(List<Accomplishment> all) {
        double[] sorted = all.stream()
                .filter(Accomplishment::hasInterval)
                .mapToDouble(Accomplishment::interval)
                .toArray();
        Arrays.sort(sorted);
        int distinct = 0;
        for (double interval : sorted) {
            if (distinct == 0 || interval != sorted[distinct - 1]) {
                sorted[distinct++] = interval;
            }
        }
        intervals = Arrays.copyOf(sorted, distinct);
        counts = new long[distinct];
        findings = new long[distinct];
        for (Accomplishment done : all) {
            if (done.hasInterval()) {
                int index = Arrays.binarySearch(intervals, done.interval());
                counts[index] += done.count();
                findings[index] += done.significant();
            }
            (done.hasInterval() ? placed : unplaced).add(done);
        }
    }

    int size() {
        return intervals.length;
    }

    double interval(int index) {
        return intervals[index];
    }

    long count(int index) {
        return counts[index];
    }

    long significant(int index) {
        return findings[index];
    }

    long significant() {
        return placed.significant() + unplaced.significant();
    }

    long accomplishments() {
        return placed.accomplishments() + unplaced.significant();
    }

    long withoutInterval() {
        return unplaced.accomplishments();
    }

    /** Returns the counts of the accomplishments whose interval is known. */
    Tally placed() {
        return placed;
    }

    /** Returns 0 if no interval is known. */
    double longest() {
        return size() == 0 ? 0 : intervals[size() - 1];
    }

    /** Returns the distribution of the number of significant findings, given the probability of one at each interval. */
    CountDistribution findings(double[] probabilities) {
        return CountDistribution.ofTrials(probabilities, counts);
    }
}
