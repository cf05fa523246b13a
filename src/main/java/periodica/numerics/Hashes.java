package periodica.numerics;

import periodica.core.Internal;

/** Hashes that may be added up, to tell collections apart whatever their order. */
@Internal
public final class Hashes {
    private Hashes() {}

    /** Scatters the bits of a number; no two numbers give the same result. */
    public static long mix(long value) {
        long mixed = (value + 0x9E3779B97F4A7C15L) * 0xD6E8FEB86659FD93L;
        mixed = (mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L;
        return mixed ^ (mixed >>> 32);
    }
}
