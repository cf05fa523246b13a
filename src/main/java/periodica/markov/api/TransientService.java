package periodica.markov.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import periodica.core.Warning;
import periodica.core.Words;
import periodica.markov.Engine;
import periodica.markov.Integration;
import periodica.markov.Method;
import periodica.markov.graph.StateGraph;
import periodica.markov.graph.StateSet;
import periodica.web.contract.Limit;
import periodica.web.contract.Limits;

@Service
class TransientService {
    private static final double SMALLEST_PROMISED = 1e-250;

    /** What underflows in one step of auto can grow with their number, and past this many it could reach 1e-250. */
    private static final double MOST_ASSURED_STAYS = 1e40;

    private final Limits limits;

    TransientService(Limits limits) {
        this.limits = limits;
    }

    TransientAnswer answer(TransientRequest request) {
        StateGraph graph = request.model().toGraph(limits);
        List<StateSet> sets = graph.sets(request.report());
        double[] times = request.timePoints();
        Method method = Objects.requireNonNullElse(request.method(), Method.AUTO);
        limits.requireAnswer(times.length, sets.size());
        if (method.isClosedForm()) {
            limits.require(Limit.CLOSED_FORM_STATES, graph.size());
        }
        double[][] rows = method.solve(graph, sets, times);

        List<Warning> warnings = new ArrayList<>();
        if (method == Method.ODE
                && IntStream.range(0, times.length)
                        .anyMatch(t ->
                                times[t] > 0 && Arrays.stream(rows[t]).anyMatch(p -> p < Integration.TRUSTED_ABOVE))) {
            warnings.add(
                    new Warning(
                            "absoluteErrorOnly",
                            "The error of 'ode' is absolute, so probabilities below 1e-12 may have no right digit. Use 'auto' for them."));
        }
        double stays = graph.chain().fastest() * Arrays.stream(times).max().orElseThrow();
        if (method == Method.AUTO && stays > MOST_ASSURED_STAYS) {
            warnings.add(new Warning(
                    "extremeTime",
                    "The fastest rate times the time is so large that only probabilities above "
                            + Words.number(Math.min(1, stays * 1e-290)) + " are assured."));
        }
        TransientAnswer.CrossCheck check =
                Boolean.TRUE.equals(request.crossCheck()) ? crossCheck(graph, sets, times, method, rows) : null;
        if (check != null && check.maxDifference() == null) {
            warnings.add(
                    new Warning("notCrossChecked", "No other method can solve this graph, so nothing was compared."));
        }
        Diagnostics diagnostics = method == Method.AUTO
                ? Diagnostics.of(graph, Engine.choose(graph.chain(), times))
                : Diagnostics.of(graph, null, method.isClosedForm() ? 1e-15 : null);
        return new TransientAnswer(
                times,
                Named.series(sets, rows),
                method,
                diagnostics,
                check,
                warnings,
                request.model().assumptions());
    }

    private TransientAnswer.CrossCheck crossCheck(
            StateGraph graph, List<StateSet> sets, double[] times, Method own, double[][] rows) {
        List<Method> methods = new ArrayList<>();
        Map<String, String> skipped = new LinkedHashMap<>();
        DoubleStream.Builder absolute = DoubleStream.builder();
        DoubleStream.Builder relative = DoubleStream.builder();
        for (Method method : Method.values()) {
            if (method.isClosedForm() && graph.size() > limits.closedFormStates()) {
                skipped.put(Words.of(method), "The graph has more than " + limits.closedFormStates() + " states.");
            } else if (method == Method.ODE && !Integration.canReach(graph.chain(), times)) {
                skipped.put(Words.of(method), "The graph is too stiff over these times.");
            } else {
                methods.add(method);
                if (method != own) {
                    double[][] other = method.solve(graph, sets, times);
                    absolute.add(greatest(rows, other, (a, b) -> Math.abs(a - b)));
                    if (method != Method.ODE && own != Method.ODE) {
                        relative.add(greatest(
                                rows,
                                other,
                                (a, b) -> Math.max(a, b) > SMALLEST_PROMISED ? Math.abs(a - b) / Math.max(a, b) : 0));
                    }
                }
            }
        }
        return new TransientAnswer.CrossCheck(methods, greatest(absolute), greatest(relative), skipped);
    }

    private static double greatest(double[][] rows, double[][] other, DoubleBinaryOperator difference) {
        double greatest = 0;
        for (int t = 0; t < rows.length; t++) {
            for (int s = 0; s < rows[t].length; s++) {
                greatest = Math.max(greatest, difference.applyAsDouble(rows[t][s], other[t][s]));
            }
        }
        return greatest;
    }

    private static @Nullable Double greatest(DoubleStream.Builder values) {
        return values.build().boxed().max(Double::compare).orElse(null);
    }
}
