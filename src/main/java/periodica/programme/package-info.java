/** The maintenance programme: a strategy for each item, and checks that hold all tasks. */
@NullMarked
package periodica.programme;

import org.jspecify.annotations.NullMarked;
