package periodica.safety.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static periodica.testing.Tolerance.assertClose;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import periodica.core.Budget;
import periodica.life.Weibull;
import periodica.safety.Situation;
import periodica.safety.diagram.TopEvent;
import periodica.safety.dispatch.Deferrals;
import periodica.safety.dispatch.DispatchFigures;
import periodica.safety.exposure.ConditionalTop;
import periodica.safety.exposure.Dispatch;
import periodica.safety.exposure.ServiceLife;
import periodica.safety.exposure.ServiceLifeAverage;
import periodica.safety.tree.Chance;
import periodica.safety.tree.Event;
import periodica.safety.tree.FaultTree;
import periodica.safety.tree.GateType;
import periodica.safety.tree.Occurrence;
import periodica.testing.Trees;

/** Deferrals and late checks on random trees, beside a sum over every flight and every combination of failures. */
class DispatchTest {
    private static final double FLIGHT = 2;
    private static final int LIFE = 45;

    /** Events 0 and 1 may be deferred, 2 to 4 are hidden, and 5 has a fixed probability. The part of event 4 wears out. */
    private static FaultTree randomTree(Random random) {
        List<Event> events = new ArrayList<>();
        for (int e = 0; e < 4; e++) {
            Double interval = e < 2 ? null : FLIGHT * random.nextInt(2, 7);
            events.add(new Event("e" + e, Occurrence.atRate(Math.pow(10, random.nextDouble(-7, -2))), interval));
        }
        events.add(new Event(
                "e4",
                new Occurrence.Life(new Weibull(2.5, random.nextDouble(40, 400))),
                FLIGHT * random.nextInt(2, 9)));
        events.add(new Event("e5", new Occurrence.Fixed(Chance.given(0.01)), null));
        return Trees.random(random, events, false);
    }

    private static Assessment.Terms terms(double deferral, double variation, Integer solveFor, String solveDeferral) {
        Map<String, Double> hours = new LinkedHashMap<>();
        hours.put("e0", deferral);
        hours.put("e1", 31.0);
        return new Assessment.Terms(
                FLIGHT,
                FLIGHT * LIFE,
                null,
                solveFor,
                new Deferrals(hours, List.of(List.of("e0", "e1")), solveDeferral),
                variation);
    }

    private static AssessmentReport assess(
            FaultTree tree, Assessment.Terms terms, Situation severity, double objective) {
        return AssessmentReport.of(
                new SafetyObjectives(
                        tree, terms, List.of(new Assessment.Question(severity, tree.node("top"), objective))),
                List.of());
    }

    private static Assessment.Finding finding(FaultTree tree, Assessment.Terms terms) {
        return assess(tree, terms, Situation.R2, 1).results().get(0).finding();
    }

    /** Returns an event's probability in the long run, so many flights after a check. */
    private static double chance(Event event, int flown) {
        return event.ages() && flown > 0
                ? Trees.longRunChance(event.occurrence().lifeLaw(), event.inspectionInterval(), flown * FLIGHT)
                : flown == 0 ? 0 : event.occurrence().after(flown * FLIGHT).of();
    }

    private static double top(FaultTree tree, double[] chances, int deferred) {
        return Trees.expectation(chances, failed -> Trees.holds(tree, tree.node("top"), failed | deferred) ? 1 : 0);
    }

    /** {@code chance} takes an event and a flight, and gives its probability at the start and at the end of that flight. */
    private static double stateAverage(
            FaultTree tree, int deferred, int flights, BiFunction<Integer, Integer, double[]> chance) {
        double sum = 0;
        for (int flight = 0; flight < flights; flight++) {
            double[] start = new double[6];
            double[] end = new double[6];
            for (int e = 0; e < 6; e++) {
                double[] both = chance.apply(e, flight);
                start[e] = both[0];
                end[e] = both[1];
            }
            sum += top(tree, end, deferred) - top(tree, start, deferred) + top(tree, start, 0);
        }
        return sum / flights / FLIGHT;
    }

    private static int between(Event event) {
        return event.inspectionInterval() == null ? 1 : (int) (event.inspectionInterval() / FLIGHT);
    }

