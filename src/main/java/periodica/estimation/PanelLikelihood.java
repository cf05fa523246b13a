package periodica.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import periodica.markov.dense.DenseTransient;
import periodica.markov.graph.Chain;
import periodica.numerics.WeightedPoints;

/**
 * The log-likelihood of states seen only at inspections: the sum of ln exp(Q dt)[from, to]. Entry into an exactly
 * timed state contributes the flow into it instead.
 */
final class PanelLikelihood {
    /** On the logarithm of the time between inspections; transition probabilities are smooth on that scale. */
    private static final double BIN_WIDTH = 0.2;

    private final int size;
    private final List<Histories.Arc> arcs;
    private final Set<Integer> exact;
    private final List<Origin> origins = new ArrayList<>();

    /** The passages that start in one state: {@code weights[t][to]} of them took {@code times[t]}. */
    private record Origin(double[] start, int state, double[] times, double[][] weights) {}

    PanelLikelihood(Histories seen, List<Histories.Arc> arcs, Set<Integer> exact) {
        this.size = seen.states().size();
        this.arcs = arcs;
        this.exact = exact;
        Map<Integer, Map<Double, double[]>> byOrigin = new TreeMap<>();
        seen.passages().forEach((arc, passages) -> {
            Map<Double, Double> counts = new HashMap<>();
            Arrays.stream(passages.durations().toArray()).forEach(time -> counts.merge(time, 1.0, Double::sum));
            WeightedPoints.Builder logs = new WeightedPoints.Builder();
            counts.forEach((time, count) -> logs.add(Math.log(time), count));
            WeightedPoints points = logs.build().condensed(BIN_WIDTH).map(Math::exp);
            for (int k = 0; k < points.size(); k++) {
                byOrigin.computeIfAbsent(arc.from(), state -> new TreeMap<>())
                                .computeIfAbsent(points.points()[k], time -> new double[size])[arc.to()] +=
                        points.weights()[k];
            }
        });
        byOrigin.forEach((state, weights) -> {
            double[] start = new double[size];
            start[state] = 1;
            origins.add(new Origin(
                    start,
                    state,
                    weights.keySet().stream().mapToDouble(time -> time).toArray(),
                    weights.values().toArray(double[][]::new)));
        });
    }

    double at(double[] rates) {
        double sum = 0;
        for (Origin origin : origins) {
            double[][] rows = DenseTransient.solve(chain(rates, origin.start()), origin.times());
            for (int t = 0; t < rows.length; t++) {
                for (int to = 0; to < size; to++) {
                    double weight = origin.weights()[t][to];
                    if (weight != 0) {
                        sum += weight
                                * Math.log(
                                        to != origin.state() && exact.contains(to)
                                                ? flow(rows[t], rates, to)
                                                : rows[t][to]);
                    }
                }
            }
        }
        return Double.isFinite(sum) ? sum : Double.NEGATIVE_INFINITY;
    }

    Chain chain(double[] rates, double[] start) {
        Chain.Builder builder = new Chain.Builder(size);
        for (int a = 0; a < rates.length; a++) {
            builder.add(arcs.get(a).from(), arcs.get(a).to(), rates[a]);
        }
        return builder.build(start);
    }

    private double flow(double[] distribution, double[] rates, int to) {
        double flow = 0;
        for (int a = 0; a < rates.length; a++) {
            flow += arcs.get(a).to() == to ? distribution[arcs.get(a).from()] * rates[a] : 0;
        }
        return flow;
    }
}
