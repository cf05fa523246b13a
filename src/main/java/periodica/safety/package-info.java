/**
 * Flight safety: fault trees, block diagrams, compliance with the norms per flight hour, and fault search.
 *
 * <p>{@link periodica.safety.tree} holds a tree as it was written, and {@link periodica.safety.diagram.TopEvent}
 * compiles one of its gates into binary decision diagrams, which give its exact probability. Start at {@link
 * periodica.safety.Assessment}. It takes each event's chance in each flight between its checks, and {@link
 * periodica.safety.FlightAverage} averages the top event over those flights, and {@link
 * periodica.safety.TypicalFlights} does the same for its cut sets and its events' importance. {@code
 * ServiceLifeAverage} is the second figure that must keep the norm: it follows a new aircraft flight by flight. A {@link periodica.safety.Hazard} is a
 * failure condition with its norm, as in a functional hazard assessment, and not a hazard rate. {@link
 * periodica.safety.BlockDiagram} is a fault tree seen from the side of success, and {@link
 * periodica.safety.FaultSearch} stands alone. {@link periodica.safety.dynamic} solves the trees in which order matters.
 *
 * <p>A {@link periodica.safety.NormConstraint} gives the assessment's verdict in the form that a search over many
 * intervals needs: quick to test, and with bounds for intervals that are still open.
 */
@NullMarked
package periodica.safety;

import org.jspecify.annotations.NullMarked;
