package periodica.safety.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import periodica.core.Budget;
import periodica.core.Internal;
import periodica.core.NotComputableException;
import periodica.safety.tree.Chance;
import periodica.safety.tree.FaultTree;

/**
 * Finds the failures that cause a top alone or in pairs, without building its cut sets. It sets the failed events in
 * the decision diagram, and finds the events that are then critical. An event of probability 1 has already failed, and
 * is not counted as one of the failures.
 *
 * <p>Operating conditions are removed from the cut sets. Failures count if they cause the top under some combination of
 * conditions that does not cause it by itself. This is our own method.
 */
@Internal
public final class SmallCutSets {
    private static final int MAX_COMBINATIONS = 1024;

    private final FaultTree tree;
    private final TopEvent top;
    private final BitSet conditions = new BitSet();

    /** The events of probability 1. */
    private final BitSet certain = new BitSet();

    /** The conditions that are sometimes present and sometimes not. */
    private final int[] changing;

    /** For each combination of conditions that matters, the events that are true before any further failure. */
    private final List<BitSet> starts = new ArrayList<>();

    private final BitSet single = new BitSet();
    private int combinations;

    /** {@code furtherConditions} are events to take as conditions although they are not marked so. */
    public SmallCutSets(FaultTree tree, TopEvent top, List<Integer> furtherConditions) {
        this.tree = tree;
        this.top = top;
        List<Chance> chances = tree.chancesAfter(0);
        for (int event = 0; event < chances.size(); event++) {
            conditions.set(event, Boolean.TRUE.equals(tree.events().get(event).condition()));
            certain.set(event, chances.get(event).against() == 0);
        }
        furtherConditions.forEach(conditions::set);
        this.changing = top.modules().stream()
                .flatMapToInt(module -> Arrays.stream(module.inputs()))
                .filter(slot -> conditions.get(slot)
                        && !certain.get(slot)
                        && chances.get(slot).of() > 0)
                .toArray();
        BitSet present = (BitSet) conditions.clone();
        present.and(certain);
        addStarts(0, present, tree.underNegation());
        starts.forEach(start -> single.or(critical(start)));
    }

    /** Returns the names of the events that alone cause the top, sorted. */
    public List<String> singleFailures() {
        return names(single);
    }

    /** Does the same if some events have already failed. */
    public List<String> singleFailuresAfter(int[] failed) {
        return names(criticalAfter(failed));
    }

    /** Returns whether the top is true if some events have occurred, and no others but those of probability 1. */
    public boolean holdsAfter(int[] failed) {
        return values(with(certain, failed)).get(topSlot());
    }

    /** Returns whether some events cause the top without a further failure, under some operating conditions. */
    public boolean isCausedBy(int[] failed) {
        return holdsAfter(failed)
                || starts.stream()
                        .anyMatch(start -> !values(start).get(topSlot())
                                && values(with(start, failed)).get(topSlot()));
    }

    /** Returns the events of probability 1. */
    public int[] certain() {
        return certain.stream().toArray();
    }

    /** Returns the events that form a minimal cut set of two with this one. */
    public BitSet partnersOf(int event) {
        BitSet partners = criticalAfter(event);
        partners.andNot(single);
        return partners;
    }

    private List<String> names(BitSet events) {
        return events.stream()
                .mapToObj(event -> tree.events().get(event).name())
                .sorted()
                .toList();
    }

    private BitSet criticalAfter(int... failed) {
        BitSet critical = new BitSet();
        starts.forEach(start -> critical.or(critical(with(start, failed))));
        return critical;
    }

    private static BitSet with(BitSet events, int[] more) {
        BitSet all = (BitSet) events.clone();
        Arrays.stream(more).forEach(all::set);
        return all;
    }

    /**
     * Tries the combinations of the changing conditions from one on, and returns whether any causes the top without a
     * further failure. The absence of a condition matters only then, or if the condition is negated.
     */
    private boolean addStarts(int next, BitSet present, boolean[] negated) {
        if (combinations > MAX_COMBINATIONS || changing.length > MAX_COMBINATIONS) {
            throw new NotComputableException("One failure condition depends on more than " + MAX_COMBINATIONS
                    + " combinations of operating conditions (events with `condition`). Merge some of these"
                    + " operating conditions.");
        }
        if (next == changing.length) {
            combinations++;
            return addStart(present);
        }
        present.set(changing[next]);
        boolean causes = addStarts(next + 1, present, negated);
        present.clear(changing[next]);
        if (causes || negated[changing[next]]) {
            causes |= addStarts(next + 1, present, negated);
        }
        return causes;
    }

    private boolean addStart(BitSet present) {
        BitSet start = (BitSet) present.clone();
        start.or(certain);
        boolean causes = values(start).get(topSlot());
        // If the certain failures cause the top by themselves, they are the failures to name.
        starts.add(causes ? (BitSet) present.clone() : start);
        return causes;
    }

    /** Returns the sound events whose failure would bring the top about; none if it holds already. */
    private BitSet critical(BitSet failed) {
        BitSet values = values(failed);
        // The slots that change the top if they change, from the top down.
        BitSet critical = new BitSet();
        critical.set(topSlot(), !values.get(topSlot()));
        for (int slot = critical.length() - 1; slot >= top.events(); slot = critical.previousSetBit(slot - 1)) {
            markCritical(top.modules().get(slot - top.events()), values, critical);
        }
        critical.andNot(failed);
        critical.andNot(conditions);
        return critical.get(0, top.events());
    }

    /** Only an input on the path that the values take can change a module, and it does if its two branches differ. */
    private static void markCritical(ModuleDiagram module, BitSet values, BitSet critical) {
        Diagram diagram = module.diagram();
        boolean[] byEdge = new boolean[2 * diagram.size()];
        byEdge[Circuit.TRUE] = true;
        for (int edge = 2; edge < byEdge.length; edge++) {
            byEdge[edge] = byEdge[taken(module, edge, values)];
        }
        for (int edge = diagram.root(); edge > Circuit.TRUE; edge = taken(module, edge, values)) {
            if (byEdge[diagram.low(edge)] != byEdge[diagram.high(edge)]) {
                critical.set(module.inputs()[diagram.level(edge)]);
            }
        }
    }

    /** Returns the slots that are true if just these events have occurred. */
    private BitSet values(BitSet failed) {
        Budget.checkpoint();
        BitSet values = (BitSet) failed.clone();
        int slot = top.events();
        for (ModuleDiagram module : top.modules()) {
            int edge = module.diagram().root();
            while (edge > Circuit.TRUE) {
                edge = taken(module, edge, values);
            }
            values.set(slot++, edge == Circuit.TRUE);
        }
        return values;
    }

    private static int taken(ModuleDiagram module, int edge, BitSet values) {
        Diagram diagram = module.diagram();
        return values.get(module.inputs()[diagram.level(edge)]) ? diagram.high(edge) : diagram.low(edge);
    }

    private int topSlot() {
        return top.events() + top.modules().size() - 1;
    }
}
