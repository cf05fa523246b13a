package periodica.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static periodica.testing.Tolerance.assertClose;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.gamma.LogGamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import periodica.interval.EconomicOptimum.Goal;
import periodica.interval.Upkeep.Policy;
import periodica.interval.peak.Peak;
import periodica.life.Exponential;
import periodica.life.Gamma;
import periodica.life.LifeLaw;
import periodica.life.Lognormal;
import periodica.life.Normal;
import periodica.life.Weibull;

class LifeIntervalsTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private static LifeLaw randomLaw(Random random) {
        double scale = Math.pow(10, random.nextDouble(1, 4));
        double shape = Math.pow(10, random.nextDouble(-0.6, 1.2));
        return switch (random.nextInt(5)) {
            case 0 -> new Exponential(1 / scale);
            case 1 -> new Weibull(shape, scale);
            case 2 -> new Gamma(shape, scale);
            case 3 -> new Lognormal(Math.log(scale), 0.5 / shape);
            default -> new Normal(scale, scale / shape / 3);
        };
    }

    @ParameterizedTest
    @CsvSource({"5e-3, 1e-3", "1e-3, 1e-3", "1e-12, 1", "1e3, 1e-9"})
    void exponentialLawsGiveTheMarkovPeak(double first, double second) {
        List<Peak> humps = new DamageDevelopment(new Exponential(first), new Exponential(second)).humps();
        assertThat(humps).hasSize(1);
        assertClose(humps.get(0).time(), new EntropyDoctrine(first, second).interval(), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"0.05, 0.3", "0.5, 3", "7, 0.1", "300, 200"})
    void gammaLawsOfOneScaleAddTheirShapes(double first, double second) {
        DamageDevelopment unit = new DamageDevelopment(new Gamma(first, 50), new Gamma(second, 50));
        Gamma sum = new Gamma(first + second, 50);
        for (double limit : new double[] {1e-9, 0.2, 0.99}) {
            assertClose(unit.timeToFailureProbability(limit), sum.quantile(limit), 1e-8);
        }
        double peak = 50 * Math.exp((LogGamma.value(first + second) - LogGamma.value(first)) / second);
        assertClose(unit.humps().get(0).time(), peak, 1e-8);
    }

    @Property(tries = 60, seed = "1")
    void theThreeConditionsSumToOneAndNoTimeBeatsThePeak(@ForAll long seed) {
        Random random = new Random(seed);
        DamageDevelopment unit = new DamageDevelopment(randomLaw(random), randomLaw(random));
        Peak peak = Collections.max(unit.humps(), Comparator.comparingDouble(Peak::probability));
        for (double factor : new double[] {0.01, 0.3, 0.8, 0.999, 1.001, 1.3, 4, 50}) {
            double time = factor * peak.time();
            assertClose(unit.intact(time) + unit.damaged(time) + unit.failed(time), 1, 1e-9);
            assertThat(unit.damaged(time)).isLessThanOrEqualTo(peak.probability() * (1 + 1e-10));
        }
    }

    @ParameterizedTest
    @CsvSource({"2.5, 5", "1.01, 2", "30, 1e9"})
    void minimalRepairOfAWeibullLifeHasItsClosedForm(double shape, double failureCost) {
        Upkeep upkeep = new Upkeep(new Weibull(shape, 1000), 1, failureCost, Policy.MINIMAL_REPAIR);
        assertClose(
                new EconomicOptimum(upkeep, Goal.MIN_COST, 0, NONE).solve().interval(),
                1000 * Math.pow(failureCost * (shape - 1), -1 / shape),
                1e-10);
    }

    @Property(tries = 300, seed = "2")
    void noFeasibleIntervalOnAFineGridBeatsTheOptimum(@ForAll long seed) {
        Random random = new Random(seed);
        LifeLaw life = randomLaw(random);
        Upkeep upkeep =
                new Upkeep(life, 1, Math.pow(10, random.nextDouble(-0.3, 3)), Policy.values()[random.nextInt(2)]);
        EconomicOptimum question = new EconomicOptimum(
                upkeep,
                Goal.values()[random.nextInt(3)],
                random.nextBoolean() ? 0 : random.nextDouble(),
                random.nextBoolean() ? NONE : upkeep.costRate(life.quantile(0.2)) * random.nextDouble(0.7, 1.5));
        DoubleUnaryOperator loss = time -> switch (question.goal()) {
            case MIN_COST -> upkeep.costRate(time);
            case RATIO -> upkeep.costRate(time) / life.survival(time);
            case MAX_RELIABILITY -> time;
        };
        DoublePredicate feasible = time ->
                life.survival(time) >= question.minReliability() && upkeep.costRate(time) <= question.maxCostRate();
        double[] grid = IntStream.range(-700, 300)
                .mapToDouble(k -> life.mean() * Math.pow(1.03, k))
                .filter(feasible)
                .toArray();
        EconomicOptimum.Result result = question.solve();
        double least = Arrays.stream(grid).map(loss).min().orElse(NONE);
        switch (result.outcome()) {
            case INFEASIBLE -> assertThat(grid).isEmpty();
            case NO_OPTIMUM ->
                assertThat(
                                question.goal() == Goal.MIN_COST
                                        ? upkeep.costRateWithoutMaintenance()
                                        : loss.applyAsDouble(grid[0]))
                        .isLessThanOrEqualTo(least * (1 + 1e-9));
            default -> {
                assertThat(feasible.test(result.interval() * (1 - 1e-9))
                                || feasible.test(result.interval() * (1 + 1e-9)))
                        .isTrue();
                assertThat(loss.applyAsDouble(result.interval())).isLessThanOrEqualTo(least * (1 + 1e-9));
            }
        }
    }

    @Test
    void withoutAgeingThereIsNoCheapestInterval() {
        for (Policy policy : Policy.values()) {
            Upkeep upkeep = new Upkeep(new Exponential(1e-3), 4, 30, policy);
            assertThat(new EconomicOptimum(upkeep, Goal.MIN_COST, 0, NONE)
                            .solve()
                            .outcome())
                    .isEqualTo(OptimumOutcome.NO_OPTIMUM);
            assertClose(
                    new EconomicOptimum(upkeep, Goal.MIN_COST, 0.999999999, NONE)
                            .solve()
                            .interval(),
                    -Math.log1p(-1e-9) / 1e-3,
                    1e-12);
        }
    }

    @Test
    void inspectionPaysOnlyIfAFindSavesMoreThanItCosts() {
        Inspection model = new Inspection(0.002, new Exponential(0.01), 150, 400, 6000);
        double x = model.optimum().orElseThrow() / 100;
        assertClose(0.002 * 5600 * 100 * (1 - (1 + x) * Math.exp(-x)), 150, 1e-12);
        assertClose(model.failureShare(100 * x), 1 + Math.expm1(-x) / x, 1e-12);
        assertThat(new Inspection(0.002, new Exponential(0.01), 1121, 400, 6000).optimum())
                .isEmpty();
    }
}
