package periodica.safety.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static periodica.testing.Tolerance.assertClose;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import periodica.life.Exponential;
import periodica.life.LifeLaw;
import periodica.life.Mixture;
import periodica.life.ThresholdDistribution;
import periodica.life.Weibull;
import periodica.safety.Situation;
import periodica.safety.diagram.SmallCutSets;
import periodica.safety.diagram.TopEvent;
import periodica.safety.exposure.ServiceLife;
import periodica.safety.exposure.ServiceLifeAverage;
import periodica.safety.tree.Chance;
import periodica.safety.tree.Event;
import periodica.safety.tree.FaultTree;
import periodica.safety.tree.GateType;
import periodica.safety.tree.Occurrence;
import periodica.testing.Trees;

/** The mean over the service life, and the intervals that follow from it. The references go through every flight. */
class ServiceLifeTest {

    private static Event part(String name, LifeLaw law, Double interval, Double age) {
        return new Event(name, new Occurrence.Life(law), interval, age);
    }

    private static FaultTree atLeast(int count, List<Event> events) {
        Trees tree = new Trees();
        events.forEach(tree::event);
        return tree.gate(
                        "top",
                        GateType.AT_LEAST,
                        count,
                        events.stream().map(Event::name).toList())
                .build();
    }

    private static Assessment assess(
            FaultTree tree, double flightHours, double serviceHours, double norm, Integer solveFor) {
        return Assessment.of(
                tree,
                new Assessment.Terms(flightHours, serviceHours, null, solveFor),
                List.of(new Assessment.Question(Situation.R3, tree.node("top"), norm)));
    }

    /** Keeps the chance of a working part of each date of fitting. All times are in tenths of an hour. */
    private static double[] flyEveryFlight(Event event, long flight, int flights) {
        long interval = event.inspectionInterval() == null
                ? flight
                : Math.max(flight, Math.round(10 * event.inspectionInterval()));
        long checksPerPart =
                event.replacementAge() == null ? Long.MAX_VALUE : Math.round(10 * event.replacementAge()) / interval;
        LifeLaw law = event.occurrence().lifeLaw();
        double[] failing = new double[flights];
        Arrays.setAll(failing, age -> {
            double before = law.cumulativeHazard(age * flight / 10.0);
            return before > 700 ? 1 : -Math.expm1(before - law.cumulativeHazard((age + 1) * flight / 10.0));
        });
        double[] working = new double[flights + 1];
        int[] fittedAt = new int[flights + 1];
        double[] failedBy = new double[flights];
        working[0] = 1;
        double failed = 0;
        for (int made = 0, checks = 0; made < flights; made++) {
            if ((made + 1) * flight > (checks + 1) * interval) {
                fittedAt[++checks] = made;
                working[checks] = failed;
                failed = 0;
                if (checks >= checksPerPart) {
                    working[checks] += working[(int) (checks - checksPerPart)];
                    working[(int) (checks - checksPerPart)] = 0;
                }
            }
            for (int check = 0; check <= checks; check++) {
                double lost = working[check] * failing[made - fittedAt[check]];
                working[check] -= lost;
                failed += lost;
            }
            failedBy[made] = failed;
        }
        return failedBy;
    }

    private static LifeLaw randomLaw(Random random, double scale) {
        return List.of(
                        new Exponential(0.1 / scale),
                        new Weibull(random.nextDouble(0.5, 1), 10 * scale),
                        new Weibull(random.nextDouble(1.5, 12), scale),
                        new ThresholdDistribution(scale / 3, new Weibull(1.2, scale)),
                        new Mixture(List.of(new Mixture.Population(0.05, new Weibull(2, scale / 10))), 0.95))
                .get(random.nextInt(5));
    }

    @Property(tries = 60, seed = "1")
    void theMeanAgreesWithFlyingEveryFlight(@ForAll long seed) {
        Random random = new Random(seed);
        long flight = random.nextInt(5, 70);
        int flights = random.nextInt(300, 1500);
        List<Event> events = IntStream.range(0, 3)
                .mapToObj(e -> {
                    LifeLaw law = randomLaw(random, flight * flights / 25.0);
                    double interval = 10 << random.nextInt(6);
                    Double age = law instanceof Exponential || random.nextBoolean()
                            ? null
                            : interval * random.nextInt(1, 9) + 5;
                    return part("e" + e, law, random.nextInt(4) == 0 ? null : interval, age);
                })
                .toList();
        List<double[]> failed = events.stream()
                .map(event -> flyEveryFlight(event, flight, flights))
                .toList();
        double mean = IntStream.range(0, flights)
                .mapToDouble(j -> {
                    double a = failed.get(0)[j];
                    double b = failed.get(1)[j];
                    double c = failed.get(2)[j];
                    return a * b + a * c + b * c - 2 * a * b * c;
                })
                .average()
                .orElseThrow();
        Assessment assessment = assess(atLeast(2, events), flight / 10.0, (flights + 0.5) * flight / 10, 1, null);
        assertClose(assessment.findings().get(0).overServiceLife(), mean / (flight / 10.0), 1e-8);
    }

