package periodica.safety.api;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.safety.BlockDiagram;
import periodica.safety.diagram.TopEvent;
import periodica.safety.tree.FaultTree;
import periodica.web.contract.Place;
import periodica.web.contract.Table;
import periodica.web.contract.Tabular;

/**
 * The reliability of a system of blocks.
 *
 * @param times the times asked for, in that order
 * @param reliability the probability that it still works
 * @param unreliability the probability that it has failed, found directly
 * @param mttf its mean time to failure; null if it may last for ever
 * @param warnings what to know before relying on the result
 * @param assumptions what the result takes for granted
 */
record BlockDiagramAnswer(
        double[] times,
        double[] reliability,
        double[] unreliability,
        @Nullable Double mttf,
        List<Warning> warnings,
        List<Assumption> assumptions)
        implements Tabular {
    static BlockDiagramAnswer to(BlockDiagramRequest request) {
        FaultTree tree = request.toTree(Place.unchecked());
        BlockDiagram system = new BlockDiagram(tree, TopEvent.compile(tree, tree.node(request.top())));
        double[] times = request.timePoints();
        double[] reliability = new double[times.length];
        double[] unreliability = new double[times.length];
        for (int t = 0; t < times.length; t++) {
            TopEvent.Evaluation at = system.at(times[t]);
            reliability[t] = at.complement();
            unreliability[t] = at.probability();
        }
        return new BlockDiagramAnswer(
                times,
                reliability,
                unreliability,
                system.meanTimeToFailure().stream().boxed().findAny().orElse(null),
                TreeCaveats.withoutInspections(tree, tree.node(request.top())),
                TreeCaveats.fromNew(tree));
    }

    @Override
    public Table table() {
        return Table.overTime(times, new TreeMap<>(Map.of("reliability", reliability, "unreliability", unreliability)));
    }
}
