package periodica.numerics;

import org.jspecify.annotations.Nullable;

/** Answers hold null, and never NaN or an infinity, where a quantity has no value. */
public final class Finite {
    private Finite() {}

    public static @Nullable Double orNull(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
