package periodica.formats.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.formats.table.StepReading.ReshapingStep;
import periodica.formats.words.Meaning;
import periodica.formats.words.Vocabulary;

/**
 * The part of the fill-down step that takes a value from outside the records: from a title, from a band above a group of
 * rows, or from the name of the sheet. The value applies to the rows below it, until the next one is given.
 */
final class Bands {
    private static final String PARAMETER = "fillFromTitles";
    private static final Set<Meaning> OF_OTHER_TITLES =
            Set.of(Meaning.NOTE, Meaning.TOTAL, Meaning.SUMMARY, Meaning.STATISTIC, Meaning.REMOVAL);

    /** A band may give a description and a chapter beside its name. */
    private static final int MAX_CELLS = 3;

    private final Header header;
    private final CellWords words;
    private final Vocabulary vocabulary;
    private final @Nullable List<String> given;
    private final boolean stacked;
    private final List<Group> groups;

    /** The titles that another one followed before any data, and that therefore head the page and not a group. */
    private final Set<String> pageTitles = new HashSet<>();

    /** A column, with its values by the row from which each applies. */
    private static final class Group {
        final Column column;

        /** Its place in the header, or -1 if the header does not have it. */
        final int place;

        final NavigableMap<Integer, String> values = new TreeMap<>();

        /** Whether a label or its form shows what a value is. Otherwise it takes two values to tell a band from a title. */
        boolean identified;

        /** That of the surest value since the last row of data. */
        int rank = Integer.MAX_VALUE;

        Group(Column column, int place) {
            this.column = column;
            this.place = place;
        }

        /** Of the titles over one group, "Registration: D-AIBA" comes before "MSN: 5112". */
        void put(int row, String value, int newRank) {
            if (newRank <= rank) {
                values.put(row, value);
                rank = newRank;
            }
            identified = true;
        }

        boolean is(Meaning meaning) {
            return column.role().isNamedBy(meaning);
        }

        boolean isPeriod() {
            return is(Meaning.MONTHS) || is(Meaning.YEARS);
        }
    }

    Bands(Table.Source source, Header header, boolean stacked) {
        this.header = header;
        this.words = source.words();
        this.vocabulary = source.file().vocabulary();
        this.given = source.file().options().fillFromTitles();
        this.stacked = stacked;
        this.groups = header.schema().inTitles().stream()
                .filter(column -> given == null || given.contains(column.field()))
                .map(column -> new Group(
                        column,
                        header.fits(column).entrySet().stream()
                                .filter(fit ->
                                        column.required() || !fit.getValue().loose())
                                .min(Map.Entry.comparingByValue(Role.Fit.SUREST_FIRST))
                                .map(Map.Entry::getKey)
                                .orElse(-1)))
                .toList();
        if (header.sheet().name() != null) {
            takeTitle(new Row(0, List.of(Cell.of(header.sheet().name()))));
        }
    }

    /** Returns whether a row may be a band even if it has a number or a date where the data have them. */
    static boolean hasTheForm(Row row) {
        int margin = row.margin();
        return margin + 1 == row.width() || row.cell(margin).text().endsWith(":");
    }

    /** Takes a row above the header. */
    void takeTitle(Row row) {
        take(row, null, false);
    }

    /** Is told of a row of data, after which new titles may come. */
    void endTitles() {
        groups.forEach(group -> group.rank = Integer.MAX_VALUE);
    }

    /** Returns whether a row is a band, and if so takes its values. */
    boolean take(Row row, @Nullable Row next, boolean hasValues) {
        if (groups.isEmpty() || (hasValues && !hasTheForm(row))) {
            return false;
        }
        String text = String.join("  ", row.texts());
        if (text.length() > Vocabulary.LONGEST_TEXT || words.startsWith(text, Meaning.TOTAL)) {
            return false;
        }
        Budget.checkpoint();
        boolean isBand = false;
        for (Group group : groups) {
            boolean waits =
                    group.place < 0 || (next != null && next.cell(group.place).isEmpty());
            if (!waits && !isBare(row)) {
                continue;
            }
            Optional<Titles.Fact> fact = identify(group, row, text);
            boolean inItsColumn = fact.isEmpty() && waits && group.place == row.margin() && isBare(row);
            if (inItsColumn) {
                fact = Optional.of(Titles.Fact.sure(row.cell(group.place).text()));
            }
            if (fact.isPresent() && (waits || (!hasValues && isBare(row) && !group.isPeriod()))) {
                // If the records have the value too, the band only ends the previous group.
                group.put(
                        row.number(),
                        waits ? fact.get().value() : "",
                        fact.get().rank());
                isBand = true;
            }
        }
        return isBand || (!hasValues && takeUnidentified(row, text));
    }

