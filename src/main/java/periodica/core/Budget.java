package periodica.core;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The time and memory that the current computation may use.
 *
 * <p>Solvers call {@link #checkpoint} in every long loop and {@link #need} before a large allocation. Either may end
 * the computation with an exception. The meter that decides is bound to a thread by {@link #within}, and {@link
 * Workers} and {@link DeepStack} take it along to theirs.
 *
 * <p>A thread without a meter computes without limits, and logs a warning the first time, since in the service that is
 * work which has escaped its request. A program that wants no limits says so by {@code within(null, work)}.
 */
public final class Budget {
    private static final ThreadLocal<Meter> CURRENT = ThreadLocal.withInitial(() -> new Unlimited(false));

    /** One less than a power of two, so that it serves as a mask. */
    private static final int LAST_ROUND = 1023;

    private Budget() {}

    /** Enforces one computation's budget. Helper threads share it. */
    public interface Meter {
        void checkpoint();

        void need(long bytes);

        /** Returns the time until {@link #checkpoint} ends the computation. */
        @Internal
        default double secondsLeft() {
            return Double.POSITIVE_INFINITY;
        }
    }

    /** Runs work under a meter, or without limits if that is null. */
    public static <T extends @Nullable Object> T within(@Nullable Meter meter, Supplier<T> work) {
        Meter outer = CURRENT.get();
        CURRENT.set(meter == null ? new Unlimited(true) : meter);
        try {
            return work.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    public static void checkpoint() {
        CURRENT.get().checkpoint();
    }

    /** Calls {@link #checkpoint} once in 1,024 rounds, for loops whose rounds take nanoseconds. */
    public static void checkpoint(long round) {
        if ((round & LAST_ROUND) == LAST_ROUND) {
            checkpoint();
        }
    }

    /** Declares that the computation's working memory is about to reach this size in all. */
    public static void need(long bytes) {
        CURRENT.get().need(bytes);
    }

    /** For a search that has an answer to give at any time, and so should stop before it is ended. */
    @Internal
    public static double secondsLeft() {
        return CURRENT.get().secondsLeft();
    }

    /** Runs work that is ended once it has used a share of the time that is left, so that there is some for another way. */
    @Internal
    public static <T> T withShareOfTime(double share, Supplier<T> work) {
        Meter outer = current();
        double spared = (1 - share) * outer.secondsLeft();
        return Double.isFinite(spared) ? within(new Hurried(outer, spared), work) : work.get();
    }

    static Meter current() {
        return CURRENT.get();
    }

    /** Ends the work while another meter still has some seconds left. */
    private record Hurried(Meter outer, double spared) implements Meter {
        @Override
        public void checkpoint() {
            outer.checkpoint();
            if (secondsLeft() < 0) {
                throw new NotComputableException("The computation has used its share of the time limit.");
            }
        }

        @Override
        public void need(long bytes) {
            outer.need(bytes);
        }

        @Override
        public double secondsLeft() {
            return outer.secondsLeft() - spared;
        }
    }

    /** Allows anything, and says so once unless that is already known. */
    private static final class Unlimited implements Meter {
        private final AtomicBoolean known;

        Unlimited(boolean known) {
            this.known = new AtomicBoolean(known);
        }

        @Override
        public void checkpoint() {
            if (!known.get() && !known.getAndSet(true)) {
                System.getLogger(Budget.class.getName())
                        .log(
                                System.Logger.Level.WARNING,
                                "The thread {0} computes outside Budget.within, so no limit of time or memory applies.",
                                Thread.currentThread().getName());
            }
        }

        @Override
        public void need(long bytes) {
            checkpoint();
        }
    }
}
