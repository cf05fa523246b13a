package periodica.formats.table;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import periodica.core.Budget;
import periodica.formats.words.Meaning;
import periodica.formats.words.Term;
import periodica.formats.words.Vocabulary;

/** What the cells of a row show, given the header and the data so far. {@link RowSorter} decides what follows from it. */
final class RowFeatures {
    private final Header header;
    private final List<TableColumn> columns;
    private final Vocabulary vocabulary;
    private final CellWords words;
    private final Set<Integer> textPlaces;
    private final Set<Integer> namePlaces;
    private final Set<Integer> statePlaces;

    /** {@code columns} are kept up with the rows of data by the caller. */
    RowFeatures(Header header, List<TableColumn> columns, Vocabulary vocabulary, CellWords words) {
        this.header = header;
        this.columns = columns;
        this.vocabulary = vocabulary;
        this.words = words;
        this.textPlaces = setOf(header.places(column -> !column.numeric()));
        this.namePlaces = setOf(header.places(column -> column.role().content() == Content.NAME));
        this.statePlaces = setOf(header.places(column -> column.role().content() == Content.STATE));
    }

    /** Returns whether a row's first cell lies in a column of text that is looked for. */
    boolean startsAtText(Row row) {
        return textPlaces.contains(row.margin());
    }

    boolean startsAtName(Row row) {
        return namePlaces.contains(row.margin());
    }

    /** Returns whether a cell lies in a column of states, with a name beside it. */
    boolean isState(int place, Row row) {
        return statePlaces.contains(place) && namesIn(row) > 1;
    }

    /** Returns whether a row has a status, or the names that a record has. */
    boolean isLikeARecord(Row row) {
        return namesIn(row) > 1
                || continuesData(row)
                || textPlaces.stream()
                        .map(row::cell)
                        .anyMatch(cell -> words.says(cell, Meaning.FAILURE) || words.says(cell, Meaning.SUSPENSION));
    }

    /** Returns whether a cell after the first has a text that its column has had before. */
    boolean continuesData(Row row) {
        return IntStream.range(row.margin() + 1, Math.min(row.width(), columns.size()))
                .anyMatch(i -> textPlaces.contains(i)
                        && columns.get(i).values().contains(row.cell(i).text()));
    }

    /** A table of named things may have no column of numbers at all. */
    boolean describesAName(Row row) {
        return !namePlaces.isEmpty() && namesIn(row) > 1 && !words.says(row.cell(row.margin()), Meaning.NOTE);
    }

    /** In such a table, a row that fills every column of text is a record as surely as one with a number. */
    boolean hasEveryName(Row row) {
        return !namePlaces.isEmpty() && namesIn(row) == textPlaces.size() && describesAName(row);
    }

    boolean isAnotherHeader(Row row) {
        List<String> fresh = IntStream.range(0, row.width())
                .filter(i -> i >= columns.size()
                        || !columns.get(i).values().contains(row.cell(i).text()))
                .mapToObj(i -> row.cell(i).text())
                .filter(text -> text.length() > 1
                        && !Character.isDigit(text.charAt(0))
                        && !Character.isDigit(text.charAt(text.length() - 1)))
                .toList();
        if (fresh.size() < HeaderSearch.ROLES_OF_A_TABLE || row.cells().stream().anyMatch(words::isNumber)) {
            return false;
        }
        Budget.checkpoint();
        Stream<Heading> cells = fresh.stream().map(text -> Heading.of(text, vocabulary));
        long known = cells.filter(
                        cell -> header.schema().knows(cell, column -> true) || (cell.isKnown() && cell.isHarmless()))
                .count();
        return known >= HeaderSearch.ROLES_OF_A_TABLE
                && 2 * known >= row.texts().size()
                && !words.isMarkedAsNote(String.join(" ", row.texts()));
    }

    boolean isSummaryTitle(String text) {
        List<Term> terms = vocabulary.terms(text);
        return terms.stream().anyMatch(term -> term.is(Meaning.SUMMARY))
                && terms.stream().allMatch(Term::isKnown);
    }

    boolean mentionsTotal(Row row) {
        return row.cells().stream().anyMatch(this::mentionsTotal);
    }

    boolean mentionsTotal(Cell cell) {
        int space = cell.text().lastIndexOf(' ');
        return words.startsWith(cell.text(), Meaning.TOTAL)
                || (space > 0 && words.startsWith(cell.text().substring(space + 1), Meaning.TOTAL));
    }

    /** Returns whether a row has only numbers, in a table whose rows have had text. */
    boolean lacksAllText(Row row) {
        return row.cells().stream().allMatch(cell -> cell.isEmpty() || words.isNumber(cell))
                && columns.stream()
                        .anyMatch(column -> !column.isEmpty() && !column.holdsNumbers() && !column.holdsMarks());
    }

    /** Counts the cells that are filled in the columns of names and other texts that are looked for. */
    long namesIn(Row row) {
        long names = 0;
        for (int place : textPlaces) {
            names += row.cell(place).isEmpty() ? 0 : 1;
        }
        return names;
    }

    private static Set<Integer> setOf(int[] places) {
        return IntStream.of(places).boxed().collect(Collectors.toSet());
    }
}
