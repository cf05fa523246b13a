package periodica.life;

import static org.assertj.core.api.Assertions.assertThat;
import static periodica.testing.Tolerance.assertClose;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import periodica.numerics.Quadrature;

/** One contract for every law. */
class LifeLawTest {
    static List<LifeLaw> laws() {
        return List.of(
                new Exponential(1e-3),
                new Weibull(0.3, 800),
                new Weibull(12, 5),
                new Lognormal(6, 0.05),
                new Lognormal(-2, 2),
                new Gamma(0.4, 100),
                new Gamma(400, 2),
                new Normal(1000, 50),
                new Normal(100, 130),
                new Normal(-30, 10));
    }

    private static double integral(LifeLaw law, DoubleUnaryOperator function, double to) {
        return Quadrature.onLogScale(function, 1e-200, to, Arrays.stream(law.landmarks()), 1e-12);
    }

    @ParameterizedTest
    @MethodSource("laws")
    void probabilityAndPartialMeanAreIntegralsOfTheDensity(LifeLaw law) {
        for (double probability : new double[] {1e-12, 1e-4, 0.3, 0.999}) {
            double time = law.quantile(probability);
            assertClose(law.failureProbability(time), probability, 1e-11);
            assertClose(integral(law, law::density, time), probability, 1e-9);
            assertClose(law.partialMean(time), integral(law, x -> x * law.density(x), time), 1e-9);
            assertClose(
                    Math.exp(law.logDensityRatio(time, time / 100)),
                    law.density(0.99 * time) / law.density(time),
                    1e-11);
        }
        assertClose(law.mean(), integral(law, law::survival, law.timeAtHazard(200)), 1e-9);
    }

    @ParameterizedTest
    @MethodSource("laws")
    void theHazardIsTheSlopeOfItsIntegralEvenWhereSurvivalUnderflows(LifeLaw law) {
        double time = law.timeAtHazard(5000);
        assertClose(
                law.hazard(time),
                (law.cumulativeHazard(time * (1 + 1e-6)) - law.cumulativeHazard(time * (1 - 1e-6))) / (2e-6 * time),
                1e-7);
        assertThat(law.failureProbability(0)).isZero();
    }

    @Test
    void parametersMeanWhatTheyDoInCommonsMath() {
        assertClose(
                new Gamma(3.5, 20).failureProbability(40),
                new GammaDistribution(3.5, 20).cumulativeProbability(40),
                1e-12);
        assertClose(new Lognormal(2, 0.7).density(9), new LogNormalDistribution(2, 0.7).density(9), 1e-12);
        NormalDistribution whole = new NormalDistribution(10, 8);
        assertClose(
                new Normal(10, 8).failureProbability(12),
                whole.probability(0, 12) / (1 - whole.cumulativeProbability(0)),
                1e-12);
    }
}
