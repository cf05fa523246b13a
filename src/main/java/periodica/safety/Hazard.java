package periodica.safety;

import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import periodica.safety.diagram.Influence;
import periodica.safety.diagram.TopEvent;
import periodica.safety.tree.Chance;
import periodica.safety.tree.FaultTree;

/**
 * A top event that leads to a flight situation, and its norm per flight hour.
 *
 * @param singleFailures the events that alone cause it, sorted
 */
public record Hazard(Situation situation, double norm, FlightAverage average, List<String> singleFailures) {
    /** How far above the smooth estimate an interval is still tried. */
    private static final int MARGIN = 32;

    public static List<String> singleFailures(FaultTree tree, TopEvent top) {
        List<Influence> alone = Influence.ofEvents(
                top, top.evaluate(Collections.nCopies(tree.events().size(), Chance.given(0))));
        return IntStream.range(0, alone.size())
                .filter(event -> alone.get(event).birnbaum() == 1)
                .mapToObj(event -> tree.events().get(event).name())
                .sorted()
                .toList();
    }

    public boolean meets(int betweenChecks) {
        return hasNoBarredFailure() && average.perFlightHour(betweenChecks) <= norm;
    }

    /**
     * Returns the most flights between the chosen event's checks that keep every norm: 0 if none does, and
     * {@link FlightAverage#MOST_FLIGHTS} if even that does. Checks that fall in step with others raise the average, so
     * it is not monotone: the smooth average is bisected, and the exact one is then tried from there down.
     */
    public static int longestBetweenChecks(List<Hazard> hazards) {
        IntPredicate roughlyMeets = flights ->
                hazards.stream().allMatch(hazard -> hazard.average.perFlightHourOutOfStep(flights) <= hazard.norm);
        int low = 0;
        int high = 1;
        while (low < high && roughlyMeets.test(high)) {
            low = high;
            high = Math.min(2 * high, FlightAverage.MOST_FLIGHTS);
        }
        while (high - low > 1) {
            int middle = (low + high) / 2;
            boolean meets = roughlyMeets.test(middle);
            low = meets ? middle : low;
            high = meets ? high : middle;
        }
        int flights = hazards.stream().allMatch(Hazard::hasNoBarredFailure)
                ? Math.min(low + MARGIN, FlightAverage.MOST_FLIGHTS)
                : 0;
        return IntStream.iterate(flights, count -> count > 0, count -> count - 1)
                .filter(count -> hazards.stream().allMatch(hazard -> hazard.meets(count)))
                .findFirst()
                .orElse(0);
    }

    private boolean hasNoBarredFailure() {
        return situation.toleratesSingleFailures() || singleFailures.isEmpty();
    }
}
