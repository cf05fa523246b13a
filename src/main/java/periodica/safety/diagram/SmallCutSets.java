package periodica.safety.diagram;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import periodica.core.Budget;
import periodica.core.Internal;
import periodica.safety.tree.Chance;
import periodica.safety.tree.FaultTree;

/**
 * The failures that cause a top alone or in pairs, found without building its cut sets. An event of probability 1 has
 * already failed, and is not counted as one of them.
 */
@Internal
public final class SmallCutSets {
    private final FaultTree tree;
    private final TopEvent top;
    private final BitSet certain = new BitSet();
    private final BitSet single;

    public SmallCutSets(FaultTree tree, TopEvent top) {
        this.tree = tree;
        this.top = top;
        List<Chance> chances = tree.chancesAfter(0);
        IntStream.range(0, chances.size())
                .filter(event -> chances.get(event).against() == 0)
                .forEach(certain::set);
        if (values(certain).get(topSlot())) {
            // They cause the top by themselves, and so are the failures to name.
            certain.clear();
        }
        this.single = critical(certain);
    }

    /** Returns the names of the events that alone cause the top, sorted. */
    public List<String> singleFailures() {
        return single.stream()
                .mapToObj(event -> tree.events().get(event).name())
                .sorted()
                .toList();
    }

    /** Returns the events that form a minimal cut set of two with this one. */
    public BitSet partnersOf(int event) {
        BitSet failed = (BitSet) certain.clone();
        failed.set(event);
        BitSet partners = critical(failed);
        partners.andNot(single);
        return partners;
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
