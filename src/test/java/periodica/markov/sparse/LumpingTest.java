package periodica.markov.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static periodica.testing.Tolerance.assertClose;

import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import periodica.markov.dense.DenseTransient;
import periodica.markov.graph.Chain;
import periodica.markov.graph.StateGraph;
import periodica.markov.graph.StateSet;
import periodica.testing.Graphs;

class LumpingTest {
    private static final int UNITS = 10;

    private static StateGraph likeUnits(double failure, double repair) {
        return Graphs.independentUnits(
                DoubleStream.generate(() -> failure).limit(UNITS).toArray(),
                DoubleStream.generate(() -> repair).limit(UNITS).toArray());
    }

    private static StateSet where(int size, IntPredicate test) {
        return new StateSet("set", IntStream.range(0, size).filter(test).toArray());
    }

    private static double[] after(Chain chain, Sums sums, double time) {
        return sums.of(DenseTransient.solve(chain, new double[] {time})[0]);
    }

    @Test
    void likeUnitsAreCounted() {
        Chain chain = likeUnits(1e-4, 0.5).chain();
        Sums most = new Sums().add(where(chain.size(), state -> Integer.bitCount(state) > 7));
        assertThat(Lumping.byFuture(chain, most).merged().size()).isEqualTo(UNITS + 1);
        assertThat(Lumping.byPast(chain).merged().size()).isEqualTo(UNITS + 1);
        Sums first = new Sums().add(where(chain.size(), state -> state % 2 == 1));
        assertThat(Lumping.byFuture(chain, first).merged().size()).isEqualTo(2);
    }

    @Test
    void everyStateOfLikeUnitsIsBinomialThoughTheyAreMerged() {
        StateGraph graph = likeUnits(1e-9, 0.5);
        double down = 1e-9 / (0.5 + 1e-9);
        double[] expected = IntStream.range(0, graph.size())
                .map(Integer::bitCount)
                .mapToDouble(failed -> Math.pow(down, failed) * Math.pow(1 - down, UNITS - failed))
                .toArray();
        assertClose(SparseTransient.solve(graph.chain(), graph.sets(null), new double[] {400})[0], expected, 1e-9);
    }

    @Test
    void aRiskThatRoundingWouldHideKeepsStatesApart() {
        StateGraph graph = Graphs.parse("s>a 1, s>b 1, a>s 1, b>s 1, a>f 1e-20, b>f 3e-20");
        Sums failed = new Sums().add(graph.set("f"));
        assertThat(Lumping.byFuture(graph.chain(), failed).merged().size()).isEqualTo(4);
        assertThat(Lumping.byPast(graph.chain()).merged().size()).isEqualTo(4);
    }

    /** Graphs with few arcs and two rates have many states that are equivalent, or nearly so. */
    @Test
    void mergingChangesNoSum() {
        Random random = new Random(1);
        int[] merged = new int[2];
        for (int trial = 0; trial < 1500; trial++) {
            int size = 3 + random.nextInt(9);
            Chain.Builder arcs = new Chain.Builder(size);
            for (int arc = random.nextInt(2 * size); arc >= 0; arc--) {
                int from = random.nextInt(3) == 0 ? 0 : random.nextInt(size);
                arcs.add(from, (from + 1 + random.nextInt(size - 1)) % size, random.nextInt(4) == 0 ? 1e-18 : 1);
            }
            double[] start = new double[size];
            random.ints(2, 0, 3).forEach(state -> start[state] += 0.5);
            Chain chain = arcs.build(start);
            int[] members = where(size, state -> random.nextBoolean()).members();
            Sums sums = new Sums().add(members, k -> random.nextInt(4) == 0 ? 0.5 : 1);
            Lumping[] lumpings = {Lumping.byFuture(chain, sums), Lumping.byPast(chain)};
            for (int way = 0; way < 2; way++) {
                assertClose(after(lumpings[way].merged(), lumpings[way].of(sums), 2), after(chain, sums, 2), 1e-12);
                merged[way] += lumpings[way].merged().size() < size ? 1 : 0;
            }
        }
        assertThat(IntStream.of(merged)).allMatch(count -> count > 500);
    }
}
