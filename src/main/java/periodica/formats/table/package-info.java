/** Tables in CSV and XLSX, as people save them. What is ambiguous is asked about, never guessed. */
@NullMarked
package periodica.formats.table;

import org.jspecify.annotations.NullMarked;
