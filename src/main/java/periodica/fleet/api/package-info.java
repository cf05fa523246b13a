/** The routes under /fleet, and the fleet's records as the plan takes them too. */
@NullMarked
package periodica.fleet.api;

import org.jspecify.annotations.NullMarked;
