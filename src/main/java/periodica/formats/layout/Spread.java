package periodica.formats.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import periodica.core.Words;
import periodica.formats.table.Column;
import periodica.formats.table.ColumnSchema;
import periodica.formats.table.Heading;
import periodica.formats.table.Provenance;
import periodica.formats.table.Row;
import periodica.formats.table.StepReading.ReshapingStep;
import periodica.formats.table.Table;
import periodica.formats.table.TableColumn;
import periodica.formats.words.Vocabulary;

/** The step that gives each measure its own column, where one column holds the numbers and another says what they count. */
public final class Spread {
    private Spread() {}

    /** Returns the list with a column for each measure, if one of its columns names the measures of its {@code values}. */
    public static Optional<Table> of(Table list, Column values, ColumnSchema schema) {
        List<TableColumn> numbers = list.surest(values);
        for (TableColumn names : list.columns()) {
            if (numbers.size() == 1 && Measure.isNamedIn(names, list.file().vocabulary())) {
                String description =
                        "The column " + Words.quote(names.title()) + " says whether each row gives hours or cycles.";
                list.log().step(ReshapingStep.COMBINE, Unpivot.PARAMETER, true, description);
                return Optional.of(apply(list, names, numbers.get(0), schema));
            }
        }
        return Optional.empty();
    }

    static Table apply(Table table, TableColumn names, TableColumn values, ColumnSchema schema) {
        Vocabulary vocabulary = table.file().vocabulary();
        List<Heading> headings = new ArrayList<>();
        for (TableColumn column : table.columns()) {
            boolean isSpread = column.equals(names) || column.equals(values);
            headings.add(isSpread ? column.heading().meaning(Heading.NONE) : column.heading());
        }
        List<String> measures = new ArrayList<>();
        Map<String, Integer> places = new HashMap<>();
        for (String name : names.values()) {
            String measure = Measure.in(Heading.of(name, vocabulary))
                    .map(Measure::header)
                    .orElse(name);
            if (!measures.contains(measure)) {
                measures.add(measure);
                headings.add(Heading.of(measure, vocabulary));
            }
            places.put(name, table.columns().size() + measures.indexOf(measure));
        }
        UnaryOperator<Row> spread = row -> {
            table.requireWhole(row);
            Integer place = places.get(row.cell(names.index()).text());
            if (place == null) {
                throw table.invalid(null, row, names, "Mark each row as hours or cycles, for example with FH or FC.");
            }
            String column = Objects.requireNonNullElse(row.provenance().column(), values.title());
            return row.with(place, row.cell(values.index()))
                    .from(new Provenance(row.provenance().sheet(), column));
        };
        Table.Rows rows = visitor -> table.anyRow(row -> !visitor.test(spread.apply(row)));
        Table result = table.replaced(headings, schema, rows, UnaryOperator.identity());
        result.mark(names.index(), Table.Use.MEASURES);
        result.mark(values.index(), Table.Use.MEASURES);
        table.columns().forEach(column -> result.mark(column.index(), table.useOf(column)));
        places.values().forEach(place -> result.mark(place, Table.Use.MADE));
        return result;
    }
}
