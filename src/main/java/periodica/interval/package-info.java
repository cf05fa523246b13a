/** Maintenance intervals: the entropy doctrine, limits at a double root, Poisson thresholds and economic optima. */
@NullMarked
package periodica.interval;

import org.jspecify.annotations.NullMarked;
