package periodica.formats.table;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import periodica.core.Internal;
import periodica.core.Words;
import periodica.formats.words.Meaning;
import periodica.formats.words.Unit;
import periodica.formats.words.Vocabulary;

/** Reads the limits under one header. A cell may give several, each with its unit, of which the first to be reached governs. */
@Internal
public final class LimitColumn {
    /** The letters of planning documents, which mean other things outside a limit. */
    private static final Map<String, String> SHORT_UNITS = Map.ofEntries(
            Map.entry("M", "MO"),
            Map.entry("MT", "MO"),
            Map.entry("MON", "MO"),
            Map.entry("MONTHLY", "MO"),
            Map.entry("Y", "YR"),
            Map.entry("YE", "YR"),
            Map.entry("YEARLY", "YR"),
            Map.entry("ANNUALLY", "YR"),
            Map.entry("W", "WK"),
            Map.entry("WEEKLY", "WK"),
            Map.entry("C", "FC"));

    private static final Pattern ADVERB = Pattern.compile("(?i)(?:week|month|year|annual)ly");

    private static final Pattern SEE_NOTE = Pattern.compile("(?i)(?<=\\p{L})\\s{1,3}\\(?(?:see )?note\\)?$");

    /** A larger number before a letter is not a multiple of a check. */
    private static final int MAX_MULTIPLE = 12;

    private static final Pattern NUMBER_AND_WORD = Pattern.compile("(?s)(\\d[\\d.,]*)?\\s*(.*)");

    /** Marks the interval beside a threshold, as in "T: 3000 FH I: 750 FH" and "3000 FH, then every 750 FH". */
    private static final Pattern INTERVAL = Pattern.compile(
            "(?iU)(?:^|[\\s,;/])(?:(?:i|r|ri|int|rep|interval|repeat)\\s*[:=.]|(?:interval|repeat|then|thereafter|every|or(?=\\s)(?<=^or))\\b)(?:\\s+(?:every|interval))?[\\s:]*");

    private static final Pattern THRESHOLD =
            Pattern.compile("(?iU)[\\s,;/]+(?:(?:t|th|thr)\\s*[:=.]|threshold|initial).*", Pattern.DOTALL);
    private static final Pattern BEFORE_INTERVAL =
            Pattern.compile("(?iU)(?:t|th|thr|threshold|initial|first)\\b.*|", Pattern.DOTALL);

    private final Heading heading;
    private final Meaning usual;
    private final Numbers numbers;
    private final CellWords words;
    private final Set<Meaning> seen = EnumSet.noneOf(Meaning.class);
    private final Map<String, Plain> plainByUnit = new HashMap<>();
    private boolean hasBareNumbers;

    /** How a plain number was read beside some unit. A history has a million of them, and only the first needs the full checks. */
    private record Plain(NumberColumn reader, Cell unit, Meaning clock) {}

    /** {@code usual} is the clock of a number for which neither its cell nor the header names one. */
    LimitColumn(Heading heading, Meaning usual, Numbers numbers, CellWords words) {
        this.heading = heading;
        this.usual = usual;
        this.numbers = numbers;
        this.words = words;
    }

    /**
     * Returns a cell's limits by their clocks. A limit of 0 is none.
     *
     * @param beside the cell of a column that holds this one's units
     * @param checks the interval in hours of each check, by its name
     */
    Map<Meaning, Double> read(Cell cell, Cell beside, Map<String, Double> checks) throws Numbers.UnreadableException {
        Plain known = isPlainNumber(cell) ? plainByUnit.get(beside.text()) : null;
        if (known != null) {
            double value = known.reader.read(cell, known.unit);
            return value == 0 ? Map.of() : Map.of(known.clock, value);
        }
        List<Cell> parts = CellWords.alternatives(withoutThreshold(plain(cell)));
        Map<Meaning, Double> limits = new EnumMap<>(Meaning.class);
        for (Cell part : parts) {
            boolean bare = part instanceof Cell.Numeric
                    || Numeral.of(part.text()).unit().isEmpty();
            Cell unit = bare && !words.isBlank(beside) ? beside : Cell.Typed.EMPTY;
            OptionalDouble multiple = multipleOfACheck((part.text() + " " + unit.text()).strip(), checks);
            if (multiple.isPresent()) {
                limits.merge(Meaning.HOURS, multiple.getAsDouble(), Math::min);
                continue;
            }
            if (!unit.isEmpty() && words.unitOfLimit(unit.text()).isEmpty()) {
                throw unreadable(
                        cell,
                        "has the unit " + Words.quote(unit.text())
                                + " beside it, which is not recognised. Use a unit such as FH, FC, DY, MO or YR.");
            }
            NumberColumn reader = new NumberColumn(Content.LIMITS, heading, numbers, words);
            double value = reader.read(inFull(part), inFull(beside));
            if (value == 0) {
                continue;
            }
            Set<Meaning> named = reader.unit().clocks();
            Meaning clock = named.isEmpty() ? usual : reader.unit().clock();
            if (named.isEmpty() && heading.has(Meaning.CALENDAR_TIME)) {
                throw unreadable(cell, "needs a unit of calendar time, such as DY, MO or YR.");
            }
            seen.add(clock);
            hasBareNumbers |= named.isEmpty();
            if (named.size() > 1
                    || (named.isEmpty() && parts.size() > 1)
                    || (hasBareNumbers && !Set.of(usual).containsAll(seen))) {
                throw unreadable(
                        cell,
                        "is in a column that uses several units, so every number in that column needs its own"
                                + " unit, for example 750 FH / 300 FC.");
            }
            if (value < 0) {
                throw unreadable(cell, "has a negative limit.");
            }
            // "1 YR 6 MO" is a sum, and "6000 FH / 3000 FH" a first and a later interval.
            if (limits.containsKey(clock)
                    || (Meaning.CALENDAR.contains(clock) && !Collections.disjoint(Meaning.CALENDAR, limits.keySet()))) {
                throw unreadable(
                        cell,
                        "has two limits of the same kind. Give at most one limit in hours, one in cycles and one"
                                + " in calendar time.");
            }
            limits.put(clock, value);
            if (checks.isEmpty() && isPlainNumber(cell)) {
                plainByUnit.put(beside.text(), new Plain(reader, inFull(beside), clock));
            }
        }
        return limits;
    }

