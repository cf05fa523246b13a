package periodica.interval.peak;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.NotComputableException;
import periodica.markov.dense.Propagator;
import periodica.markov.graph.Chain;
import periodica.markov.longrun.LongRun;
import periodica.numerics.Roots;

/**
 * One pass along a course, from 0 until nothing more can happen, that finds every hump of the first watched set and
 * the first broken limit.
 *
 * <p>There is no search bound. The pass ends on proof: when the distribution is so near its limit that no later value
 * can beat the best hump or break a limit.
 */
final class Scan {
    private static final double LAST_TIME = 1e300;

    private final Chain chain;
    private final Course course;
    private final Reading longRun;
    private final List<LimitWatch> watches = new ArrayList<>();
    private final List<Reading> humps = new ArrayList<>();
    private final Reading start;
    private Reading last;
    private Reading highest;
    private @Nullable Reading rising;
    private double longestAllowed = Double.POSITIVE_INFINITY;
    private double settledAt = Double.POSITIVE_INFINITY;

    /** The course watches the borders' sets: first the one whose peak is sought, then one for each limit. */
    Scan(Chain chain, Course course, List<Border> borders, List<ProbabilityLimit> limits, LongRun longRun) {
        this.chain = chain;
        this.course = course;
        this.longRun = borders.get(0).limit(longRun);
        for (int k = 0; k < limits.size(); k++) {
            watches.add(new LimitWatch(
                    course, k + 1, limits.get(k), borders.get(k + 1).limit(longRun)));
        }
        this.start = course.read(0, 0);
        this.last = start;
        this.highest = start;
        this.rising = start.direction() > 0 ? start : null;
    }

    /** Returns the scan's shortest step. A state that starts empty cannot peak within one mean stay. */
    static double firstStep(Chain chain) {
        return Propagator.powerOfTwoBelow(0.5 / chain.fastest());
    }

    Scan run() {
        while (!isDone()) {
            Budget.checkpoint();
            double time = next(last.time());
            follow(course.read(0, time));
            for (LimitWatch watch : watches) {
                longestAllowed = Math.min(longestAllowed, watch.advance(time));
            }
            if (longestAllowed <= time) {
                watches.clear();
            }
        }
        // On a plateau the slope is lost in rounding, but the values still show that there was a hump.
        if (humps.stream().allMatch(hump -> highest.exceeds(hump, 1e-9))
                && highest.exceeds(start, 1e-9)
                && highest.exceeds(last, 1e-9)) {
            humps.add(highest);
        }
        return this;
    }

    double longestAllowed() {
        return longestAllowed;
    }

    /** Returns the global maximum, or null if the highest value is only approached at 0 or at infinity. */
    @Nullable
    Reading peak() {
        Reading best = bestHumpUpTo(Double.POSITIVE_INFINITY);
        return best == null || longRun.exceeds(best, 2 * LongRun.SETTLED) ? null : best;
    }

    /** Returns the best time in (0, end], or null if the highest value there is only approached at 0. */
    @Nullable
    Reading bestUpTo(double end) {
        Reading hump = bestHumpUpTo(end);
        Reading edge =
                end <= last.time() ? course.read(0, end) : new Reading(end, longRun.inside(), longRun.outside(), 0, 0);
        if (hump != null) {
            return edge.exceeds(hump, end <= last.time() ? 1e-13 : 2 * LongRun.SETTLED) ? edge : hump;
        }
        return edge.exceeds(start, 0) ? edge : null;
    }

    /** Returns whether the curve was last seen rising towards a level that it could yet overshoot. */
    boolean mayHideAHump() {
        return rising != null && last.direction() == 0 && longRun.inside() > 0 && longRun.outside() > 0;
    }

    /** Estimates the relative error of a hump's time, as the slope's rounding error over its rate of change. */
    double doubt(Reading hump) {
        double offset = 1e-4;
        double before = course.read(0, hump.time() * (1 - offset)).slope();
        return Math.min(
                1,
                offset
                        * (hump.noise() / 200 + Math.abs(hump.slope()))
                        / Math.max(Math.abs(before - hump.slope()), Double.MIN_VALUE));
    }

    /** Returns the highest probability seen. */
    double highest() {
        return highest.inside();
    }

    double neglected() {
        return course.neglected();
    }

    private @Nullable Reading bestHumpUpTo(double end) {
        Reading best = null;
        for (Reading hump : humps) {
            if (hump.time() <= end && (best == null ? !start.exceeds(hump, 1e-13) : hump.exceeds(best, 1e-13))) {
                best = hump;
            }
        }
        return best;
    }

    private void follow(Reading now) {
        if (now.direction() < 0 && rising != null) {
            humps.add(course.read(0, Roots.between(t -> course.read(0, t).slope(), rising.time(), now.time())));
        }
        if (now.direction() != 0) {
            rising = now.direction() > 0 ? now : null;
        }
        highest = now.exceeds(highest, 0) ? now : highest;
        last = now;
    }

    /**
     * Steps are fine enough for the sharpest feature possible at this time: none is narrower than sqrt(t / q), nor, in
     * a graph of n states, than about t / n.
     */
    private double next(double time) {
        if (time > LAST_TIME) {
            throw new NotComputableException(
                    "The graph does not settle within the range of numbers. Choose a longer unit of time.");
        }
        double perDoubling = Math.max(8, Math.min(4 * Math.sqrt(chain.fastest() * time), 2.0 * chain.size()));
        double step = Propagator.powerOfTwoBelow(Math.max(firstStep(chain), time / perDoubling));
        return (Math.floor(time / step) + 1) * step;
    }

    private boolean isDone() {
        if (last.time() == 0) {
            return false;
        }
        double unsettled = course.unsettled(last.time());
        for (LimitWatch watch : watches) {
            if (!watch.isDecided(unsettled)) {
                return false;
            }
        }
        double size = longRun.outside() == 0 ? 1 : Math.min(longRun.inside(), longRun.outside());
        if (unsettled <= Math.max(LongRun.SETTLED * size, 1e3 * course.neglected())) {
            settledAt = Math.min(settledAt, last.time());
        }
        boolean outOfReach = highest.inside() > (longRun.inside() + unsettled) * (1 + 1e-8);
        return outOfReach || last.time() >= course.sight() * settledAt;
    }
}
