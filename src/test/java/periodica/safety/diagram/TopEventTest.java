package periodica.safety.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static periodica.testing.Tolerance.assertClose;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import periodica.core.Budget;
import periodica.safety.tree.FaultTree;
import periodica.safety.tree.GateType;
import periodica.testing.Graphs;
import periodica.testing.PublicData;
import periodica.testing.Trees;

class TopEventTest {
    /** A random tree, and its truth table for brute force. */
    private record Sample(FaultTree tree, double[] p, boolean[] table, TopEvent top, TopEvent.Evaluation evaluation) {
        static Sample of(long seed) {
            Random random = new Random(seed);
            double orders = random.nextBoolean() ? 1 : 15;
            double[] p = IntStream.range(0, 3 + random.nextInt(7))
                    .mapToDouble(event -> 0.9 * Graphs.rate(random, orders))
                    .toArray();
            FaultTree tree = Trees.random(random, Trees.events(p), random.nextBoolean());
            boolean[] table = new boolean[1 << p.length];
            IntStream.range(0, table.length)
                    .forEach(failed -> table[failed] = Trees.holds(tree, tree.node("top"), failed));
            TopEvent top = TopEvent.compile(tree, tree.node("top"));
            return new Sample(tree, p, table, top, top.evaluate(tree.chancesAfter(1)));
        }

        double chance(IntPredicate condition) {
            return Trees.expectation(p, failed -> condition.test(failed) ? 1 : 0);
        }

        int[] minimalSets() {
            return IntStream.range(0, table.length)
                    .filter(set -> table[set]
                            && IntStream.range(0, set).noneMatch(other -> table[other] && (other & set) == other))
                    .toArray();
        }

        double product(int set) {
            return IntStream.range(0, p.length)
                    .mapToDouble(event -> (set >> event & 1) == 1 ? p[event] : 1)
                    .reduce(1, (a, b) -> a * b);
        }
    }

    @Property(tries = 500, seed = "1")
    void probabilityAndImportanceAgreeWithBruteForceHoweverTiny(@ForAll long seed) {
        Sample sample = Sample.of(seed);
        boolean[] table = sample.table();
        assertClose(sample.evaluation().probability(), sample.chance(failed -> table[failed]), 1e-13);
        assertClose(sample.evaluation().complement(), sample.chance(failed -> !table[failed]), 1e-13);
        List<Influence> influences = Influence.ofEvents(sample.top(), sample.evaluation());
        for (int event = 0; event < influences.size(); event++) {
            int bit = 1 << event;
            assertClose(influences.get(event).given(), sample.chance(failed -> table[failed | bit]), 1e-13);
            assertClose(influences.get(event).without(), sample.chance(failed -> table[failed & ~bit]), 1e-13);
            double causes = sample.chance(failed -> table[failed | bit] && !table[failed & ~bit]);
            double prevents = sample.chance(failed -> !table[failed | bit] && table[failed & ~bit]);
            assertThat(influences.get(event).birnbaum())
                    .isCloseTo(causes - prevents, within(1e-10 * (causes + prevents)));
        }
    }

