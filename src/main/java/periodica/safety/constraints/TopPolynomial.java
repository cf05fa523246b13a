package periodica.safety.constraints;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.apache.commons.lang3.ArrayUtils;
import periodica.safety.assessment.Assessment;
import periodica.safety.diagram.Expansion;
import periodica.safety.dispatch.DispatchState;
import periodica.safety.exposure.Dispatch;
import periodica.safety.tree.Chance;
import periodica.safety.tree.Event;

/**
 * A failure condition's probability in one flight, weighted over its dispatch states, as a polynomial. Its variables are the
 * probabilities of the events at the end of the flight, and then their {@linkplain Exposure#increments increments}. With
 * the increments, the probability that is subtracted in a dispatch state cancels term by term.
 *
 * @param chances of the events under the top; for those that vary, the highest
 * @param varying the events whose probabilities differ between flights or between schedules
 */
record TopPolynomial(Assessment.Compiled logic, Map<Integer, Chance> chances, BitSet varying) {

    /** Terms below this share of the safety objective are dropped at once. */
    private static final double NEGLIGIBLE = 1e-13;

    private static final Chance IMPOSSIBLE = Chance.given(0);
    private static final Chance CERTAIN = Chance.given(1);

    /** Returns the safety objective per flight. */
    double limit() {
        return logic.question().norm() * logic.terms().flightHours();
    }

    /** Returns the part of the probability that comes from the full-up state and from some of the others. */
    Expansion expand(Predicate<DispatchState> included) {
        double total = logic.states().totalWeight();
        List<Expansion> parts = new ArrayList<>(List.of(atEnd(new int[0]).times(1 / total)));
        for (DispatchState state : logic.states().deferred()) {
            Dispatch dispatch = state.dispatch();
            double share = state.weight() / total;
            if (included.test(state)) {
                parts.add(atEnd(dispatch.deferred()).times(share));
                if (dispatch.mayHoldBefore()) {
                    parts.add(atStart(dispatch.failed()).times(-share));
                    parts.add(atStart(dispatch.certain()).times(share));
                }
            }
        }
        return Expansion.sum(parts, NEGLIGIBLE * limit());
    }

    /** Returns the event of a variable. */
    int eventOf(int variable) {
        return variable % events().size();
    }

    /** Returns the highest value of a variable. */
    double highest(int variable) {
        int event = eventOf(variable);
        double highest = chances.getOrDefault(event, IMPOSSIBLE).of();
        return variable == event
                ? highest
                : Math.min(
                        highest,
                        events().get(event).highestIncrement(logic.terms().flightHours()));
    }

    private Expansion atEnd(int[] failed) {
        return Expansion.of(
                logic.top(),
                event -> ArrayUtils.contains(failed, event) ? CERTAIN : chances.getOrDefault(event, IMPOSSIBLE),
                varying,
                NEGLIGIBLE * limit());
    }

    /** Only latent failures can be present at the start of a flight, beside those that are known to be. */
    private Expansion atStart(int[] failed) {
        BitSet latent = new BitSet();
        varying.stream()
                .filter(event -> events().get(event).inspectionInterval() != null)
                .forEach(latent::set);
        IntFunction<Chance> others = event -> latent.get(event) ? chances.getOrDefault(event, IMPOSSIBLE) : IMPOSSIBLE;
        return Expansion.of(
                        logic.top(),
                        event -> ArrayUtils.contains(failed, event) ? CERTAIN : others.apply(event),
                        latent,
                        NEGLIGIBLE * limit())
                .withDifferences(events().size(), this::highest, NEGLIGIBLE * limit());
    }

    private List<Event> events() {
        return logic.pairs().tree().events();
    }
}
