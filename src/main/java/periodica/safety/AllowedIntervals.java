package periodica.safety;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.util.ArithmeticUtils;

/** For each event that a task finds, the flights between checks that its situation does not rule out by themselves. */
final class AllowedIntervals {
    private final Map<Integer, int[]> byEvent = new LinkedHashMap<>();

    /** {@code options} are the flights between checks that are on offer, rising. */
    AllowedIntervals(List<SituationFigures> views, int[] options) {
        SituationFigures usual = views.get(0);
        for (int event : usual.events()) {
            if (usual.finders().isFound(event)) {
                int age = usual.tables().longestInterval(event);
                int[] left =
                        Arrays.stream(options).filter(flights -> flights <= age).toArray();
                for (SituationFigures view : views) {
                    left = Arrays.stream(left)
                            .filter(flights -> view.keepsSpecificRisk(
                                    view.finders().schedule(found -> found == event ? flights : Load.OPEN)))
                            .toArray();
                    left = view.logic().top().isCoherent() ? keepingNorm(view, event, left, options) : left;
                }
                byEvent.put(event, left);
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

    boolean has(int event, int flights) {
        return Arrays.binarySearch(of(event), flights) >= 0;
    }

    /**
     * Tries an event's intervals with the others at their best. At a constant rate, no event is less likely in any flight
     * than if its checks came at the common divisor of all intervals. A part that ages is taken never to fail.
     */
    private static int[] keepingNorm(SituationFigures view, int event, int[] tried, int[] options) {
        ExposureTables tables = view.tables();
        int divisor = Arrays.stream(options).reduce(0, ArithmeticUtils::gcd);
        IntUnaryOperator best = found -> tables.ages(found) ? Load.OPEN : divisor;
        double highest = tables.highest(event, tried);
        AverageSeries series =
                view.series(found -> found == event ? highest : tables.highest(found, best.applyAsInt(found)));
        List<Horizon> horizons = view.horizons(options);
        return Arrays.stream(tried)
                .filter(flights -> {
                    IntUnaryOperator schedule =
                            view.finders().schedule(found -> found == event ? flights : best.applyAsInt(found));
                    return horizons.stream()
                            .anyMatch(horizon -> !Boolean.FALSE.equals(series.keepsNorm(schedule, horizon)));
                })
                .toArray();
    }
}
