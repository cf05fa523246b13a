package periodica.formats.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * A cell's text as the characters of a number, and the unit before or after them: "812 FH", "$2,400.00", "90%".
 *
 * @param digits with their sign and their marks; empty if the text does not have this form
 */
record Numeral(String digits, String unit) {
    private static final Numeral NONE = new Numeral("", "");

    /** As long as "USD " is. */
    private static final int LONGEST_PREFIX = 4;

    private static final String MARKS = ".,:/'\u2019 \u00A0\u202F\u2009";
    private static final String SIGNS = "+-\u2212";

    /** What follows the hours in "250+30" and "250h 30m". */
    private static final Pattern MINUTES =
            Pattern.compile("(?i)(?:\\+(?=\\d\\d)| ?h(?:rs?|ours?)?\\.? ?)([0-5]?\\d)(?: ?m(?:n|ins?|inutes?)?\\.?)?");

    static Numeral of(String text) {
        int from = 0;
        while (from < text.length() && !isDigit(text, from)) {
            if (++from > LONGEST_PREFIX) {
                return NONE;
            }
        }
        if (from == text.length()) {
            return NONE;
        }
        int to = end(text, from);
        Matcher minutes =
                from == 0 && to + 1 < text.length() ? MINUTES.matcher(text).region(to, text.length()) : null;
        if (minutes != null && minutes.matches()) {
            return new Numeral(text.substring(0, to) + ":" + StringUtils.leftPad(minutes.group(1), 2, '0'), "");
        }
        from -= isOneOf(text, from - 1, ".,") ? 1 : 0;
        from -= isOneOf(text, from - 1, SIGNS) ? 1 : 0;
        return from > 0 && to < text.length()
                ? NONE
                : new Numeral(
                        text.substring(from, to), (from > 0 ? text.substring(0, from) : text.substring(to)).strip());
    }

    private static int end(String text, int from) {
        int to = from;
        while (true) {
            int joint =
                    isOneOf(text, to, "eE") ? (isOneOf(text, to + 1, SIGNS) ? 2 : 1) : isOneOf(text, to, MARKS) ? 1 : 0;
            if (isDigit(text, to + joint)) {
                to += joint + 1;
            } else {
                // "5." is a number, and so is "5.e3".
                boolean bareMark = isOneOf(text, to, ".,") && (to + 1 == text.length() || isOneOf(text, to + 1, "eE"));
                return bareMark ? text.length() : to;
            }
        }
    }

    private static boolean isDigit(String text, int index) {
        return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
    }

    private static boolean isOneOf(String text, int index, String characters) {
        return index >= 0
                && index < text.length()
                && !isDigit(text, index)
                && characters.indexOf(text.charAt(index)) >= 0;
    }
}
