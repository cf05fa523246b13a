package periodica.safety.constraints;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import periodica.safety.exposure.AveragingPeriod;

/**
 * For each event that a task finds, the {@linkplain CandidateIntervals intervals} that its failure condition does not
 * rule out by themselves. Each interval is tried with all other events at their best, which is known as domain
 * reduction. It is a step of {@link SafetyConstraint}.
 */
final class AllowedIntervals {
    private final Map<Integer, int[]> byEvent = new LinkedHashMap<>();

    /**
     * {@code longRun} is the failure condition with these {@code tables}, and {@code keepsSpecificRisk} takes a
     * schedule.
     */
    AllowedIntervals(
            FailureConditionFigures longRun,
            LongRunTables tables,
            CandidateIntervals intervals,
            Predicate<IntUnaryOperator> keepsSpecificRisk) {
        for (int event : longRun.events()) {
            if (longRun.coverage().isFound(event)) {
                int[] left = Arrays.stream(intervals.offered())
                        .filter(interval -> tables.isAllowed(event, interval)
                                && keepsSpecificRisk.test(longRun.coverage()
                                        .schedule(found -> found == event ? interval : SurrogateConstraint.OPEN)))
                        .toArray();
                byEvent.put(
                        event,
                        longRun.logic().top().isCoherent()
                                ? keepingNorm(longRun, tables, intervals, event, left)
                                : left);
            }
        }
    }

    /** Returns the events that are found. */
    Set<Integer> events() {
        return byEvent.keySet();
    }

    int[] of(int event) {
        return Objects.requireNonNull(byEvent.get(event));
    }

    boolean has(int event, int interval) {
        return Arrays.binarySearch(of(event), interval) >= 0;
    }

    /**
     * Tries an event's intervals with the others at their best. At a constant rate, no event is less likely in any flight
     * than if its checks came at the common divisor of all intervals. A part that ages is taken never to fail.
     */
    private static int[] keepingNorm(
            FailureConditionFigures view, LongRunTables tables, CandidateIntervals intervals, int event, int[] tried) {
        IntUnaryOperator best = found -> tables.ages(found) ? SurrogateConstraint.OPEN : intervals.commonDivisor();
        double highest = tables.highestChanceBound(event, tried);
        AverageSeries series =
                view.risingSeries(found -> found == event ? highest : tables.highest(found, best.applyAsInt(found)));
        List<AveragingPeriod> horizons = view.horizons(intervals.offered());
        return Arrays.stream(tried)
                .filter(interval -> {
                    IntUnaryOperator schedule =
                            view.coverage().schedule(found -> found == event ? interval : best.applyAsInt(found));
                    return horizons.stream()
                            .anyMatch(horizon -> !Boolean.FALSE.equals(series.keepsNorm(schedule, horizon)));
                })
                .toArray();
    }
}
