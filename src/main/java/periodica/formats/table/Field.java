package periodica.formats.table;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import periodica.core.Internal;

/**
 * A column that fills a field of a JSON object.
 *
 * @param path the field's name, after those of the objects that it lies in, as in life/shape; empty if the value is a map of several fields
 * @param value reads it from a line, and reports a cell that cannot be read; null leaves the field out
 */
@Internal
public record Field(String path, Column column, Function<Line, @Nullable Object> value) {
    /** A name that every row must have. */
    public static Field name(Column column) {
        return of(column.asRequired(), Line::name);
    }

    /** A yes or a no that every row must have. */
    public static Field flag(Column column) {
        return of(column.asRequired(), Line::flag);
    }

    public static Field number(Column column) {
        return of(column, Line::number);
    }

    /** A number that is not negative. */
    public static Field amount(Column column) {
        return of(column, Line::amount);
    }

    public static Field positive(Column column) {
        return of(column, Line::positive);
    }

    /** Returns the same under another path than the column's own name. */
    public Field at(String otherPath) {
        return new Field(otherPath, column, value);
    }

    private static Field of(Column column, BiFunction<Line, Column, Object> reader) {
        return new Field(
                column.field(),
                column,
                line -> column.required() || line.has(column) ? reader.apply(line, column) : null);
    }
}
