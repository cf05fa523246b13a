/** Closed forms of small graphs: exact polynomials, and roots and constants in as many digits as they need. */
@NullMarked
package periodica.markov.exact;

import org.jspecify.annotations.NullMarked;
