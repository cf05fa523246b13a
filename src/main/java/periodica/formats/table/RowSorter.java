package periodica.formats.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import periodica.core.Fault;
import periodica.core.Words;
import periodica.formats.table.OtherRow.RowKind;
import periodica.formats.words.Meaning;
import periodica.formats.words.Term;

/**
 * Tells the rows of data from the others, as they come. A row that is not surely something else is data, so that a
 * damaged record gets an error of its own.
 */
final class RowSorter {
    /** Two rows add up to a third by chance too often, as 100, 200 and 300 do. */
    private static final int ROWS_OF_A_TELLING_SUM = 3;

    private static final int WORDS_OF_A_SENTENCE = 3;

    /** A number between delimiters: a record that was saved with another delimiter, or that a quote has swallowed. */
    private static final Pattern RECORD_IN_A_CELL = Pattern.compile("[;\\t|,] ?\\d[\\d.]*(?:[;\\t|,\\n]|$)");

    private static final Pattern CHAPTER_BAND = Pattern.compile("(?i)(?:ATA|chapter)\\W{0,3}\\d\\d(?:\\s.*)?");

    static final Pattern PAGE = Pattern.compile("(?iuU)\\b(?:page|seite|p[aá]gina|стор|стр)\\w{0,5}\\W{0,3}(?:\\d|$)");

    private final Header header;
    private final RowFeatures clues;
    private final Bands bands;
    private final TableFile file;
    private final CellWords words;
    private final ReadLog readLog;
    private final RunningSums sums;
    private final int[] usedPlaces;
    private final int[] datePlaces;
    private final Set<List<String>> headerRows;
    private final Set<List<String>> titles = new HashSet<>();

    /** Rows that were left out, and are harmless unless more data follow. */
    private final List<Row> trailing = new ArrayList<>();

    private int lastNumber;
    private @Nullable RowKind lastKind = RowKind.HEADER;
    private boolean inSummary;
    private int rowsOfSummary;
    private @Nullable Row likeATotal;

    RowSorter(Header header, RowFeatures clues, Bands bands, Table.Source source) {
        this.header = header;
        this.clues = clues;
        this.bands = bands;
        this.file = source.file();
        this.words = source.words();
        this.readLog = source.log();
        this.sums = new RunningSums(header.places(Column::numeric), words);
        this.usedPlaces = header.places(column -> true);
        this.datePlaces = header.datePlaces();
        this.headerRows =
                header.rows().keySet().stream().map(RowSorter::signature).collect(Collectors.toSet());
    }

    /** Returns whether a row is data, and accounts for it if it is not. */
    boolean isData(Row row, @Nullable Row next) {
        RowKind kind = row.number() <= header.lastRow() ? ofHead(row) : kindOf(row, next);
        lastNumber = row.number();
        lastKind = kind;
        if (kind != null) {
            readLog.leaveOut(row, kind);
            if (kind == RowKind.TOTAL) {
                sums.endSection();
            }
            return false;
        }
        likeATotal = sums.isTotal(ROWS_OF_A_TELLING_SUM) ? row : null;
        sums.add();
        bands.endTitles();
        trailing.forEach(this::skipped);
        trailing.clear();
        return true;
    }

    /** A last row that adds up the others may be a total under a word that is not known. */
    void end() {
        if (likeATotal != null) {
            readLog.doubt(ReadLog.Doubt.DOUBTFUL_ROWS, likeATotal);
        }
    }

    private RowKind ofHead(Row row) {
        if (row.number() >= header.firstRow()) {
            return Objects.requireNonNullElse(header.kindOf(row), RowKind.HEADER);
        }
        bands.takeTitle(row);
        long width = header.headings().stream()
                .filter(heading -> !heading.text().isEmpty())
                .count();
        if (hasValues(row) && 3L * row.texts().size() > 2 * width) {
            skipped(row);
        } else {
            titles.add(signature(row));
        }
        return words.isRule(row) ? RowKind.RULE : RowKind.TITLE;
    }

    /** Turns the sums to a row, and returns whether it has a number or a date where the data have them. */
    private boolean hasValues(Row row) {
        return sums.meet(row) || words.isDated(row, datePlaces);
    }

