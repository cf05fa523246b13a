package periodica.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static periodica.testing.Tolerance.assertClose;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.WeibullDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import periodica.life.LawType;
import periodica.life.LifeLaw;
import periodica.life.Weibull;

class LawFitterTest {
    private static Fit fit(LawType type, List<LifeRecord> records) {
        return LawFitter.fit(type, LifeData.of(records), 0.95).result();
    }

    private static List<LifeRecord> mixedRecords(Random random, int size) {
        LifeLaw life = new Weibull(random.nextDouble(0.8, 4), 1000);
        return IntStream.range(0, size)
                .mapToObj(i -> {
                    double entry = random.nextInt(4) == 0 ? random.nextDouble(300) : 0;
                    double age = life.timeAtHazard(life.cumulativeHazard(entry) + random.nextExponential());
                    double end = entry + random.nextDouble(100, 2500);
                    return age > end
                            ? LifeRecord.of(end, false, 1 + random.nextInt(2), null, entry)
                            : random.nextInt(5) == 0
                                    ? LifeRecord.of(
                                            200 * Math.ceil(age / 200), true, 1, 200 * Math.floor(age / 200), entry)
                                    : LifeRecord.of(age, true, 1, null, entry);
                })
                .toList();
    }

    /** The definition, written out plainly with Commons Math's distributions. */
    private static double logLikelihood(LawType type, double first, double second, List<LifeRecord> records) {
        RealDistribution law = switch (type) {
            case EXPONENTIAL -> new WeibullDistribution(null, 1, 1 / first);
            case WEIBULL -> new WeibullDistribution(null, first, second);
            case LOGNORMAL -> new LogNormalDistribution(null, first, second);
            case NORMAL -> new NormalDistribution(null, first, second);
            case GAMMA -> new GammaDistribution(null, first, second);
        };
        DoubleUnaryOperator below = age -> age == 0 ? 0 : law.cumulativeProbability(age);
        return records.stream()
                .mapToDouble(r -> r.count()
                        * Math.log((r.isBracketed()
                                        ? below.applyAsDouble(r.time()) - below.applyAsDouble(r.lastGood())
                                        : r.failed() ? law.density(r.time()) : 1 - below.applyAsDouble(r.time()))
                                / (1 - below.applyAsDouble(r.entry()))))
                .sum();
    }

    @Property(tries = 25, seed = "1")
    void everyFitIsAMaximumOfThePlainLikelihood(@ForAll long seed) {
        Random random = new Random(seed);
        List<LifeRecord> records = mixedRecords(random, random.nextInt(8) == 0 ? 6000 : 40);
        for (LawType type : LawType.values()) {
            Fit.Found found = (Fit.Found) fit(type, records);
            double first = found.parameters()[0];
            double second = found.parameters()[found.parameters().length - 1];
            double peak = logLikelihood(type, first, second, records);
            assertClose(found.logLikelihood(), peak, 1e-10);
            LifeData data = LifeData.of(records);
            double asUsed = data.logLikelihood(found.law());
            assertClose(found.aicAsUsed(data), 2.0 * found.parameters().length - 2 * asUsed, 1e-10);
            for (double nudge : new double[] {1 - 1e-5, 1 + 1e-5}) {
                assertThat(logLikelihood(type, first * nudge, second, records)).isLessThan(peak + 1e-10);
                assertThat(logLikelihood(type, first, second * nudge, records)).isLessThan(peak + 1e-10);
            }
        }
    }

    @Test
    void aCompleteNormalSampleHasItsBoundsInClosedForm() {
        Fit.Found found = (Fit.Found) fit(
                LawType.NORMAL,
                DoubleStream.of(7, 9, 10, 11, 13)
                        .mapToObj(age -> LifeRecord.of(age, true, 1, null, 0))
                        .toList());
        assertClose(found.parameters(), new double[] {10, 2}, 1e-9);
        assertClose(found.bounds().get(0).upper(), 10 + 2 * Math.sqrt(Math.expm1(3.841458820694124 / 5)), 1e-9);
    }

    @Test
    void oneFailureThatOthersOutliveHasAFit() {
        Fit.Found found = (Fit.Found) fit(
                LawType.WEIBULL,
                List.of(
                        LifeRecord.of(100, true, 1, null, 0),
                        LifeRecord.of(1000, false, 5000, null, 0),
                        LifeRecord.of(0, false, 3, null, 0)));
        double shape = found.parameters()[0];
        assertClose(1 / shape, Math.log(10) * 5000 / (5000 + Math.pow(0.1, shape)), 1e-9);
    }

    @ParameterizedTest
    @EnumSource(names = "EXPONENTIAL", mode = EnumSource.Mode.EXCLUDE)
    void aLikelihoodWithoutAMaximumGivesAReasonAndNoNumber(LawType type) {
        assertThat(List.of(
                        List.of(LifeRecord.of(70, false, 3, null, 0)),
                        List.of(LifeRecord.of(70, true, 3, null, 0)),
                        List.of(LifeRecord.of(900, true, 1, null, 0), LifeRecord.of(850, false, 1, null, 0)),
                        List.of(LifeRecord.of(900, true, 2, 0.0, 0), LifeRecord.of(400, true, 2, 0.0, 0)),
                        List.of(LifeRecord.of(200, true, 2, 100.0, 0), LifeRecord.of(300, true, 2, 150.0, 0)),
                        List.of(LifeRecord.of(200, true, 2, 0.0, 0), LifeRecord.of(200, false, 5, null, 0)),
                        List.of(LifeRecord.of(200, true, 2, 100.0, 0), LifeRecord.of(300, true, 5, 200.0, 0))))
                .allSatisfy(records -> assertThat(fit(type, records)).isInstanceOf(Fit.None.class));
    }

    @Test
    void chiSquareBoundsHoldWithAndWithoutFailures() {
        assertClose(RateEstimate.of(0, 20_000, 0.9).upper(), Math.log(20) / 20_000, 1e-13);
        assertClose(RateEstimate.of(1, 100, 0.9).lower(), -Math.log(0.95) / 100, 1e-13);
    }

    @Property(tries = 30, seed = "2")
    void kaplanMeierCountsWhoIsAtRisk(@ForAll long seed) {
        Random random = new Random(seed);
        List<LifeRecord> records = IntStream.range(0, 30)
                .mapToObj(i -> {
                    int entry = random.nextInt(2) * random.nextInt(5);
                    return LifeRecord.of(
                            entry + 1 + random.nextInt(6), random.nextBoolean(), 1 + random.nextInt(3), null, entry);
                })
                .toList();
        double survival = 1;
        for (KaplanMeier.SurvivalStep step : KaplanMeier.of(LifeData.of(records))) {
            double atRisk = records.stream()
                    .filter(r -> r.entry() < step.time() && step.time() <= r.time())
                    .mapToLong(LifeRecord::count)
                    .sum();
            survival *= 1
                    - records.stream()
                                    .filter(r -> r.failed() && r.time() == step.time())
                                    .mapToLong(LifeRecord::count)
                                    .sum()
                            / atRisk;
            assertClose(step.survival(), survival, 1e-13);
        }
        assertThat(survival).isLessThan(1);
    }
}
