/** From operating records to rates and life laws. */
@NullMarked
package periodica.estimation;

import org.jspecify.annotations.NullMarked;
