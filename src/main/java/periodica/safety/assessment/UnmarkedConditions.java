package periodica.safety.assessment;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import periodica.safety.exposure.Exposures;
import periodica.safety.tree.Event;
import periodica.safety.tree.FaultTree;
import periodica.safety.tree.Occurrence;

/**
 * Finds the events with a fixed probability that may be operating conditions, although they are not marked so. Such an
 * event counts as a failure, and so can hide a single failure, a specific risk or a deferral that is not allowed.
 */
record UnmarkedConditions(Assessment.Compiled logic, Exposures exposures) {
    /** Each trial takes a pass over the diagrams for every hidden event, so only the likeliest events are tried. */
    private static final int MAX_TRIED = 50;

    /** If no event matters alone, so many of the likeliest are tried together, as for icing at night. */
    private static final int MAX_TRIED_TOGETHER = 8;

    /** Returns the names of those that would bring a new single failure, a new pair of specific risk or a newly forbidden deferral. */
    List<String> names() {
        FaultTree tree = exposures.tree();
        boolean[] under = tree.under(logic.question().gate());
        List<Integer> likeliest = IntStream.range(0, tree.events().size())
                .filter(event -> under[event] && isCandidate(event))
                .boxed()
                .sorted(Comparator.comparingDouble(event -> -probability(event)))
                .limit(MAX_TRIED)
                .toList();
        List<Integer> found =
                likeliest.stream().filter(event -> matters(List.of(event))).toList();
        List<Integer> together = likeliest.stream().limit(MAX_TRIED_TOGETHER).toList();
        return (found.isEmpty() && together.size() > 1 && matters(together) ? together : found)
                .stream().map(tree::name).toList();
    }

    private boolean isCandidate(int number) {
        Event event = exposures.tree().events().get(number);
        return event.condition() == null
                && event.occurrence() instanceof Occurrence.Fixed fixed
                && fixed.chance().of() > 0
                && fixed.chance().against() > 0;
    }

    private double probability(int event) {
        return exposures.of(event).at(0).of();
    }

    private boolean matters(List<Integer> conditions) {
        Assessment.Compiled marked = logic.withConditions(conditions);
        return !Set.copyOf(logic.singleFailures()).containsAll(marked.singleFailures())
                || forbidden(marked) > forbidden(logic)
                || marked.pairs()
                        .addsTo(logic.pairs(), event -> exposures.of(event).betweenChecks() == 1);
    }

    private static long forbidden(Assessment.Compiled compiled) {
        return compiled.states().deferred().stream()
                .filter(state -> !state.isAllowedFor(compiled.question().situation()))
                .count();
    }
}
