/** An operator's records as they were given, each with the place that it came from. Nothing here has been cross-checked. */
@NullMarked
package periodica.fleet.log;

import org.jspecify.annotations.NullMarked;
