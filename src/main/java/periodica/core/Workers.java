package periodica.core;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The one pool of helper threads: one fewer than there are cores.
 *
 * <p>A caller always works on its own job and is joined by those helpers that are idle, so no job waits for another.
 * Jobs are cut into parts by their size alone, which keeps results the same on any number of cores. It is not an
 * executor because a sweep hands out a job every 50 microseconds, less than a sleeping thread takes to wake.
 */
public final class Workers {
    public static final int CORES = Runtime.getRuntime().availableProcessors();

    private static final int SPINS_BEFORE_SLEEP = 10_000;
    private static final Queue<Job> OPEN = new ConcurrentLinkedQueue<>();
    private static final Queue<Thread> ASLEEP = new ConcurrentLinkedQueue<>();

    static {
        for (int i = 1; i < CORES; i++) {
            Thread helper = new Thread(Workers::help, "periodica-helper-" + i);
            helper.setDaemon(true);
            helper.start();
        }
    }

    private Workers() {}

    /** Work on the items from {@code from} up to, but not including, {@code to}. */
    public interface Range {
        void run(int from, int to);
    }

    /** Runs {@code part} for 0 to {@code parts - 1}, and returns when all have ended. Rethrows the first failure. */
    public static void forEach(int parts, IntConsumer part) {
        if (parts == 1) {
            part.accept(0);
            return;
        }
        Job job = new Job(parts, part, Budget.current());
        OPEN.add(job);
        for (int woken = 1; woken < parts && !ASLEEP.isEmpty(); woken++) {
            LockSupport.unpark(ASLEEP.poll());
        }
        job.work().await();
    }

    /** Covers 0 to {@code size - 1} with ranges of {@code grain} items. */
    public static void forRanges(int size, int grain, Range range) {
        forEach((size + grain - 1) / grain, part -> range.run(part * grain, Math.min(size, (part + 1) * grain)));
    }

    private static void help() {
        int idle = 0;
        while (true) {
            if (helpOnce()) {
                idle = 0;
            } else if (idle++ < SPINS_BEFORE_SLEEP) {
                Thread.onSpinWait();
            } else {
                ASLEEP.add(Thread.currentThread());
                if (OPEN.isEmpty()) {
                    LockSupport.park();
                }
                ASLEEP.remove(Thread.currentThread());
                idle = 0;
            }
        }
    }

    private static boolean helpOnce() {
        Job job = OPEN.peek();
        if (job != null) {
            Budget.within(job.meter, job::work);
        }
        return job != null;
    }

    private static final class Job {
        private final int parts;
        private final IntConsumer part;
        private final Budget.@Nullable Meter meter;
        private final AtomicInteger claimed = new AtomicInteger();
        private final AtomicInteger ended = new AtomicInteger();
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

        Job(int parts, IntConsumer part, Budget.@Nullable Meter meter) {
            this.parts = parts;
            this.part = part;
            this.meter = meter;
        }

        Job work() {
            for (int index = claimed.getAndIncrement(); index < parts; index = claimed.getAndIncrement()) {
                try {
                    if (failure.get() == null) {
                        part.accept(index);
                    }
                } catch (RuntimeException | Error e) {
                    failure.compareAndSet(null, e);
                } finally {
                    ended.incrementAndGet();
                }
            }
            OPEN.remove(this);
            return this;
        }

        void await() {
            for (long spins = 0; ended.get() < parts; spins++) {
                if (spins < SPINS_BEFORE_SLEEP) {
                    Thread.onSpinWait();
                } else {
                    LockSupport.parkNanos(100_000);
                }
            }
            Throwable thrown = failure.get();
            if (thrown instanceof Error error) {
                throw error;
            }
            if (thrown instanceof RuntimeException exception) {
                throw exception;
            }
        }
    }
}
