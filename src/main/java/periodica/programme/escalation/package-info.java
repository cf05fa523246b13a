/**
 * Decides from the findings of scheduled tasks whether their intervals may be extended. Start at {@link Escalation}.
 *
 * <p>{@code TaskHistory} gives each accomplishment its interval. {@code TaskEvidence} tests the assumptions, computes the {@code
 * FindingBounds} and draws a verdict from them. {@code SafetyReview} then stops the intervals that would break a safety objective.
 */
@Internal
@NullMarked
package periodica.programme.escalation;

import org.jspecify.annotations.NullMarked;
import periodica.core.Internal;
