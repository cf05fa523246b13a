package periodica.core;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/**
 * Shares a job's parts between its caller and up to one helper thread for each other core.
 *
 * <p>A caller always works on its own job and is joined by those helpers that are idle, so no job waits for another.
 * Jobs are cut into parts by their size alone, which keeps results the same on any number of cores.
 *
 * <p>A helper's thread starts when a job first needs it, and ends after two idle seconds. After each job it spins for a
 * moment before it sleeps, because a sweep hands out a job every 50 microseconds, less than a thread takes to wake.
 */
public final class Workers {
    public static final int CORES = Runtime.getRuntime().availableProcessors();

    private static final int SPINS_BEFORE_SLEEP = 10_000;
    private static final long SLEEP_NANOS = 100_000;
    private static final long IDLE_SECONDS = 2;

    /** The jobs that have parts left to begin. */
    private static final Queue<Job> OPEN = new ConcurrentLinkedQueue<>();

    /** A permit for each helper that is neither working nor spinning. */
    private static final Semaphore IDLE = new Semaphore(CORES - 1);

    private static final Executor HELPERS = helperThreads();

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
        for (int called = 1; called < parts && IDLE.tryAcquire(); called++) {
            HELPERS.execute(Workers::help);
        }
        job.work().await();
    }

    /** Runs jobs side by side, and returns their results. If several fail, it rethrows the failure of the first in the list, whichever ends first. */
    @Internal
    public static <T> List<T> resultsOf(List<Supplier<T>> jobs) {
        List<CompletableFuture<T>> results =
                jobs.stream().map(job -> new CompletableFuture<T>()).toList();
        forEach(jobs.size(), i -> results.get(i).completeAsync(jobs.get(i), Runnable::run));
        try {
            return results.stream().map(CompletableFuture::join).toList();
        } catch (CompletionException failure) {
            throw ExceptionUtils.asRuntimeException(failure.getCause());
        }
    }

    /** Covers 0 to {@code size - 1} with ranges of {@code grain} items. */
    public static void forRanges(int size, int grain, Range range) {
        forEach((size + grain - 1) / grain, part -> range.run(part * grain, Math.min(size, (part + 1) * grain)));
    }

    private static Executor helperThreads() {
        int helpers = Math.max(1, CORES - 1);
        ThreadPoolExecutor threads = new ThreadPoolExecutor(
                helpers, helpers, IDLE_SECONDS, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Workers::helperThread);
        threads.allowCoreThreadTimeOut(true);
        return threads;
    }

    private static Thread helperThread(Runnable work) {
        Thread thread = new Thread(work, "periodica-helper");
        thread.setDaemon(true);
        // It serves every caller, and so must not hold on to the class loader of the one that started it.
        thread.setContextClassLoader(Workers.class.getClassLoader());
        return thread;
    }

    private static void help() {
        do {
            try {
                helpUntilIdle();
            } finally {
                IDLE.release();
            }
            // A job that came just before the permit was back has found no helper to call.
        } while (!OPEN.isEmpty() && IDLE.tryAcquire());
    }

    private static void helpUntilIdle() {
        int spins = 0;
        while (spins < SPINS_BEFORE_SLEEP) {
            Job job = OPEN.peek();
            if (job == null) {
                spins++;
                Thread.onSpinWait();
            } else {
                Budget.within(job.meter, job::work);
                spins = 0;
            }
        }
    }

    private static final class Job {
        private final int parts;
        private final IntConsumer part;
        private final Budget.Meter meter;
        private final AtomicInteger claimed = new AtomicInteger();
        private final AtomicInteger ended = new AtomicInteger();
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

        Job(int parts, IntConsumer part, Budget.Meter meter) {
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
                    LockSupport.parkNanos(SLEEP_NANOS);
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
