package periodica.formats.table;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import periodica.core.Internal;
import periodica.formats.words.Meaning;
import periodica.formats.words.Term;
import periodica.formats.words.Unit;
import periodica.formats.words.Vocabulary;

/** What the cells of one file mean. A table has few different words, so each is looked up once. */
@Internal
public final class CellWords {
    private static final int MAX_REMEMBERED = 10_000;

    /** No ditto mark is longer. */
    private static final int LONGEST_DITTO = 5;

    /** Keeps out what would change a number, such as the signs of ">812" and "(500)". */
    private static final Pattern UNIT =
            Pattern.compile("(?:[\\p{L}\\p{Sc}\\p{Zs}\\p{N}%/.^×⁻:]|(?<=[\\p{L}^])-(?=\\d))+");

    private static final Pattern DATE = Pattern.compile(
            "(?s)(the date |\\d{4}[-./]\\d{1,2}[-./]\\d|\\d{1,2}([-./])\\d{1,2}\\2\\d{2}|\\d{1,2}[-./ ]?\\p{L}{3,9}[-./ ]?\\d{2}).*");
    private static final Pattern RULE = Pattern.compile("[-=_*+:|~`.\u2013\u2014\u2500-\u257F ]+");
    private static final Pattern NOTE_MARK = Pattern.compile(
            "(?s)(?:[*#†‡¹²³]|//|--|\\(?\\d\\)).*\\p{L}\\s+\\S.*|\\S{1,8} ?= ?\\p{L}.*|\\(?\\d+ +(?:row|record)s?\\b.*");

    /** What stands between the unit of one limit and the number of the next. */
    private static final Pattern BETWEEN_LIMITS = Pattern.compile(
            "(?iuU)(?<=[\\p{L}.])(?:\\s++(?:or|oder|ou|o|або|чи|или)\\s++|\\s*+[/|;,]\\s*+|\\s++)(?=\\d)");

    private static final Pattern WHICHEVER_IS_FIRST = Pattern.compile(
            "(?iU)[\\s,(]{1,4}(?:whichever (?:comes |occurs |is )?(?:first|earlier|sooner)|w[co]f)[.)]{0,2}$");

    private static final String JOINTS = "-_/";
    private static final int LONGEST_LEAD = 20;
    private static final Set<Meaning> LEADS =
            EnumSet.of(Meaning.TOTAL, Meaning.STATISTIC, Meaning.COUNT, Meaning.NOTE, Meaning.FROM, Meaning.TO);

    private final Vocabulary vocabulary;
    private final Map<String, Set<Meaning>> meanings = new HashMap<>();
    private final Map<String, Optional<Unit>> units = new HashMap<>();
    private final Map<String, List<Term>> labels = new HashMap<>();
    private final Map<String, Boolean> dates = new HashMap<>();

