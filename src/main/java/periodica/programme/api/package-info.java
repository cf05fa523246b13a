/** The routes under /programme, and their tables. */
@NullMarked
package periodica.programme.api;

import org.jspecify.annotations.NullMarked;
