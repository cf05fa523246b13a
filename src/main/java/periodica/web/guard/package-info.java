/** Keeps one request from hurting the others: body size, deadline, and shares of processor and memory. */
@NullMarked
package periodica.web.guard;

import org.jspecify.annotations.NullMarked;