    /** Returns null for data. */
    private @Nullable RowKind kindOf(Row row, @Nullable Row next) {
        // A repeated header has every name too, but none that the data have had.
        boolean numbers = hasValues(row) || (clues.hasEveryName(row) && clues.continuesData(row));
        if (header.sheet() instanceof CsvSheet csv
                && csv.swallowsRows(row, header.headings().size())) {
            return null;
        }
        if (!numbers || lastKind != null || row.number() > lastNumber + 1 || Bands.hasTheForm(row)) {
            List<String> signature = signature(row);
            if (headerRows.contains(signature)) {
                // A summary may start with the header too.
                inSummary &= rowsOfSummary == 0;
                return RowKind.REPEATED_HEADER;
            }
            if (words.isRule(row)) {
                return RowKind.RULE;
            }
            if (datePlaces.length > 0 && row.texts().size() == 1 && words.isBlank(row.cell(row.margin()))) {
                // "NIL" stands under a month that has no records.
                return RowKind.NOTE;
            }
            if (bands.take(row, next, numbers || clues.hasEveryName(row)) || (!numbers && isChapterBand(row))) {
                return RowKind.TITLE;
            }
            if (titles.contains(signature) && (!numbers || row.texts().size() > 1)) {
                return RowKind.TITLE;
            }
        }
        if (numbers
                && usedPlaces.length > 2
                && row.margin() + 1 == row.width()
                && Titles.isMonth(row.cell(row.margin()).text())) {
            return RowKind.TITLE;
        }
        inSummary |= !numbers
                && row.texts().size() == 1
                && clues.isSummaryTitle(row.texts().get(0));
        if (inSummary) {
            rowsOfSummary += numbers ? 1 : 0;
            return skipped(row, RowKind.TOTAL);
        }
        if (!numbers && clues.isAnotherHeader(row)) {
            throw file.invalid(Fault.inRow(
                            row.number(),
                            null,
                            "This row looks like a second header, which differs from the header in row "
                                    + header.firstRow() + ": " + Words.list(row.texts())
                                    + ". If the rows below it belong to the table, move them under the first header. If they are"
                                    + " a summary, delete them or give them the title 'Summary'.")
                    .onSheet(row.provenance().sheet()));
        }
        return numbers || clues.describesAName(row) ? ofValues(row) : ofWords(row);
    }

    private static boolean isChapterBand(Row row) {
        return Bands.hasTheForm(row)
                && CHAPTER_BAND.matcher(row.cell(row.margin()).text()).matches();
    }

    /** Sorts a row that has values where the data have them. */
    private @Nullable RowKind ofValues(Row row) {
        Cell first = row.cell(row.margin());
        RowKind kind = clues.startsAtText(row) ? null : ofLabel(first.text(), row);
        for (int i = 0; kind == null && i < usedPlaces.length; i++) {
            kind = ofUsedCell(usedPlaces[i], row);
        }
        if (kind != null) {
            return kind;
        }
        if (sums.isTotal(1)
                && clues.namesIn(row) == 0
                && row.cells().stream().anyMatch(cell -> words.says(cell, Meaning.TOTAL))) {
            return RowKind.TOTAL;
        }
        if (sums.isTotal(2) && (clues.mentionsTotal(row) ? clues.namesIn(row) <= 1 : clues.lacksAllText(row))) {
            return skipped(row, RowKind.TOTAL);
        }
        if ((sums.isLargest() && clues.namesIn(row) <= 1 && clues.mentionsTotal(row))
                || (!clues.startsAtText(row) && clues.mentionsTotal(first))) {
            return doubted(row);
        }
        return null;
    }

    /** Sorts a row by a cell that the data would have used. "Average" or "Total" may be a state, with a name beside it. */
    private @Nullable RowKind ofUsedCell(int place, Row row) {
        Set<Meaning> meanings = words.meanings(row.cell(place).text());
        if (meanings.contains(Meaning.TOTAL) && clues.isState(place, row)) {
            return sums.isTotal(2) ? skipped(row, RowKind.TOTAL) : sums.isTotal(1) ? doubted(row) : null;
        }
        if (meanings.contains(Meaning.TOTAL)) {
            return sums.isTotal(1) ? RowKind.TOTAL : skipped(row, RowKind.TOTAL);
        }
        if (!meanings.contains(Meaning.STATISTIC) || clues.namesIn(row) > 1) {
            return null;
        }
        return isSetOff(row) ? skipped(row, RowKind.TOTAL) : doubted(row);
    }

