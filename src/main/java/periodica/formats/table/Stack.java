package periodica.formats.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.Fault;
import periodica.core.Internal;
import periodica.core.InvalidInputException;
import periodica.core.Words;
import periodica.formats.table.StepReading.ReshapingStep;
import periodica.formats.words.Meaning;
import periodica.formats.words.Vocabulary;

/** The step that finds a table in a file, and puts its parts below each other if it is divided among sheets. */
@Internal
public final class Stack {
    private static final String PARAMETER = "stack";
    private static final long BYTES_PER_HASH = 70;

    /** A sheet with one of these words in its name does not continue the table of the others. */
    private static final Set<Meaning> APART = Set.of(
            Meaning.SUMMARY,
            Meaning.TOTAL,
            Meaning.VOID,
            Meaning.CANCELLED,
            Meaning.PERHAPS_VOID,
            Meaning.FORECAST,
            Meaning.AT_INSTALLATION);

    /** Rows with fewer cells, such as an age and a status, can be equal by chance. */
    private static final int CELLS_OF_A_UNIQUE_ROW = 3;

    private Stack() {}

    public static Table find(TableFile file, ColumnSchema schema) {
        List<Header> headers = headers(file, schema);
        Header best = headers.get(0);
        List<Header> rivals = headers.stream()
                .filter(header -> header.sheet().name() != null
                        && header.isComplete()
                        && header.found() >= Math.min(HeaderSearch.ROLES_OF_A_TABLE, best.found()))
                .filter(header -> header.schema().equals(schema) || sharesMost(header, best))
                .sorted(Comparator.comparingInt(header -> file.sheets().indexOf(header.sheet())))
                .toList();
        List<Header> chosen = rivals.size() > 1 ? toStack(file, rivals, Header::sheet) : List.of(best);
        List<Sheet> sheets = chosen.stream().map(Header::sheet).toList();
        if (chosen.size() > 1 && file.options().stack() == null && !areAlike(chosen)) {
            throw choice(file, sheets, ". Their headers differ.");
        }
        if (chosen.size() > 1 && file.options().stack() == null && mayNameParts(chosen, file.vocabulary())) {
            throw choice(
                    file,
                    sheets,
                    ". If these are the names of different parts, their lives must be kept apart. To do so, add 'part' to the option "
                            + file.option("fillFromTitles") + " when you stack the sheets.");
        }
        Table.Source source = source(
                file,
                sheets,
                sheet -> HeaderSearch.in(file, List.of(sheet), best.schema()).stream()
                        .anyMatch(other -> (other.isComplete() && other.schema().equals(schema))
                                || 2 * other.found() >= Math.max(1, best.found())));
        source.log()
                .setting(
                        "headerRow",
                        best.rows().isEmpty()
                                ? Integer.valueOf(0)
                                : file.options().headerRow());
        Table table = join(chosen.stream()
                .map(header -> FirstPass.of(source, header, chosen.size() > 1))
                .toList());
        if (chosen.size() > 1) {
            checkForCopies(table, sheets);
        }
        return table;
    }

    /** Returns those of several sheets, each of which holds the table, that are read. */
    public static <T> List<T> toStack(TableFile file, List<T> all, Function<T, Sheet> sheet) {
        if (all.size() > 1 && Boolean.FALSE.equals(file.options().stack())) {
            throw choice(file, all.stream().map(sheet).toList(), ".");
        }
        Function<T, String> name = each -> String.valueOf(sheet.apply(each).name());
        // "Planned" is a forecast beside "Actual", but a status beside "Unplanned".
        boolean byStatus = all.stream()
                .allMatch(each ->
                        Titles.status(name.apply(each), file.vocabulary()).isPresent());
        return Roles.preferring(
                all,
                each -> byStatus
                        || !Heading.of(name.apply(each), file.vocabulary()).hasAny(APART));
    }

    /** Starts to read some sheets, and warns of the others that seem to hold a part of the table. */
    public static Table.Source source(TableFile file, List<Sheet> sheets, Predicate<Sheet> fits) {
        Table.Source source = new Table.Source(file, sheets.get(0));
        source.log().unreadSheets(fits.and(sheet -> !sheets.contains(sheet)));
        source.log()
                .setting(
                        PARAMETER,
                        sheets.size() > 1 ? Boolean.TRUE : file.options().stack());
        if (sheets.size() > 1) {
            source.log()
                    .guess(
                            ReshapingStep.STACK,
                            PARAMETER,
                            file.options().stack() == null,
                            "The sheets " + names(sheets) + " were read as one table.");
        }
        return source;
    }

