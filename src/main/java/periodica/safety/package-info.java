/** Flight safety: reliability of block diagrams, compliance with the norms, and fault search. */
@NullMarked
package periodica.safety;

import org.jspecify.annotations.NullMarked;
