package periodica.formats.table;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import periodica.core.Internal;
import periodica.core.Warning;
import periodica.core.WarningCode;

/**
 * How an uploaded file was read.
 *
 * @param format The format of the file: csv, text (fixed-width), html, xlsx, xls, ods, xml (Excel 2003) or prism.
 * @param encoding The character encoding of the file, if it is a text file.
 * @param delimiter The character that separates the cells, if the file is a CSV file.
 * @param sheet The name of the sheet that was read, if the file is a workbook. If several sheets were
 *     stacked, it is the first of them.
 * @param decimalMark The decimal mark, comma or point, if any number in the file showed which is used.
 * @param headerRow The number of the header row, counted from 1.
 * @param columns The header of the column from which each field was read, by field name.
 * @param ignoredColumns The headers of the columns that were not used.
 * @param rowsUsed The number of data rows that were read.
 * @param otherRows The rows that are not empty and were not read as data. Null for a PRISM file.
 * @param columnRoles How each column of the table was read. Null for a PRISM file.
 * @param steps The steps that reshaped the table. Null for a PRISM file.
 * @param settings The query parameters that repeat this reading without a guess, by name. Send them with the next export
 *     of the same layout, which is then refused if its headers have changed. Null for a PRISM file.
 */
public record FileReading(
        String format,
        @Nullable String encoding,
        @Nullable String delimiter,
        @Nullable String sheet,
        @Nullable String decimalMark,
        @Nullable Integer headerRow,
        Map<String, String> columns,
        List<String> ignoredColumns,
        int rowsUsed,
        @Internal @Nullable List<OtherRow> otherRows,
        @Internal @Nullable List<ColumnReading> columnRoles,
        @Internal @Nullable List<StepReading> steps,
        @Internal @Nullable Map<String, String> settings) {

    /** A reading without its steps and settings. The released signature fixes the number of parameters. */
    @SuppressWarnings("checkstyle:ParameterNumber")
    public FileReading(
            String format,
            @Nullable String encoding,
            @Nullable String delimiter,
            @Nullable String sheet,
            @Nullable String decimalMark,
            @Nullable Integer headerRow,
            Map<String, String> columns,
            List<String> ignoredColumns,
            int rowsUsed,
            @Nullable List<OtherRow> otherRows,
            @Nullable List<ColumnReading> columnRoles) {
        this(
                format,
                encoding,
                delimiter,
                sheet,
                decimalMark,
                headerRow,
                columns,
                ignoredColumns,
                rowsUsed,
                otherRows,
                columnRoles,
                null,
                null);
    }

    /** A reading without the lists of rows and columns. The released signature fixes the number of parameters. */
    @SuppressWarnings("checkstyle:ParameterNumber")
    public FileReading(
            String format,
            @Nullable String encoding,
            @Nullable String delimiter,
            @Nullable String sheet,
            @Nullable String decimalMark,
            @Nullable Integer headerRow,
            Map<String, String> columns,
            List<String> ignoredColumns,
            int rowsUsed) {
        this(format, encoding, delimiter, sheet, decimalMark, headerRow, columns, ignoredColumns, rowsUsed, null, null);
    }

    /** Warns of a legacy code page that was chosen from the bytes, and not by the user. */
    public List<Warning> warnings(TableOptions options) {
        return options.encoding() == null && encoding != null && !encoding.startsWith("UTF")
                ? List.of(WarningCode.ENCODING_GUESSED
                        .warning("The file is not UTF-8, so it was read as " + encoding
                                + ". If names look wrong, specify the correct encoding with the option `encoding`.")
                        .withParameter("encoding"))
                : List.of();
    }

    FileReading with(
            List<OtherRow> rows, List<ColumnReading> roles, List<StepReading> taken, Map<String, String> used) {
        return new FileReading(
                format,
                encoding,
                delimiter,
                sheet,
                decimalMark,
                headerRow,
                columns,
                ignoredColumns,
                rowsUsed,
                rows,
                roles,
                taken,
                used);
    }
}
