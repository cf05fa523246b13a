/**
 * The steps that turn a sheet into one record per row, before any column gets its role. Each step is detected, unless an
 * option sets it, and each notes in the {@link periodica.formats.table.ReadLog} what it did and how to repeat it.
 *
 * <p>{@link periodica.formats.table.Stack} finds a list and {@link periodica.formats.layout.Unpivot} finds a grid. {@link
 * periodica.formats.layout.Steps} then fills down, filters and combines. Two steps need numbers and dates that have been
 * read, so their readers take them: the difference of running totals, and the combination of rows.
 */
@Internal
@NullMarked
package periodica.formats.layout;

import org.jspecify.annotations.NullMarked;
import periodica.core.Internal;
