/** State graphs from PRISM exports, tables of arcs and rate matrices. */
@NullMarked
package periodica.formats.graph;

import org.jspecify.annotations.NullMarked;
