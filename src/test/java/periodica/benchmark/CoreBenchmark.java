package periodica.benchmark;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import periodica.interval.peak.DamagePeak;
import periodica.interval.peak.PeakResult;
import periodica.interval.peak.ProbabilityLimit;
import periodica.markov.Method;
import periodica.markov.graph.StateGraph;
import periodica.markov.graph.StateSet;
import periodica.testing.Graphs;

/** Three-state computations, beside scipy.linalg.expm. */
@Fork(1)
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class CoreBenchmark {
    private final StateGraph graph = Graphs.parse("A>D 5e-3, D>F 1e-3");
    private final List<StateSet> states = graph.sets(null);
    private final DamagePeak question = new DamagePeak(
            graph.set("D"),
            List.of(ProbabilityLimit.of(graph.set("F"), ProbabilityLimit.Side.AT_MOST, 0.1)),
            Double.POSITIVE_INFINITY);

    @Benchmark
    public PeakResult damagePeakWithALimit() {
        return question.solve(graph.chain());
    }

    @Benchmark
    public double[][] oneTransient() {
        return Method.AUTO.solve(graph, states, 450);
    }

    public static void main(String[] arguments) throws Exception {
        double own = new Runner(new OptionsBuilder()
                        .include(CoreBenchmark.class.getName())
                        .build())
                .run().stream()
                        .filter(result -> result.getParams().getBenchmark().endsWith("oneTransient"))
                        .findAny()
                        .orElseThrow()
                        .getPrimaryResult()
                        .getScore();
        double peer = 1e6 * Timing.python("expm")[0];
        Timing.report("scipy.linalg.expm: %.2f us, %.1f times as long as oneTransient", peer, peer / own);
    }
}