    @Test
    void everyStateHasTheAverageOfItsFlights() {
        int subtracted = 0;
        for (int seed = 0; seed < 25; seed++) {
            FaultTree tree = randomTree(new Random(seed));
            double[][] byFlown = tree.events().stream()
                    .map(event -> IntStream.rangeClosed(0, between(event))
                            .mapToDouble(flown -> chance(event, flown))
                            .toArray())
                    .toArray(double[][]::new);
            int cycle = tree.events().stream().mapToInt(DispatchTest::between).reduce(1, ArithmeticUtils::lcm);
            ServiceLife life = new ServiceLife(tree, FLIGHT, FLIGHT * LIFE);
            BiFunction<Integer, Integer, double[]> longRun = (e, flight) -> {
                int flown = flight % between(tree.events().get(e));
                return new double[] {byFlown[e][flown], byFlown[e][flown + 1]};
            };
            BiFunction<Integer, Integer, double[]> fromNew = (e, flight) -> e != 4
                    ? longRun.apply(e, flight)
                    : new double[] {
                        flight % between(tree.events().get(e)) == 0
                                ? 0
                                : life.of(e).values()[flight - 1],
                        life.of(e).values()[flight]
                    };
            Assessment.Finding finding = finding(tree, terms(20, 0, null, null));
            double[] weights = {10 * byFlown[0][1], 15 * byFlown[1][1]};
            double sum = stateAverage(tree, 0, cycle, longRun);
            double total = 1;
            for (DispatchFigures.DeferralResult state : finding.dispatch().results(Situation.R2)) {
                int deferred = state.events().stream()
                        .mapToInt(name -> 1 << tree.node(name))
                        .sum();
                double expected = stateAverage(tree, deferred, cycle, longRun);
                assertThat(state.perFlightHour())
                        .as("seed " + seed)
                        .isCloseTo(expected, Offset.offset(1e-8 * expected + 1e-15));
                double young = stateAverage(tree, deferred, LIFE, fromNew);
                assertThat(state.overServiceLife())
                        .as("seed " + seed)
                        .isCloseTo(young, Offset.offset(1e-8 * young + 1e-15));
                double weight = state.events().stream()
                        .mapToDouble(name -> weights[tree.node(name)])
                        .reduce(1, (a, b) -> a * b);
                sum += weight * expected;
                total += weight;
            }
            assertClose(finding.perFlightHour(), sum / total, 1e-7);
            subtracted += finding.dispatch().states().mayHoldBefore() ? 1 : 0;
        }
        assertThat(subtracted).isGreaterThan(5);
    }

