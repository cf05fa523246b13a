package periodica.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Spells names and numbers for messages and for the wire. */
public final class Words {
    /** The most characters of a text in JSON, and so of a name in a table. */
    @Internal
    public static final int LONGEST_TEXT = 10_000;

    /** The one exception: the most characters of a model's source in JSON. */
    @Internal
    public static final int LONGEST_SOURCE = 1_000_000;

    private static final int LONGEST_QUOTE = 80;

    private static final int LONGEST_LIST = 12;

    /** A suggestion looks at so many names at most, so that it stays cheap. */
    private static final int MAX_COMPARED = 2000;

    /** It compares only so many first characters. */
    private static final int LONGEST_COMPARED = 40;

    private static final int CHARACTERS_PER_SLIP = 3;

    private static final DamerauLevenshteinDistance EDIT_DISTANCE = new DamerauLevenshteinDistance();

    private Words() {}

    /** Quotes a user's text, cut short if it is long. */
    public static String quote(String text) {
        return "'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }

    /** Marks a name of the API, such as a field or a parameter, so that a client can tell it from a user's text. */
    @Internal
    public static String name(String name) {
        return "`" + name + "`";
    }

    /** Returns a count with its noun, which gets an s unless the count is 1. */
    @Internal
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Quotes the first few of a user's texts. */
    public static String list(List<String> texts) {

        return texts.stream().limit(LONGEST_LIST).map(Words::quote).collect(Collectors.joining(", "))
                + (texts.size() > LONGEST_LIST ? " and " + (texts.size() - LONGEST_LIST) + " more" : "");
    }

    /** Spells a number with up to six significant digits. */
    public static String number(double value) {
        return Double.isFinite(value) ? number(new BigDecimal(value, new MathContext(6))) : String.valueOf(value);
    }

    /** Spells a number with up to four significant digits, for a sentence in a report. */
    public static String brief(double value) {
        return Double.isFinite(value) ? number(new BigDecimal(value, new MathContext(4))) : String.valueOf(value);
    }

    /** Spells an interval or its limit as {@link #brief} does, but never as longer than it is. */
    @Internal
    public static String briefLimit(double value) {
        return roundedDown(value, 4);
    }

    /** Spells an interval or its limit as {@link #number(double)} does, but never as longer than it is. */
    @Internal
    public static String limit(double value) {
        return roundedDown(value, 6);
    }

    private static String roundedDown(double value, int digits) {
        return Double.isFinite(value)
                ? number(new BigDecimal(value, new MathContext(12)).round(new MathContext(digits, RoundingMode.FLOOR)))
                : String.valueOf(value);
    }

    /** Spells a value as {@link #brief} does, or with as many more digits as show on which side of a limit it lies. */
    @Internal
    public static String beside(double value, double limit) {
        return IntStream.rangeClosed(4, Double.isFinite(value) ? 17 : 0)
                .mapToObj(digits -> new BigDecimal(value, new MathContext(digits)))
                .filter(rounded -> Double.compare(rounded.doubleValue(), limit) == Double.compare(value, limit))
                .findFirst()
                .map(Words::number)
                .orElse(String.valueOf(value));
    }

    /** Spells a number plainly if it is of everyday size, and like 2.5e-7 if not. */
    public static String number(BigDecimal value) {
        BigDecimal bare = value.stripTrailingZeros();
        int exponent = bare.precision() - bare.scale() - 1;
        return exponent >= -4 && exponent < 9
                ? bare.toPlainString()
                : bare.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** Spells a constant in camel case: NO_PEAK is noPeak. Codes such as R4 stay as they are. */
    public static String of(Enum<?> constant) {
        String name = constant.name();
        if (name.length() == 2 && Character.isDigit(name.charAt(1))) {
            return name;
        }
        StringBuilder camel = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char letter = name.charAt(i);
            if (letter != '_') {
                camel.append(i > 0 && name.charAt(i - 1) == '_' ? letter : Character.toLowerCase(letter));
            }
        }
        return camel.toString();
    }

    /**
     * Returns " Did you mean 'x'?" for a known name that a wrong one plausibly stands for, or else nothing. That is the
     * nearest name within one slip for every three characters, or else the only one that it abbreviates or spells out.
     */
    public static String suggest(String wrong, Collection<String> known) {
        String typed = head(wrong);
        List<String> names = known.stream().limit(MAX_COMPARED).toList();
        return nearest(typed, names)
                .or(() -> onlyWithSameStart(typed, names))
                .map(name -> " Did you mean " + quote(name) + "?")
                .orElse("");
    }

    /** A slip is a character that was left out, added, mistyped or swapped. The first name wins a tie. */
    private static Optional<String> nearest(String typed, List<String> names) {
        String nearest = null;
        int fewest = Integer.MAX_VALUE;
        for (String name : names) {
            String head = head(name);
            int slips = EDIT_DISTANCE.apply(typed, head);
            if (slips < fewest && CHARACTERS_PER_SLIP * slips <= Math.max(typed.length(), head.length())) {
                nearest = name;
                fewest = slips;
            }
        }
        return Optional.ofNullable(nearest);
    }

    private static Optional<String> onlyWithSameStart(String typed, List<String> names) {
        List<String> found = names.stream()
                .filter(name -> !name.isEmpty() && (head(name).startsWith(typed) || typed.startsWith(head(name))))
                .toList();
        return found.size() == 1 && !typed.isEmpty() ? Optional.of(found.get(0)) : Optional.empty();
    }

    private static String head(String name) {
        return name.substring(0, Math.min(name.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    }
}
