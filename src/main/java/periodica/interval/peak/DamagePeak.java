package periodica.interval.peak;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import periodica.markov.Engine;
import periodica.markov.dense.Arithmetic;
import periodica.markov.graph.Chain;
import periodica.markov.graph.StateSet;
import periodica.markov.longrun.LongRun;
import periodica.markov.sparse.Sweep;
import periodica.numerics.Finite;

/**
 * The question when a set of states is most probable, with no limit broken before and no later than a horizon.
 *
 * <p>The peak is a zero of the flow across the set's border. In a stiff graph that flow is a small difference of large
 * ones, so the error of the zero is estimated, and if it is too large the search is repeated in wide arithmetic.
 *
 * @param horizon infinite if there is none
 */
public record DamagePeak(StateSet set, List<ProbabilityLimit> limits, double horizon) {
    private static final double ACCEPTED_DOUBT = 1e-10;
    private static final int LARGEST_WIDE = 256;

    /** Up to this size, a curve that seems to level off is searched again for a very faint hump. */
    private static final int LARGEST_SEARCHED_TWICE = 64;

    private static final double FIRST_CUT = 1e-40;

    public DamagePeak {
        limits = limits.stream().filter(ProbabilityLimit::canBreak).toList();
    }

    public static DamagePeak of(StateSet set) {
        return new DamagePeak(set, List.of(), Double.POSITIVE_INFINITY);
    }

    public PeakResult solve(Chain chain) {
        return solve(chain, true);
    }

    /** Solves without the second search, for uses in which a few digits will do. */
    PeakResult solveRoughly(Chain chain) {
        return solve(chain, false);
    }

    private PeakResult solve(Chain chain, boolean polish) {
        LongRun longRun = LongRun.of(chain);
        List<Border> borders = new ArrayList<>(List.of(Border.of(chain, set)));
        limits.forEach(limit -> borders.add(Border.of(chain, limit.set())));
        Function<Course, Scan> scanner = course -> new Scan(chain, course, borders, limits, longRun).run();
        if (chain.size() > LARGEST_WIDE) {
            // The time to settle is unknown, so the sweep runs until it has cost what the dense solver would.
            double mostSteps = chain.size() > Engine.LARGEST_DENSE
                    ? Double.POSITIVE_INFINITY
                    : 2 * Math.pow(chain.size(), 3) / (chain.size() + chain.arcs());
            try {
                return sweep(cut -> scanner.apply(new SparseCourse(chain, borders, longRun, cut, mostSteps)));
            } catch (SparseCourse.TooStiffException e) {
                return decide(scanner.apply(new DenseCourse(Arithmetic.plain(chain), borders, longRun)), Engine.DENSE);
            }
        }
        Scan scan = scanner.apply(new DenseCourse(Arithmetic.plain(chain), borders, longRun));
        PeakResult result = decide(scan, Engine.DENSE);
        boolean unsure = result.doubt() > ACCEPTED_DOUBT
                || (result.peak() == null && scan.mayHideAHump() && chain.size() <= LARGEST_SEARCHED_TWICE);
        return polish && unsure
                ? decide(scanner.apply(new DenseCourse(Arithmetic.wide(chain), borders, longRun)), Engine.DENSE)
                : result;
    }

    /** Sweeps with a coarse cut, and again with the finest if what was neglected could have mattered. */
    private PeakResult sweep(DoubleFunction<Scan> scanAtCut) {
        Scan scan = scanAtCut.apply(FIRST_CUT);
        double decisive = limits.stream().mapToDouble(ProbabilityLimit::scale).reduce(scan.highest(), Math::min);
        return decide(scan.neglected() <= 1e-16 * decisive ? scan : scanAtCut.apply(Sweep.FINEST_CUT), Engine.SPARSE);
    }

    private PeakResult decide(Scan scan, Engine engine) {
        Reading top = scan.peak();
        Peak peak = top == null ? null : new Peak(top.time(), top.inside());
        double allowed = scan.longestAllowed();
        Double longestAllowed = Finite.orNull(allowed);
        double doubt = top == null ? 0 : scan.doubt(top);
        if (allowed == 0) {
            return new PeakResult(PeakOutcome.INFEASIBLE, null, peak, longestAllowed, engine, doubt);
        }
        double end = Math.min(allowed, horizon);
        Reading best = Double.isFinite(end) ? scan.bestUpTo(end) : top;
        if (best == null) {
            return new PeakResult(PeakOutcome.NO_PEAK, null, peak, longestAllowed, engine, doubt);
        }
        if (best.time() < end) {
            double either = best.equals(top) ? doubt : Math.max(doubt, scan.doubt(best));
            return new PeakResult(PeakOutcome.PEAK, best.time(), peak, longestAllowed, engine, either);
        }
        return new PeakResult(
                allowed <= horizon ? PeakOutcome.LIMIT : PeakOutcome.HORIZON, end, peak, longestAllowed, engine, doubt);
    }
}
