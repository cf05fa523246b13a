package periodica.safety.dynamic;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import periodica.core.Budget;
import periodica.core.NotComputableException;
import periodica.markov.graph.SizeLimit;
import periodica.safety.diagram.TopEvent;
import periodica.safety.dynamic.Lifetime.Case;
import periodica.safety.tree.Chance;
import periodica.safety.tree.DynamicTree;
import periodica.safety.tree.DynamicTree.Basic;

/**
 * Analyses a dynamic fault tree by modularisation. Its modules become state graphs, and are joined on the decision
 * diagram of the static tree above them. Source: Dugan's approach, as described in the abstract of "BDDs Strike Back:
 * Efficient Analysis of Static and Dynamic Fault Trees" and in the class DftModularizationChecker of Storm.
 */
public final class DynamicAnalysis {
    /** About the most nanoseconds for the integral that gives the mean time to failure. */
    private static final double MAX_FOR_MEAN = 5e9;

    /** Each node that an entangled module watches can double the number of times that the crown is evaluated. */
    private static final int MAX_WATCHED = 8;

    /** For each time, a row of a module's probabilities. */
    private static final long BYTES_PER_ROW = 40;

    private static final long BYTES_PER_CASE = Double.BYTES;

    private final DynamicTree tree;
    private final SizeLimit limit;
    private final TopEvent crown;
    private final List<Lifetime> leaves = new ArrayList<>();
    private final List<String> unused;
    private final Set<String> heldBack = new LinkedHashSet<>();
    private int modules;
    private int states;
    private int transitions;

    private DynamicAnalysis(DynamicTree tree, Decomposition.Parts parts, SizeLimit limit) {
        this.tree = tree;
        this.limit = limit;
        this.unused = parts.unused();
        for (DynamicTree leaf : parts.leaves()) {
            if (leaf.size() == 1) {
                leaves.add(new Lifetime.OfEvent((Basic) leaf.node(0)));
                continue;
            }
            ModuleGraph graph = ModuleGraph.of(
                    leaf,
                    (moreStates, moreTransitions) -> limit.require(states + moreStates, transitions + moreTransitions));
            modules++;
            states += graph.explored().size();
            transitions += graph.explored().transitions().size();
            heldBack.addAll(graph.heldBack());
            leaves.add(new Lifetime.OfModule(graph.lumped(), graph.failures(), leaf.watched().length));
        }
        this.crown = TopEvent.compile(parts.crown(), parts.top());
    }

    /** Explores the tree's modules. The limit holds for all of them together. */
    public static DynamicAnalysis of(DynamicTree written, SizeLimit limit) {
        DynamicTree tree = PhaseNames.removedFrom(written);
        DynamicTree simplified = StaticDependencies.replacedIn(tree);
        Decomposition.Parts small = Decomposition.of(simplified, MAX_WATCHED);
        try {
            return new DynamicAnalysis(tree, small, limit);
        } catch (NotComputableException refusal) {
            if (small.leaves().stream().allMatch(leaf -> leaf.watched().length == 1)) {
                throw refusal;
            }
            // The gates above an entangled module may not care about an order that it finds open, or may end it sooner.
            return new DynamicAnalysis(tree, Decomposition.of(simplified, 0), limit);
        }
    }

    public double[] unreliability(double[] times) {
        return evaluate(times, TopEvent.Evaluation::probability);
    }

    /** Returns whether the top has failed in every way that the parts can end. */
    public boolean isFailureCertain() {
        return expected(leaves.stream().map(Lifetime::ends).toList(), TopEvent.Evaluation::complement) == 0;
    }

    /** Returns the mean time to a failure that is certain. If that is beyond the limits, the other figures still stand. */
    public OptionalDouble meanTimeToFailure() {
        if (leaves.size() == 1 && leaves.get(0) instanceof Lifetime.OfModule whole && whole.watched() == 1) {
            return whole.meanTimeToFailure();
        }
        try {
            OptionalDouble integral = MeanLife.of(
                    times -> evaluate(times, TopEvent.Evaluation::complement),
                    sum(Lifetime::fastestRate),
                    sum(Lifetime::longestWait),
                    time -> sum(leaf -> leaf.cost(time, MeanLife.USUAL_TIMES)) < MAX_FOR_MEAN);
            return integral.isPresent() ? integral : meanFromWholeGraph();
        } catch (NotComputableException beyondLimit) {
            return OptionalDouble.empty();
        }
    }

    /** Returns the names of the nodes that nothing links to the top. */
    public List<String> unused() {
        return unused;
    }

    /** Returns the events that a restriction, in some state, keeps from failing although they are due to. */
    public List<String> heldBack() {
        return List.copyOf(heldBack);
    }

    public int modules() {
        return modules;
    }

    public int states() {
        return states;
    }

    public int transitions() {
        return transitions;
    }

    /** One graph gives its mean however far apart its rates are. */
    private OptionalDouble meanFromWholeGraph() {
        ModuleGraph whole = ModuleGraph.of(tree, limit);
        return new Lifetime.OfModule(whole.lumped(), whole.failures(), 1).meanTimeToFailure();
    }

    private double[] evaluate(double[] times, ToDoubleFunction<TopEvent.Evaluation> figure) {
        Budget.need((BYTES_PER_ROW * modules + (BYTES_PER_CASE << MAX_WATCHED)) * times.length);
        List<IntFunction<List<Case>>> cases =
                leaves.stream().map(leaf -> leaf.at(times)).toList();
        return IntStream.range(0, times.length)
                .mapToDouble(t -> Math.min(
                        1, expected(cases.stream().map(leaf -> leaf.apply(t)).toList(), figure)))
                .toArray();
    }

    /** Sums a figure of the crown over every choice of one case for each leaf. A choice is a number with a digit for each. */
    private double expected(List<List<Case>> byLeaf, ToDoubleFunction<TopEvent.Evaluation> figure) {
        int choices = byLeaf.stream().mapToInt(List::size).reduce(1, Math::multiplyExact);
        double sum = 0;
        for (int choice = 0; choice < choices; choice++) {
            List<Chance> chances = new ArrayList<>();
            double weight = 1;
            int digits = choice;
            for (List<Case> cases : byLeaf) {
                Case chosen = cases.get(digits % cases.size());
                digits /= cases.size();
                weight *= chosen.weight();
                chances.addAll(chosen.chances());
            }
            sum += weight * figure.applyAsDouble(crown.evaluate(chances));
        }
        return sum;
    }

    private double sum(ToDoubleFunction<Lifetime> figure) {
        return leaves.stream().mapToDouble(figure).sum();
    }
}
