package periodica.markov.dense;

import java.util.ArrayList;
import java.util.List;
import periodica.core.Budget;

/**
 * The distribution at any time, for searches that ask again and again. It keeps the propagators for all powers of two,
 * and the way to the last time asked, so that a nearby time costs a product or two.
 */
public final class Ladder {
    private final Arithmetic arithmetic;
    private final double step;
    private final List<Propagator> powers = new ArrayList<>();
    private final List<Stop> path = new ArrayList<>();

    private record Stop(double time, double[] distribution) {}

    /** Multiples of {@code step}, a power of two, are the cheap times. */
    public Ladder(Arithmetic arithmetic, double step) {
        this.arithmetic = arithmetic;
        this.step = step;
        path.add(new Stop(0, arithmetic.lift(arithmetic.chain().initial())));
    }

    /** Returns the distribution as a row of the arithmetic. The caller must not change it. */
    public double[] at(double time) {
        Stop stop = path.get(0);
        for (int depth = 1; stop.time() < time; depth++) {
            double rest = time - stop.time();
            double span = rest < step ? rest : Propagator.powerOfTwoBelow(rest);
            if (depth == path.size() || path.get(depth).time() != stop.time() + span) {
                path.subList(depth, path.size()).clear();
                double[] from = stop.distribution();
                path.add(new Stop(
                        stop.time() + span,
                        rest < step
                                ? arithmetic.evolve(from, rest)
                                : power(span).apply(from)));
            }
            stop = path.get(depth);
        }
        return stop.distribution();
    }

    private Propagator power(double span) {
        int level = Math.getExponent(span) - Math.getExponent(step);
        while (powers.size() <= level) {
            Budget.need(8L * arithmetic.width() * arithmetic.chain().size() * (powers.size() + 1));
            powers.add(
                    powers.isEmpty()
                            ? Propagator.over(arithmetic, step)
                            : powers.get(powers.size() - 1).doubled());
        }
        return powers.get(level);
    }
}