    /** Returns the units that its cells have had, if those or the header named any. */
    Unit unit() {
        return hasBareNumbers || seen.size() <= heading.unit().clocks().size()
                ? heading.unit()
                : new Unit(seen, false, null, false, heading.unit().factor());
    }

    /** Returns whether a limit ends with the word "Note", which is passed over when the limit is read. */
    public static boolean refersToANote(String text) {
        return SEE_NOTE.matcher(text).find();
    }

    private static boolean isPlainNumber(Cell cell) {
        if (cell instanceof Cell.Numeric number) {
            return number.unit().isEmpty() && number.value() >= 0;
        }
        String text = cell.text();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < '0' || c > '9') && c != '.' && c != ',') {
                return false;
            }
        }
        return true;
    }

    private static Cell plain(Cell cell) {
        if (ADVERB.matcher(cell.text()).matches()) {
            return Cell.of("1 " + cell.text());
        }
        return cell instanceof Cell.Typed
                ? Cell.of(SEE_NOTE.matcher(cell.text()).replaceFirst(""))
                : cell;
    }

    /** A threshold says when a task is first due, and does not limit its interval. */
    private static Cell withoutThreshold(Cell cell) {
        Matcher mark = INTERVAL.matcher(cell.text());
        if (!(cell instanceof Cell.Typed) || cell.text().length() > Vocabulary.LONGEST_TEXT || !mark.find()) {
            return cell;
        }
        // Any other text before the mark could be a limit too.
        boolean afterThreshold =
                BEFORE_INTERVAL.matcher(cell.text().substring(0, mark.start())).matches()
                        || StringUtils.containsAnyIgnoreCase(mark.group(), "then", "there");
        return afterThreshold
                ? Cell.of(THRESHOLD.matcher(cell.text().substring(mark.end())).replaceFirst(""))
                : cell;
    }

    /** Returns the hours of a limit such as "2A" or "C check". */
    private OptionalDouble multipleOfACheck(String text, Map<String, Double> checks)
            throws Numbers.UnreadableException {
        Matcher parts = NUMBER_AND_WORD.matcher(text);
        int times = !parts.matches() ? 0 : parts.group(1) == null ? 1 : NumberUtils.toInt(parts.group(1));
        if (times < 1 || times > MAX_MULTIPLE || parts.group(2).isEmpty()) {
            return OptionalDouble.empty();
        }
        String name = parts.group(2);
        Optional<Double> hours =
                interval(text, checks).or(() -> interval(name, checks).map(interval -> times * interval));
        // Twelve cycles or fewer are no interval, so a C is always a check.
        boolean isC = name.equalsIgnoreCase("C");
        if (hours.isPresent()
                && !isC
                && parts.group(1) != null
                && words.unitOfLimit(name).isPresent()) {
            throw unreadable(
                    Cell.of(text),
                    "could be a multiple of the check " + Words.quote(name) + ", or have that unit. Write it as "
                            + times + name + " check, or spell out the unit.");
        }
        if (hours.isEmpty() && (isC || checkKey(name).equals("a"))) {
            throw unreadable(Cell.of(text), "looks like a multiple of a check, but no check with that name is given.");
        }
        return hours.stream().mapToDouble(Double::doubleValue).findAny();
    }

    /** Returns the interval in hours of the check with a name. "A", "1A" and "A check" are the same name. */
    public static Optional<Double> interval(String name, Map<String, Double> checks) {
        return checks.entrySet().stream()
                .filter(check -> checkKey(check.getKey()).equals(checkKey(name)))
                .map(Map.Entry::getValue)
                .min(Double::compare);
    }

    private static String checkKey(String name) {
        return Column.key(name).replaceAll("^1(?=\\D)|(?<=.)(check|chk)$", "");
    }

    static Cell inFull(Cell cell) {
        Matcher parts = NUMBER_AND_WORD.matcher(cell.text());
        String unit = cell instanceof Cell.Typed && parts.matches()
                ? SHORT_UNITS.get(parts.group(2).toUpperCase(Locale.ROOT))
                : null;
        return unit == null ? cell : Cell.of(Objects.toString(parts.group(1), "") + " " + unit);
    }

    private static Numbers.UnreadableException unreadable(Cell cell, String why) {
        return new Numbers.UnreadableException(Words.quote(cell.text()) + " " + why);
    }
}
