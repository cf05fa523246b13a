/** Binary decision diagrams of fault trees: simplification, modules, variable order, and what is read off them. */
@NullMarked
package periodica.safety.diagram;

import org.jspecify.annotations.NullMarked;
