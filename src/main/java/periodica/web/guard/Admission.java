package periodica.web.guard;

import org.springframework.core.Ordered;
import org.springframework.stereotype.Component;
import periodica.core.Internal;
import periodica.web.contract.Limits;

/** Hands out the tickets by which requests share the machine. */
@Component
public final class Admission {
    /** The one route that takes its own tickets, since its body is a stream of requests. */
    public static final String BATCH_PATH = "/api/v1/batch";

    /** The guard's place among the filters, just after sign-in and before those of Spring's that a computation has no use for. */
    @Internal
    public static final int FILTER_ORDER = Ordered.HIGHEST_PRECEDENCE + 20;

    private final AdmissionSettings settings;
    private final Limits limits;
    private final Capacity capacity;

    public Admission(AdmissionSettings settings, Limits limits) {
        this.settings = settings;
        this.limits = limits;
        long heap = Runtime.getRuntime().maxMemory();
        long share = (long) (settings.heapShare() * heap);
        // The rest of the heap is split between those that wait, and the service itself with its light requests.
        this.capacity = new Capacity(
                settings.slots() > 0 ? settings.slots() : Runtime.getRuntime().availableProcessors(),
                share,
                settings.queue(),
                (heap - share) / 2);
    }

    /** Starts the meter of a request, which counts as light until it proves otherwise. */
    public Ticket open() {
        return new Ticket(capacity, Capacity.Kind.REQUEST, limits.computeSeconds(), settings.waitSeconds());
    }

    /** Starts the meter of a round of a batch, which waits for its slot however long that takes. */
    public Ticket openRound() {
        return new Ticket(capacity, Capacity.Kind.ROUND, limits.computeSeconds(), Double.POSITIVE_INFINITY);
    }

    /** Starts the meter of one line of a batch, which runs in its round's slot. */
    public Ticket openWithinRound() {
        return new Ticket(capacity, Capacity.Kind.LINE, limits.computeSeconds(), settings.waitSeconds());
    }

    int freeSlots() {
        return capacity.freeSlots();
    }

    int waiting() {
        return capacity.waiting();
    }

    long claimed() {
        return capacity.claimed();
    }

    long memory() {
        return capacity.memory();
    }
}
