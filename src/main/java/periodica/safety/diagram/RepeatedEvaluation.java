package periodica.safety.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import periodica.core.Internal;
import periodica.safety.tree.Chance;

/**
 * Evaluates a {@link TopEvent} many times while only some events change (incremental evaluation). It computes again
 * only the modules that depend on those events, and allocates nothing. An instance is for one thread.
 */
@Internal
public final class RepeatedEvaluation {
    private final TopEvent.Evaluation slots;
    private final List<Step> steps = new ArrayList<>();

    /** A module that must be computed again, with its working arrays. */
    private record Step(int slot, ModuleDiagram module, double[] of, double[] against, double[] byEdge) {}

    /** Takes the probability of every event, and the events whose probabilities will change. */
    public RepeatedEvaluation(TopEvent top, List<Chance> chances, int[] changing) {
        this.slots = top.evaluate(chances);
        BitSet changes = new BitSet();
        Arrays.stream(changing).forEach(changes::set);
        int slot = top.events();
        for (ModuleDiagram module : top.modules()) {
            if (Arrays.stream(module.inputs()).anyMatch(changes::get)) {
                changes.set(slot);
                int inputs = module.inputs().length;
                steps.add(new Step(
                        slot,
                        module,
                        new double[inputs],
                        new double[inputs],
                        new double[2 * module.diagram().size()]));
            }
            slot++;
        }
    }

    public void set(int event, Chance chance) {
        slots.of()[event] = chance.of();
        slots.against()[event] = chance.against();
    }

    public double probability() {
        for (Step step : steps) {
            int[] inputs = step.module.inputs();
            for (int level = 0; level < inputs.length; level++) {
                step.of[level] = slots.of()[inputs[level]];
                step.against[level] = slots.against()[inputs[level]];
            }
            Diagram diagram = step.module.diagram();
            diagram.probabilities(step.of, step.against, step.byEdge);
            slots.of()[step.slot] = step.byEdge[diagram.root()];
            slots.against()[step.slot] = step.byEdge[diagram.root() ^ 1];
        }
        return slots.probability();
    }

    /** Does the same, and also returns the probability of the top's absence. */
    public Chance chance() {
        double probability = probability();
        return new Chance(probability, slots.complement(), probability);
    }
}
