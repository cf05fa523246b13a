package periodica.fleet.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import periodica.core.Fault;

/**
 * Where an entry stands in the request.
 *
 * @param row its row in a file, or its index in a JSON list
 */
public record Origin(Source source, int row) {
    /** A table or a JSON list. */
    public interface Source {
        /** Places a fault at the cell of a field, which has its JSON name, or else at the whole row. */
        Fault locate(int row, @Nullable String field, String detail);
    }

    public Fault fault(@Nullable String field, String detail) {
        return source.locate(row, field, detail);
    }

    /** Spells the place for a message, as "removals.csv, row 12" or "/removals/11". */
    public String name() {
        return fault(null, "").place();
    }

    /** Makes an entry of each item of a JSON list, with its place in that list. {@code entry} gives null for an item whose fault it has reported. */
    public static <T, E> List<E> entries(
            String list, @Nullable List<T> given, BiFunction<T, Origin, @Nullable E> entry) {
        List<T> items = Objects.requireNonNullElse(given, List.of());
        Source source = (index, field, detail) ->
                Fault.at("/" + list + "/" + index + (field == null ? "" : "/" + field), detail);
        List<E> entries = new ArrayList<>(items.size());
        for (int i = 0; i < items.size(); i++) {
            E made = entry.apply(items.get(i), new Origin(source, i));
            if (made != null) {
                entries.add(made);
            }
        }
        return entries;
    }
}
