package periodica.safety.tree;

import periodica.core.Internal;

/**
 * A number that is drawn once for each sample, independently of all others.
 *
 * @param events how many basic events depend on it
 */
@Internal
public record UncertainInput(String name, Deviate deviate, int events) {}
