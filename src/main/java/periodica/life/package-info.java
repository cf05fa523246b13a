/** Life laws: distributions of the time to an event. */
@NullMarked
package periodica.life;

import org.jspecify.annotations.NullMarked;
