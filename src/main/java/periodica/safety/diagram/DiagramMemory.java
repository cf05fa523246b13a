package periodica.safety.diagram;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import periodica.core.Budget;

/** The memory that one analysis holds in diagrams, which several threads may be growing. */
final class DiagramMemory {
    private final AtomicLong held = new AtomicLong();

    int[] ints(int count) {
        Budget.need(held.addAndGet((long) Integer.BYTES * count));
        return new int[count];
    }

    /** Returns a longer copy, and gives up the array. */
    int[] grown(int[] array, int count) {
        int[] longer = ints(count);
        System.arraycopy(array, 0, longer, 0, array.length);
        release(array);
        return longer;
    }

    double[] grown(double[] array, int count) {
        need((long) Double.BYTES * count);
        held.addAndGet((long) Double.BYTES * (count - array.length));
        return Arrays.copyOf(array, count);
    }

    void release(int[] array) {
        held.addAndGet((long) -Integer.BYTES * array.length);
    }

    /** Declares a passing need on top of what is held. */
    void need(long bytes) {
        Budget.need(held.get() + bytes);
    }
}
