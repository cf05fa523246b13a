package periodica.interval.peak;

import java.util.Arrays;
import java.util.List;
import periodica.core.Budget;
import periodica.markov.graph.Chain;
import periodica.markov.longrun.LongRun;
import periodica.markov.sparse.Sums;
import periodica.markov.sparse.Sweep;
import periodica.numerics.DoubleList;
import periodica.numerics.Poisson;

/** A course from one uniformization sweep, which records a few sums at each step and goes on only as far as asked. */
final class SparseCourse implements Course {
    private static final int STEPS_BETWEEN_MARKS = 32;
    private static final double RELATIVE_NOISE = 1e-12;
    private static final int INSIDE = 0;
    private static final int OUTSIDE = 1;
    private static final int SLOPE = 2;
    private static final int TRAFFIC = 3;
    private static final int SUMS = 4;

    private final Chain chain;
    private final LongRun longRun;
    private final Sweep sweep;
    private final double cut;
    private final double mostSteps;
    private final double[] values;
    private final DoubleList recorded = new DoubleList();
    private final DoubleList unsettledAtMarks = new DoubleList();

    /** The sweep has become dearer than the dense solver would be. */
    static final class TooStiffException extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    SparseCourse(Chain chain, List<Border> borders, LongRun longRun, double cut, double mostSteps) {
        this.chain = chain;
        this.longRun = longRun;

        this.cut = cut;
        this.mostSteps = mostSteps;
        Budget.need(48L * borders.size() * (chain.size() + chain.arcs()));
        Sums sums = new Sums();
        for (Border border : borders) {
            sums.add(border.set())
                    .add(border.rest())
                    .add(border.source(), k -> border.rate()[k])
                    .add(border.source(), k -> Math.abs(border.rate()[k]));
        }
        this.sweep = new Sweep(chain, cut, sums);
        this.values = new double[sums.count()];
        record();
    }

    @Override
    public Reading read(int watched, double time) {
        double mean = chain.fastest() * time;
        int mode = (int) Math.min(mean, Sweep.MOST_STEPS + 1);
        double[] sums = new double[SUMS];
        double weight = Poisson.exactly(mode, mean);
        double below = weight;
        for (int step = mode; add(watched, step, weight, sums); step++) {
            weight *= mean / (step + 1);
        }
        for (int step = mode - 1; step >= 0; step--) {
            below *= (step + 1) / mean;
            if (!add(watched, step, below, sums)) {
                break;
            }
        }
        double noise = RELATIVE_NOISE * sums[TRAFFIC] + neglected() * chain.fastest();
        return new Reading(time, Math.min(1, sums[INSIDE]), sums[OUTSIDE], sums[SLOPE], noise);
    }

    /** Takes a step that this time has almost surely passed: the measure never grows from step to step. */
    @Override
    public double unsettled(double time) {
        double mean = chain.fastest() * time;
        int mark = (int) Math.max(0, mean - 12 * Math.sqrt(mean)) / STEPS_BETWEEN_MARKS;
        return unsettledAtMarks.get(Math.min(mark, unsettledAtMarks.size() - 1));
    }

    @Override
    public double neglected() {
        return sweep.neglected() + cut;
    }

    @Override
    public double sight() {
        return 1;
    }

    /** Adds one step's share, and returns whether steps of smaller weight could still matter. */
    private boolean add(int watched, int step, double weight, double[] sums) {
        while (sweep.steps() < step) {
            if (sweep.steps() > mostSteps) {
                throw new TooStiffException();
            }
            sweep.advance();
            record();
        }
        for (int k = 0; k < SUMS; k++) {
            sums[k] += weight * recorded.get(step * values.length + SUMS * watched + k);
        }
        return weight > Math.max(cut, 1e-18 * Math.min(sums[INSIDE], sums[OUTSIDE]));
    }

    private void record() {
        sweep.read(values);
        Arrays.stream(values).forEach(recorded::add);
        if (sweep.steps() % STEPS_BETWEEN_MARKS == 0) {
            Budget.need(24L * recorded.size());
            unsettledAtMarks.add(longRun.unsettled(sweep.distribution()));
        }
    }
}
