package periodica.formats.records;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import periodica.core.NumberOrText;
import periodica.formats.table.Column;
import periodica.formats.table.Content;
import periodica.formats.table.Line;
import periodica.formats.table.Roles;
import periodica.formats.table.TableColumn;
import periodica.formats.words.Meaning;

/** The columns of a removal list that the user has named as covariates. */
final class CovariateColumns {
    private final CovariateOptions named;
    private final List<Column> assigned = new ArrayList<>();

    /** Many rows have the same text, and share one copy of it. */
    private final Map<String, NumberOrText> texts = new HashMap<>();

    private boolean hasAdvised;

    CovariateColumns(CovariateOptions named) {
        this.named = named;
    }

    /** Returns the columns to look for. Their cells decide later whether they are read as numbers. */
    List<Column> wanted() {
        return named.names().stream()
                .map(header -> column(header, Content.TEXT))
                .toList();
    }

    void assign(Roles roles) {
        for (String header : named.names()) {
            List<TableColumn> found = roles.candidates(column(header, Content.TEXT));
            boolean isQuantity =
                    !named.isCategory(header) && found.stream().allMatch(CovariateColumns::holdsQuantities);
            Column column = column(header, isQuantity ? Content.ANY_NUMBER : Content.TEXT);
            roles.assign(column, found);
            assigned.add(column);
        }
        roles.table().log().setting("covariateColumns", named.covariateColumns());
        roles.table().log().setting("categoryColumns", named.categoryColumns());
    }

    List<NumberOrText> read(Line line) {
        NumberOrText[] values = new NumberOrText[assigned.size()];
        for (int j = 0; j < values.length; j++) {
            Column column = assigned.get(j);
            values[j] = column.numeric()
                    ? number(line, column)
                    : texts.computeIfAbsent(line.name(column), NumberOrText.Text::new);
        }
        return List.of(values);
    }

    private NumberOrText number(Line line, Column column) {
        double value = line.number(column);
        if (Double.isNaN(value) && line.has(column) && !hasAdvised) {
            hasAdvised = true;
            line.fault(
                    column,
                    "categoryColumns",
                    "This covariate was read as a number. If its values are categories, list it in the option `categoryColumns`.");
        }
        return new NumberOrText.Numeric(value);
    }

    /** Part numbers, and codes such as 01, are names. */
    private static boolean holdsQuantities(TableColumn found) {
        return found.holdsNumbers()
                && !found.heading().has(Meaning.PART_NUMBER)
                && found.values().stream().noneMatch(value -> value.matches("0\\d+"));
    }

    /** The field differs from the header, because a header such as "mode" is also the field of another column. */
    private static Column column(String header, Content content) {
        Column headed = Column.headed(header, content);
        return new Column("covariate " + header, headed.headers(), headed.numeric(), true, null, headed.role());
    }
}
