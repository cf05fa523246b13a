package periodica.safety.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import periodica.life.Weibull;
import periodica.safety.Situation;
import periodica.safety.dispatch.Deferrals;
import periodica.safety.tree.Event;
import periodica.safety.tree.FaultTree;
import periodica.safety.tree.GateType;
import periodica.safety.tree.Occurrence;
import periodica.testing.Trees;

/** The worst use of the variation, beside closed forms and beside trying every use of it. */
class CheckAlignmentTest {
    private static final int HIDDEN = 4;
    private static final double VARIATION = 0.1;

    private static Event hidden(String name, double rate, double interval) {
        return new Event(name, Occurrence.atRate(rate), interval);
    }

    private static Assessment.Terms terms(double variation, double deferral, String solveDeferral) {
        return new Assessment.Terms(
                1, 6000, null, null, new Deferrals(Map.of("main", deferral), List.of(), solveDeferral), variation);
    }

    private static AssessmentReport assess(FaultTree tree, Assessment.Terms terms, double objective) {
        return AssessmentReport.of(
                new SafetyObjectives(
                        tree, terms, List.of(new Assessment.Question(Situation.R2, tree.node("top"), objective))),
                List.of());
    }

    private static double highest(FaultTree tree, Assessment.Terms terms) {
        return assess(tree, terms, 1).results().get(0).highest();
    }

    /** Returns the loss of a main unit and two hidden ones, or of a rare hidden failure and a rare evident one. */
    private static FaultTree pairAndRareFailure(double first, double second, double rare) {
        return new Trees()
                .event(new Event("main", Occurrence.atRate(1e-4), null))
                .event(hidden("a", 1e-6, first))
                .event(hidden("b", 1e-6, second))
                .event(hidden("c", 1e-9, rare))
                .event(new Event("x", Occurrence.atRate(1e-9), null))
                .gate("pair", GateType.AND, 0, List.of("main", "a", "b"))
                .gate("rare", GateType.AND, 0, List.of("c", "x"))
                .gate("top", GateType.OR, 0, List.of("pair", "rare"))
                .build();
    }

    @ParameterizedTest
    @ValueSource(doubles = {240, 480, 500, 920, 950, 1050})
    void aNegligibleFailureDoesNotKeepTwoChecksApart(double interval) {
        assertThat(highest(pairAndRareFailure(1000, 1100, interval), terms(VARIATION, 0, null)))
                .isCloseTo(1e-4 * 1.1e-3 * 1.1e-3 / 3, withinPercentage(0.5));
    }

    @Test
    void checksAreAlsoBroughtToARatioOfThreeToTwo() {
        assertThat(highest(pairAndRareFailure(280, 182, 700), terms(VARIATION, 0, null)))
                .isCloseTo(1e-4 * 300.3e-6 * 200.2e-6 / 4 * (1 + 1.0 / 18), withinPercentage(1.5));
    }

    /** The check at 1,000 hours can be brought to that at 1,100 or to that at 920. Only the deferral makes the second worse. */
    @Test
    void theLongestDeferralHoldsWithTheChecksThatItMakesImportant() {
        FaultTree tree = new Trees()
                .event(new Event("main", Occurrence.atRate(1e-4), null))
                .event(new Event("other", Occurrence.atRate(1e-3), null))
                .event(new Event("rare", Occurrence.atRate(1e-6), null))
                .event(hidden("a", 1e-5, 1000))
                .event(hidden("b", 1e-5, 1100))
                .event(hidden("c", 1e-5, 920))
                .gate("first", GateType.AND, 0, List.of("rare", "a", "b"))
                .gate("second", GateType.AND, 0, List.of("main", "other", "a", "c"))
                .gate("top", GateType.OR, 0, List.of("first", "second"))
                .build();
        double objective = 1.000001 * highest(tree, terms(VARIATION, 200, null));
        assertThat(assess(tree, terms(VARIATION, 0, "main"), objective)
                        .longestDeferral()
                        .hours())
                .isEqualTo(200);
    }

    @ParameterizedTest
    @Tag("slow")
    @ValueSource(ints = {70, 100, 140, 200})
    void theLongestIntervalIsThatOfTryingEveryInterval(int flights) {
        double objective = 1.000001 * highest(pairAndRareFailure(flights, 110, 95), terms(VARIATION, 0, null));
        List<Boolean> meets = IntStream.rangeClosed(1, 300)
                .mapToObj(each -> assess(pairAndRareFailure(each, 110, 95), terms(VARIATION, 0, null), objective)
                        .meets())
                .toList();
        FaultTree tree = pairAndRareFailure(1000, 110, 95);
        LongestInterval found = assess(
                        tree, new Assessment.Terms(1, 6000, null, tree.node("a"), Deferrals.NONE, VARIATION), objective)
                .longest();
        assertThat(List.of(found.hours(), found.safeHours()))
                .containsExactly(meets.lastIndexOf(true) + 1.0, (double) meets.indexOf(false));
    }

