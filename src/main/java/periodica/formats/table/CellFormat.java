package periodica.formats.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import periodica.core.Words;

/**
 * What a cell's format says of its number (ECMA-376, part 1, sections 18.8.30 and 18.8.31).
 *
 * @param text the unit that is shown beside the number, such as FC or €; or the template that its digits are put into
 * @param fewestDigits zeros are put before a whole number that has fewer
 */
record CellFormat(Kind kind, String text, int fewestDigits) {
    static final CellFormat GENERAL = new CellFormat(Kind.NUMBER, "", 0);

    /** A spreadsheet counts its dates in days from this one, unless its workbook says that it counts from 1904. */
    static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

    static final LocalDate DAY_ZERO_1904 = LocalDate.of(1904, 1, 1);

    /** Starts the text of a cell that holds a date. */
    static final String DATE_LEAD = "the date ";

    static final Cell UNSAVED_FORMULA = new Cell.Unusable("a formula whose value was not saved");

    private static final int LONGEST_CODE = 255;
    private static final int LONGEST_NUMBER = 100;
    private static final double LATEST_DAY = 3e6;
    private static final double LARGEST_WHOLE = 1e15;

    /** As a date this is in 1954, and as a duration it is 480,000 hours. */
    private static final double EARLIEST_LIKELY_DAY = 20_000;

    /** Stands for a digit in a template, whose own text may have any printable character. */
    private static final char DIGIT = '\0';

    /**
     * Groups 1 to 4 are shown as they stand: quoted text, an escaped character, and a currency. Padding, brackets other
     * than those of elapsed time, and the names of the general format say nothing. Group 5 is any other character.
     */
    private static final Pattern TOKEN =
            Pattern.compile("(?ius)\"([^\"]*)\"|\\\\(.)|\\[\\$([^]-]*)[^]]*]|(\\p{Sc})|[_*].|\\[(?![hms]+])[^]]*]"
                    + "|general|standaa?rd(?:owy)?|est[aá]ndar|padrão|yleinen|základní|(.)");

    private static final Pattern THOUSANDS = Pattern.compile("(?<=\\x00)[\\h.,'’](?=\\x00{3}(?!\\x00))");
    private static final Pattern PARTED_DIGITS = Pattern.compile("\\x00[^\\x00]+\\x00");
    private static final Pattern CLOCK = Pattern.compile("([\\d,.\\h]{0,15}):([0-5]\\d)(?::([0-5]\\d))?");

    enum Kind {
        NUMBER,
        TEMPLATE,
        DURATION,
        DATE,
        DATE_OR_DURATION
    }

    static CellFormat builtIn(int id) {
        return switch (id) {
            case 9, 10, 67, 68 -> of("0%");
            case 18, 19, 20, 21, 32, 33, 45, 46, 47, 75, 76, 78, 79, 80 -> of("h");
            case 14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58, 71, 72, 73, 74, 77, 81 ->
                of("d");
            // Their meaning depends on the locale, which the file does not name.
            case 34, 35, 55, 56 -> new CellFormat(Kind.DATE_OR_DURATION, "", 0);
            default -> GENERAL;
        };
    }

    /** Reads a format's first section, which is that of positive numbers. */
    static CellFormat of(String code) {
        StringBuilder symbols = new StringBuilder();
        StringBuilder literals = new StringBuilder();
        StringBuilder shown = new StringBuilder();
        Matcher token = TOKEN.matcher(StringUtils.left(code, LONGEST_CODE));
        while (token.find() && !token.group().equals(";")) {
            String symbol = token.group(5);
            if (symbol != null) {
                symbols.append(symbol.toLowerCase(Locale.ROOT));
                shown.append(symbol.replace('0', DIGIT).replace('#', DIGIT).replace(",", ""));
            }
            IntStream.rangeClosed(1, 4)
                    .mapToObj(token::group)
                    .filter(Objects::nonNull)
                    .forEach(literal -> {
                        literals.append(literal);
                        shown.append(literal);
                    });
        }
        String letters = symbols.toString();
        if (letters.contains("%")) {
            return new CellFormat(Kind.NUMBER, Cell.Numeric.PERCENT, 0);
        }
        if (letters.contains("d") || letters.contains("y") || letters.contains("mmm")) {
            return new CellFormat(Kind.DATE, "", 0);
        }
        if (letters.contains("h") || letters.contains("s") || letters.contains("[m")) {
            return new CellFormat(Kind.DURATION, "", 0);
        }
        boolean whole = StringUtils.containsNone(letters, "./?e");
        int fewestDigits = whole ? letters.replaceAll("^[^0]*|[^0#]", "").length() : 0;
        String template = THOUSANDS.matcher(shown).replaceAll("");
        // A per cent sign that is only text does not make 90 a fraction.
        return whole && PARTED_DIGITS.matcher(template).find()
                ? new CellFormat(Kind.TEMPLATE, template, fewestDigits)
                : new CellFormat(
                        Kind.NUMBER, literals.toString().replace("%", "").strip(), fewestDigits);
    }

