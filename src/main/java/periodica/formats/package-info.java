/** Files as they arrive: bytes, gzip and text encodings. */
@NullMarked
package periodica.formats;

import org.jspecify.annotations.NullMarked;
