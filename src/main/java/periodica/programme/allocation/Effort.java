package periodica.programme.allocation;

import java.util.function.BooleanSupplier;
import periodica.core.Budget;
import periodica.core.Internal;

/** The work that a search may do before it settles for the best that it has found. */
@Internal
public final class Effort {
    private final BooleanSupplier timeIsUp;
    private long stepsLeft;

    public Effort(long steps, BooleanSupplier timeIsUp) {
        this.stepsLeft = steps;
        this.timeIsUp = timeIsUp;
    }

    void step() {
        Budget.checkpoint(--stepsLeft);
    }

    boolean isSpent() {
        return stepsLeft <= 0 || isOutOfTime();
    }

    boolean isOutOfTime() {
        return timeIsUp.getAsBoolean();
    }
}
