/**
 * Finds out with what the removals of a part are associated. Start at {@link Investigation}.
 *
 * <p>The stays of the part are cut into an {@link Exposure}: unit hours and unscheduled removals, by every {@link Term} at
 * once. A {@link RateModel} is a Poisson regression on some of those terms. {@link RogueUnits} are found first and left out.
 * {@link Adjustments} finds what else must be allowed for, and a {@link Comparison} tests each {@link Factor}.
 */
@Internal
@NullMarked
package periodica.fleet.investigation;

import org.jspecify.annotations.NullMarked;
import periodica.core.Internal;
