package periodica.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import periodica.core.NotComputableException;
import periodica.core.Workers;
import periodica.markov.graph.Chain;
import periodica.markov.graph.LogRateCovariance;
import periodica.markov.graph.Rate;
import periodica.numerics.Ascent;
import periodica.numerics.Finite;
import periodica.numerics.Roots;

/** Fits rates to states that were seen only at inspections, with profile-likelihood bounds. */
public final class PanelFit {
    private static final int MOST_STATES = 30;
    private static final int MOST_RATES = 60;

    /** A change in the log-likelihood below this means that the records cannot tell the two apart. */
    private static final double INDIFFERENT = 1e-6;

    /** Rates are searched within e to this power of one per mean time between inspections. */
    private static final double REACH = 45;

    /** In the log rates. It leaves about five digits of a second derivative, between truncation and rounding. */
    private static final double CURVATURE_STEP = 2e-3;

    private final Histories seen;
    private final List<Histories.Arc> arcs;
    private final PanelLikelihood likelihood;
    private final double unit;

    private PanelFit(Histories seen, List<Histories.Arc> arcs, Set<Integer> exact) {
        this.seen = seen;
        this.arcs = arcs;
        this.likelihood = new PanelLikelihood(seen, arcs, exact);
        this.unit = seen.passages().keySet().stream().mapToLong(seen::count).sum()
                / Arrays.stream(seen.timeAfter()).sum();
    }

    /** Returns the fit, or nothing after objecting to passages that the arcs cannot explain. */
    public static Optional<GraphFit> of(
            Histories seen,
            List<Histories.Arc> arcs,
            Set<Integer> exact,
            double confidence,
            Histories.Objection objection) {
        if (seen.states().size() > MOST_STATES || arcs.size() > MOST_RATES) {
            throw new NotComputableException("From inspections, at most " + MOST_STATES + " states and " + MOST_RATES
                    + " transitions can be fitted. Merge states, or list fewer transitions.");
        }
        PanelFit fit = new PanelFit(seen, arcs, exact);
        return fit.explainsAll(objection) ? Optional.of(fit.solve(confidence)) : Optional.empty();
    }

    private boolean explainsAll(Histories.Objection objection) {
        Chain structure = likelihood.chain(arcs.stream().mapToDouble(arc -> 1).toArray(), new double[0]);
        boolean all = true;
        for (var passage : seen.passages().entrySet()) {
            Histories.Arc arc = passage.getKey();
            if (Arrays.stream(structure.reachableFrom(arc.from())).noneMatch(state -> state == arc.to())) {
                objection.raise(
                        passage.getValue().firstPosition(),
                        "No path of transitions leads from " + seen.name(arc) + ".");
                all = false;
            }
        }
        return all;
    }

    private GraphFit solve(double confidence) {
        double[] timeAfter = seen.timeAfter();
        double[] crude = arcs.stream()
                .mapToDouble(arc -> Math.log((seen.count(arc) + 0.5) / (unit * timeAfter[arc.from()] + 1)))
                .toArray();
        // The likelihood can have several hills, so it is climbed from slower and quicker rates too.
        Ascent top = DoubleStream.of(0, -1.5, 1.5)
                .mapToObj(shift -> Ascent.from(
                        this::at, Arrays.stream(crude).map(log -> log + shift).toArray(), 1e-13))
                .reduce((best, other) -> other.value() > best.value() + INDIFFERENT ? other : best)
                .orElseThrow();
        Rate[] rates = new Rate[arcs.size()];
        Bounds[] bounds = new Bounds[arcs.size()];
        for (int a = 0; a < arcs.size(); a++) {
            if (profile(top, a).applyAsDouble(Math.max(top.point()[a], 0) + 3) > top.value() - INDIFFERENT) {
                throw new NotComputableException("The records cannot fix the rate from " + seen.name(arcs.get(a))
                        + ": a far higher one explains them as well. Inspect more often, or leave the transition out.");
            }
        }
        if (!top.converged()) {
            throw new NotComputableException(
                    "The search for the likeliest rates did not converge. List fewer transitions, or add records.");
        }
        Workers.forEach(arcs.size(), a -> {
            double[] without = top.point().clone();
            without[a] = -REACH;
            boolean zero = at(without) > top.value() - INDIFFERENT;
            double level = top.value() - Bounds.drop(confidence);
            double from = zero ? Math.min(top.point()[a], -20) : top.point()[a];
            rates[a] = new Rate.Given(zero ? 0 : rate(from));
            bounds[a] = new Bounds(
                    zero ? 0 : rate(edge(top, a, level, from, -REACH).orElse(Double.NEGATIVE_INFINITY)),
                    Finite.orNull(rate(
                            edge(top, a, level, from, Math.max(from, 0) + 12).orElse(Double.NaN))));
        });
        List<Integer> positive = IntStream.range(0, rates.length)
                .filter(a -> rates[a].value() > 0)
                .boxed()
                .toList();
        return new GraphFit(List.of(rates), List.of(bounds), top.value(), covariance(top.point(), positive));
    }

    /** Returns the inverse of the observed information, or null if the peak is flat in some direction. */
    private @Nullable LogRateCovariance covariance(double[] peak, List<Integer> among) {
        double[][] information = new double[among.size()][among.size()];
        Workers.forEach(among.size(), i -> {
            for (int j = 0; j <= i; j++) {
                information[i][j] = -secondDerivative(peak, among.get(i), among.get(j));
                information[j][i] = information[i][j];
            }
        });
        return among.isEmpty()
                ? null
                : LogRateCovariance.ofInformation(among, information).orElse(null);
    }

    private double secondDerivative(double[] logs, int first, int second) {
        DoubleBinaryOperator shifted = (one, other) -> {
            double[] moved = logs.clone();
            moved[first] += one * CURVATURE_STEP;
            moved[second] += other * CURVATURE_STEP;
            return at(moved);
        };
        return (shifted.applyAsDouble(1, 1)
                        - shifted.applyAsDouble(1, -1)
                        - shifted.applyAsDouble(-1, 1)
                        + shifted.applyAsDouble(-1, -1))
                / (4 * CURVATURE_STEP * CURVATURE_STEP);
    }

    private OptionalDouble edge(Ascent top, int arc, double level, double from, double end) {
        DoubleUnaryOperator profile = profile(top, arc);
        return Roots.walk(log -> profile.applyAsDouble(log) - level, from, end, 0.3, 1e-7);
    }

    /** Returns the greatest log-likelihood as a function of one arc's log rate. */
    private DoubleUnaryOperator profile(Ascent top, int arc) {
        // A rate that has sunk towards zero is lifted a little, or it could never come back into play.
        double[] others = IntStream.range(0, arcs.size())
                .filter(a -> a != arc)
                .mapToDouble(a -> Math.max(top.point()[a], -9))
                .toArray();
        return fixed -> Ascent.from(
                        rest -> at(IntStream.range(0, arcs.size())
                                .mapToDouble(a -> a == arc ? fixed : rest[a < arc ? a : a - 1])
                                .toArray()),
                        others,
                        1e-9)
                .value();
    }

    private double at(double[] logs) {
        return likelihood.at(Arrays.stream(logs)
                .map(log -> rate(Math.max(-REACH, Math.min(REACH, log))))
                .toArray());
    }

    private double rate(double log) {
        return unit * Math.exp(log);
    }
}
