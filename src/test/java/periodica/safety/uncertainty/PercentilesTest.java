package periodica.safety.uncertainty;

import static periodica.testing.Tolerance.assertClose;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;

class PercentilesTest {
    @Test
    void theyAreThoseOfAFullSelection() {
        Random random = new Random(1);
        List<DoubleSupplier> kinds = List.of(
                random::nextDouble, () -> Math.exp(40 * random.nextGaussian()), () -> random.nextInt(3), () -> 1e-9);
        for (DoubleSupplier kind : kinds) {
            for (int count : new int[] {10, 101, 50_000}) {
                double[] values = DoubleStream.generate(kind).limit(count + 5L).toArray();
                Percentile expected = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
                expected.setData(values, 0, count);
                assertClose(
                        Percentiles.of(values, count),
                        IntStream.range(1, 100).mapToDouble(expected::evaluate).toArray(),
                        1e-9);
            }
        }
    }
}
