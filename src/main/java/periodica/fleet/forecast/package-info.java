/**
 * Removals to come, from the ages that the units have today.
 *
 * <p>{@link periodica.fleet.forecast.Forecast} is the way in. Each unit first lives out its {@code ResidualLife}. If it
 * is replaced, {@code Renewals} counts its successors' failures. The units' counts are added up as {@code
 * periodica.numerics.CountDistribution}s.
 */
@Internal
@NullMarked
package periodica.fleet.forecast;

import org.jspecify.annotations.NullMarked;
import periodica.core.Internal;
