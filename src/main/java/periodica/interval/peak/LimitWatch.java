package periodica.interval.peak;

import periodica.markov.longrun.LongRun;
import periodica.numerics.Roots;

/** Follows one limit along a scan, and finds the first time that it is broken. */
final class LimitWatch {
    /** A probability that only creeps up to its bound may pass it by rounding. */
    private static final double ROUNDING = 1e-13;

    private final Course course;
    private final int watched;
    private final ProbabilityLimit limit;
    private final Reading longRun;
    private Reading last;

    LimitWatch(Course course, int watched, ProbabilityLimit limit, Reading longRun) {
        this.course = course;
        this.watched = watched;
        this.limit = limit;
        this.longRun = longRun;
        this.last = course.read(watched, 0);
    }

    /** Moves on to a time, and returns when the limit was first broken since the last one, or infinity. */
    double advance(double time) {
        Reading before = last;
        last = course.read(watched, time);
        Reading worst = last;
        if (limit.sign() * before.direction() > 0 && limit.sign() * last.direction() < 0) {
            worst = course.read(
                    watched, Roots.between(t -> course.read(watched, t).slope(), before.time(), time));
        }
        if (!isBroken(before) && !isBroken(worst)) {
            return Double.POSITIVE_INFINITY;
        }
        return limit.excess(before) >= 0
                ? before.time()
                : Roots.between(t -> limit.excess(course.read(watched, t)), before.time(), worst.time());
    }

    /** Returns whether the limit can no longer be broken, or the set has settled on the bound itself. */
    boolean isDecided(double unsettled) {
        double band = LongRun.SETTLED * Math.min(longRun.inside(), longRun.outside());
        return limit.excess(longRun) + band + unsettled < 0
                || (unsettled <= Math.max(band, 1e3 * course.neglected()) && limit.excess(longRun) <= 2 * band);
    }

    private boolean isBroken(Reading reading) {
        return limit.excess(reading) > ROUNDING * limit.scale();
    }
}
