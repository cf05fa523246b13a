package periodica.formats.table;

import org.jspecify.annotations.Nullable;
import periodica.core.Internal;

/**
 * How a column was read.
 *
 * @param column counted from 1
 * @param header with its rows joined, if it has several
 * @param role the field that it was read as; null if it was not used
 * @param unit what its header or its cells count in; null if they do not say
 */
@Internal
public record ColumnReading(
        int column,
        String header,
        @Nullable String role,
        @Nullable String unit) {}
