package periodica.safety.tree;

import periodica.core.Internal;

/**
 * A number that is drawn once for each sample, independently of all others.
 *
 * @param events how many basic events depend on it
 * @param isInverse whether a low value raises their probabilities, as that of a mean time between failures does
 */
@Internal
public record UncertainInput(String name, Deviate deviate, int events, boolean isInverse) {}
