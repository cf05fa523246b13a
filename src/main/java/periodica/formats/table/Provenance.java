package periodica.formats.table;

import org.jspecify.annotations.Nullable;
import periodica.core.Internal;

/**
 * Where a row stood before the table was reshaped, besides its number.
 *
 * @param sheet the name of its sheet, if several sheets were stacked
 * @param column the header of its column, if the row was made from one cell of a grid
 */
@Internal
public record Provenance(@Nullable String sheet, @Nullable String column) {
    public static final Provenance NONE = new Provenance(null, null);
}
