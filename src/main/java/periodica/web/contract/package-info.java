/** The words in which requests and answers are declared: self-checks, limits, times, curves and tables. */
@NullMarked
package periodica.web.contract;

import org.jspecify.annotations.NullMarked;
