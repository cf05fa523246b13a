package periodica.web.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import periodica.core.NotComputableException;
import periodica.testing.Api;
import periodica.web.contract.Limits;

/** Who waits, who goes on and who is refused, with tickets in place of requests. */
class AdmissionTest {
    private static final long MB = 1 << 20;

    private final Admission admission = new Admission(
            Api.shared().bean(AdmissionSettings.class), Api.shared().bean(Limits.class));

    private static Ticket ticket(Capacity capacity, double secondsToWait) {
        return new Ticket(capacity, Capacity.Kind.REQUEST, 60, secondsToWait);
    }

    /** Uses a ticket on a thread of its own, closes it, and tells whether it was served. */
    private static CompletableFuture<Boolean> run(Ticket ticket, Consumer<Ticket> work) {
        return CompletableFuture.supplyAsync(
                        () -> {
                            try (ticket) {
                                work.accept(ticket);
                                return true;
                            } catch (BusyException refused) {
                                return false;
                            }
                        },
                        task -> new Thread(task).start())
                .orTimeout(30, TimeUnit.SECONDS);
    }

    private static void awaitWaiting(IntSupplier waiting, int count) {
        await().pollInterval(Duration.ofMillis(2)).until(() -> waiting.getAsInt() == count);
    }

    @Test
    void byDefaultABurstWaitsAndIsServed() {
        List<Ticket> running =
                Stream.generate(admission::open).limit(admission.freeSlots()).toList();
        running.forEach(Ticket::becomeHeavy);
        List<CompletableFuture<Boolean>> burst = Stream.generate(() -> run(admission.open(), Ticket::becomeHeavy))
                .limit(40)
                .toList();
        awaitWaiting(admission::waiting, 40);
        running.forEach(Ticket::close);
        assertThat(burst).allMatch(CompletableFuture::join);
    }

    @Test
    void memoryThatOthersHoldIsWaitedForAndASmallerRequestGoesPast() {
        Capacity capacity = new Capacity(2, 100 * MB, 10, 0);
        Ticket first = ticket(capacity, 0);
        assertThatThrownBy(() -> first.need(100 * MB + 1)).isInstanceOf(NotComputableException.class);
        first.need(70 * MB);
        CompletableFuture<Boolean> large = run(ticket(capacity, 60), ticket -> ticket.need(50 * MB));
        awaitWaiting(capacity::waiting, 1);
        assertThat(run(ticket(capacity, 0), ticket -> ticket.need(20 * MB)).join())
                .isTrue();
        first.close();
        assertThat(large.join()).isTrue();
    }

    @Test
    void ofTwoThatWaitForEachOthersMemoryOneIsRefusedAtOnceAndOneServed() {
        Capacity capacity = new Capacity(2, 100 * MB, 10, 0);
        List<Ticket> both = List.of(ticket(capacity, 1e6), ticket(capacity, 1e6));
        both.forEach(ticket -> ticket.need(40 * MB));
        List<CompletableFuture<Boolean>> served = both.stream()
                .map(each -> run(each, ticket -> ticket.need(80 * MB)))
                .toList();
        assertThat(served).map(CompletableFuture::join).containsExactlyInAnyOrder(true, false);
    }

    @Test
    void theLineIsBoundedByCountAndByTheMemoryThatItHolds() {
        Capacity capacity = new Capacity(1, 100 * MB, 2, 3 * MB);
        Consumer<Ticket> holdsMemory = ticket -> {
            ticket.need(2 * MB);
            ticket.becomeHeavy();
        };
        Ticket running = ticket(capacity, 0);
        running.becomeHeavy();
        CompletableFuture<Boolean> first = run(ticket(capacity, 1e6), holdsMemory);
        awaitWaiting(capacity::waiting, 1);
        assertThat(run(ticket(capacity, 1e6), holdsMemory).join()).isFalse();
        CompletableFuture<Boolean> second = run(ticket(capacity, 1e6), Ticket::becomeHeavy);
        awaitWaiting(capacity::waiting, 2);
        assertThat(run(ticket(capacity, 1e6), Ticket::becomeHeavy).join()).isFalse();
        running.close();
        assertThat(List.of(first, second)).allMatch(CompletableFuture::join);
    }

    @Test
    void aRequestThatHasUsedUpItsWaitDoesNotWaitAgain() {
        Capacity capacity = new Capacity(1, 100 * MB, 10, 0);
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        LongSupplier waits =
                () -> threads.getThreadInfo(Thread.currentThread().getId()).getWaitedCount();
        try (Ticket running = ticket(capacity, 0);
                Ticket late = ticket(capacity, 0.05)) {
            running.becomeHeavy();
            long before = waits.getAsLong();
            assertThatThrownBy(late::becomeHeavy).isInstanceOf(BusyException.class);
            long after = waits.getAsLong();
            assertThatThrownBy(() -> late.need(10 * MB)).isInstanceOf(BusyException.class);
            assertThat(waits.getAsLong()).isEqualTo(after).isGreaterThan(before);
        }
    }

    @Test
    void underRandomDemandNoMoreIsHeldThanThereIsAndAllComesBack() {
        Capacity capacity = new Capacity(3, 100 * MB, 100, 0);
        AtomicInteger computing = new AtomicInteger();
        Random random = new Random(1);
        List<CompletableFuture<Boolean>> requests = IntStream.range(0, 90)
                .mapToObj(k -> random.longs(3, 3 * MB, 70 * MB).sorted().toArray())
                .map(needs -> run(ticket(capacity, 1e6), ticket -> {
                    for (long bytes : needs) {
                        ticket.need(bytes);
                        assertThat(computing.incrementAndGet()).isLessThanOrEqualTo(3);
                        assertThat(capacity.claimed()).isBetween(bytes, 100 * MB);
                        LockSupport.parkNanos(200_000);
                        computing.decrementAndGet();
                    }
                }))
                .toList();
        assertThat(requests).map(CompletableFuture::join).contains(true);
        assertThat(List.of(capacity.freeSlots(), capacity.waiting(), (int) capacity.claimed()))
                .containsExactly(3, 0, 0);
    }
}
