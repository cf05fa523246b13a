package periodica.web.guard;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import periodica.core.Budget;
import periodica.core.NotComputableException;
import periodica.core.Words;

/**
 * One request's place in admission control, and the meter of its {@link Budget}.
 *
 * <p>Cost is measured, not guessed: a request starts as light, and waits for nothing. Once it has read much, computed
 * long or asked for much memory, it is heavy, and goes on only in a slot and with its memory claimed.
 */
public final class Ticket implements Budget.Meter, AutoCloseable {
    /** A request's processor time is measured once it has run this long, and it is heavy once that reaches as much. */
    private static final long LIGHT_NANOS = 25_000_000;

    private static final long SURELY_HEAVY_NANOS = 2_000_000_000;
    private static final long LIGHT_BYTES = 2 << 20;

    /** The memory that a byte of body takes once it is records, a model and a solver's input. */
    private static final int BYTES_PER_BODY_BYTE = 5;

    /** A body claims at most this share of the memory, so that some is left to compute with. */
    private static final double MOST_FOR_BODY = 0.75;

    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private final Admission admission;
    private final double seconds;
    private final SlotPolicy slotPolicy;
    private final Thread owner = Thread.currentThread();
    private volatile long started = System.nanoTime();
    private volatile boolean heavy;
    private boolean holdsSlot;
    private long processorMark = -1;
    private long forBody;
    private long forWork;
    private long claimed;

    /** How a ticket comes by its slot. */
    enum SlotPolicy {
        BOUNDED_WAIT,
        UNBOUNDED_WAIT,
        ALREADY_HELD
    }

    Ticket(Admission admission, double seconds, SlotPolicy slotPolicy) {
        this.admission = admission;
        this.seconds = seconds;
        this.slotPolicy = slotPolicy;
        this.heavy = slotPolicy == SlotPolicy.ALREADY_HELD;
    }

    @Override
    public void checkpoint() {
        long elapsed = System.nanoTime() - started;
        if (elapsed > seconds * 1e9) {
            throw new NotComputableException(
                    "The computation was stopped at the limit of " + Words.number(seconds)
                            + " s (computeSeconds in /api/v1/limits). Ask for less at once, simplify the model, or have the limit raised.");
        }
        if (elapsed > SURELY_HEAVY_NANOS && !heavy) {
            becomeHeavy();
        } else if (elapsed > LIGHT_NANOS && !heavy && Thread.currentThread().equals(owner)) {
            // On a crowded machine a light request is slow too, so only its own processor time counts.
            long used = THREADS.getCurrentThreadCpuTime();
            if (processorMark < 0 && used >= 0) {
                processorMark = used;
            } else if (used < 0 || used - processorMark > LIGHT_NANOS) {
                becomeHeavy();
            }
        }
    }

    @Override
    public synchronized void need(long bytes) {
        if (bytes > forWork) {
            if (forBody + bytes > admission.memory()) {
                throw new NotComputableException(
                        "The computation needs more than the " + (admission.memory() >> 20)
                                + " MB of memory that this service allows. Simplify the model, or give the service a larger heap.");
            }
            forWork = bytes;
            settleClaim();
        }
    }

    @Override
    public double secondsLeft() {
        return seconds - (System.nanoTime() - started) / 1e9;
    }

    /** Notes that this many bytes of body have been read, or are announced. */
    public synchronized void bodyReached(long bytes) {
        forBody = Math.max(forBody, Math.min(BYTES_PER_BODY_BYTE * bytes, (long) (MOST_FOR_BODY * admission.memory())));
        settleClaim();
    }

    /** Waits for a slot, unless one is held. The wait does not count against the deadline. */
    public synchronized void becomeHeavy() {
        if (!heavy) {
            long before = System.nanoTime();
            admission.takeSlot(slotPolicy == SlotPolicy.UNBOUNDED_WAIT);
            holdsSlot = true;
            heavy = true;
            started = started + (System.nanoTime() - before);
        }
    }

    @Override
    public synchronized void close() {
        if (claimed > 0) {
            admission.claim(-claimed);
            claimed = 0;
        }
        if (holdsSlot) {
            admission.returnSlot();
            holdsSlot = false;
        }
    }

    private void settleClaim() {
        long wanted = Math.min(forBody + forWork, admission.memory());
        if (wanted > Math.max(claimed, LIGHT_BYTES)) {
            becomeHeavy();
            admission.claim(wanted - claimed);
            claimed = wanted;
        }
    }
}
