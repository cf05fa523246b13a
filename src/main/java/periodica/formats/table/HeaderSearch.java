package periodica.formats.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.formats.words.Meaning;
import periodica.formats.words.Vocabulary;

/** Finds the header among the first rows of a sheet: one row, or two, and perhaps a row of units below. */
final class HeaderSearch {
    /** One known header may stand anywhere, such as "Hours" in a block of titles. This many head a table. */
    static final int ROLES_OF_A_TABLE = 2;

    /** Of a header, as terms. */
    private static final long BYTES_PER_CHARACTER = 200;

    private static final Comparator<Candidate> BY_MERIT = Comparator.comparing(Candidate::isUsable)
            .thenComparing(candidate -> candidate.header().isComplete() && candidate.score() > 0)
            .thenComparingInt(Candidate::score)
            .thenComparingInt(Candidate::width)
            .thenComparingInt(candidate -> -candidate.header().rows().size());

    /** What is left of a record that was split at its decimal commas. */
    private static final Pattern PIECE_OF_A_RECORD = Pattern.compile("^\\d+[;\\t|]");

    private static final Set<Meaning> OF_NUMBERS =
            Set.of(Meaning.AIRCRAFT, Meaning.AT_INSTALLATION, Meaning.OTHER_QUANTITY);

    private final Sheet sheet;
    private final ColumnSchema schema;
    private final Vocabulary vocabulary;
    private final CellWords words;
    private final @Nullable Integer headerRow;

    /** The keys of the headers that the request expects, if it does. */
    private final Set<String> expected;

    private final List<Row> head;
    private final Map<Integer, List<Heading>> headings = new HashMap<>();
    private long bytesHeld;

    /**
     * A header, with its merits.
     *
     * @param isUsable whether it is complete, and has numbers below it where it calls for them
     * @param headsData whether those begin in the very next row
     */
    private record Candidate(Header header, boolean isUsable, boolean headsData, int score, int width) {}

    private HeaderSearch(TableFile file, Sheet sheet, ColumnSchema schema, CellWords words) {
        this.sheet = sheet;
        this.schema = schema;
        this.vocabulary = file.vocabulary();
        this.words = words;
        this.expected =
                Header.keys(Objects.requireNonNullElse(file.options().expectedHeaders(), List.<String>of()).stream());
        this.headerRow = file.options().headerRow();
        this.head = headerRow == null || headerRow <= 1 ? sheet.head() : rowsFrom(headerRow, sheet);
    }

    /** Returns the best header of each sheet that has any row, the best of them first. */
    static List<Header> in(TableFile file, List<Sheet> sheets, ColumnSchema schema) {
        CellWords words = new CellWords(file.vocabulary());
        return sheets.stream()
                .flatMap(sheet -> new HeaderSearch(file, sheet, schema, words).find().stream())
                .sorted(BY_MERIT.reversed())
                .map(Candidate::header)
                .toList();
    }

    private static List<Row> rowsFrom(int first, Sheet sheet) {
        List<Row> rows = new ArrayList<>();
        sheet.scan(row -> row.number() < first || (rows.add(row) && rows.size() < Sheet.HEAD_ROWS));
        return rows;
    }

    /** A first row that looks like the others is data, unless a header below it shows that it is a title. */
    private Optional<Candidate> find() {
        Optional<Candidate> best = IntStream.range(0, expected.isEmpty() ? 0 : head.size())
                .mapToObj(r -> header(r, 1, headings(r)))
                .filter(header -> header.keys().equals(expected))
                .findFirst()
                .map(this::candidate)
                .or(this::best);
        boolean hasNoHeader = headerRow == null
                ? best.filter(Candidate::headsData).isEmpty() && Headerless.startsWithData(head, words)
                : headerRow == 0 && !head.isEmpty();
        return hasNoHeader
                ? Optional.of(candidate(
                        new Header(sheet, Map.of(), Headerless.headings(head, schema, vocabulary, words), schema)))
                : best;
    }

