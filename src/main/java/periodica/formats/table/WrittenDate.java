package periodica.formats.table;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import periodica.core.Internal;

/**
 * A day or a month as somebody wrote it. Java's parsers take one pattern in one language, and a column may have any.
 *
 * @param first the year, except in the form {@code UNORDERED}, whose numbers are as they were written
 */
@Internal
public record WrittenDate(Form form, int first, int second, int third) {
    private static final int LONGEST = 60;
    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2199;

    /** Two digits below this are a year after 2000. */
    private static final int CENTURY_PIVOT = 70;

    private static final int MONTHS = 12;
    private static final int SHORTEST_MONTH_NAME = 3;

    /** A spreadsheet's count of days, from 1954 to 2119, as it shows where the cell has lost its format. */
    private static final Pattern SERIAL = Pattern.compile("([2-7]\\d{4})(?:[.,]\\d+)?");

    private static final Pattern PACKED = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)?");
    private static final Pattern TIME_OF_DAY = Pattern.compile("[T ,]+\\d\\d?:\\d\\d.*");
    private static final Pattern SIGNS = Pattern.compile("[\\p{L}\\d\\p{Zs}\\-./,'\u2010-\u2014]+");
    private static final Pattern TOKEN = Pattern.compile("\\d+|\\p{L}+");

    private static final List<Locale> LANGUAGES = Stream.of("en", "uk", "ru", "de", "fr", "es")
            .map(Locale::forLanguageTag)
            .toList();

    /** The month of each name, and of each start of a name; 0 if it starts several. */
    private static final Map<String, Integer> MONTH_NAMES = monthNames();

    /** Words that a date may have besides: weekdays, "14th of", "de", the M of 2025M03, and "year". */
    private static final Set<String> FILLERS = Stream.concat(
                    Stream.of("st", "nd", "rd", "th", "of", "er", "de", "del", "m", "г", "года", "р", "року"),
                    LANGUAGES.stream()
                            .flatMap(language -> Stream.of(DayOfWeek.values())
                                    .flatMap(day -> Stream.of(TextStyle.FULL, TextStyle.SHORT)
                                            .map(style -> day.getDisplayName(style, language)))))
            .map(WrittenDate::key)
            .collect(Collectors.toUnmodifiableSet());

    /** What the spelling tells. */
    public enum Form {
        DAY,
        MONTH,
        /** Three numbers, of which none need be the day. */
        UNORDERED
    }

    /** Returns nothing for a text that is no date in any order. */
    public static Optional<WrittenDate> of(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        String date = TIME_OF_DAY
                .matcher(text.strip().replace(CellFormat.DATE_LEAD, ""))
                .replaceFirst("");
        Matcher serial = SERIAL.matcher(date);
        if (serial.matches()) {
            LocalDate day = CellFormat.DAY_ZERO.plusDays(Integer.parseInt(serial.group(1)));
            return Optional.of(new WrittenDate(Form.DAY, day.getYear(), day.getMonthValue(), day.getDayOfMonth()));
        }
        Matcher packed = PACKED.matcher(date);
        String parted = packed.matches() ? packed.replaceFirst("$1-$2-$3") : date;
        return Optional.ofNullable(SIGNS.matcher(parted).matches() ? ofTokens(parted) : null)
                .filter(found -> Stream.of(DateOrder.values())
                        .anyMatch(order -> found.in(order).isPresent()));
    }

    /** Returns whether a text is the name of a month, with no year. */
    public static boolean isMonthName(String text) {
        return MONTH_NAMES.getOrDefault(key(text), 0) > 0;
    }

    /** Returns the day, or a month's first, if there is such a date with the numbers in this order. */
    Optional<LocalDate> in(DateOrder order) {
        if (form != Form.UNORDERED) {
            return date(first, second, third);
        }
        return switch (order) {
            case DMY -> date(fullYear(third), second, first);
            case MDY -> date(fullYear(third), first, second);
            case YMD -> date(fullYear(first), second, third);
        };
    }

    private static @Nullable WrittenDate ofTokens(String text) {
        List<String> numbers = new ArrayList<>();
        int month = 0;
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            String word = token.group();
            if (Character.isDigit(word.charAt(0))) {
                numbers.add(word);
            } else if (month == 0 && isMonthName(word)) {
                month = MONTH_NAMES.getOrDefault(key(word), 0);
            } else if (!FILLERS.contains(key(word))) {
                return null;
            }
        }
        if (numbers.isEmpty()
                || numbers.stream().anyMatch(number -> number.length() > 2 && !number.matches("[12]\\d{3}"))) {
            return null;
        }
        int[] n = numbers.stream().mapToInt(Integer::parseInt).toArray();
        boolean yearFirst = n[0] >= FIRST_YEAR;
        if (!yearFirst && numbers.get(n.length - 1).length() == 1) {
            return null;
        }
        if (month > 0) {
            return switch (n.length) {
                case 1 -> new WrittenDate(Form.MONTH, fullYear(n[0]), month, 1);
                case 2 -> new WrittenDate(Form.DAY, fullYear(n[yearFirst ? 0 : 1]), month, n[yearFirst ? 1 : 0]);
                default -> null;
            };
        }
        return switch (n.length) {
            case 2 -> monthOf(n[0], n[1], text.contains(".") || text.contains(","));
            case 3 -> new WrittenDate(yearFirst ? Form.DAY : Form.UNORDERED, n[0], n[1], n[2]);
            default -> null;
        };
    }

    /** The year is the number that cannot be a month. 12.25 is more likely a decimal. */
    private static @Nullable WrittenDate monthOf(int one, int other, boolean likeADecimal) {
        int year = Math.max(one, other);
        return year <= MONTHS || (likeADecimal && year < FIRST_YEAR)
                ? null
                : new WrittenDate(Form.MONTH, fullYear(year), Math.min(one, other), 1);
    }

    private static int fullYear(int year) {
        return year >= 100 ? year : year + (year < CENTURY_PIVOT ? 2000 : 1900);
    }

    private static Optional<LocalDate> date(int year, int month, int day) {
        boolean exists = year >= FIRST_YEAR
                && year <= LAST_YEAR
                && month >= 1
                && month <= MONTHS
                && YearMonth.of(year, month).isValidDay(day);
        return exists ? Optional.of(LocalDate.of(year, month, day)) : Optional.empty();
    }

    private static Map<String, Integer> monthNames() {
        // The German abbreviation of March starts no name.
        Map<String, Integer> months = new HashMap<>(Map.of(key("Mrz"), Month.MARCH.getValue()));
        for (Locale language : LANGUAGES) {
            for (Month month : Month.values()) {
                for (TextStyle style : List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE)) {
                    String name = key(month.getDisplayName(style, language));
                    IntStream.rangeClosed(SHORTEST_MONTH_NAME, name.length())
                            .forEach(end -> months.merge(
                                    name.substring(0, end), month.getValue(), (a, b) -> a.equals(b) ? a : 0));
                }
            }
        }
        return months;
    }

    private static String key(String word) {
        return Column.key(StringUtils.stripAccents(word));
    }
}
