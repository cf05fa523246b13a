/**
 * The alerts of a reliability report. An {@link periodica.fleet.alerts.AlertReview} judges each rate, by its {@link
 * periodica.fleet.alerts.ApprovedLevels approved level} or else by the {@link periodica.fleet.alerts.AlertRule}.
 */
@Internal
@NullMarked
package periodica.fleet.alerts;

import org.jspecify.annotations.NullMarked;
import periodica.core.Internal;
