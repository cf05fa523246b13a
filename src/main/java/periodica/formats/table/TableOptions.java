package periodica.formats.table;

import org.jspecify.annotations.Nullable;

/**
 * How to read a table, where the file does not tell.
 *
 * @param sheet the name of the XLSX sheet, if several could hold the table
 * @param decimal the decimal mark, comma or point; needed only for numbers such as a lone 1,200
 * @param encoding the encoding of a text file, such as windows-1251; found from its bytes by default
 */
public record TableOptions(
        @Nullable String sheet,
        @Nullable String decimal,
        @Nullable String encoding) {
    public static final TableOptions NONE = new TableOptions(null, null, null);
}
