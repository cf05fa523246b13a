package periodica.markov.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import periodica.markov.graph.StateSet;

/** Puts the names of states and groups to their probabilities. */
public final class Named {
    private Named() {}

    public static Map<String, Double> values(List<StateSet> sets, IntToDoubleFunction value) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int s = 0; s < sets.size(); s++) {
            named.put(sets.get(s).name(), value.applyAsDouble(s));
        }
        return named;
    }

    /** Turns a row for each time into a series for each set. */
    static Map<String, double[]> series(List<StateSet> sets, double[][] rows) {
        Map<String, double[]> named = new LinkedHashMap<>();
        for (int s = 0; s < sets.size(); s++) {
            double[] series = new double[rows.length];
            for (int t = 0; t < rows.length; t++) {
                series[t] = rows[t][s];
            }
            named.put(sets.get(s).name(), series);
        }
        return named;
    }
}
