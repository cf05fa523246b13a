package periodica.formats.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import periodica.core.Internal;
import periodica.formats.words.Meaning;

/** A column as the file has it: its header, and what its cells are like. */
@Internal
public final class TableColumn {
    /** The cells are judged by so many first different ones. */
    private static final int MAX_KEPT = 200;

    private static final int HOURS_PER_DAY = 24;

    private static final Pattern CLOCK = Pattern.compile("([01]?\\d|2[0-3]):\\d\\d(:\\d\\d)?");

    private final int index;
    private final Heading heading;
    private final CellWords words;
    private final Map<String, Cell> kept = new LinkedHashMap<>();
    private final IntSupplier rowCount;
    private final boolean holdsRemarks;
    private int filled;
    private boolean repeats;

    /** Null until it is asked for, and after a new cell is kept. */
    private @Nullable Boolean holdsNumbers;

    TableColumn(int index, Heading heading, CellWords words, IntSupplier rowCount) {
        this.index = index;
        this.heading = heading;
        this.words = words;
        this.rowCount = rowCount;
        this.holdsRemarks = heading.hasAny(Set.of(Meaning.REMARK, Meaning.REASON));
    }

    public Heading heading() {
        return heading;
    }

    /** Returns the header, or the column's number if it has none. */
    public String title() {
        return heading.text().isEmpty() ? Integer.toString(index + 1) : heading.text();
    }

    /** Returns the first different texts of its cells, without the empty one. */
    public Set<String> values() {
        return kept.keySet();
    }

    /** Returns whether {@link #values} are all that it has. */
    public boolean isSeenWhole() {
        return kept.size() < MAX_KEPT;
    }

    public boolean isEmpty() {
        return filled == 0;
    }

    public boolean hasEmptyCells() {
        return emptyCells() > 0;
    }

    public int emptyCells() {
        return rowCount.getAsInt() - filled;
    }

    public boolean repeats() {
        return repeats;
    }

    public boolean holdsNumbers() {
        if (holdsNumbers == null) {
            holdsNumbers = mostly(words::isNumber);
        }
        return holdsNumbers;
    }

    public boolean holdsDates() {
        return mostly(words::isDate) && kept.values().stream().noneMatch(words::isNumber);
    }

    /** Returns whether its cells could all be read off a clock. */
    public boolean hasAnyDate() {
        return values().stream().anyMatch(text -> WrittenDate.of(text).isPresent());
    }

    public boolean holdsTimesOfDay() {
        return filled > 0
                && kept.values().stream()
                        .allMatch(cell -> cell instanceof Cell.Numeric number
                                ? number.unit().equals(Cell.Numeric.DURATION) && number.value() < HOURS_PER_DAY
                                : CLOCK.matcher(cell.text()).matches());
    }

    /** Returns whether it only numbers the rows, from 0 or 1 on. */
    public boolean isRunningNumber() {
        int start = kept.containsKey("0") ? 0 : 1;
        return !repeats
                && kept.size() > 2
                && List.copyOf(values())
                        .equals(IntStream.range(start, start + kept.size())
                                .mapToObj(Integer::toString)
                                .toList());
    }

    /** Returns whether some cell is a phrase with this meaning. */
    public boolean says(Meaning meaning) {
        return kept.values().stream().anyMatch(cell -> words.says(cell, meaning));
    }

    /** Returns whether it is ticked with signs such as X, and otherwise left empty. */
    boolean holdsMarks() {
        return says(Meaning.MARK) && holdsNoWords();
    }

    /** Returns whether it has nothing but marks and dashes. */
    boolean holdsNoWords() {
        return kept.values().stream()
                .allMatch(cell -> words.says(cell, Meaning.MARK)
                        || (words.isBlank(cell) && cell.text().length() == 1));
    }

    /** Returns whether it holds units, such as FH and FC, and nothing else. */
    boolean holdsUnits() {
        return filled > 0
                && isSeenWhole()
                && values().stream()
                        .allMatch(text -> !Character.isDigit(text.charAt(text.length() - 1))
                                && words.unit(text).isPresent());
    }

    public int index() {
        return index;
    }

    /** Takes its cell of the next row, and returns whether it keeps that. */
    boolean add(Cell cell) {
        filled += cell.isEmpty() ? 0 : 1;
        if (cell.isEmpty() || !(isSeenWhole() || isRareMarker(cell))) {
            return false;
        }
        boolean isNew = kept.putIfAbsent(cell.text(), cell) == null;
        repeats |= !isNew;
        holdsNumbers = isNew ? null : holdsNumbers;
        return isNew;
    }

    /** A remark that voids its record must be seen, however many other remarks come before it. */
    private boolean isRareMarker(Cell cell) {
        return holdsRemarks && kept.size() < 2 * MAX_KEPT && VoidRemarks.mayCallVoid(cell.text(), words);
    }

    private boolean mostly(Predicate<Cell> test) {
        List<Cell> cells = kept.values().stream()
                .filter(cell -> !words.isBlank(cell) && !words.says(cell, Meaning.OPEN))
                .toList();
        return !cells.isEmpty() && 2 * cells.stream().filter(test).count() >= cells.size();
    }
}
