package periodica.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static periodica.testing.Tolerance.assertClose;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import periodica.fleet.alerts.AlertRule;
import periodica.fleet.alerts.AlertRule.Alert;
import periodica.fleet.alerts.AlertRule.AlertMethod;

/** The simulation's table is in docs/fleet.md. */
class AlertRuleTest {
    private static final int FLEETS = Integer.getInteger("alerts.fleets", 2000);
    private static final int BASELINE = 12;

    private static Alert judge(AlertRule rule, double[] hours, IntUnaryOperator count) {
        MonthlyCounts counts = new MonthlyCounts(hours, 1, 0, MonthlyCounts.PER_1000_HOURS);
        IntStream.range(0, hours.length)
                .forEach(m -> IntStream.range(0, count.applyAsInt(m)).forEach(i -> counts.add(m)));
        return rule.apply(counts, hours.length, 1);
    }

    /** Three aircraft fly 180 to 320 hours a month each, with one of a part whose rate in the window is multiplied by a factor. */
    private static double shareRaised(AlertMethod method, double mtbur, int window, double factor) {
        RandomDataGenerator random = new RandomDataGenerator(new Well19937c(1));
        AlertRule rule = new AlertRule(method, 0.95, 2, window, BASELINE);
        int raised = 0;
        for (int fleet = 0; fleet < FLEETS; fleet++) {
            double[] hours = DoubleStream.generate(() -> DoubleStream.generate(() -> random.nextUniform(180, 320))
                            .limit(3)
                            .sum())
                    .limit(BASELINE + window)
                    .toArray();
            raised += judge(rule, hours, m -> (int) random.nextPoisson(hours[m] / mtbur * (m < BASELINE ? 1 : factor)))
                            .raised()
                    ? 1
                    : 0;
        }
        return (double) raised / FLEETS;
    }

    @ParameterizedTest
    @CsvSource({"20000,1", "5000,1", "1000,1", "200,1", "20000,3", "5000,3", "1000,3", "200,3"})
    void theDefaultKeepsItsFalseAlertRateInAFleetOfThree(double mtbur, int window) {
        assertThat(shareRaised(AlertMethod.EXACT, mtbur, window, 1)).isLessThanOrEqualTo(0.05);
        if (System.getProperty("alerts.fleets") != null) {
            System.out.println("MTBUR " + mtbur + ", window " + window + ": "
                    + DoubleStream.of(1, 3)
                            .boxed()
                            .flatMap(factor -> Stream.of(AlertMethod.values())
                                    .map(method -> String.format(
                                            Locale.ROOT,
                                            "%s x%.0f %.1f%%",
                                            method,
                                            factor,
                                            100 * shareRaised(method, mtbur, window, factor))))
                            .collect(Collectors.joining(", ")));
        }
    }

    @Test
    void theCustomaryMethodsDoNotAndTheDefaultStillFindsARise() {
        assertThat(shareRaised(AlertMethod.MEAN_PLUS_SIGMA, 5000, 1, 1)).isGreaterThan(0.07);
        assertThat(shareRaised(AlertMethod.POISSON, 20_000, 3, 1)).isGreaterThan(0.055);
        assertThat(shareRaised(AlertMethod.EXACT, 200, 3, 3)).isGreaterThan(0.95);
    }

    @ParameterizedTest
    @CsvSource({"0,0", "0,2", "7,3", "7,9", "3,40", "900,130"})
    void theExactLevelIsTheLastCountThatTheBinomialAllows(int before, int now) {
        Alert alert = judge(
                new AlertRule(AlertMethod.EXACT, 0.95, 2, 1, 1), new double[] {8000, 1000}, m -> m == 0 ? before : now);
        IntToDoubleFunction pValue = count -> IntStream.rangeClosed(count, before + count)
                .mapToDouble(new BinomialDistribution(null, before + count, 1 / 9.0)::probability)
                .sum();
        assertClose(alert.pValue(), before + now == 0 ? 1 : pValue.applyAsDouble(now), 1e-10);
        assertThat(alert.level())
                .isEqualTo(IntStream.iterate(1, count -> count + 1)
                        .takeWhile(count -> pValue.applyAsDouble(count) > 0.05)
                        .count());
        assertThat(alert.raised()).isEqualTo(alert.pValue() <= 0.05);
    }

    @Test
    void aRateThatHasNotChangedAtAllIsNotRaisedByRounding() {
        for (double hours = 100.1; hours < 120; hours += 0.1) {
            double[] months = new double[15];
            Arrays.fill(months, hours);
            assertThat(judge(new AlertRule(AlertMethod.MEAN_PLUS_SIGMA, 0.95, 2, 3, BASELINE), months, m -> 1)
                            .raised())
                    .isFalse();
        }
    }
}
