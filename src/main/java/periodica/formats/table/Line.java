package periodica.formats.table;

import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import periodica.core.Fault;
import periodica.core.Internal;
import periodica.core.NameMatcher;
import periodica.core.Words;
import periodica.formats.words.Meaning;
import periodica.formats.words.Vocabulary;

/** One row of data. A cell that cannot be read is reported, and the line is then no longer {@link #isSound}. */
public final class Line {
    /** Up to here a double counts exactly. */
    private static final double LARGEST_COUNT = 1e15;

    private static final String EMPTY = "The cell is empty.";

    private final TableReader table;
    private final Row row;
    private final int ordinal;
    private boolean sound = true;

    Line(TableReader table, Row row, int ordinal) {
        this.table = table;
        this.row = row;
        this.ordinal = ordinal;
    }

    /** Returns the truth value that a word stands for, if any. */
    public static Optional<Boolean> truth(String word) {
        Set<Meaning> meanings = Vocabulary.BUILT_IN.meaningsOf(word);
        // By themselves, F and S are more often a failure and a suspension than "false" and "sí".
        return meanings.contains(Meaning.FAILURE) || meanings.contains(Meaning.SUSPENSION)
                ? Optional.empty()
                : Vocabulary.BUILT_IN.truth(word);
    }

    public int rowNumber() {
        return row.number();
    }

    /** Returns how many rows of data there have been, this one included. */
    public int ordinal() {
        return ordinal;
    }

    public boolean isSound() {
        return sound;
    }

    public void fault(@Nullable Column column, String detail) {
        fault(column, null, detail);
    }

    /** Reports a fault that a parameter would settle. */
    @Internal
    public void fault(@Nullable Column column, @Nullable String parameter, String detail) {
        sound = false;
        table.fault(row, column, parameter, detail);
    }

    /** Returns the day in a column that needs one; null, with a fault, if the cell has none. */
    @Internal
    public @Nullable LocalDate day(Column column, Dates dates) {
        String text = text(column);
        return text.isEmpty() ? null : dates.day(text, dateFault(column, text));
    }

    /** Returns what reports why the text of a date cannot be read. */
    @Internal
    public Consumer<String> dateFault(Column column, String text) {
        return detail -> fault(
                column,
                WrittenDate.of(text)
                        .filter(date -> date.form() == WrittenDate.Form.UNORDERED)
                        .map(date -> "dateOrder")
                        .orElse(null),
                detail);
    }

    @Internal
    public Provenance provenance() {
        return row.provenance();
    }

    /** Returns a fault of the whole table that this row shows, and that a parameter would settle. */
    @Internal
    public Fault refusal(String parameter, @Nullable TableColumn column, String detail) {
        return table.table().fault(parameter, row, column, detail);
    }

    /** Returns whether the cell is filled in. In place of a number, a dash or "N/A" leaves it empty. */
    public boolean has(Column column) {
        Cell cell = cell(column);
        return !(column.numeric() ? table.words().isBlank(cell) : cell.isEmpty());
    }

    /** Returns whether the whole cell is a phrase with this meaning. */
    @Internal
    public boolean says(Column column, Meaning meaning) {
        return table.words().says(cell(column), meaning);
    }

    @Internal
    public boolean isSpreadsheetDate(Column column) {
        return cell(column).text().startsWith(CellFormat.DATE_LEAD);
    }

    /** Returns whether the cell is empty, or holds a dash or "N/A". */
    @Internal
    public boolean isBlank(Column column) {
        return table.words().isBlank(cell(column));
    }

    public String text(Column column) {
        String text = cell(column).text();
        if (text.isEmpty() && !column.numeric() && ordinal > 1) {
            fault(
                    column,
                    "fillDown",
                    EMPTY + " If it means the same as the cell above, list its column in the option `fillDown`.");
        } else if (text.isEmpty()) {
            fault(column, EMPTY);
        }
        return text;
    }

    /** Returns the text in any column, whatever its role, and even if it is empty. */
    @Internal
    public String text(TableColumn found) {
        return row.cell(found.index()).text();
    }

    /** Returns a text that JSON would take as a name. */
    @Internal
    public String name(Column column) {
        String name = NameMatcher.tidy(text(column));
        if (name.length() > Words.LONGEST_TEXT) {
            fault(column, "A name can have at most " + Words.LONGEST_TEXT + " characters.");
        }
        return name;
    }

    /** Returns the same, or null if the cell {@linkplain #isBlank is blank}. */
    @Internal
    public @Nullable String nameIfAny(Column column) {
        return isBlank(column) ? null : name(column);
    }

    /** Returns a number that is not negative. */
    public double amount(Column column) {
        double value = number(column);
        if (value < 0) {
            fault(
                    column,
                    "The value must be at least 0, but it is " + cell(column).text() + ".");
        }
        return value;
    }

    public @Nullable Double amountIfAny(Column column) {
        return has(column) ? amount(column) : null;
    }

    public double positive(Column column) {
        double value = amount(column);
        if (value == 0) {
            fault(column, "The value must be greater than 0.");
        }
        return value;
    }

    public @Nullable Double positiveIfAny(Column column) {
        return has(column) ? positive(column) : null;
    }

    public long count(Column column) {
        double value = amount(column);
        if (value > Math.floor(value) || value > LARGEST_COUNT) {
            fault(
                    column,
                    "The value " + Words.quote(cell(column).text()) + " is not a whole number, or it is too large.");
        }
        return (long) value;
    }

    public boolean flag(Column column) {
        Binding.Bound bound = table.binding().of(column);
        if (bound != null && bound.emptyIsNo() && isBlank(column)) {
            return false;
        }
        Optional<Boolean> truth = table.words().truth(text(column));
        if (truth.isEmpty() && has(column)) {
            fault(column, "The value " + Words.quote(cell(column).text()) + " is not recognised as yes or no.");
        }
        return truth.orElse(false);
    }

    /** Returns the cell's number, or NaN after reporting that there is none. */
    public double number(Column column) {
        Binding.Bound bound = table.binding().of(column);
        if (bound == null || row.cell(bound.found().index()).isEmpty()) {
            fault(column, EMPTY);
            return Double.NaN;
        }
        try {
            return bound.read(row);
        } catch (Numbers.UnreadableException e) {
            fault(column, e.parameter(), String.valueOf(e.getMessage()));
            return Double.NaN;
        }
    }

    /**
     * Returns the limits in a cell by their clocks; none if it is empty, or after reporting why it cannot be read. If the
     * column's role has no clock, a number without a unit is returned under {@link Meaning#TIME}.
     *
     * @param checks the interval in hours of each check, of which a limit may be a multiple
     */
    @Internal
    public Map<Meaning, Double> limits(Column column, Map<String, Double> checks) {
        try {
            return has(column)
                    ? Objects.requireNonNull(table.binding().of(column)).readLimits(row, checks)
                    : Map.of();
        } catch (Numbers.UnreadableException e) {
            fault(column, e.parameter(), String.valueOf(e.getMessage()));
            return Map.of();
        }
    }

    private Cell cell(Column column) {
        Binding.Bound bound = table.binding().of(column);
        return bound == null ? Cell.Typed.EMPTY : row.cell(bound.found().index());
    }
}
