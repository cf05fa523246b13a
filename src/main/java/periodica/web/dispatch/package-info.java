/** Routes that call other routes in process: comparisons and batches. */
@NullMarked
package periodica.web.dispatch;

import org.jspecify.annotations.NullMarked;
