package periodica.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static periodica.testing.Tolerance.assertClose;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import periodica.markov.graph.StateGraph;
import periodica.markov.graph.StateSet;
import periodica.numerics.Poisson;
import periodica.testing.Graphs;

class TransientTest {
    private static double[] solve(Method method, StateGraph graph, double time) {
        return method.solve(graph, graph.sets(null), time)[0];
    }

    @ParameterizedTest
    @EnumSource
    void damageThenFailureFollowsItsTextbookFormula(Method method) {
        double a = Math.exp(-5e-3 * 450);
        double d = 1.25 * (Math.exp(-1e-3 * 450) - a);
        assertClose(
                solve(method, Graphs.parse("A>D 5e-3, D>F 1e-3"), 450),
                new double[] {a, d, 1 - a - d},
                method == Method.ODE ? 1e-9 : 1e-13);
    }

    @ParameterizedTest
    @EnumSource(names = "ODE", mode = EnumSource.Mode.EXCLUDE)
    void equalStagesArePoissonHoweverRare(Method method) {
        double[] found = solve(method, Graphs.birthAndDeath(20, i -> 1e-4, i -> 0), 1e-6);
        double poisson = Math.exp(-1e-10);
        for (int stage = 0; stage < 19; stage++) {
            assertClose(found[stage], poisson, 1e-13);
            poisson *= 1e-10 / (stage + 1);
        }
    }

    @Property(tries = 150, seed = "1")
    void methodsAgreeOnStiffGraphsAndSumToOne(@ForAll long seed) {
        Random random = new Random(seed);
        StateGraph graph = Graphs.random(random, 2 + random.nextInt(7), random.nextBoolean() ? 12 : 1);
        double[] times =
                random.doubles(6, -6, 15).map(order -> Math.pow(10, order)).toArray();
        double[][] laplace = Method.LAPLACE.solve(graph, graph.sets(null), times);
        double[][] characteristic = Method.CHARACTERISTIC.solve(graph, graph.sets(null), times);
        double[][] auto = Method.AUTO.solve(graph, graph.sets(null), times);
        for (int t = 0; t < times.length; t++) {
            assertClose(characteristic[t], laplace[t], 1e-15);
            assertClose(auto[t], laplace[t], 1e-12);
            assertClose(Arrays.stream(auto[t]).sum(), 1, 1e-14);
        }
    }

    @Property(tries = 30, seed = "2")
    void integrationAgreesWhereItIsNotStiff(@ForAll long seed) {
        StateGraph graph = Graphs.random(new Random(seed), 6, 1);
        assertClose(solve(Method.ODE, graph, 7), solve(Method.AUTO, graph, 7), 1e-8);
    }

    @Property(tries = 50, seed = "3")
    void rescalingTimeChangesNothing(@ForAll long seed) {
        Random random = new Random(seed);
        StateGraph graph = Graphs.random(random, 10, 9);
        double factor = Math.pow(10, random.nextDouble(-40, 40));
        StateGraph faster = graph.withTransitions(arc -> arc.withRate(arc.rate().value() * factor));
        assertClose(solve(Method.AUTO, faster, 1e5 / factor), solve(Method.AUTO, graph, 1e5), 1e-12);
    }

