/**
 * Flights with deferred failures, as a minimum equipment list (MEL) allows them. {@link DispatchStates} finds the states of a
 * failure condition, and {@link DispatchFigures} weights their probabilities by time.
 */
@Internal
@NullMarked
package periodica.safety.dispatch;

import org.jspecify.annotations.NullMarked;
import periodica.core.Internal;
