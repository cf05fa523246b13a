/** What all routes share over HTTP: problems, limits and the front page. */
@NullMarked
package periodica.web;

import org.jspecify.annotations.NullMarked;