    /** Sorts a row by a first cell that the data would not have used, such as that of the serial numbers. */
    private @Nullable RowKind ofLabel(String first, Row row) {
        List<Term> label = words.label(first);
        if (label.isEmpty()) {
            return null;
        }
        Term lead = label.get(0);
        boolean known = label.stream().allMatch(Term::isKnown);
        boolean total = label.stream().anyMatch(term -> term.is(Meaning.TOTAL));
        boolean note = lead.is(Meaning.NOTE) && (known || clues.namesIn(row) == 0);
        boolean figure = known && (total || lead.is(Meaning.STATISTIC) || (lead.is(Meaning.COUNT) && isSetOff(row)));
        if (!note && !figure) {
            return null;
        }
        // Beside a status, "MAX 8" is more likely an aircraft than a maximum, and "Checked" a remark than a signature.
        boolean likeARecord = clues.isLikeARecord(row);
        boolean amongRecords = likeARecord && !isSetOff(row);
        boolean apart = !likeARecord && isSetOff(row);
        if (note && !amongRecords) {
            return known && apart ? ifLast(row, RowKind.NOTE) : skipped(row, RowKind.NOTE);
        }
        if (!figure) {
            return null;
        }
        if (total && (sums.isTotal(1) || (label.size() == 1 && !likeARecord))) {
            return RowKind.TOTAL;
        }
        if (!total && amongRecords) {
            return doubted(row);
        }
        return apart ? ifLast(row, RowKind.TOTAL) : skipped(row, RowKind.TOTAL);
    }

    /** Sorts a row that has only words where the data have values. */
    private @Nullable RowKind ofWords(Row row) {
        List<String> texts = row.texts();
        String first = texts.get(0);
        boolean continuesData = clues.continuesData(row);
        if (words.says(row.cell(row.margin()), Meaning.TOTAL)
                || (!continuesData && row.cells().stream().anyMatch(cell -> words.says(cell, Meaning.TOTAL)))) {
            return RowKind.TOTAL;
        }
        if (continuesData
                || (texts.size() == 1 && RECORD_IN_A_CELL.matcher(first).find())) {
            return null;
        }
        boolean isName = clues.startsAtName(row);
        if (words.startsWith(first, Meaning.TOTAL) || words.startsWith(first, Meaning.STATISTIC)) {
            return isName ? skipped(row, RowKind.TOTAL) : ifLast(row, RowKind.TOTAL);
        }
        if (words.isMarkedAsNote(String.join(" ", texts))) {
            return texts.size() == 1 && !isName ? RowKind.NOTE : ifLast(row, RowKind.NOTE);
        }
        int wordCount = first.split("\\s+", -1).length;
        if (isSetOff(row)) {
            boolean prose = wordCount >= WORDS_OF_A_SENTENCE
                    || (texts.size() == 1 && first.chars().noneMatch(Character::isDigit));
            boolean legend = lastKind == RowKind.NOTE;
            return !isName && (prose || legend)
                    ? ifLast(row, RowKind.NOTE)
                    : texts.size() == 1 || prose || legend ? skipped(row, RowKind.NOTE) : null;
        }
        if (isName || texts.size() > 1 || wordCount == 1) {
            return null;
        }
        return wordCount >= WORDS_OF_A_SENTENCE ? ifLast(row, RowKind.NOTE) : skipped(row, RowKind.NOTE);
    }

    /** Returns whether an empty row, a line, a total or a note stands between this row and the data. */
    private boolean isSetOff(Row row) {
        return row.number() > lastNumber + 1
                || lastKind == RowKind.RULE
                || lastKind == RowKind.TOTAL
                || lastKind == RowKind.NOTE;
    }

    private RowKind ifLast(Row row, RowKind kind) {
        trailing.add(row.with(List.of(Cell.of(row.brief()))));
        return kind;
    }

    /** Keeps a row as data, with a warning. */
    private @Nullable RowKind doubted(Row row) {
        readLog.doubt(ReadLog.Doubt.DOUBTFUL_ROWS, row);
        return null;
    }

    private RowKind skipped(Row row, RowKind kind) {
        skipped(row);
        return kind;
    }

    private void skipped(Row row) {
        readLog.doubt(ReadLog.Doubt.SKIPPED_ROWS, row);
    }

    /** What a row has in common with its repetition on the next page, which has another page number. */
    private static List<String> signature(Row row) {
        boolean paged =
                row.cells().stream().anyMatch(cell -> PAGE.matcher(cell.text()).find());
        return row.cells().subList(0, row.width()).stream()
                .map(cell -> Column.key(paged ? cell.text().replaceAll("\\d", "") : cell.text()))
                .toList();
    }
}
