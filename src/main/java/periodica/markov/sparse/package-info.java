/** Uniformization for large graphs, with every neglected piece of probability accounted for. */
@NullMarked
package periodica.markov.sparse;

import org.jspecify.annotations.NullMarked;
