/**
 * Periodica: reliability and maintenance intervals for aircraft systems.
 *
 * <p>Each subject ({@link periodica.markov}, {@link periodica.interval}, {@link periodica.estimation}, {@link
 * periodica.safety}, {@link periodica.fleet}, {@link periodica.programme}) is plain Java, with its routes in a subpackage
 * {@code api}. There a controller hands the request to a service, which has the subject compute, and makes the answer. {@link
 * periodica.formats} reads files, and {@link periodica.web} holds what all routes share. docs/development.md has the
 * diagram, and follows one request through it.
 */
@NullMarked
package periodica;

import org.jspecify.annotations.NullMarked;
