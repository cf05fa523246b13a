/** Routes that take files: their uploads, and their options as query parameters. */
@NullMarked
package periodica.web.files;

import org.jspecify.annotations.NullMarked;
