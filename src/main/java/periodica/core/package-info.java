/** What every computation shares: its budget, its helper threads, and its ways to refuse or warn. */
@NullMarked
package periodica.core;

import org.jspecify.annotations.NullMarked;
