package periodica.formats.table;

import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import periodica.core.Internal;

/**
 * A column that fills a field of a JSON object.
 *
 * @param path the field's name, after those of the objects that it lies in, as in life/shape; empty if the value is a map of several fields
 * @param value reads it from a line, and reports a cell that cannot be read; null leaves the field out
 * @param mayHold whether a column of the file, whose header fits, could hold this field
 */
@Internal
public record Field(
        String path, Column column, Function<Line, @Nullable Object> value, Predicate<TableColumn> mayHold) {

    public Field(String path, Column column, Function<Line, @Nullable Object> value) {
        this(path, column, value, found -> true);
    }
    /** A name that every row must have. */
    public static Field name(Column column) {
        return of(column.asRequired(), Line::name);
    }

    /** A yes or a no that every row must have. */
    public static Field flag(Column column) {
        return of(column.asRequired(), Line::flag);
    }

    /** A yes or a no that a row may leave empty. */
    public static Field optionalFlag(Column column) {
        return new Field(column.field(), column, line -> line.isBlank(column) ? null : line.flag(column));
    }

    /**
     * One of a few words, which the request checks. A column that has none of them is about something else, and is left
     * unused.
     *
     * @param words the word for each spelling, which is in lower case
     */
    public static Field choice(Column column, Map<String, String> words) {
        UnaryOperator<String> key = text -> text.strip().toLowerCase(Locale.ROOT);
        return new Field(
                column.field(),
                column,
                line -> line.isBlank(column)
                        ? null
                        : words.getOrDefault(key.apply(line.text(column)), line.text(column)),
                found -> found.isEmpty() || found.values().stream().map(key).anyMatch(words::containsKey));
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
        return new Field(otherPath, column, value, mayHold);
    }

    /** Gives its role to the column of the file that holds it. */
    public void assign(Roles roles) {
        roles.assign(
                column,
                roles.surest(
                        column,
                        roles.candidates(column).stream().filter(mayHold).toList()));
    }

    private static Field of(Column column, BiFunction<Line, Column, Object> reader) {
        return new Field(
                column.field(),
                column,
                line -> column.required() || line.has(column) ? reader.apply(line, column) : null);
    }
}