    /** An earlier table comes before a better header, or the rows above that would be taken for titles. */
    private Optional<Candidate> best() {
        List<Candidate> candidates = new ArrayList<>();
        for (int r = 0;
                r < head.size() && (r == 0 || headerRow == null) && !hasTableAbove(head.get(r), candidates);
                r++) {
            Header single = header(r, 1, headings(r));
            Header tall = isGroupRow(r, single) ? header(r, 2, joined(headings(r), headings(r + 1))) : single;
            if (tall.rows().size() > 1 && isEvidence(r, tall)) {
                candidates.add(candidate(tall));
                r += tall.rows().size() - 1;
            } else {
                Stream.of(single, tall).distinct().map(this::candidate).forEach(candidates::add);
            }
        }
        List<Candidate> tables = candidates.stream()
                .filter(candidate -> !isSummary(candidate.header()))
                .toList();
        Optional<Candidate> best = (tables.stream().anyMatch(Candidate::isUsable) ? tables : candidates)
                .stream().max(BY_MERIT);
        return best.map(later -> candidates.stream()
                .filter(first -> first.header().lastRow() < later.header().firstRow()
                        && isTable(
                                first, Math.min(ROLES_OF_A_TABLE, later.header().found())))
                .findFirst()
                .orElse(later));
    }

    /**
     * Returns whether the upper row of a header must not be passed over as a title: its words are known, and they do no
     * harm, or say something of the numbers below, as "Aircraft" does.
     */
    private boolean isEvidence(int r, Header tall) {
        Predicate<Column> any = column -> true;
        boolean hasThresholds = headings(r).stream().anyMatch(group -> group.has(Meaning.THRESHOLD) && group.isKnown());
        return hasThresholds
                || (headings(r).stream().allMatch(Heading::isKnown)
                        && (tall.places(any).length
                                        >= header(r + 1, 1, headings(r + 1)).places(any).length
                                || headings(r).stream()
                                        .anyMatch(group -> group.hasAny(OF_NUMBERS)
                                                || !group.unit().isNone())));
    }

    private Candidate candidate(Header header) {
        int[] numeric = header.places(Column::numeric);
        int[] dates = header.datePlaces();
        List<Row> below = head.stream()
                .filter(row -> row.number() > header.lastRow() && !words.isRule(row))
                .toList();
        Predicate<Row> hasNumber = row ->
                words.isDated(row, dates) || IntStream.of(numeric).anyMatch(place -> words.isNumber(row.cell(place)));
        long ownNumbers =
                header.rows().keySet().stream().mapToLong(this::numbersIn).sum();
        boolean wide = header.found() > 0 || header.firstRow() == 1;
        return new Candidate(
                header,
                header.isComplete() && (numeric.length == 0 || below.stream().anyMatch(hasNumber)),
                ownNumbers == 0 && !below.isEmpty() && hasNumber.test(below.get(0)),
                header.found() == 0 ? header.score() : header.score() - 2 * (int) ownNumbers,
                wide
                        ? (int) header.headings().stream()
                                .filter(heading -> header.rows().isEmpty()
                                        || !heading.text().isEmpty())
                                .count()
                        : 0);
    }

    /** Makes a header of some rows from an index on, and takes in a row of units that follows them. */
    private Header header(int from, int count, List<Heading> titles) {
        Map<Row, OtherRow.RowKind> rows = new LinkedHashMap<>();
        head.subList(from, from + count).forEach(row -> rows.put(row, OtherRow.RowKind.HEADER));
        int next = from + count;
        int units = next < head.size() && words.isRule(head.get(next)) ? next + 1 : next;
        if (units < head.size() && isUnitRow(units, head.get(next - 1), titles)) {
            head.subList(next, units).forEach(rule -> rows.put(rule, OtherRow.RowKind.RULE));
            rows.put(head.get(units), OtherRow.RowKind.UNITS);
            return new Header(sheet, rows, joined(titles, headings(units)), schema);
        }
        return new Header(sheet, rows, titles, schema);
    }

    /** Returns whether a row groups the headers of the next one, as "Time since" does over "New" and "Overhaul". */
    private boolean isGroupRow(int r, Header alone) {
        Row row = head.get(r);
        if (r + 1 >= head.size()
                || head.get(r + 1).number() != row.number() + 1
                || alone.rows().size() > 1
                || isTitleLike(row)
                || isTitleLike(head.get(r + 1))
                || words.isRule(row)
                || words.isRule(head.get(r + 1))) {
            return false;
        }
        Row next = head.get(r + 1);
        boolean spans = IntStream.range(0, next.width())
                .anyMatch(i -> row.cell(i).isEmpty() && !next.cell(i).isEmpty());
        boolean repeats = Set.copyOf(row.texts()).size() < row.texts().size();
        boolean lone = row.texts().size() == 1 && row.margin() <= next.margin();
        return !lone
                && next.texts().size() > 1
                && (!alone.isComplete() || repeats || (spans && !headsARecord(r, alone)));
    }

