/** Fault trees in the Open-PSA Model Exchange Format. */
@NullMarked
package periodica.formats.openpsa;

import org.jspecify.annotations.NullMarked;
