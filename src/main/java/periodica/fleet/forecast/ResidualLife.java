package periodica.fleet.forecast;

import periodica.core.NotComputableException;
import periodica.core.Words;
import periodica.life.LifeLaw;
import periodica.numerics.Quadrature;

/**
 * The further life of a unit that has reached an age.
 *
 * @param spent the cumulative hazard at that age
 */
record ResidualLife(LifeLaw law, double age, double spent) {
    /** A difference below this share of its terms has lost too many digits. */
    private static final double CANCELLATION = 1e-4;

    /** Beyond this hazard, a unit's further life is lost in the rounding of its age. */
    private static final double MOST_SPENT = 1e100;

    static ResidualLife of(LifeLaw law, double age) {
        double spent = age == 0 ? 0 : law.cumulativeHazard(age);
        if (!(spent <= MOST_SPENT)) {
            throw new NotComputableException("Under this law no unit reaches the age " + Words.number(age)
                    + ". Check that the law and the ages count in the same unit.");
        }
        return new ResidualLife(law, age, spent);
    }

    /** Returns the chance of failing within some further use, to a relative accuracy however small it is. */
    double failureProbability(double use) {
        return -Math.expm1(-cumulativeHazard(use));
    }

    double density(double use) {
        double survival = Math.exp(-cumulativeHazard(use));
        return survival == 0 ? 0 : survival * law.hazard(age + use);
    }

    private double cumulativeHazard(double use) {
        if (use == 0) {
            return 0;
        }
        double difference = law.cumulativeHazard(age + use) - spent;
        return difference >= CANCELLATION * spent ? difference : Quadrature.gauss(x -> law.hazard(age + x), 0, use);
    }
}
