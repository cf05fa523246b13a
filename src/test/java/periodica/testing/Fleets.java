package periodica.testing;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import periodica.estimation.LifeRecord;

/**
 * Synthetic fleets from a known law.
 *
 * @param survival the true chance of outliving an age
 */
public record Fleets(DoubleUnaryOperator survival, ToDoubleFunction<Random> life) {
    public static Fleets weibull(double shape, double scale) {
        return new Fleets(
                age -> Math.exp(-Math.pow(age / scale, shape)),
                random -> scale * Math.pow(random.nextExponential(), 1 / shape));
    }

    /** Returns these units with a second mode of failure. */
    public Fleets or(Fleets mode) {
        return new Fleets(
                age -> survival.applyAsDouble(age) * mode.survival.applyAsDouble(age),
                random -> Math.min(life.applyAsDouble(random), mode.life.applyAsDouble(random)));
    }

    /** Returns these units with a share of others among them. */
    public Fleets mixedWith(double share, Fleets batch) {
        return new Fleets(
                age -> (1 - share) * survival.applyAsDouble(age) + share * batch.survival.applyAsDouble(age),
                random -> (random.nextDouble() < share ? batch : this).life.applyAsDouble(random));
    }

    /** Returns the records of units that were all watched up to one age. */
    public List<LifeRecord> records(Random random, int units, double until) {
        return Stream.generate(() -> life.applyAsDouble(random))
                .limit(units)
                .map(age -> LifeRecord.of(Math.min(age, until), age <= until, 1, null, 0))
                .toList();
    }
}
