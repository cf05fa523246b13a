package periodica.markov;

import java.util.List;
import periodica.core.Workers;
import periodica.markov.exact.ClosedForm;
import periodica.markov.graph.StateGraph;
import periodica.markov.graph.StateSet;

/** The four ways to solve dP/dt = P Q. */
public enum Method {
    AUTO,
    ODE,
    LAPLACE,
    CHARACTERISTIC;

    public boolean isClosedForm() {
        return this == LAPLACE || this == CHARACTERISTIC;
    }

    /** Returns, for each time, the probability of each set. */
    public double[][] solve(StateGraph graph, List<StateSet> sets, double... times) {
        return switch (this) {
            case AUTO -> Engine.choose(graph.chain(), times).solve(graph.chain(), sets, times);
            case ODE -> Integration.solve(graph.chain(), sets, times);
            case LAPLACE -> evaluate(ClosedForm.byLaplace(graph), sets, times);
            case CHARACTERISTIC -> evaluate(ClosedForm.byEigenvectors(graph), sets, times);
        };
    }

    private static double[][] evaluate(ClosedForm solution, List<StateSet> sets, double[] times) {
        double[][] distributions = new double[times.length][];
        Workers.forEach(times.length, t -> distributions[t] = solution.at(times[t]));
        return Engine.sums(distributions, sets);
    }
}
