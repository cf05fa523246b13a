package periodica.web.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rows of text, numbers, enums and nulls under a header. The rows are made only when they are written. */
public record Table(List<String> header, Supplier<Stream<List<?>>> rows) {
    /** Reads one series' value at the time with this index. */
    public interface Cell<S> {
        @Nullable
        Object of(S series, int index);
    }

    /** Makes a row of each item, under comma-separated column names. */
    public static <T> Table of(String header, Collection<T> items, Function<T, List<?>> row) {
        return new Table(List.of(header.split(",")), () -> items.stream().map(row));
    }

    /** Makes a table of one row, under comma-separated column names. */
    public static Table summary(String header, @Nullable Object... cells) {
        return of(header, List.of(row(cells)), row -> row);
    }

    public static List<?> row(@Nullable Object... cells) {
        return Arrays.asList(cells);
    }

    public static Table overTime(double[] times, Map<String, double[]> series) {
        return overTime(times, series, (values, t) -> values[t]);
    }

    static <S> Table overTime(double[] times, Map<String, S> series, Cell<S> cell) {
        List<String> header =
                Stream.concat(Stream.of("time"), series.keySet().stream()).toList();
        return new Table(
                header,
                () -> IntStream.range(0, times.length).mapToObj(t -> {
                    List<@Nullable Object> row = new ArrayList<>();
                    row.add(times[t]);
                    series.values().forEach(values -> row.add(cell.of(values, t)));
                    return row;
                }));
    }
}