    static Cell error(String code) {
        return new Cell.Unusable("the error " + code);
    }

    /** Reads a date, a time of day or a duration in the form of ISO 8601. */
    static Cell ofIso(String value) {
        if (!value.startsWith("P") && !value.startsWith("-P")) {
            return value.contains("-")
                    ? new Cell.Unusable(DATE_LEAD + StringUtils.substringBefore(value, 'T'))
                    : Cell.of(value);
        }
        try {
            Duration duration = Duration.parse(value);
            return hours((duration.toSeconds() + duration.toNanosPart() / 1e9) / 3600);
        } catch (DateTimeParseException e) {
            return Cell.of(value);
        }
    }

    /** Reads what a template shows, which is a duration if it has the form 1234:30. */
    static Cell ofShown(String shown) {
        Matcher clock = CLOCK.matcher(shown.strip());
        return clock.matches()
                ? hours(Long.parseLong("0" + StringUtils.getDigits(clock.group(1)))
                        + Integer.parseInt(clock.group(2)) / 60.0
                        + Integer.parseInt(Objects.requireNonNullElse(clock.group(3), "0")) / 3600.0)
                : Cell.of(shown);
    }

    /** Reads a number as XML spells it. */
    Cell cell(String digits, LocalDate dayZero) {
        try {
            return digits.length() > LONGEST_NUMBER ? Cell.of(digits) : cell(new BigDecimal(digits.strip()), dayZero);
        } catch (NumberFormatException | ArithmeticException e) {
            return Cell.of(digits);
        }
    }

    Cell cell(double number, LocalDate dayZero) {
        if (!Double.isFinite(number)) {
            return error("#NUM!");
        }
        return cell(number == (long) number ? BigDecimal.valueOf((long) number) : BigDecimal.valueOf(number), dayZero);
    }

    private Cell cell(BigDecimal number, LocalDate dayZero) {
        double value = number.doubleValue();
        if (kind == Kind.DATE || (kind == Kind.DATE_OR_DURATION && value >= EARLIEST_LIKELY_DAY)) {
            return new Cell.Unusable(DATE_LEAD + dayZero.plusDays((long) Math.min(Math.abs(value), LATEST_DAY)));
        }
        if (kind == Kind.TEMPLATE) {
            return value >= 0 && value < LARGEST_WHOLE
                    ? ofShown(filled(padded(value)))
                    : new Cell.Unusable(number + " in a format for digits");
        }
        if (kind != Kind.NUMBER) {
            return hours(number.multiply(BigDecimal.valueOf(24)));
        }
        boolean isPadded = fewestDigits > 1
                && (value >= 1 || number.signum() == 0)
                && value < LARGEST_WHOLE
                && value == Math.rint(value);
        String plain = number.scale() == 0 ? number.toString() : Words.number(number);
        return new Cell.Numeric(value, isPadded ? padded(value) : plain, text);
    }

    private String padded(double value) {
        return StringUtils.leftPad(Long.toString(Math.round(value)), fewestDigits, '0');
    }

    /** Fills the template from the right. Its first place takes all the digits that are left. */
    private String filled(String digits) {
        StringBuilder shown = new StringBuilder(text);
        int end = digits.length();
        for (int at = text.lastIndexOf(DIGIT); at >= 0; at = text.lastIndexOf(DIGIT, at - 1)) {
            int start = at == text.indexOf(DIGIT) ? 0 : Math.max(0, end - 1);
            shown.replace(at, at + 1, digits.substring(start, end));
            end = start;
        }
        return shown.toString();
    }

    private static Cell hours(double hours) {
        return hours(BigDecimal.valueOf(hours));
    }

    /** A duration is stored to 15 digits or so; rounding gives back the hours that were typed. */
    private static Cell hours(BigDecimal stored) {
        BigDecimal hours = stored.round(new MathContext(14));
        return new Cell.Numeric(hours.doubleValue(), Words.number(hours), Cell.Numeric.DURATION);
    }
}
