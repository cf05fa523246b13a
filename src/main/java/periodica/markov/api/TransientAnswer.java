package periodica.markov.api;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.markov.Method;
import periodica.web.contract.Table;
import periodica.web.contract.Tabular;

/**
 * The probabilities of states over time.
 *
 * @param times the times asked for, in that order
 * @param probabilities for each state or group, its probability at each time
 * @param method the method that gave them
 * @param diagnostics how they were found
 * @param crossCheck how far the methods differ, if that was asked
 * @param warnings what to know before relying on the result
 * @param assumptions what the result takes for granted
 */
record TransientAnswer(
        double[] times,
        Map<String, double[]> probabilities,
        Method method,
        Diagnostics diagnostics,
        @Nullable CrossCheck crossCheck,
        List<Warning> warnings,
        List<Assumption> assumptions)
        implements Tabular {

    /**
     * The comparison of methods.
     *
     * @param methods those that were run
     * @param maxDifference the greatest absolute difference from the answer; null if no other method could run
     * @param maxRelativeDifference the same in relative terms, for probabilities above 1e-250 and leaving ode aside
     * @param skipped for each method that could not run, why
     */
    record CrossCheck(
            List<Method> methods,
            @Nullable Double maxDifference,
            @Nullable Double maxRelativeDifference,
            Map<String, String> skipped) {}

    @Override
    public Table table() {
        return Table.overTime(times, probabilities);
    }
}
