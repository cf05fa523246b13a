/** Probabilities, dependability measures and sensitivities of a state graph. */
@NullMarked
package periodica.markov;

import org.jspecify.annotations.NullMarked;
