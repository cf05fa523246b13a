package periodica.safety.tree;

import org.jspecify.annotations.Nullable;

/**
 * A basic event, independent of all others.
 *
 * @param inspectionInterval for a hidden failure, the time between its checks
 */
public record Event(
        String name, Occurrence occurrence, @Nullable Double inspectionInterval) {}
