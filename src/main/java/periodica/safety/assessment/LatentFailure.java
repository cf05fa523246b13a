package periodica.safety.assessment;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import periodica.safety.Situation;
import periodica.safety.diagram.CutSets;
import periodica.safety.tree.Chance;
import periodica.safety.tree.Event;
import periodica.safety.tree.FaultTree;

/**
 * A latent (hidden) failure that leaves the aircraft one or two failures away from a hazardous or catastrophic failure
 * condition, with nothing deferred.
 *
 * @param event The name of the hidden failure event.
 * @param failuresAway The lowest number of further failures that cause the failure condition together with it: 1 or 2. Operating conditions are not counted.
 * @param probability The highest probability that it is present in a flight, in the long run or during the service life of a new aircraft.
 */
public record LatentFailure(String event, int failuresAway, double probability) {

    private static final int MAX_AWAY = 2;

    /** Returns those of a failure condition, the closest and most probable first. They are read from its minimal cut sets. */
    static List<LatentFailure> of(AssessedCondition assessed) {
        FaultTree tree = assessed.events().life().tree();
        Assessment.Question question = assessed.logic().question();
        boolean[] under = tree.under(question.gate());
        int[] hidden = IntStream.range(0, tree.events().size())
                .filter(event -> under[event] && tree.events().get(event).inspectionInterval() != null)
                .toArray();
        if (hidden.length == 0 || question.situation().compareTo(Situation.R3) < 0) {
            return List.of();
        }
        double[] orders = CutSets.of(assessed.logic().top())
                .lowestOrders(tree.events().stream()
                        .mapToDouble(LatentFailure::failuresIn)
                        .toArray());
        return Arrays.stream(hidden)
                .filter(event -> orders[event] > 1 && orders[event] <= MAX_AWAY + 1)
                .mapToObj(event -> new LatentFailure(
                        tree.name(event),
                        (int) orders[event] - 1,
                        assessed.events().highest(event)))
                .sorted(Comparator.comparingInt(LatentFailure::failuresAway)
                        .thenComparingDouble(each -> -each.probability))
                .toList();
    }

    /** An operating condition is no failure, and neither is an event that has already occurred. */
    private static double failuresIn(Event event) {
        Chance chance = event.occurrence().after(0);
        if (Boolean.TRUE.equals(event.condition())) {
            return chance.of() > 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        return chance.against() > 0 ? 1 : 0;
    }
}
