package periodica.numerics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import periodica.core.Internal;

/** Some integers as the key of a map. They must not change afterwards. */
@Internal
public record IntKey(int... values) {
    /** With the usual factor of 31, lists of multiples of one number would collide all the time. */
    private static final int SPREAD = 0x9E3779B1;

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IntKey key && Arrays.equals(values, key.values);
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (int value : values) {
            hash = Integer.rotateLeft((hash + value) * SPREAD, Short.SIZE);
        }
        return hash;
    }
}