    /** Returns the table with the values in their columns. A column that the header does not have is added after it. */
    Table fill(Table table) {
        List<Group> used = groups.stream().filter(group -> isUsed(group, table)).toList();
        if (!header.schema().inTitles().isEmpty()) {
            table.log()
                    .setting(
                            PARAMETER,
                            given != null
                                    ? given
                                    : used.stream()
                                            .map(group -> group.column.field())
                                            .toList());
        }
        if (used.isEmpty()) {
            return table;
        }
        int width = table.headings().size();
        List<Heading> headings = new ArrayList<>(table.headings());
        for (Group group : used) {
            if (group.place < 0) {
                headings.add(Heading.of(group.column.field(), vocabulary));
            }
            table.log()
                    .guess(
                            ReshapingStep.FILL_DOWN,
                            PARAMETER,
                            given == null,
                            "The " + group.column.field()
                                    + " of each row was taken from the title or band above it, or from the name of its sheet.");
        }
        Table filled = table.changed(headings, () -> row -> fill(row, used, width));
        IntStream.range(width, headings.size()).forEach(index -> filled.mark(index, Table.Use.MADE));
        return filled;
    }

    private static Row fill(Row row, List<Group> used, int width) {
        List<Cell> cells = new ArrayList<>(row.cells());
        cells.addAll(Collections.nCopies(Math.max(0, width - cells.size()), Cell.Typed.EMPTY));
        int end = width;
        for (Group group : used) {
            Map.Entry<Integer, String> band = group.values.floorEntry(row.number());
            Cell value = Cell.of(band == null ? "" : band.getValue());
            if (group.place < 0) {
                cells.add(end++, value);
            } else if (cells.get(group.place).isEmpty()) {
                cells.set(group.place, value);
            }
        }
        return row.with(cells);
    }

    private Optional<Titles.Fact> identify(Group group, Row row, String text) {
        if (group.isPeriod()) {
            boolean isOtherDate = words.isMarkedAsNote(text) && !words.startsWith(text, Meaning.REPORT);
            return (group.is(Meaning.YEARS) ? Titles.year(text) : Titles.month(text))
                    .filter(period -> !isOtherDate)
                    .map(Titles.Fact::sure);
        }
        if (group.is(Meaning.STATUS)) {
            return Titles.status(text, vocabulary)
                    .filter(status -> group.place < 0 && row.texts().size() == 1)
                    .map(Titles.Fact::sure);
        }
        boolean mayBeRegistration =
                group.is(Meaning.REGISTRATION) && group.place < 0 && (row.number() < header.firstRow() || isBare(row));
        return Titles.registration(text)
                .filter(found -> mayBeRegistration)
                .map(Titles.Fact::sure)
                .or(() -> Titles.labelled(row.texts(), group.column, vocabulary));
    }

    /** A name without a label belongs to the last column that is needed and missing. */
    private boolean takeUnidentified(Row row, String text) {
        Group group = groups.stream()
                .filter(each -> each.place < 0
                        && !each.isPeriod()
                        && !each.is(Meaning.STATUS)
                        && (each.column.required() || given != null))
                .reduce((earlier, later) -> later)
                .orElse(null);
        String name = Titles.nameIn(text);
        if (group == null
                || name.isEmpty()
                || pageTitles.contains(name)
                || !isBare(row)
                || row.margin() > 1
                || Titles.isNeutral(name)
                || Heading.of(name, vocabulary).hasAny(OF_OTHER_TITLES)) {
            return false;
        }
        Map.Entry<Integer, String> title = group.values.lastEntry();
        boolean followsATitle =
                title != null && title.getKey() < header.firstRow() && row.number() <= header.lastRow() + 2;
        if (followsATitle && group.identified && row.number() < header.firstRow()) {
            return false;
        }
        if (followsATitle && title.getKey() > 0) {
            pageTitles.add(group.values.remove(title.getKey()));
        }
        group.values.put(row.number(), name);
        return true;
    }

    /** Returns whether a row has too little to be a record. */
    private boolean isBare(Row row) {
        return row.texts().size() <= MAX_CELLS
                && row.cells().stream()
                        .noneMatch(cell -> words.says(cell, Meaning.FAILURE) || words.says(cell, Meaning.SUSPENSION));
    }

    /** Returns whether the values of a group are needed, and are surely more than the title of the table. */
    private boolean isUsed(Group group, Table table) {
        long different = group.values.tailMap(1).values().stream()
                .filter(value -> !value.isEmpty())
                .distinct()
                .count();
        if (different == 0 && !group.values.containsKey(0)) {
            return false;
        }
        if (group.is(Meaning.YEARS)) {
            int[] months = header.datePlaces();
            return months.length == 0
                    || IntStream.of(months)
                            .anyMatch(place -> table.columns().get(place).values().stream()
                                    .anyMatch(month -> WrittenDate.of(month).isEmpty()));
        }
        if (stacked && different == 1 && !group.identified && group.values.containsKey(0)) {
            // The name of the sheet tells the sheets apart, and an unknown title need not.
            group.values.tailMap(1).clear();
        }
        return given != null
                || different > 1
                || (group.identified ? stacked || group.column.required() : stacked && group.values.containsKey(0));
    }
}
