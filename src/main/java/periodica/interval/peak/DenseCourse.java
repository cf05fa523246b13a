package periodica.interval.peak;

import java.util.List;
import periodica.markov.dense.Arithmetic;
import periodica.markov.dense.Ladder;
import periodica.markov.longrun.LongRun;
import periodica.markov.sparse.Sweep;

/** A course read from a ladder of propagators, whose cost does not depend on stiffness. */
final class DenseCourse implements Course {
    /** A slope is believed only if it is this many roundings of the flows that it is the difference of. */
    private static final double NOISE_IN_ROUNDINGS = 1000;

    private final Arithmetic arithmetic;
    private final List<Border> borders;
    private final LongRun longRun;
    private final Ladder ladder;
    private double lastTime;
    private double[] last;

    DenseCourse(Arithmetic arithmetic, List<Border> borders, LongRun longRun) {
        this.arithmetic = arithmetic;
        this.borders = borders;
        this.longRun = longRun;
        this.ladder = new Ladder(arithmetic, Scan.firstStep(arithmetic.chain()));
        this.last = ladder.at(0);
    }

    @Override
    public Reading read(int watched, double time) {
        Border border = borders.get(watched);
        double[] row = at(time);
        return new Reading(
                time,
                border.set().sum(row),
                border.rest().sum(row),
                arithmetic.combine(row, border.source(), border.rate()),
                NOISE_IN_ROUNDINGS * arithmetic.roundoff() * border.traffic(row)
                        + 1e-280 * arithmetic.chain().fastest());
    }

    @Override
    public double unsettled(double time) {
        return longRun.unsettled(at(time));
    }

    @Override
    public double neglected() {
        return Sweep.FINEST_CUT;
    }

    @Override
    public double sight() {
        return Math.log(arithmetic.roundoff()) / Math.log(LongRun.SETTLED);
    }

    private double[] at(double time) {
        if (time != lastTime) {
            last = ladder.at(time);
            lastTime = time;
        }
        return last;
    }
}
