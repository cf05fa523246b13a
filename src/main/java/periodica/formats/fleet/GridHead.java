package periodica.formats.fleet;

import static periodica.formats.words.Meaning.CYCLES;
import static periodica.formats.words.Meaning.HOURS;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import periodica.core.Budget;
import periodica.formats.table.CellWords;
import periodica.formats.table.Row;
import periodica.formats.table.Sheet;
import periodica.formats.table.WrittenDate;
import periodica.formats.words.Term;
import periodica.formats.words.Vocabulary;

/**
 * The header of a grid of aircraft by months, which has either of them across.
 *
 * @param labels the months or the aircraft
 * @param inCycles whether the sheet's name, a title or the corner speaks of cycles, and none of hours
 */
record GridHead(Sheet sheet, int row, boolean monthsAcross, List<String> labels, boolean inCycles) {
    /** Takes the months to run the way in which the first rows have the most of them. */
    static Optional<GridHead> of(Sheet sheet, Vocabulary vocabulary) {
        List<Row> head = sheet.head();
        Row widest = head.stream()
                .max(Comparator.comparingInt(row -> months(row).size()))
                .orElse(null);
        if (widest == null) {
            return Optional.empty();
        }
        CellWords words = new CellWords(vocabulary);
        List<Row> dated = head.stream()
                .filter(row -> months(row).size() == 1
                        && row.cells().stream().anyMatch(cell -> words.isNumber(cell) && !isMonth(cell.text())))
                .toList();
        boolean monthsAcross = months(widest).size() > Math.max(1, dated.size());
        Row header = monthsAcross
                ? widest
                : head.stream()
                        .filter(row ->
                                !dated.isEmpty() && row.number() < dated.get(0).number() && !words.isRule(row))
                        .reduce((earlier, later) -> later)
                        .orElse(null);
        if (header == null) {
            return Optional.empty();
        }
        List<String> labels = monthsAcross ? months(header) : aircraft(header, dated.get(0), vocabulary);
        List<Term> told = Stream.concat(
                        Stream.ofNullable(sheet.name()),
                        head.stream()
                                .filter(row -> row.number() <= header.number())
                                .flatMap(row -> row.texts().stream()))
                .filter(text -> !labels.contains(text))
                .flatMap(text -> vocabulary.terms(text).stream())
                .toList();
        boolean inCycles =
                told.stream().anyMatch(term -> term.is(CYCLES)) && told.stream().noneMatch(term -> term.is(HOURS));
        return labels.isEmpty()
                ? Optional.empty()
                : Optional.of(new GridHead(sheet, header.number(), monthsAcross, labels, inCycles));
    }

    static boolean isMonth(String text) {
        return WrittenDate.isMonthName(text) || WrittenDate.of(text).isPresent();
    }

    private static List<String> months(Row row) {
        Budget.checkpoint();
        return row.texts().stream().filter(GridHead::isMonth).toList();
    }

    /** Returns the headers right of the months that are no known words, as "Total" and "FH" are. */
    private static List<String> aircraft(Row header, Row first, Vocabulary vocabulary) {
        return IntStream.range(0, header.width())
                .dropWhile(i -> !isMonth(first.cell(i).text()))
                .skip(1)
                .mapToObj(i -> header.cell(i).text())
                .filter(text -> text.chars().anyMatch(Character::isDigit)
                        || !vocabulary.terms(text).stream().allMatch(Term::isKnown))
                .toList();
    }
}
