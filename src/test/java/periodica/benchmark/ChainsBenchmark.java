package periodica.benchmark;

import static periodica.testing.Tolerance.assertClose;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import periodica.markov.Engine;
import periodica.markov.Method;
import periodica.markov.api.Model;
import periodica.markov.graph.Chain;
import periodica.markov.graph.StateGraph;
import periodica.markov.graph.StateSet;
import periodica.markov.graph.Transition;
import periodica.markov.longrun.LongRun;
import periodica.markov.sparse.Sums;
import periodica.markov.sparse.Sweep;
import periodica.testing.PublicData;
import periodica.web.json.AnswerWriter;

/** Large graphs, beside the {@link PlainLoop} and SciPy. */
public final class ChainsBenchmark {
    /** {@code steps} is how many PRISM takes. */
    private record Case(String name, String label, double time, int steps, String steadyLabel) {
        double recorded(String file, String measure, String column) throws IOException {
            return Double.parseDouble(PublicData.rows(PublicData.folder("ctmc").resolve(file)).stream()
                    .filter(row ->
                            row.get("model").equals(name) && row.get("measure").equals(measure))
                    .findAny()
                    .orElseThrow()
                    .get(column));
        }
    }

    private static final List<Case> CASES = List.of(
            new Case("cluster_64", "below_minimum", 100, 5735, "below_minimum"),
            new Case("embedded_64", "down", 86_400, 8073, "fail_sensors"),
            new Case("tandem_255", "second_empty", 10, 11_335, "second_empty"));

    private static final List<String> JOBS =
            List.of("solver, one group", "solver, every state", "HTTP, one group", "HTTP, every state");

    private static final int RUNS = 5;
    private static final int STARTS = 3;

    private ChainsBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        double[] products = {1, 1, 1, 1};
        for (Case model : CASES) {
            StateGraph graph = PublicData.chain(model.name());
            double[] ratios = transients(model, graph);
            Arrays.setAll(products, job -> products[job] * ratios[job]);
            steadyState(model, graph);
            firstRequest(model.name() + ", one group", request(model, graph, true));
            firstRequest(model.name() + ", every state", request(model, graph, false));
        }
        for (int job = 0; job < JOBS.size(); job++) {
            Timing.report("%s, geometric mean: %.2f times the loop", JOBS.get(job), Math.cbrt(products[job]));
        }
        growth("cluster_16");
        growth("cluster_64");
    }

    /** Returns how many times as fast as the loop each job is. */
    private static double[] transients(Case model, StateGraph graph) throws Exception {
        StateSet set = graph.set(model.label());
        double reference = model.recorded("expected.csv", "at", "reference");
        byte[] oneGroup = request(model, graph, true);
        byte[] everyState = request(model, graph, false);
        double[] seconds;
        try (FreshService service = new FreshService()) {
            seconds = Timing.medians(
                    RUNS,
                    () -> assertClose(Engine.probability(graph.chain(), set, model.time()), reference, 1e-9),
                    () -> assertClose(
                            set.sum(Method.AUTO.solve(graph, graph.sets(null), model.time())[0]), reference, 1e-9),
                    () -> service.post("/markov/transient", "application/json", oneGroup),
                    () -> service.post("/markov/transient", "application/json", everyState),
                    () -> assertClose(
                            Arrays.stream(PlainLoop.run(graph.chain(), model.steps()))
                                    .sum(),
                            1,
                            1e-9));
        }
        double loop = seconds[JOBS.size()];
        double[] sciPy = Timing.python("transient", stem(model), model.label(), model.time());
        assertClose(sciPy[1], reference, 1e-7);
        Timing.report("%s: the loop %.2f s; SciPy %.1f s", model.name(), loop, sciPy[0]);
        for (int job = 0; job < JOBS.size(); job++) {
            Timing.report("    %s: %.3f s (%.1fx)", JOBS.get(job), seconds[job], loop / seconds[job]);
        }
        return Arrays.stream(seconds).map(own -> loop / own).toArray();
    }

    private static void steadyState(Case model, StateGraph graph) throws Exception {
        StateSet set = graph.set(model.steadyLabel());
        double reference = model.recorded("expected.csv", "steady", "reference");
        Timing.report(
                "%s steady state: solver %.3f s; SciPy %.2f s; recorded with the data: PRISM %.2f s, SciPy %.2f s",
                model.name(),
                Timing.median(
                        2 * RUNS + 1,
                        () -> assertClose(set.sum(LongRun.of(graph.chain()).distribution()), reference, 1e-9)),
                Timing.python("steady", stem(model), model.steadyLabel())[0],
                model.recorded("timings.csv", "steady", "sparse_tight_s"),
                model.recorded("timings.csv", "steady", "scipy_s"));
    }

    private static void firstRequest(String name, byte[] body) throws IOException {
        for (int start = 0; start < STARTS; start++) {
            try (FreshService service = new FreshService()) {
                Runnable request = () -> service.post("/markov/transient", "application/json", body);
                double first = Timing.once(request);
                double warm = Timing.median(RUNS, request);
                Timing.report(
                        "%s: the first request %.2f s, a warm one %.2f s (%.2fx)", name, first, warm, first / warm);
            }
        }
    }

    private static byte[] request(Case model, StateGraph graph, boolean oneGroup) {
        Model plain =
                Model.of(graph.withTransitions(arc -> new Transition(arc.from(), arc.to(), arc.rate(), null)), null);
        List<Double> times = List.of(model.time());
        return AnswerWriter.bytes(
                oneGroup
                        ? Map.of("model", plain, "times", times, "report", List.of(model.label()))
                        : Map.of("model", plain, "times", times));
    }

    private static Path stem(Case model) {
        return PublicData.folder("ctmc").resolve(model.name());
    }

    /** Times steps with every state in play, and weighs what the sweep holds. */
    private static void growth(String name) {
        Chain from = PublicData.chain(name).chain();
        double[] even = new double[from.size()];
        Arrays.fill(even, 1.0 / even.length);
        Chain chain = from.copy(from.size(), state -> true).build(even);
        long before = heapInUse();
        Sweep sweep = new Sweep(chain, Sweep.FINEST_CUT, new Sums());
        double bytes = heapInUse() - before;
        for (int steps : new int[] {500, 1000}) {
            double seconds = Timing.median(3, () -> IntStream.range(0, steps).forEach(step -> sweep.advance()));
            Timing.report(
                    "%s, %d states, %d steps: %.2f ns per transition and step; %.0f bytes per transition",
                    name, chain.size(), steps, 1e9 * seconds / steps / chain.arcs(), bytes / chain.arcs());
        }
    }

    private static long heapInUse() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
