package periodica.estimation.repairable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;

/**
 * Computes Nelson's estimate of the mean cumulative function, which is the mean number of failures per unit by each
 * age, with the variance of Lawless and Nadeau. That variance is the sum of the squares of each unit's excess over the
 * mean, so it holds even if some units fail more often than others. Source: Nelson (2003) and Lawless and Nadeau
 * (1995), as described in the manual of the R package reda, under mcf.
 */
public final class MeanCumulative {

    private MeanCumulative() {}

    /**
     * The estimate of the mean cumulative function at one failure age.
     *
     * @param time The age at which one or more failures occurred, in the time unit of the records.
     * @param atRisk The number of units under observation at this age.
     * @param mean The mean cumulative number of failures per unit, up to and including this age.
     * @param standardError The standard error of the mean cumulative number of failures. Null if only one unit was
     *     observed, because one unit shows no variation.
     */
    public record MeanStep(
            double time, long atRisk, double mean, @Nullable Double standardError) {}

    private record Failure(double age, int unit) {}

    /** A unit's excess is its own part less one that all watched units share, so no step has to visit them all. */
    public static List<MeanStep> of(List<RepairHistory> histories) {
        List<RepairHistory> units = histories.stream()
                .sorted(Comparator.comparingDouble(RepairHistory::end))
                .toList();
        List<Failure> failures = IntStream.range(0, units.size())
                .boxed()
                .flatMap(unit -> Arrays.stream(units.get(unit).failures()).mapToObj(age -> new Failure(age, unit)))
                .sorted(Comparator.comparingDouble(Failure::age))
                .toList();
        int[] byEntry = IntStream.range(0, units.size())
                .boxed()
                .sorted(Comparator.comparingDouble(unit -> units.get(unit).entry()))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] own = new double[units.size()];
        double shared = 0;
        double excessOfWatched = 0;
        double variance = 0;
        double mean = 0;
        int entered = 0;
        int ended = 0;
        List<MeanStep> steps = new ArrayList<>();
        for (int i = 0; i < failures.size(); i++) {
            Budget.checkpoint(i);
            Failure failure = failures.get(i);
            // A unit starts with no excess.
            for (; entered < byEntry.length && units.get(byEntry[entered]).isWatchedBy(failure.age); entered++) {
                own[byEntry[entered]] = shared;
            }
            for (; units.get(ended).end() < failure.age; ended++) {
                excessOfWatched -= own[ended] - shared;
            }
            // The failed unit gains this step, and every watched unit loses its share of it.
            int watched = entered - ended;
            double step = 1.0 / watched;
            variance += step * (2 * (own[failure.unit] - shared - excessOfWatched * step) + step * (1 - step));
            own[failure.unit] += step;
            shared += step * step;
            mean += step;
            if (i + 1 == failures.size() || failures.get(i + 1).age > failure.age) {
                steps.add(new MeanStep(
                        failure.age, watched, mean, watched > 1 ? Math.sqrt(Math.max(0, variance)) : null));
            }
        }
        return steps;
    }
}
