package periodica.core;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The time and memory that the current computation may use.
 *
 * <p>Solvers call {@link #checkpoint} in every long loop and {@link #need} before a large allocation. Either may end
 * the computation with an exception. Outside {@link #within} both do nothing.
 */
public final class Budget {
    private static final ThreadLocal<@Nullable Meter> CURRENT = new ThreadLocal<>();

    private Budget() {}

    /** Enforces one computation's budget. Helper threads share it. */
    public interface Meter {
        void checkpoint();

        void need(long bytes);
    }

    public static <T extends @Nullable Object> T within(@Nullable Meter meter, Supplier<T> work) {
        Meter outer = CURRENT.get();
        CURRENT.set(meter);
        try {
            return work.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    public static void checkpoint() {
        Meter meter = CURRENT.get();
        if (meter != null) {
            meter.checkpoint();
        }
    }

    /** Calls {@link #checkpoint} once in 1,024 rounds, for loops whose rounds take nanoseconds. */
    public static void checkpoint(long round) {
        if ((round & 1023) == 1023) {
            checkpoint();
        }
    }

    /** Declares that the computation's working memory is about to reach this size in all. */
    public static void need(long bytes) {
        Meter meter = CURRENT.get();
        if (meter != null) {
            meter.need(bytes);
        }
    }

    static @Nullable Meter current() {
        return CURRENT.get();
    }
}
