/** The routes under /safety. */
@NullMarked
package periodica.safety.api;

import org.jspecify.annotations.NullMarked;
