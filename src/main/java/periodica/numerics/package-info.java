/**
 * Numerical methods that know nothing of maintenance. Most are here because a library's own keeps an absolute accuracy,
 * and a probability of 1e-20 needs a relative one.
 *
 * <p>{@link periodica.numerics.Roots} and {@link periodica.numerics.Newton} find zeros, {@link
 * periodica.numerics.QuasiNewton} finds a maximum, and {@link periodica.numerics.Quadrature} integrates. {@link
 * periodica.numerics.Tails} and {@link periodica.numerics.Poisson} give far tails of distributions. {@link
 * periodica.numerics.Decimals} reads a double as the decimal that its author wrote. The closed forms rest on {@link
 * periodica.numerics.Polynomial} and {@link periodica.numerics.BigComplex}.
 */
@NullMarked
package periodica.numerics;

import org.jspecify.annotations.NullMarked;
