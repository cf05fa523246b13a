package periodica.formats.programme;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import periodica.core.Budget;
import periodica.formats.table.CellWords;
import periodica.formats.words.Meaning;
import periodica.formats.words.Unit;

/** Brings limits on any clock to the three fields that the JSON has for them. */
public final class LimitFields {
    static final String HOURS = "maxInterval";
    static final String CYCLES = "maxCycles";
    static final String DAYS = "maxDays";
    static final Set<String> ALL = Set.of(HOURS, CYCLES, DAYS);

    private static final double DAYS_PER_YEAR = 365;
    private static final int MONTHS_PER_YEAR = 12;
    private static final int DAYS_PER_WEEK = 7;

    /** Up to this many hours in a remark are the time that the work takes. */
    private static final int LONGEST_WORK = 24;

    /** A number and the one or two words after it. */
    private static final Pattern MENTION = Pattern.compile(
            "(?<![\\p{L}\\d./-])(\\d{1,3}(?:[ ,.]?\\d{3}){0,2}(?:\\.\\d{1,2})?)[ -]?((\\p{L}{1,12})(?: \\p{L}{1,12})?)");

    private static final List<String> NUMBERS =
            List.of("one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve");
    private static final Map<String, String> PERIODS = Map.of(
            "annually",
            "1 YR",
            "yearly",
            "1 YR",
            "every year",
            "1 YR",
            "once a year",
            "1 YR",
            "or monthly",
            "1 MO",
            "or weekly",
            "1 WK");
    private static final Pattern IN_WORDS = Pattern.compile(
            "(?i)\\b(?:" + String.join("|", NUMBERS) + "|" + String.join("|", PERIODS.keySet()) + ")\\b");

    private LimitFields() {}

    private static String inDigits(String words) {
        return PERIODS.getOrDefault(words, Integer.toString(NUMBERS.indexOf(words) + 1));
    }

    static String of(Meaning clock) {
        return clock == Meaning.HOURS ? HOURS : clock == Meaning.CYCLES ? CYCLES : DAYS;
    }

    /** Of two limits in one field, the shorter stays. */
    static void add(Meaning clock, double value, Map<String, Double> fields) {
        fields.merge(of(clock), plain(clock, value), Math::min);
    }

    /** Returns calendar time in days, and any other value as it is. */
    public static double plain(Meaning clock, double value) {
        return switch (clock) {
            case WEEKS -> value * DAYS_PER_WEEK;
            case MONTHS -> value * DAYS_PER_YEAR / MONTHS_PER_YEAR;
            case YEARS -> value * DAYS_PER_YEAR;
            default -> value;
        };
    }

    /** Returns the numbers with a unit of time or use that stand anywhere in a text. */
    static Map<String, Double> mentionedIn(String remark, CellWords words) {
        Map<String, Double> fields = new HashMap<>();
        String text = IN_WORDS.matcher(remark)
                .replaceAll(found -> inDigits(found.group().toLowerCase(Locale.ROOT)));
        for (Matcher mention = MENTION.matcher(text); mention.find(); Budget.checkpoint()) {
            double value = Double.parseDouble(mention.group(1).replaceAll("[ ,.](?=\\d{3})", ""));
            String word = mention.group(3);
            Unit unit = words.unitOfLimit(mention.group(2))
                    .or(() -> words.unitOfLimit(word))
                    .orElse(Unit.NONE);
            boolean isLimit = switch (unit.clock()) {
                case HOURS -> value > LONGEST_WORK || word.equalsIgnoreCase("FH");
                case MINUTES, SECONDS -> false;
                default -> true;
            };
            // A single letter within a sentence is more likely something else, such as metres.
            if (isLimit
                    && value > 0
                    && unit.clocks().size() == 1
                    && !unit.per()
                    && (word.length() > 1 || mention.end(3) == text.length())) {
                add(unit.clock(), value, fields);
            }
        }
        return fields;
    }
}
