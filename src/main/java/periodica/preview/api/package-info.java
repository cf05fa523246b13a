/** The route that shows a table's cells, so that a client can let its user settle how they are read. */
@NullMarked
package periodica.preview.api;

import org.jspecify.annotations.NullMarked;
