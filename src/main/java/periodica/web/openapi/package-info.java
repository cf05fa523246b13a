/** The OpenAPI description, drawn from the routes' types, their Javadoc and the examples. */
@NullMarked
package periodica.web.openapi;

import org.jspecify.annotations.NullMarked;
