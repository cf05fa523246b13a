package periodica.core;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One error in the input, with its location.
 *
 * @param pointer The JSON pointer to the field that has the error. Absent if the error is in a file or a query
 *     parameter.
 * @param parameter The query parameter that has the error, or the query parameter that would resolve it.
 * @param file The name of the file that has the error, if several files were sent.
 * @param row The number of the line or row of the file that has the error, counted from 1.
 * @param column The header of the column that has the error, or the column's number if it has no header.
 * @param detail A description of the cause of the error.
 * @param columns The table's column headers as they were read. Given if a query parameter would resolve the error.
 * @param sheet The name of the sheet that has the error. Given if the workbook has several sheets.
 * @param part The name of the table that has the error, such as removals. Given if the request can have several tables.
 * @param suggestion A list for the query parameter that would resolve the error. Check it before you use it.
 */
public record Fault(
        @Nullable String pointer,
        @Nullable String parameter,
        @Nullable String file,
        @Nullable Integer row,
        @Nullable String column,
        String detail,
        @Internal @Nullable List<String> columns,
        @Internal @Nullable String sheet,
        @Internal @Nullable String part,
        @Internal @Nullable List<String> suggestion) {

    public Fault(
            @Nullable String pointer,
            @Nullable String parameter,
            @Nullable String file,
            @Nullable Integer row,
            @Nullable String column,
            String detail,
            @Nullable List<String> columns) {
        this(pointer, parameter, file, row, column, detail, columns, null, null, null);
    }

    public Fault(
            @Nullable String pointer,
            @Nullable String parameter,
            @Nullable String file,
            @Nullable Integer row,
            @Nullable String column,
            String detail) {
        this(pointer, parameter, file, row, column, detail, null);
    }

    public static Fault at(String pointer, String detail) {
        return new Fault(pointer, null, null, null, null, detail);
    }

    public static Fault ofParameter(String parameter, String detail) {
        return new Fault(null, parameter, null, null, null, detail);
    }

    public static Fault ofFile(String detail) {
        return new Fault(null, null, null, null, null, detail);
    }

    public static Fault inRow(int row, @Nullable String column, String detail) {
        return new Fault(null, null, null, row, column, detail);
    }

    public Fault inFile(String name) {
        return new Fault(pointer, parameter, name, row, column, detail, columns, sheet, part, suggestion);
    }

    @Internal
    public Fault onSheet(@Nullable String name) {
        return new Fault(pointer, parameter, file, row, column, detail, columns, name, part, suggestion);
    }

    @Internal
    public Fault suggesting(List<String> items) {
        return new Fault(pointer, parameter, file, row, column, detail, columns, sheet, part, items);
    }

    /** Returns the place and the cause as one sentence. */
    public String describe() {
        return place().isEmpty() ? detail : place() + ": " + detail;
    }

    /** Returns the place alone; empty if there is none. */
    @Internal
    public String place() {
        return Stream.of(
                        pointer,
                        parameter == null ? null : "parameter " + parameter,
                        file,
                        sheet == null ? null : "sheet " + sheet,
                        row == null ? null : "row " + row,
                        column == null ? null : "column " + column)
                .filter(part -> part != null && !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
