/** The damage peak: the time at which a state is most probable, within limits on other states. */
@NullMarked
package periodica.interval.peak;

import org.jspecify.annotations.NullMarked;
