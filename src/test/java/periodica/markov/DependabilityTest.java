package periodica.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static periodica.testing.Tolerance.assertClose;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import periodica.markov.graph.Chain;
import periodica.markov.graph.StateGraph;
import periodica.markov.graph.StateSet;
import periodica.markov.graph.Transition;
import periodica.markov.longrun.LongRun;
import periodica.testing.Graphs;
import periodica.testing.PublicData;

class DependabilityTest {
    private static Dependability system(String arcs, String down) {
        StateGraph graph = Graphs.parse(arcs);
        return new Dependability(graph.chain(), graph.set(down));
    }

    @Test
    void aRepairableUnitFollowsItsFormulas() {
        Dependability unit = system("up>down 5e-3, down>up 2e-3", "down");
        double[] times = {0, 100};
        double gone = -Math.expm1(-0.7);
        assertClose(unit.reliability(times).down(), new double[] {0, -Math.expm1(-0.5)}, 1e-13);
        assertClose(unit.availability(times).down(), new double[] {0, gone * 5 / 7}, 1e-13);
        assertClose(unit.meanUnavailability(times), new double[] {0, (1 - gone / 0.7) * 5 / 7}, 1e-13);
        assertClose(unit.meanTimeToFailure().orElseThrow(), 200, 1e-14);
        assertClose(unit.steadyState().failureFrequency(), 1 / 700.0, 1e-14);
    }

    @Test
    void aStiffPairKeepsTheDigitsOfItsMeanTimeToFailure() {
        double mttf =
                system("2>1 2e-9, 1>2 10, 1>0 1e-9", "0").meanTimeToFailure().orElseThrow();
        assertClose(mttf, (3e-9 + 10) / 2e-18, 1e-14);
    }

    @Test
    void failureThatIsNotCertainHasNoMeanTime() {
        Dependability unit = system("A>F 1e-3, A>retired 3e-3", "F");
        assertThat(unit.meanTimeToFailure()).isEmpty();
        assertClose(unit.steadyState().unavailability(), 0.25, 1e-15);
    }

    @Property(tries = 200, seed = "1")
    void theLongRunOfAnyGraphIsTheLimitOfItsTransient(@ForAll long seed) {
        Random random = new Random(seed);
        StateGraph graph = Graphs.random(random, 2 + random.nextInt(14), 6);
        assertClose(
                LongRun.of(graph.chain()).distribution(), Method.AUTO.solve(graph, graph.sets(null), 1e100)[0], 1e-12);
    }

    @Test
    void iterationGetsTheRarestStateOfALargeCube() {
        double[] failure = new Random(1).doubles(13, 1e-5, 1e-3).toArray();
        double[] repair = new Random(2).doubles(13, 0.1, 1).toArray();
        LongRun longRun = LongRun.of(Graphs.independentUnits(failure, repair).chain());
        double allDown = IntStream.range(0, 13)
                .mapToDouble(u -> failure[u] / (failure[u] + repair[u]))
                .reduce(1, (a, b) -> a * b);
        assertThat(longRun.iterated()).isTrue();
        assertClose(longRun.distribution()[(1 << 13) - 1], allDown, 1e-10);
    }

    @Test
    void aSlowDriftIsNotTakenForConvergence() {
        // Two quick halves joined by a faint link: iterates barely change long before the halves are in balance.
        int half = 1500;
        Chain wells = Graphs.birthAndDeath(2 * half, i -> i == half - 1 ? 3e-14 : 1, i -> i == half ? 1e-14 : 1)
                .chain();
        assertClose(LongRun.of(wells).distribution()[0], 0.25 / half, 1e-11);
    }

    @ParameterizedTest
    @ValueSource(ints = {900, 20_000})
    void aStartFarBeyondTheRangeOfNumbersFromTheLikelyStatesDoesNoHarm(int size) {
        double[] shares =
                LongRun.of(Graphs.birthAndDeath(size, i -> 10, i -> 1).chain()).distribution();
        assertClose(shares[size - 1], 0.9, 1e-11);
        assertClose(shares[size - 201], 0.9e-200, 1e-10);
    }

    @Test
    void theMeanTimeThroughALongWalkIsQuadratic() {
        StateGraph walk = Graphs.birthAndDeath(5001, i -> 1, i -> 1);
        assertClose(
                new Dependability(walk.chain(), walk.set("5000"))
                        .meanTimeToFailure()
                        .orElseThrow(),
                5000 * 5001 / 2.0,
                1e-11);
    }

    @Property(tries = 60, seed = "2")
    void elasticitiesMatchDifferencesOfTheTransient(@ForAll long seed) {
        Random random = new Random(seed);
        StateGraph graph = Graphs.random(random, 3 + random.nextInt(5), 9);
        StateSet set = graph.set("2");
        double time = Math.pow(10, random.nextDouble(-2, 9));
        Sensitivity found = Sensitivity.of(graph, set, time);
        found.elasticities().forEach((label, elasticity) -> {
            DoubleUnaryOperator logAt = step -> Math.log(Engine.probability(
                    graph.withTransitions(arc -> graph.nameOf(arc).equals(label)
                                    ? arc.withRate(arc.rate().value() * Math.exp(step))
                                    : arc)
                            .chain(),
                    set,
                    time));
            double difference = (logAt.applyAsDouble(1e-4) - logAt.applyAsDouble(-1e-4)) / 2e-4;
            assertThat(elasticity).isCloseTo(difference, within(1e-6 * (0.01 + Math.abs(difference))));
        });
    }

    @Test
    void elasticitiesOfALargeGraphFollowThePoissonLaw() {
        StateGraph line = Graphs.birthAndDeath(4000, i -> 2, i -> 0)
                .withTransitions(arc -> new Transition(arc.from(), arc.to(), arc.rate(), "wear"));
        assertClose(Sensitivity.of(line, line.set("500"), 150).elasticities().get("wear"), 500 - 300, 1e-9);
    }

    @Test
    void publicChainsMatchTheirReferenceValues() throws IOException {
        Map<String, StateGraph> graphs = new HashMap<>();
        for (Map<String, String> row : PublicData.rows(PublicData.folder("ctmc").resolve("expected.csv"))) {
            StateGraph graph = graphs.computeIfAbsent(row.get("model"), PublicData::chain);
            Dependability system = new Dependability(graph.chain(), graph.set(row.get("label")));
            double found = switch (row.get("measure")) {
                case "at" -> Engine.probability(graph.chain(), system.down(), Double.parseDouble(row.get("time")));
                case "reach" ->
                    system.reliability(new double[] {Double.parseDouble(row.get("time"))})
                            .down()[0];
                default -> system.steadyState().unavailability();
            };
            assertClose(found, Double.parseDouble(row.get("reference")), 1e-9);
        }
        assertThat(graphs).hasSize(9);
    }
}
