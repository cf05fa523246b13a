/** Who may call the service, and what is logged of a call. */
@NullMarked
package periodica.web.access;

import org.jspecify.annotations.NullMarked;
