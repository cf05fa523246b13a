/** The routes under /intervals. */
@NullMarked
package periodica.interval.api;

import org.jspecify.annotations.NullMarked;
