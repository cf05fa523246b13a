/** The state graph as its author wrote it, and as the solvers read it. */
@NullMarked
package periodica.markov.graph;

import org.jspecify.annotations.NullMarked;
