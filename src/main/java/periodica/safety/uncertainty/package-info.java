/**
 * The effect of uncertain rates on a probability, by random sampling. Start at {@link MonteCarlo}.
 */
@Internal
@NullMarked
package periodica.safety.uncertainty;

import org.jspecify.annotations.NullMarked;
import periodica.core.Internal;
