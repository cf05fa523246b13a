/**
 * Pilot reports and operational interruptions. An {@link periodica.fleet.events.EventLog} checks them against the fleet's
 * flying. An {@link periodica.fleet.events.EventReport} counts them by aircraft type and by ATA chapter, and {@link
 * periodica.fleet.events.RepeatDefect} finds the defects that come back.
 */
@Internal
@NullMarked
package periodica.fleet.events;

import org.jspecify.annotations.NullMarked;
import periodica.core.Internal;
