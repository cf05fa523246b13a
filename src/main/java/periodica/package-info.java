/** Periodica: reliability and maintenance intervals as a stateless REST service. */
@NullMarked
package periodica;

import org.jspecify.annotations.NullMarked;
