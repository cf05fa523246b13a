/** Lives that depend on covariates, such as a temperature or a supplier. Start at {@link WeibullRegression}. */
@Internal
@NullMarked
package periodica.estimation.regression;

import org.jspecify.annotations.NullMarked;
import periodica.core.Internal;
