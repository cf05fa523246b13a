/** The matrix exponential without subtraction, whose cost grows only with the logarithm of rate times time. */
@NullMarked
package periodica.markov.dense;

import org.jspecify.annotations.NullMarked;
