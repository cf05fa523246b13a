/** Strict JSON in, and JSON or CSV out. */
@NullMarked
package periodica.web.json;

import org.jspecify.annotations.NullMarked;
