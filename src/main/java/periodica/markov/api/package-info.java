/** The routes under /markov, and the state graph as requests give it. */
@NullMarked
package periodica.markov.api;

import org.jspecify.annotations.NullMarked;