    @Property(tries = 500, seed = "2")
    void cutSetsAgreeWithBruteForce(@ForAll long seed) {
        Sample sample = Sample.of(seed);
        int[] minimal = sample.minimalSets();
        CutSets sets = CutSets.of(sample.top());
        Map<Integer, BigInteger> byOrder = new TreeMap<>();
        Arrays.stream(minimal).forEach(set -> byOrder.merge(Integer.bitCount(set), BigInteger.ONE, BigInteger::add));
        assertThat(sets.countByOrder()).isEqualTo(byOrder);
        assertClose(
                sets.sumOfProducts(sample.p()),
                Arrays.stream(minimal).mapToDouble(sample::product).sum(),
                1e-13);

        int[] listed = sets.likeliest(sample.p(), 5).stream()
                .mapToInt(set -> Arrays.stream(set).map(event -> 1 << event).sum())
                .toArray();
        assertThat(IntStream.of(listed).boxed().toList())
                .doesNotHaveDuplicates()
                .isSubsetOf(IntStream.of(minimal).boxed().toList());
        assertClose(
                Arrays.stream(listed).mapToDouble(set -> -sample.product(set)).toArray(),
                Arrays.stream(minimal)
                        .mapToDouble(set -> -sample.product(set))
                        .sorted()
                        .limit(5)
                        .toArray(),
                1e-12);

        double[] shares = FussellVesely.of(sets, sample.evaluation()).shares();
        for (int event = 0; event < shares.length && minimal.length > 0; event++) {
            int bit = 1 << event;
            double some = sample.chance(failed -> sample.table()[failed]
                    && Arrays.stream(minimal).anyMatch(set -> (set & bit) != 0 && (set & failed) == set));
            assertClose(shares[event], some / sample.evaluation().probability(), 1e-12);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTreeTenThousandGatesDeepIsSolved(boolean oneModule) {
        Trees deep = new Trees().event("last", 0.5).event("shared", 1);
        double expected = 0.5;
        for (int level = 10_000; level > 0; level--) {
            List<String> inputs = new ArrayList<>(List.of("e" + level, level == 10_000 ? "last" : "g" + (level + 1)));
            if (oneModule && level % 2 == 0) {
                inputs.add("shared");
            }
            deep.event("e" + level, 0.3).gate("g" + level, level % 2 == 0 ? GateType.AND : GateType.OR, 0, inputs);
            expected = level % 2 == 0 ? 0.3 * expected : 0.3 + 0.7 * expected;
        }
        FaultTree tree = deep.build();
        TopEvent top = TopEvent.compile(tree, tree.node("g1"));
        TopEvent.Evaluation evaluation = top.evaluate(tree.chancesAfter(1));
        assertClose(evaluation.probability(), expected, 1e-13);
        assertThat(CutSets.of(top).countByOrder().values().stream().reduce(BigInteger::add))
                .contains(BigInteger.valueOf(5001));
        assertClose(Influence.ofEvents(top, evaluation).get(tree.node("e1")).given(), 1, 1e-13);
    }

    @Test
    void aWideGateTakesWorkInProportionToItsWidth() {
        Trees wide = new Trees();
        List<String> names =
                IntStream.range(0, 20_000).mapToObj(event -> "e" + event).toList();
        names.forEach(name -> wide.event(name, 1e-9));
        FaultTree tree = wide.gate("top", GateType.OR, 0, names).build();
        TopEvent top = TopEvent.compile(tree, tree.node("top"));
        AtomicInteger checkpoints = new AtomicInteger();
        Budget.Meter counting = new Budget.Meter() {
            @Override
            public void checkpoint() {
                checkpoints.incrementAndGet();
            }

            @Override
            public void need(long bytes) {}
        };
        assertThat(Budget.within(counting, () -> CutSets.of(top)).countByOrder())
                .containsExactly(Map.entry(1, BigInteger.valueOf(20_000)));
        // There is one for every 1,024 operations.
        assertThat(checkpoints).hasValueLessThan(100);
    }

    @Test
    void aWideVoteIsCountedBeyondALong() {
        Trees vote = new Trees();
        List<String> names =
                IntStream.range(0, 100).mapToObj(event -> "e" + event).toList();
        names.forEach(name -> vote.event(name, 0.5));
        FaultTree tree = vote.gate("top", GateType.AT_LEAST, 50, names).build();
        TopEvent top = TopEvent.compile(tree, tree.node("top"));
        CutSets sets = CutSets.of(top);
        assertThat(sets.countByOrder())
                .containsExactly(Map.entry(50, new BigInteger("100891344545564193334812497256")));
        FussellVesely shares = FussellVesely.of(sets, top.evaluate(tree.chancesAfter(1)));
        assertClose(
                shares.shares()[7],
                shares.exact() ? 0.25 * (1 + 0.07958923738717877 * 2) / (0.5 + 0.07958923738717877 / 2) : 0.5,
                1e-12);
    }

    @Test
    void industrialTreesMatchTheirKnownAnswersUnderAnyNamesAndOrder() throws IOException {
        Path folder = PublicData.folder("aralia");
        // The largest with a known answer is left to the benchmark, which checks its answers too.
        List<Map<String, String>> rows = PublicData.rows(folder.resolve("expected.csv")).stream()
                .filter(row -> !row.get("prob_only_s").equals("timeout"))
                .toList();
        assertThat(rows).hasSize(41).allSatisfy(row -> {
            FaultTree read = PublicData.tree(row.get("file"));
            FaultTree tree = Trees.shuffled(read, read.node(row.get("top_gate")), new Random(1));
            TopEvent top = TopEvent.compile(tree, tree.node("top"));
            assertClose(
                    top.evaluate(tree.chancesAfter(1)).probability(),
                    Double.parseDouble(row.get("check_probability")),
                    1e-10);
            assertThat(CutSets.of(top).countByOrder().values().stream().reduce(BigInteger::add))
                    .contains(new BigInteger(row.get("cut_sets")));
        });
    }
}
