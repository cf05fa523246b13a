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
import periodica.testing.Api;
import periodica.testing.PublicData;
import periodica.web.json.AnswerWriter;

/** Large graphs, beside SciPy. */
public final class ChainsBenchmark {
    private record Case(String name, String label, double time, String steadyLabel) {}

    private static final List<Case> CASES = List.of(
            new Case("cluster_64", "below_minimum", 100, "below_minimum"),
            new Case("embedded_64", "down", 86_400, "fail_sensors"),
            new Case("tandem_255", "second_empty", 10, "second_empty"));

    private ChainsBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        double product = 1;
        try (Api api = Api.start()) {
            for (Case model : CASES) {
                product *= compare(model, api);
            }
        }
        Timing.report("transient, geometric mean: %.1f times faster", Math.cbrt(product));
        growth("cluster_16");
        growth("cluster_64");
    }

    private static double compare(Case model, Api api) throws Exception {
        StateGraph graph = PublicData.chain(model.name());
        Path stem = PublicData.folder("ctmc").resolve(model.name());
        StateSet set = graph.set(model.label());
        double[] peer = Timing.python("transient", stem, model.label(), model.time());
        double solver = Timing.median(
                3, () -> assertClose(Engine.probability(graph.chain(), set, model.time()), peer[1], 1e-7));
        double everyState = Timing.once(() -> Method.AUTO.solve(graph, graph.sets(null), model.time()));
        Model plain =
                Model.of(graph.withTransitions(arc -> new Transition(arc.from(), arc.to(), arc.rate(), null)), null);
        byte[] body = AnswerWriter.bytes(
                Map.of("model", plain, "report", List.of(model.label()), "times", List.of(model.time())));
        double roundTrip = Timing.median(
                3, () -> api.post("/markov/transient", "application/json", body).ok());
        Timing.report(
                "%s transient: SciPy %.2f s; solver %.3f s (%.1fx); HTTP %.3f s (%.1fx); all states reported %.2f s (%.1fx)",
                model.name(),
                peer[0],
                solver,
                peer[0] / solver,
                roundTrip,
                peer[0] / roundTrip,
                everyState,
                peer[0] / everyState);

        StateSet steadySet = graph.set(model.steadyLabel());
        double[] steadyPeer = Timing.python("steady", stem, model.steadyLabel());
        double reference = Double.parseDouble(steadyRow("expected.csv", model).get("reference"));
        double steady = Timing.median(
                3, () -> assertClose(steadySet.sum(LongRun.of(graph.chain()).distribution()), reference, 1e-9));
        Map<String, String> recorded = steadyRow("timings.csv", model);
        Timing.report(
                "%s steady state: solver %.3f s; SciPy %.2f s; recorded with the data: PRISM %s s, SciPy %s s",
                model.name(), steady, steadyPeer[0], recorded.get("sparse_tight_s"), recorded.get("scipy_s"));
        return peer[0] / solver;
    }

    private static Map<String, String> steadyRow(String file, Case model) throws IOException {
        return PublicData.rows(PublicData.folder("ctmc").resolve(file)).stream()
                .filter(row -> row.get("model").equals(model.name())
                        && row.get("measure").equals("steady"))
                .findAny()
                .orElseThrow();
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
