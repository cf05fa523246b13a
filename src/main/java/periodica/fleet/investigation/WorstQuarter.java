package periodica.fleet.investigation;

import java.util.List;
import periodica.fleet.investigation.Term.Background;

/**
 * The calendar quarter whose excess of removals is the least likely at a constant rate.
 *
 * @param name such as 2025 Q4
 * @param usual the removals that it would have had at the rate of the other quarters
 */
record WorstQuarter(String name, long removals, double usual) {
    /** Takes flying in at least two quarters. */
    static WorstQuarter of(Exposure exposure) {
        Scatter periods = Scatter.of(exposure, new RateModel(exposure, List.of()), Background.PERIOD, List.of());
        int worst = periods.worst();
        double removals = periods.observed()[worst];
        double expected = periods.expected()[worst];
        return new WorstQuarter(
                exposure.groups(Background.PERIOD).name(worst),
                (long) removals,
                expected * (periods.total() - removals) / (periods.total() - expected));
    }
}