    @Test
    void theLongestIntervalIsThatOfTryingEveryIntervalWithDeferralsAndLateChecks() {
        int limited = 0;
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            FaultTree tree = randomTree(random);
            int event = random.nextInt(2, 5);
            double variation = List.of(0.0, 0.1, 0.25).get(seed % 3);
            IntFunction<FaultTree> checked = flights -> {
                List<Event> events = new ArrayList<>(tree.events());
                events.set(event, events.get(event).checkedEvery(FLIGHT * flights));
                return new FaultTree(events, tree.gates(), tree.numbers());
            };
            IntToDoubleFunction figure = flights -> finding(checked.apply(flights), terms(20, variation, null, null))
                    .dispatch()
                    .weighted()
                    .higher();
            double objective = figure.applyAsDouble(random.nextInt(5, 20)) * 1.000001;
            if (figure.applyAsDouble(40) < 1.5 * objective) {
                continue;
            }
            List<Boolean> meets = IntStream.rangeClosed(1, 40)
                    .mapToObj(flights -> assess(
                                    checked.apply(flights), terms(20, variation, null, null), Situation.R2, objective)
                            .meets())
                    .toList();
            LongestInterval found = assess(tree, terms(20, variation, event, null), Situation.R2, objective)
                    .longest();
            assertThat(List.of(found.hours(), found.safeHours()))
                    .as("seed " + seed)
                    .containsExactly(FLIGHT * (meets.lastIndexOf(true) + 1), FLIGHT * meets.indexOf(false));
            limited++;
        }
        assertThat(limited).isGreaterThan(8);
    }

    @Test
    void theLongestDeferralMeetsTheObjectiveAndOneMoreFlightDoesNot() {
        int limited = 0;
        for (int seed = 0; seed < 40; seed++) {
            FaultTree tree = randomTree(new Random(seed));
            double objective = finding(tree, terms(401, 0.1, null, null))
                            .dispatch()
                            .weighted()
                            .higher()
                    * (1 + 1e-12);
            Double hours = assess(tree, terms(0, 0.1, null, "e0"), Situation.R3, objective)
                    .longestDeferral()
                    .hours();
            if (hours != null) {
                assertThat(assess(tree, terms(hours, 0.1, null, null), Situation.R3, objective)
                                .meets())
                        .isTrue();
                assertThat(assess(tree, terms(hours + FLIGHT, 0.1, null, null), Situation.R3, objective)
                                .meets())
                        .as("seed " + seed)
                        .isFalse();
                limited += hours == 400 ? 1 : 0;
            }
        }
        assertThat(limited).isGreaterThan(3);
    }

    /** The number of states decides only whether a state is interpolated. */
    @Test
    void anInterpolatedStateAgreesWithEveryFlightEvaluated() {
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            FaultTree small = randomTree(random);
            FaultTree tree = new FaultTree(
                    small.events().stream()
                            .map(event -> event.inspectionInterval() == null
                                    ? event
                                    : event.as(
                                                    event.name(),
                                                    event.ages()
                                                            ? new Occurrence.Life(new Weibull(2.5, 9000))
                                                            : Occurrence.atRate(random.nextDouble(1e-4)))
                                            .checkedEvery(random.nextDouble(100, 900)))
                            .toList(),
                    small.gates(),
                    small.numbers());
            TopEvent top = TopEvent.compile(tree, tree.node("top"));
            ServiceLife life = new ServiceLife(tree, FLIGHT, 6000);
            IntToDoubleFunction figure = states -> new ServiceLifeAverage(
                            life, tree.node("top"), top, 2, new Dispatch(new int[] {0}, new int[0], true, states))
                    .atOwnInterval();
            assertClose(figure.applyAsDouble(1_000_000), figure.applyAsDouble(1), ConditionalTop.DEFERRED_ERROR);
        }
    }

    @Test
    void theLatentFailuresAreThoseInMinimalCutSetsOfTwoOrThree() {
        Set<Integer> distances = new HashSet<>();
        for (int seed = 0; seed < 100; seed++) {
            FaultTree tree = randomTree(new Random(seed));
            IntPredicate holds = failed -> Trees.holds(tree, tree.node("top"), failed);
            Map<String, Integer> expected = new HashMap<>();
            for (int set = 0; set < 64; set++) {
                int failed = set;
                if (holds.test(set)
                        && IntStream.range(0, 6)
                                .noneMatch(e -> (failed >> e & 1) == 1 && holds.test(failed ^ 1 << e))) {
                    IntStream.range(2, 5)
                            .filter(e -> (failed >> e & 1) == 1)
                            .forEach(e -> expected.merge("e" + e, Integer.bitCount(failed) - 1, Math::min));
                }
            }
            expected.values().removeIf(away -> away < 1 || away > 2);
            List<LatentFailure> found = assess(tree, terms(20, 0, null, null), Situation.R3, 1)
                    .results()
                    .get(0)
                    .details()
                    .latentFailures();
            assertThat(found.stream().collect(Collectors.toMap(LatentFailure::event, LatentFailure::failuresAway)))
                    .as("seed " + seed)
                    .isEqualTo(expected);
            distances.addAll(expected.values());
        }
        assertThat(distances).containsExactlyInAnyOrder(1, 2);
    }

    @Test
    void thirtyDeferrableEventsNeedTheDiagramOnlyOnce() {
        Trees builder = new Trees().event(new Event("standby", Occurrence.atRate(1e-5), 20.0));
        Map<String, Double> hours = new LinkedHashMap<>();
        IntStream.range(0, 30).forEach(e -> hours.put("e" + e, 100.0));
        hours.keySet().forEach(name -> builder.event(new Event(name, Occurrence.atRate(1e-4), null)));
        FaultTree tree = builder.gate("two", GateType.AT_LEAST, 2, List.copyOf(hours.keySet()))
                .gate("top", GateType.AND, 0, List.of("two", "standby"))
                .build();
        Assessment.Terms terms =
                new Assessment.Terms(FLIGHT, 1000, null, null, new Deferrals(hours, List.of(), "e0"), 0.1);

        long once = stepsOfBuilding(() -> TopEvent.compile(tree, tree.node("top")));
        assertThat(once).isPositive();
        assertThat(stepsOfBuilding(() ->
                        assertThat(finding(tree, terms).dispatch().deferred()).hasSize(30)))
                .isEqualTo(once);
    }

    /** Counts the requests for memory that are made while a decision diagram is built. */
    private static long stepsOfBuilding(Supplier<?> work) {
        AtomicLong steps = new AtomicLong();
        Budget.Meter meter = new Budget.Meter() {
            @Override
            public void checkpoint() {}

            @Override
            public void need(long bytes) {
                boolean isBuilding = StackWalker.getInstance()
                        .walk(frames ->
                                frames.anyMatch(frame -> frame.getClassName().equals(TopEvent.class.getName())
                                        && frame.getMethodName().equals("compile")));
                steps.addAndGet(isBuilding ? 1 : 0);
            }
        };
        Budget.within(meter, work);
        return steps.get();
    }
}