    /** Puts tables below each other. Columns with the same header become one, whatever their order. */
    public static Table join(List<Table> tables) {
        if (tables.size() == 1) {
            return tables.get(0);
        }
        Map<String, Integer> places = new HashMap<>();
        List<Heading> headings = new ArrayList<>();
        List<Table.@Nullable Use> uses = new ArrayList<>();
        List<int[]> moves = new ArrayList<>();
        for (Table table : tables) {
            Map<String, Integer> repeats = new HashMap<>();
            moves.add(table.columns().stream()
                    .mapToInt(column -> {
                        String key = Column.key(column.heading().text());
                        int place = places.computeIfAbsent(
                                key + " " + repeats.merge(key, 1, Integer::sum), added -> headings.size());
                        if (place == headings.size()) {
                            headings.add(column.heading());
                            uses.add(table.useOf(column));
                        }
                        return place;
                    })
                    .toArray());
        }
        Table.Rows rows = visitor -> {
            for (int i = 0; i < tables.size(); i++) {
                int[] move = moves.get(i);
                if (tables.get(i)
                        .anyRow(row -> !visitor.test(moved(row, move, headings.size())))
                        .isPresent()) {
                    return;
                }
            }
        };
        Table joined =
                tables.get(0).replaced(headings, tables.get(0).header().schema(), rows, UnaryOperator.identity());
        IntStream.range(0, uses.size()).forEach(place -> joined.mark(place, uses.get(place)));
        return joined;
    }

    /** Returns the header of each sheet, the best first. Only if none is complete may the titles give a column. */
    private static List<Header> headers(TableFile file, ColumnSchema schema) {
        Integer row = file.options().headerRow();
        if (row != null && row < 0) {
            throw file.invalid(Fault.ofParameter("headerRow", "The value must be at least 0."));
        }
        List<Header> headers = HeaderSearch.in(file, file.candidates(), schema);
        if (headers.isEmpty()) {
            throw file.invalid(
                    row == null
                            ? Fault.ofFile("The file is empty.")
                            : Fault.ofParameter("headerRow", "The file has nothing in row " + row + " or below it."));
        }
        if (headers.get(0).isComplete() || schema.inTitles().isEmpty()) {
            return headers;
        }
        List<Header> besideTitles = HeaderSearch.in(file, file.candidates(), schema.besideTitles());
        return besideTitles.get(0).isComplete() ? besideTitles : headers;
    }

    private static boolean sharesMost(Header one, Header other) {
        return 2 * one.keys().stream().filter(other.keys()::contains).count()
                > other.keys().size();
    }

    private static boolean areAlike(List<Header> headers) {
        return headers.stream().map(Header::keys).distinct().count() == 1;
    }

    /** Sheets that are named after parts must not be pooled, unless a column tells the parts apart. */
    private static boolean mayNameParts(List<Header> headers, Vocabulary vocabulary) {
        Header first = headers.get(0);
        boolean lacksParts = first.schema().inTitles().stream()
                .anyMatch(column -> !column.required()
                        && column.role().isNamedBy(Meaning.PART)
                        && first.fits(column).isEmpty());
        return lacksParts
                && headers.stream()
                        .map(header -> String.valueOf(header.sheet().name()))
                        .anyMatch(name -> !Titles.isNeutral(name)
                                && Titles.status(name, vocabulary).isEmpty());
    }

    /** A sheet that repeats the records of another is a copy or an extract, and not a further part of the table. */
    private static void checkForCopies(Table table, List<Sheet> sheets) {
        Map<Long, Provenance> seen = new HashMap<>();
        List<Row> repeated = new ArrayList<>();
        int[] places = table.columns().stream()
                .filter(column -> !column.isRunningNumber())
                .mapToInt(TableColumn::index)
                .toArray();
        table.scan(row -> {
            Provenance first = seen.putIfAbsent(RepeatedRows.hash(row, places), row.provenance());
            if (first != null && !first.equals(row.provenance())) {
                repeated.add(row.with(List.of(Cell.of(row.brief()))));
            }
            Budget.need(BYTES_PER_HASH * (seen.size() + (long) CELLS_OF_A_UNIQUE_ROW * repeated.size()));
        });
        if (repeated.isEmpty()
                || (places.length < CELLS_OF_A_UNIQUE_ROW && 2L * sheets.size() * repeated.size() < table.rowCount())) {
            return;
        }
        if (table.options().stack() == null) {
            throw choice(
                    table.file(),
                    sheets,
                    ". One of them may be a copy, because " + repeated.get(0).place()
                            + " repeats a row of another sheet.");
        }
        repeated.forEach(row -> table.log().doubt(ReadLog.Doubt.ROWS_ON_TWO_SHEETS, row));
    }

    private static InvalidInputException choice(TableFile file, List<Sheet> sheets, String reason) {
        return file.invalid(Fault.ofParameter(
                "sheet",
                "More than one sheet could contain the table: " + names(sheets) + reason
                        + " Choose one with the option `sheet`, or set " + file.advice("`stack=true`", PARAMETER)
                        + " to read them as one table."));
    }

    private static Row moved(Row row, int[] places, int width) {
        Cell[] cells = new Cell[width];
        Arrays.fill(cells, Cell.Typed.EMPTY);
        for (int i = 0; i < places.length; i++) {
            cells[places[i]] = row.cell(i);
        }
        return row.with(Arrays.asList(cells));
    }

    private static String names(List<Sheet> sheets) {
        return Words.list(
                sheets.stream().map(sheet -> String.valueOf(sheet.name())).toList());
    }
}
