package periodica.formats.table;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import periodica.formats.words.Meaning;
import periodica.formats.words.Unit;
import periodica.formats.words.Vocabulary;

/** Recognises a list that starts with its first record, and guesses the columns from their cells. */
final class Headerless {
    private Headerless() {}

    /** Returns whether the first row has numbers or dates, and has them in the same places as most other rows. */
    static boolean startsWithData(List<Row> head, CellWords words) {
        Function<Row, String> pattern = row -> row.cells().subList(0, row.width()).stream()
                .map(cell -> words.isDate(cell) ? "d" : words.isNumber(cell) ? "n" : "-")
                .collect(Collectors.joining())
                .replaceFirst("-+$", "");
        String first = head.isEmpty() ? "" : pattern.apply(head.get(0));
        return !first.isEmpty()
                && 2 * head.stream().map(pattern).filter(first::equals).count() > head.size();
    }

    /** Names each column by its number. The only column of dates, of numbers or of registrations also gets that meaning. */
    static List<Heading> headings(List<Row> head, ColumnSchema schema, Vocabulary vocabulary, CellWords words) {
        List<TableColumn> columns =
                ColumnSamples.of(List.of(), Table.Rows.of(head), words).columns();
        boolean needsParts = schema.columns().stream()
                .anyMatch(column -> column.required() && column.role().isNamedBy(Meaning.PART));
        List<String> guesses =
                columns.stream().map(column -> guess(column, needsParts)).toList();
        return columns.stream()
                .map(column -> {
                    String guess = guesses.get(column.index());
                    return new Heading("", Set.of(column.title()), "", "", List.of(), Unit.NONE)
                            .meaning(Heading.of(Collections.frequency(guesses, guess) == 1 ? guess : "", vocabulary));
                })
                .toList();
    }

    private static String guess(TableColumn column, boolean needsParts) {
        if (column.isEmpty()
                || column.isRunningNumber()
                || column.says(Meaning.FAILURE)
                || column.says(Meaning.SUSPENSION)) {
            return "";
        }
        if (column.values().stream().allMatch(text -> Titles.registration(text).isPresent())) {
            return "aircraft";
        }
        return column.holdsDates() || column.values().stream().allMatch(Titles::isMonth)
                ? "date"
                : column.holdsNumbers() ? "time" : needsParts ? "part" : "";
    }
}
