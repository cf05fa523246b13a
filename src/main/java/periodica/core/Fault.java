package periodica.core;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing wrong with an input, and where it is.
 *
 * @param pointer JSON pointer to the field; absent for a file or a query parameter
 * @param parameter the query parameter at fault, or the one that would settle the matter
 * @param file the file's name, where several were sent
 * @param row line or row of the file, counted from 1
 * @param column the column's header, or its number if it has none
 * @param detail the cause
 * @param columns the table's headers as they were read, if a parameter would settle the fault
 */
public record Fault(
        @Nullable String pointer,
        @Nullable String parameter,
        @Nullable String file,
        @Nullable Integer row,
        @Nullable String column,
        String detail,
        @Internal @Nullable List<String> columns) {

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
        return new Fault(pointer, parameter, name, row, column, detail, columns);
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
                        row == null ? null : "row " + row,
                        column == null ? null : "column " + column)
                .filter(part -> part != null && !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
