/** Roots, quadrature, polynomials and wide numbers: nothing about maintenance. */
@NullMarked
package periodica.numerics;

import org.jspecify.annotations.NullMarked;