    /** Returns whether a row heads a table by itself, and the next has a cell that is unknown even with the title above it. */
    private boolean headsARecord(int r, Header alone) {
        if (alone.found() < ROLES_OF_A_TABLE) {
            return false;
        }
        List<Heading> below = headings(r + 1);
        List<Heading> joined = joined(headings(r), below);
        return IntStream.range(0, below.size())
                .anyMatch(i -> !below.get(i).isKnown() && !joined.get(i).isKnown());
    }

    /** A title above a header such as "Hours" has no row of units, and the state "D" under "To" is no day. */
    private boolean isUnitRow(int r, Row above, List<Heading> titles) {
        Row row = head.get(r);
        List<Heading> cells = headings(r);
        boolean underTitles = IntStream.range(0, row.width())
                        .filter(i -> !row.cell(i).isEmpty() && above.cell(i).isEmpty())
                        .count()
                < above.texts().size();
        return numbersIn(row) == 0
                && !isTitleLike(above)
                && underTitles
                && above.texts().size() >= row.texts().size() - 1
                && (above.texts().size() > 1 || row.texts().size() == 1)
                && cells.stream().allMatch(Heading::isKnown)
                && IntStream.range(0, row.width())
                        .anyMatch(i -> words.unit(StringUtils.strip(row.cell(i).text(), "()[]"))
                                        .isPresent()
                                && !(i < titles.size() && schema.knows(titles.get(i), column -> !column.numeric())));
    }

    /** A group's title also stands over the empty cells to its right, unless the header there is complete without it. */
    private List<Heading> joined(List<Heading> upper, List<Heading> lower) {
        List<Heading> joined = new ArrayList<>();
        Heading group = Heading.NONE;
        for (int i = 0; i < Math.max(upper.size(), lower.size()); i++) {
            Heading own = i < upper.size() ? upper.get(i) : Heading.NONE;
            Heading below = i < lower.size() ? lower.get(i) : Heading.NONE;
            boolean spanned = own.text().isEmpty() && !below.text().isEmpty();
            group = spanned ? group : own;
            Heading both = group.over(below, vocabulary);
            boolean alone = spanned
                    && !(group.has(Meaning.AT_INSTALLATION)
                            && (below.has(Meaning.SERIAL) || below.has(Meaning.PART_NUMBER)))
                    && !schema.knows(both, column -> true)
                    && schema.knows(below, column -> !column.role().content().isTime());
            joined.add(alone ? below : both);
        }
        return joined;
    }

    private boolean hasTableAbove(Row row, List<Candidate> candidates) {
        return candidates.stream()
                .anyMatch(found -> found.header().lastRow() < row.number() && isTable(found, ROLES_OF_A_TABLE));
    }

    private boolean isTable(Candidate candidate, int roles) {
        return candidate.isUsable()
                && candidate.headsData()
                && candidate.header().found() >= roles
                && !isSummary(candidate.header());
    }

    private boolean isSummary(Header header) {
        return head.stream()
                .filter(row -> row.number() < header.firstRow())
                .reduce((earlier, later) -> later)
                .filter(title -> title.texts().size() == 1
                        && Heading.of(title.texts().get(0), vocabulary).has(Meaning.SUMMARY))
                .isPresent();
    }

    private List<Heading> headings(int r) {
        return headings.computeIfAbsent(
                r, index -> head.get(index).cells().stream().map(this::heading).toList());
    }

    private Heading heading(Cell cell) {
        boolean number = isNumber(cell);
        bytesHeld += BYTES_PER_CHARACTER * (number ? 1 : Math.min(cell.text().length(), Vocabulary.LONGEST_TEXT));
        Budget.need(bytesHeld);
        return number ? Heading.plain(cell.text()) : Heading.of(cell.text(), vocabulary);
    }

    /** Returns whether a row gives facts, as "Printed:" and a date do, and so is no part of the header below it. */
    private boolean isTitleLike(Row row) {
        return numbersIn(row) > 0
                || row.texts().stream()
                        .anyMatch(text -> text.endsWith(":")
                                || RowSorter.PAGE.matcher(text).lookingAt());
    }

    private long numbersIn(Row row) {
        return row.cells().stream().filter(this::isNumber).count();
    }

    /** A date counts too. "1/h" is a unit, and not one per hour. */
    private boolean isNumber(Cell cell) {
        return words.isDate(cell)
                || PIECE_OF_A_RECORD.matcher(cell.text()).find()
                || (words.isNumber(cell) && !cell.text().matches("1/\\D.*"));
    }
}
