package periodica.safety;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.safety.diagram.SmallCutSets;
import periodica.safety.tree.FaultTree;

/**
 * A top's minimal cut sets of one hidden and one evident event. An event that is checked before every flight can be
 * either: it is called hidden, but is found as soon as an evident one.
 */
final class HiddenPairs {
    private final Exposures exposures;
    private final int chosen;

    /** By hidden event, its partners of both kinds. */
    private final Map<Integer, BitSet> partners;

    private final Map<Integer, Double> highest = new HashMap<>();
    private final Map<Integer, Double> mean = new HashMap<>();

    /** {@code chosen} is the event whose interval may be varied. */
    HiddenPairs(Exposures exposures, int chosen, Map<Integer, BitSet> partners) {
        this.exposures = exposures;
        this.chosen = chosen;
        this.partners = partners;
    }

    /** Returns the partners of each hidden event under a gate that has any. */
    static Map<Integer, BitSet> find(FaultTree tree, int gate, SmallCutSets sets) {
        boolean[] under = tree.under(gate);
        Map<Integer, BitSet> partners = new TreeMap<>();
        for (int event = 0; event < tree.events().size(); event++) {
            if (under[event] && tree.events().get(event).inspectionInterval() != null) {
                partners.put(event, sets.partnersOf(event));
                Budget.need((long) partners.size() * tree.events().size() / Byte.SIZE);
            }
        }
        partners.values().removeIf(BitSet::isEmpty);
        return partners;
    }

    /** Takes the flights between the chosen event's checks. Returns null if there is no such cut set. */
    @Nullable
    SpecificRisk risk(int betweenChecks, SpecificRisk.Limits limits) {
        return risk(
                exposures.tree(),
                partners,
                hidden -> hidden == chosen
                        ? exposures.of(chosen, betweenChecks).highest()
                        : highest.computeIfAbsent(
                                hidden, event -> exposures.of(event).highest()),
                other -> (other == chosen ? betweenChecks : exposures.of(other).betweenChecks()) == 1,
                this::perFlightHour,
                limits);
    }

    /** Does the same from each hidden event's highest chance, and each evident one's mean chance per flight hour. */
    static @Nullable SpecificRisk risk(
            FaultTree tree,
            Map<Integer, BitSet> partners,
            IntToDoubleFunction highest,
            IntPredicate isEvident,
            IntToDoubleFunction perFlightHour,
            SpecificRisk.Limits limits) {
        Map<Integer, Double> latency = new TreeMap<>();
        Map<Integer, Double> residual = new TreeMap<>();
        partners.forEach((hidden, others) -> {
            Budget.checkpoint();
            double hiding = highest.applyAsDouble(hidden);
            others.stream().filter(isEvident).forEach(evident -> {
                latency.merge(evident, hiding, Double::sum);
                residual.merge(hidden, perFlightHour.applyAsDouble(evident), Double::sum);
            });
        });
        if (latency.isEmpty()) {
            return null;
        }
        Map.Entry<Integer, Double> worstLatency = Collections.max(latency.entrySet(), Map.Entry.comparingByValue());
        Map.Entry<Integer, Double> worstResidual = Collections.max(residual.entrySet(), Map.Entry.comparingByValue());
        return new SpecificRisk(
                worstLatency.getValue(),
                tree.events().get(worstLatency.getKey()).name(),
                worstResidual.getValue(),
                tree.events().get(worstResidual.getKey()).name(),
                worstLatency.getValue() <= limits.latency() && worstResidual.getValue() <= limits.residual());
    }

    private double perFlightHour(int evident) {
        return mean.computeIfAbsent(
                        evident, event -> (event == chosen ? exposures.of(event, 1) : exposures.of(event)).mean())
                / exposures.flightHours();
    }
}
