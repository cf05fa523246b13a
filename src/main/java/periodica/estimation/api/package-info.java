/** The routes under /estimation, and records as JSON and tables give them. */
@NullMarked
package periodica.estimation.api;

import org.jspecify.annotations.NullMarked;
