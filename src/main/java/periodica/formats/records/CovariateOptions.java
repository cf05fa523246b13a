package periodica.formats.records;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.formats.table.Column;

/**
 * Options that name the covariates in a removal list, for a Weibull regression.
 *
 * @param covariateColumns The headers of the columns that contain covariates. A column of numbers is read as a quantity, and any other column as categories.
 * @param categoryColumns The headers of the covariates that are categories even if their cells are numbers, such as the number of a shop.
 */
public record CovariateOptions(
        @Nullable List<String> covariateColumns, @Nullable List<String> categoryColumns) {
    /** Returns the headers of all covariates, each only once. */
    public List<String> names() {
        Map<String, String> byKey = new LinkedHashMap<>();
        Stream.of(covariateColumns, categoryColumns)
                .filter(Objects::nonNull)
                .flatMap(List::stream)
                .forEach(header -> byKey.putIfAbsent(Column.key(header), header));
        return List.copyOf(byKey.values());
    }

    boolean isCategory(String header) {
        return categoryColumns != null
                && categoryColumns.stream().map(Column::key).anyMatch(Column.key(header)::equals);
    }
}