    @Test
    void noUseOfTheVariationIsMuchWorse() {
        assertThat(largestExcess(8)).isLessThan(0.003);
    }

    @Test
    @Tag("slow")
    void noUseOfTheVariationIsMuchWorseInManySystems() {
        assertThat(largestExcess(200)).isLessThan(0.003);
    }

    /** Returns the largest share by which some use of the variation exceeds the assessment of a random system. */
    private static double largestExcess(int systems) {
        double largest = 0;
        for (int seed = 0; seed < systems; seed++) {
            FaultTree tree = randomTree(new Random(seed));
            int deferral = seed % 2 * 20;
            double worst = new EveryTiming(tree, deferral, new HashMap<>()).worst(List.of());
            largest = Math.max(largest, worst / highest(tree, terms(VARIATION, deferral, null)) - 1);
        }
        return largest;
    }

    /** The hidden events come first, and each has its own interval. The first of them can wear out. */
    private static FaultTree randomTree(Random random) {
        List<Integer> intervals =
                new ArrayList<>(IntStream.range(20, 50).boxed().toList());
        Collections.shuffle(intervals, random);
        List<String> names = new ArrayList<>();
        Trees tree = new Trees();
        for (int e = 0; e < HIDDEN; e++) {
            Event event = hidden("h" + e, Math.pow(10, random.nextDouble(-5, -4)), intervals.get(e));
            tree.event(
                    e == 0 && random.nextInt(4) == 0
                            ? event.as("h0", new Occurrence.Life(new Weibull(2, 2e4)))
                            : event);
            names.add(event.name());
        }
        tree.event(new Event("main", Occurrence.atRate(1e-3), null));
        List<String> cutSets = List.of("c0", "c1", "c2");
        int order = random.nextInt(2, 4);
        for (String name : cutSets) {
            Collections.shuffle(names, random);
            List<String> inputs = new ArrayList<>(names.subList(0, order));
            inputs.add("main");
            tree.gate(name, GateType.AND, 0, inputs);
        }
        return tree.gate("top", GateType.OR, 0, cutSets).build();
    }

    /** Adds up the cut sets flight by flight, for every whole number of flights that the variation allows for each check. */
    private record EveryTiming(FaultTree tree, int deferral, Map<Map<Integer, Integer>, Double> known) {

        double worst(List<Integer> flown) {
            if (flown.size() == HIDDEN) {
                return tree.gates().stream()
                        .filter(gate -> gate.type() == GateType.AND)
                        .map(gate -> IntStream.of(gate.inputs())
                                .filter(event -> event < HIDDEN)
                                .boxed()
                                .collect(Collectors.toMap(event -> event, flown::get)))
                        .distinct()
                        .mapToDouble(cutSet -> known.computeIfAbsent(cutSet, this::average))
                        .sum();
            }
            double scheduled = tree.events().get(flown.size()).inspectionInterval();
            return IntStream.rangeClosed((int) scheduled, (int) ((1 + VARIATION) * scheduled))
                    .mapToDouble(flights -> worst(
                            Stream.concat(flown.stream(), Stream.of(flights)).toList()))
                    .max()
                    .orElseThrow();
        }

        /** Takes the flights between the checks of each hidden event of a cut set. */
        private double average(Map<Integer, Integer> cutSet) {
            List<double[]> chances = cutSet.entrySet().stream()
                    .map(each -> sinceCheck(tree.events().get(each.getKey()), each.getValue()))
                    .toList();
            int cycle = cutSet.values().stream().reduce(1, ArithmeticUtils::lcm);
            double main = tree.events().get(HIDDEN).occurrence().after(1).of();
            double sum = 0;
            for (int flight = 0; flight < cycle; flight++) {
                double before = 1;
                double after = 1;
                for (double[] table : chances) {
                    before *= table[flight % (table.length - 1)];
                    after *= table[flight % (table.length - 1) + 1];
                }
                sum += main * after + deferral * main * (after - before);
            }
            return sum / cycle / (1 + deferral * main);
        }

        /** The part that wears out fails so seldom that it has its mean rate in the long run. */
        private static double[] sinceCheck(Event event, int flights) {
            return IntStream.rangeClosed(0, flights)
                    .mapToDouble(flown ->
                            -Math.expm1(-flown / event.occurrence().lifeLaw().mean()))
                    .toArray();
        }
    }
}