    @Property(tries = 2, seed = "4")
    void closedFormsOfTwentyStatesAgree(@ForAll long seed) {
        StateGraph graph = Graphs.random(new Random(seed), 20, 12);
        double[] laplace = solve(Method.LAPLACE, graph, 30);
        assertClose(solve(Method.CHARACTERISTIC, graph, 30), laplace, 1e-15);
        assertClose(solve(Method.AUTO, graph, 30), laplace, 1e-12);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a>b 1, b>c 1, c>a 1, c>d 1, d>e 1, e>f 1, f>d 1, f>g 1",
                "a>b 1, b>a 2, b>c 1, c>d 1, d>c 2, d>e 1",
                "a>b 1, b>a 2, b>c 1, c>d 1.000000000000001, d>c 2, d>e 1",
                "a>b 1, b>c 1.000000000000001, c>d 1.000000000000002, d>e 1.000000000000003",
                "a>b 1, b>c 1, c>d 1, d>a 1e-30, d>e 1",
                "a>b 1, a>c 1, b>d 2, c>d 2, a>x 1",
                "a>b 1e-30, b>a 1e30, b>c 1"
            })
    void repeatedAndNearlyRepeatedRootsOfEveryKindWork(String arcs) {
        StateGraph graph = Graphs.parse(arcs);
        for (double time : new double[] {1e-30, 3, 200}) {
            assertClose(solve(Method.LAPLACE, graph, time), solve(Method.AUTO, graph, time), 1e-12);
            assertClose(solve(Method.CHARACTERISTIC, graph, time), solve(Method.AUTO, graph, time), 1e-12);
        }
    }

    @Test
    void aStateThatDecaysToTheLastPromisedOrderKeepsItsDigits() {
        StateGraph graph = Graphs.parse("a>b 1, b>a 0.5, b>c 0.0000152587890625, a>d 0.25, d>a 0.125");
        double[] exact = solve(Method.LAPLACE, graph, 9e7);
        assertThat(exact[0]).isBetween(1e-250, 1e-230);
        assertClose(solve(Method.AUTO, graph, 9e7), exact, 1e-13);
    }

    @ParameterizedTest
    @CsvSource({"7, DENSE, 1e5", "12, SPARSE, 0.5", "12, SPARSE, 400", "12, SPARSE, 1e12"})
    void independentUnitsMultiply(int units, Engine engine, double time) {
        double[] failure = new Random(units).doubles(units, 1e-6, 1e-4).toArray();
        double[] repair = new Random(1).doubles(units, 0.05, 0.5).toArray();
        StateGraph graph = Graphs.independentUnits(failure, repair);
        double[] expected = new double[graph.size()];
        Arrays.setAll(
                expected,
                state -> IntStream.range(0, units)
                        .mapToDouble(unit -> {
                            double sum = failure[unit] + repair[unit];
                            double down = -Math.expm1(-sum * time) * failure[unit] / sum;
                            return (state >> unit & 1) == 1 ? down : 1 - down;
                        })
                        .reduce(1, (a, b) -> a * b));
        assertThat(Engine.choose(graph.chain(), time)).isEqualTo(engine);
        assertClose(solve(Method.AUTO, graph, time), expected, engine == Engine.DENSE ? 1e-12 : 1e-9);
        StateSet allDown = graph.set(Integer.toString(graph.size() - 1));
        assertClose(Engine.probability(graph.chain(), allDown, time), expected[graph.size() - 1], 1e-9);
    }

    @Property(tries = 25, seed = "5")
    void theSweepAgreesWithSquaringForRareStatesAndManyTimes(@ForAll long seed) {
        Random random = new Random(seed);
        StateGraph graph = Graphs.random(random, 20 + random.nextInt(60), 8);
        List<StateSet> sets = random.nextBoolean() ? graph.sets(null) : graph.sets(List.of("0", "19"));
        double[] times = {900, 0, 1e-3, 35, 900, 2};
        double[][] dense = Engine.DENSE.solve(graph.chain(), sets, times);
        double[][] sparse = Engine.SPARSE.solve(graph.chain(), sets, times);
        IntStream.range(0, times.length).forEach(t -> assertClose(sparse[t], dense[t], 1e-10));
    }

    @Test
    void theSweepFollowsAFrontThroughALongLine() {
        StateGraph line = Graphs.birthAndDeath(30_000, i -> 2, i -> 0);
        List<StateSet> sets = line.sets(List.of("9000", "10000", "12000"));
        double[] expected = IntStream.of(9000, 10_000, 12_000)
                .mapToDouble(k -> Poisson.exactly(k, 10_000))
                .toArray();
        assertClose(Method.AUTO.solve(line, sets, 5000)[0], expected, 1e-9);
    }

    @Test
    void aStiffGraphOfHundredsOfStatesIsSquared() {
        StateGraph queue = Graphs.birthAndDeath(300, i -> 500, i -> 1000);
        assertThat(Engine.choose(queue.chain(), 1e6)).isEqualTo(Engine.DENSE);
        assertClose(
                solve(Method.AUTO, queue, 1e6),
                IntStream.range(0, 300).mapToDouble(i -> Math.pow(0.5, i + 1)).toArray(),
                1e-12);
    }
}
