package periodica.web;

import java.nio.ByteBuffer;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.boot.availability.ApplicationAvailability;
import org.springframework.boot.availability.AvailabilityState;
import org.springframework.boot.availability.LivenessState;
import org.springframework.boot.health.application.LivenessStateHealthIndicator;
import org.springframework.stereotype.Component;
import periodica.core.Internal;

/**
 * Fails the liveness probe once running out of memory has left the process unable to serve: a thread has died of it, a
 * class could not be initialised and never will be, or the heap has stayed full. An error that only ends its request does
 * not, or one client could have every replica restarted.
 */
@Component("livenessStateHealthIndicator")
@Internal
public final class Liveness extends LivenessStateHealthIndicator implements DisposableBean {
    /** The room that a few light requests need. */
    private static final int SPARE_BYTES = 16 << 20;

    private final Thread.@Nullable UncaughtExceptionHandler earlierHandler =
            Thread.getDefaultUncaughtExceptionHandler();
    private volatile boolean hasRunOut;
    private volatile boolean damaged;
    private volatile boolean heapInDoubt;

    Liveness(ApplicationAvailability availability) {
        super(availability);
        Thread.setDefaultUncaughtExceptionHandler(this::threadDied);
    }

    /** Takes note of what has ended a request. */
    public void note(Throwable failure) {
        if (ExceptionUtils.indexOfType(failure, OutOfMemoryError.class) >= 0) {
            hasRunOut = true;
            heapInDoubt = true;
        }
        if (hasRunOut && ExceptionUtils.indexOfType(failure, NoClassDefFoundError.class) >= 0) {
            damaged = true;
        }
    }

    @Override
    public void destroy() {
        Thread.setDefaultUncaughtExceptionHandler(earlierHandler);
    }

    @Override
    protected AvailabilityState getState(ApplicationAvailability availability) {
        if (heapInDoubt && hasRoom()) {
            heapInDoubt = false;
        }
        return damaged || heapInDoubt ? LivenessState.BROKEN : super.getState(availability);
    }

    private void threadDied(Thread thread, Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            damaged = true;
        }
        LoggerFactory.getLogger(Liveness.class).error("The thread {} has died", thread.getName(), failure);
    }

    private static boolean hasRoom() {
        try {
            return ByteBuffer.allocate(SPARE_BYTES).hasRemaining();
        } catch (OutOfMemoryError stillFull) {
            return false;
        }
    }
}
