/** Where a chain ends up and how long it stays on the way, found without subtraction. */
@NullMarked
package periodica.markov.longrun;

import org.jspecify.annotations.NullMarked;
