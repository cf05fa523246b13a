package periodica.safety.api;

import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import periodica.safety.BlockDiagram;
import periodica.safety.diagram.TopEvent;
import periodica.safety.tree.FaultTree;
import periodica.web.contract.Place;

@Service
class BlockDiagramService {
    BlockDiagramAnswer answer(BlockDiagramRequest request) {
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
                Stream.of(
                                TreeCaveats.withoutInspections(tree, tree.node(request.top())),
                                TreeCaveats.deferralsIgnored(request.components()),
                                ItemEvents.of(request.components())
                                        .takenAtMeans("To sample them, use `/safety/fault-tree`."))
                        .flatMap(List::stream)
                        .toList(),
                TreeCaveats.fromNew(tree));
    }
}
