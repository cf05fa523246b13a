/** What all routes share over HTTP: problems and limits. */
@NullMarked
package periodica.web;

import org.jspecify.annotations.NullMarked;
