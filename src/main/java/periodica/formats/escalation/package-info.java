/** The tables of an escalation: the tasks with their proposed intervals, and the history of their findings. */
@Internal
@NullMarked
package periodica.formats.escalation;

import org.jspecify.annotations.NullMarked;
import periodica.core.Internal;