    /** Thousands of checks take the renewal equation through its Fourier transforms. */
    @ParameterizedTest
    @CsvSource({",,3", ",,0.6", "3.3,,8", "3.3,5000,2", ",2900,2", "400,2000,30"})
    void everyFlightHasItsOwnChanceAndStaysWithinTheBound(Double interval, Double age, double shape) {
        Event event = part("e", new Weibull(shape, 2500), interval, age);
        ServiceLife life = new ServiceLife(atLeast(1, List.of(event)), 2, 10_000);
        assertClose(life.of(0).values(), flyEveryFlight(event, 20, 5000), 1e-8);
        assertThat(life.highestChanceBound(0, life.ownInterval(0)))
                .isBetween(life.of(0).highest() * (1 - 1e-12), 1.0);
    }

    @Test
    void aTreeTooLargeForEveryFlightIsInterpolatedWithinAThousandth() {
        Event evident = part("", new Weibull(3, 3000), null, 1700.0);
        Event hidden = part("", new Weibull(2, 9000), 700.0, null);
        int flights = 8000;
        FaultTree tree = atLeast(
                110,
                IntStream.range(0, 240)
                        .mapToObj(e -> (e < 6 ? evident : hidden).as("e" + e, (e < 6 ? evident : hidden).occurrence()))
                        .toList());
        TopEvent top = TopEvent.compile(tree, tree.node("top"));
        double[] first = flyEveryFlight(evident, 37, flights);
        double[] second = flyEveryFlight(hidden, 37, flights);
        double mean = IntStream.range(0, flights)
                .mapToDouble(j -> IntStream.rangeClosed(0, 6)
                        .mapToDouble(count -> new BinomialDistribution(null, 6, first[j]).probability(count)
                                * RegularizedBeta.value(second[j], 110 - count, 125 + count))
                        .sum())
                .average()
                .orElseThrow();
        assertThat(ServiceLifeAverage.error(top, flights)).isPositive();
        ServiceLife life = new ServiceLife(tree, 3.7, 3.7 * (flights + 0.5));
        assertClose(new ServiceLifeAverage(life, tree.node("top"), top, 0).atOwnInterval(), mean / 3.7, 1e-3);
    }

    @Test
    @Tag("slow")
    void bothLongestIntervalsAreThoseOfTryingEveryInterval() {
        int apart = 0;
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            LifeLaw law = seed % 2 == 0
                    ? new Exponential(1e-5)
                    : List.of(new Weibull(0.6, 1e6), new Weibull(2.5, 3000)).get(random.nextInt(2));
            Event other =
                    part("other", new Weibull(random.nextBoolean() ? 1 : 0.7, 1e5), 12.0 * random.nextInt(1, 5), null);
            IntFunction<FaultTree> tree = flights -> atLeast(2, List.of(part("e", law, 2.0 * flights, null), other));
            List<Double> figures = IntStream.rangeClosed(1, 110)
                    .mapToObj(flights -> assess(tree.apply(flights), 2, 900, 1, null)
                            .findings()
                            .get(0))
                    .map(finding -> Math.max(finding.perFlightHour(), finding.overServiceLife()))
                    .toList();
            double norm = figures.get(random.nextInt(5, 50)) * 1.000001;
            int longest = IntStream.rangeClosed(1, 110)
                    .filter(m -> figures.get(m - 1) <= norm)
                    .max()
                    .orElseThrow();
            long safe = figures.stream().takeWhile(figure -> figure <= norm).count();
            LongestInterval found = LongestInterval.of(
                    assess(tree.apply(1), 2, 900, norm, 0),
                    new SafetyObjectives(tree.apply(1), new Assessment.Terms(2, 900, null, 0), List.of()),
                    0);
            assertThat(List.of(found.hours(), found.safeHours()))
                    .as("seed " + seed)
                    .containsExactly(2.0 * longest, 2.0 * safe);
            apart += safe < longest ? 1 : 0;
        }
        assertThat(apart).isGreaterThan(3);
    }

    /** Events 0 and 1 are hidden, 2 to 4 are evident, and 5 to 7 are conditions. */
    @Property(tries = 400, seed = "2")
    void conditionsAreStruckFromTheCutSets(@ForAll long seed) {
        Random random = new Random(seed);
        FaultTree tree = Trees.random(
                random,
                IntStream.range(0, 8)
                        .mapToObj(e -> e < 5
                                ? part("e" + e, new Exponential(1e-4), e < 2 ? 10.0 : null, null)
                                : new Event("e" + e, new Occurrence.Fixed(Chance.given(0.3)), null, null, true))
                        .toList(),
                random.nextBoolean());
        IntPredicate top = failed -> Trees.holds(tree, tree.node("top"), failed);
        Predicate<IntPredicate> inSomeConditions =
                test -> IntStream.range(0, 8).anyMatch(present -> test.test(present << 5));
        IntPredicate isSingle = e -> inSomeConditions.test(present -> top.test(present | 1 << e) && !top.test(present));
        SmallCutSets sets = new SmallCutSets(tree, TopEvent.compile(tree, tree.node("top")), List.of());
        assertThat(sets.singleFailures())
                .isEqualTo(IntStream.range(0, 5)
                        .filter(isSingle)
                        .mapToObj(e -> "e" + e)
                        .toList());
        if (!isSingle.test(0) && tree.isCoherent(tree.node("top"))) {
            assertThat(sets.partnersOf(0).stream().toArray())
                    .isEqualTo(IntStream.range(1, 5)
                            .filter(e -> !isSingle.test(e)
                                    && inSomeConditions.test(
                                            present -> top.test(present | 1 | 1 << e) && !top.test(present | 1)))
                            .toArray());
        }
    }
}