    public CellWords(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** Returns whether the whole cell is a phrase with this meaning. */
    public boolean says(Cell cell, Meaning meaning) {
        return meanings(cell.text()).contains(meaning);
    }

    /** Returns whether a cell is empty, or holds a dash or "N/A" in place of a number. */
    public boolean isBlank(Cell cell) {
        return cell.isEmpty() || says(cell, Meaning.NOTHING);
    }

    /** Returns whether a cell is a number or a fraction, perhaps with a unit. */
    public boolean isNumber(Cell cell) {
        return cell instanceof Cell.Numeric || !Double.isNaN(Numbers.estimate(digits(cell), DecimalMark.POINT));
    }

    /** Splits a cell such as "1500 FH or 120 DY" into its limits. Any other cell is its own only part. */
    public static List<Cell> alternatives(Cell cell) {
        return cell instanceof Cell.Typed
                        && !cell.isEmpty()
                        && Character.isDigit(cell.text().charAt(0))
                ? BETWEEN_LIMITS
                        .splitAsStream(WHICHEVER_IS_FIRST.matcher(cell.text()).replaceFirst(""))
                        .map(Cell::of)
                        .toList()
                : List.of(cell);
    }

    public boolean isDate(Cell cell) {
        return DATE.matcher(cell.text()).matches()
                && !alternatives(cell).stream().allMatch(this::isNumber);
    }

    /** Returns whether a row has a day or a month at one of the places where such are looked for. */
    boolean isDated(Row row, int[] places) {
        for (int place : places) {
            if (remembered(
                    dates, row.cell(place).text(), text -> WrittenDate.of(text).isPresent())) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether a row is only a line that was drawn with signs. */
    public boolean isRule(Row row) {
        return row.texts().stream().allMatch(text -> RULE.matcher(text).matches());
    }

    /** Returns whether a text starts as notes do: with a sign such as an asterisk, a word such as "Source", or "U =". */
    public boolean isMarkedAsNote(String text) {
        return NOTE_MARK.matcher(text).matches() || startsWith(text, Meaning.NOTE);
    }

    /** Returns whether the {@link #label} of a text starts with this meaning. */
    public boolean startsWith(String text, Meaning meaning) {
        List<Term> label = label(text);
        return !label.isEmpty() && label.get(0).is(meaning);
    }

    /**
     * Returns the terms of a text before its first digit, if it could label a row: it starts with a word such as "Total",
     * or all its words are known. A million remarks are too many to take apart, and "TOT-17" is a serial number.
     */
    List<Term> label(String text) {
        int end = 0;
        while (end < text.length() && !Character.isDigit(text.charAt(end))) {
            end++;
        }
        int word = endOfWord(text, 0);
        if (word == 0 || (end < text.length() && (end == word || JOINTS.indexOf(text.charAt(end - 1)) >= 0))) {
            return List.of();
        }
        String label = text.substring(0, end);
        return isLead(text.substring(0, word)) || isLead(label) || hasOnlyKnownWords(label)
                ? remembered(labels, label, vocabulary::terms)
                : List.of();
    }

    private boolean isLead(String phrase) {
        return phrase.length() <= LONGEST_LEAD && !Collections.disjoint(LEADS, meanings(phrase));
    }

    private boolean hasOnlyKnownWords(String text) {
        for (int from = 0; from < text.length(); ) {
            int to = endOfWord(text, from);
            if (to > from && meanings(text.substring(from, to)).isEmpty()) {
                return false;
            }
            from = to + 1;
        }
        return true;
    }

    private static int endOfWord(String text, int from) {
        int end = from;
        while (end < text.length() && Character.isLetter(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Returns a typed number without its unit; nothing if what stands beside the digits is no unit. */
    String digits(Cell cell) {
        Numeral numeral = Numeral.of(cell instanceof Cell.Typed ? cell.text() : "");
        return numeral.unit().isEmpty() || unit(numeral.unit()).isPresent() ? numeral.digits() : "";
    }

    /** Returns the unit that a text spells, if it spells nothing else. */
    public Optional<Unit> unit(String text) {
        return remembered(
                units,
                text,
                spelt -> spelt.length() <= Vocabulary.LONGEST_TEXT
                                && UNIT.matcher(spelt).matches()
                        ? Unit.spelt(spelt, vocabulary)
                        : Optional.empty());
    }

    /** Returns the unit that a text spells in a limit, where it may be as short as "M". */
    public Optional<Unit> unitOfLimit(String text) {
        return unit(LimitColumn.inFull(Cell.of(text)).text());
    }

    /** Returns a row with each of its ditto marks replaced by the cell above. */
    Row withoutDittos(Row row, @Nullable Row above) {
        Row filled = row;
        for (int i = 0; above != null && i < row.cells().size(); i++) {
            String text = row.cell(i).text();
            if (text.length() <= LONGEST_DITTO && meanings(text).contains(Meaning.DITTO)) {
                filled = filled.with(i, above.cell(i));
            }
        }
        return filled;
    }

    Optional<Boolean> truth(String text) {
        return vocabulary.truth(text);
    }

    /** Numbers and serial numbers, which are too many to remember, are not looked up. */
    public Set<Meaning> meanings(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isDigit(text.charAt(i))) {
                return Set.of();
            }
        }
        return remembered(meanings, text, vocabulary::meaningsOf);
    }

    private static <T> T remembered(Map<String, T> memory, String text, Function<String, T> lookUp) {
        T value = memory.get(text);
        if (value == null) {
            value = lookUp.apply(text);
            if (memory.size() == MAX_REMEMBERED) {
                memory.clear();
            }
            if (text.length() <= Vocabulary.LONGEST_TEXT) {
                memory.put(text, value);
            }
        }
        return value;
    }
}
