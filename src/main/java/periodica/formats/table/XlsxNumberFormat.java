package periodica.formats.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import periodica.core.Words;

/**
 * What a cell's format says of its number.
 *
 * @param unit the text that is shown beside it, such as FC or €
 */
record XlsxNumberFormat(Kind kind, String unit) {
    static final XlsxNumberFormat GENERAL = new XlsxNumberFormat(Kind.NUMBER, "");

    private static final int LONGEST_CODE = 255;
    private static final double LATEST_DAY = 3e6;

    /** A spreadsheet counts its dates in days from this one, unless its workbook says that it counts from 1904. */
    static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

    static final LocalDate DAY_ZERO_1904 = LocalDate.of(1904, 1, 1);

    /** Starts the text of a cell that holds a date. */
    static final String DATE_LEAD = "the date ";

    private static final Set<Integer> BUILT_IN_PERCENTAGES = Set.of(9, 10);
    private static final Set<Integer> BUILT_IN_DURATIONS = Set.of(18, 19, 20, 21, 45, 46, 47);
    private static final Set<Integer> BUILT_IN_DATES = Set.of(14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 57, 58);

    /** What is shown as it stands: quoted text, an escaped character, and a currency. */
    private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"|\\\\(.)|\\[\\$([^]-]*)[^]]*]|(\\p{Sc})");

    /** Padding, and brackets other than those of elapsed time, say nothing of the value. */
    private static final Pattern DECORATION = Pattern.compile("[_*].|\\[(?![hms]+])[^]]*]|general");

    enum Kind {
        NUMBER,
        DURATION,
        DATE
    }

    static XlsxNumberFormat builtIn(int id) {
        return of(
                BUILT_IN_DATES.contains(id)
                        ? "yyyy"
                        : BUILT_IN_DURATIONS.contains(id) ? "h" : BUILT_IN_PERCENTAGES.contains(id) ? "0%" : "");
    }

    /** Reads a format's first section, which is that of positive numbers. */
    static XlsxNumberFormat of(String code) {
        String section = StringUtils.left(code, LONGEST_CODE).split(";", 2)[0];
        String letters = DECORATION
                .matcher(LITERAL.matcher(section).replaceAll("").toLowerCase(Locale.ROOT))
                .replaceAll("");
        if (letters.contains("%")) {
            return new XlsxNumberFormat(Kind.NUMBER, Cell.Numeric.PERCENT);
        }
        if (letters.contains("d") || letters.contains("y") || letters.contains("mmm")) {
            return new XlsxNumberFormat(Kind.DATE, "");
        }
        if (letters.contains("h") || letters.contains("s") || letters.contains("[m")) {
            return new XlsxNumberFormat(Kind.DURATION, Cell.Numeric.DURATION);
        }
        String shown = LITERAL.matcher(section.replaceAll("[_*].", ""))
                .results()
                .flatMap(literal ->
                        IntStream.rangeClosed(1, literal.groupCount()).mapToObj(literal::group))
                .filter(Objects::nonNull)
                .collect(Collectors.joining());
        // A per cent sign that is only text does not make 90 a fraction.
        return new XlsxNumberFormat(Kind.NUMBER, shown.replace("%", "").strip());
    }

    Cell cell(BigDecimal number, LocalDate dayZero) {
        return switch (kind) {
            case NUMBER ->
                new Cell.Numeric(
                        number.doubleValue(), number.scale() == 0 ? number.toString() : Words.number(number), unit);
            case DATE ->
                new Cell.Unusable(
                        DATE_LEAD + dayZero.plusDays((long) Math.min(Math.abs(number.doubleValue()), LATEST_DAY)));
            case DURATION -> {
                // A duration is stored in days, to 15 digits or so; rounding gives back the hours that were typed.
                BigDecimal hours = number.multiply(BigDecimal.valueOf(24), new MathContext(14));
                yield new Cell.Numeric(hours.doubleValue(), Words.number(hours), unit);
            }
        };
    }
}
