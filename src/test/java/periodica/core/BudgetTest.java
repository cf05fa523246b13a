package periodica.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class BudgetTest {
    /** Notes what it is told, and on which threads. */
    static final class Recorder implements Budget.Meter {
        final AtomicLong checkpoints = new AtomicLong();
        final AtomicLong needed = new AtomicLong();
        final Set<Thread> threads = ConcurrentHashMap.newKeySet();

        @Override
        public void checkpoint() {
            checkpoints.incrementAndGet();
            threads.add(Thread.currentThread());
        }

        @Override
        public void need(long bytes) {
            needed.addAndGet(bytes);
        }
    }

    private final Recorder meter = new Recorder();

    /** Returns what work on a new thread logs. */
    private static List<LogRecord> logOf(Runnable work) throws InterruptedException {
        List<LogRecord> log = new CopyOnWriteArrayList<>();
        Logger logger = Logger.getLogger(Budget.class.getName());
        // Other tests turn all logging off.
        logger.setLevel(Level.WARNING);
        logger.setFilter(record -> !log.add(record));
        try {
            Thread thread = new Thread(work, "stray");
            thread.start();
            thread.join();
            return log;
        } finally {
            logger.setFilter(null);
        }
    }

    private static int compute() {
        Budget.checkpoint();
        Budget.need(7);
        return 0;
    }

    @Test
    void theOuterMeterIsBackEvenAfterAFailure() {
        Recorder inner = new Recorder();
        Budget.within(meter, () -> {
            assertThatThrownBy(() -> Budget.within(inner, () -> 1 / compute())).isInstanceOf(ArithmeticException.class);
            return compute() + compute();
        });
        assertThat(inner.needed).hasValue(7);
        assertThat(meter.needed).hasValue(14);
    }

    @Test
    void workWithAShareOfTheTimeEndsEarlyAndLeavesTheRest() {
        AtomicLong seconds = new AtomicLong(60);
        Budget.Meter clock = new Budget.Meter() {
            @Override
            public void checkpoint() {}

            @Override
            public void need(long bytes) {}

            @Override
            public double secondsLeft() {
                return seconds.decrementAndGet();
            }
        };
        assertThatThrownBy(() -> Budget.within(
                        clock,
                        () -> Budget.withShareOfTime(0.25, () -> {
                            LongStream.range(0, 60).forEach(round -> Budget.checkpoint());
                            return 0;
                        })))
                .isInstanceOf(NotComputableException.class);
        assertThat(seconds).hasValue(44);
    }

    @Test
    void aQuickLoopIsCheckedOnceIn1024Rounds() {
        Budget.within(meter, () -> {
            LongStream.range(0, 3 * 1024).forEach(Budget::checkpoint);
            return 0;
        });
        assertThat(meter.checkpoints).hasValue(3);
    }

    @Test
    void aDeepRecursionTakesItsMeterToItsOwnThread() {
        Budget.within(meter, () -> DeepStack.run(100_000, BudgetTest::compute));
        assertThat(meter.threads).hasSize(1).doesNotContain(Thread.currentThread());
    }

    @Test
    void aThreadWithoutAMeterComputesAndIsWarnedOfOnce() throws InterruptedException {
        AtomicInteger done = new AtomicInteger();
        assertThat(logOf(() -> done.set(1 + compute() + compute())))
                .singleElement()
                .satisfies(record -> assertThat(record.getParameters()).containsExactly("stray"));
        assertThat(done).hasValue(1);
    }

    @Test
    void workThatAsksForNoLimitsIsNotWarnedOf() throws InterruptedException {
        assertThat(logOf(() -> Budget.within(null, BudgetTest::compute))).isEmpty();
    }
}
