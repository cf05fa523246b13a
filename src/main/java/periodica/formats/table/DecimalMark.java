package periodica.formats.table;

import java.util.stream.DoubleStream;
import org.apache.commons.lang3.StringUtils;

/** A way to write numbers: with one mark before the decimals, and the other between thousands. */
enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private static final int LONGEST = 60;
    private static final int GROUP = 3;

    /** So many digits and their power of ten are exact as doubles, so that one division rounds them rightly. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> 10 * power).limit(EXACT_DIGITS).toArray();

    private final char decimal;
    private final char group;

    DecimalMark(char decimal, char group) {
        this.decimal = decimal;
        this.group = group;
    }

    /**
     * Reads the commonest numbers in one pass: a few digits, perhaps with a point that cannot separate thousands. Returns NaN for any other text.
     */
    static double plainValue(String text) {
        long digits = 0;
        int point = -1;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + (c - '0');
            } else if (c == '.' && point < 0 && i > 0) {
                point = i;
            } else {
                return Double.NaN;
            }
        }
        int decimals = point < 0 ? 0 : text.length() - 1 - point;
        return text.isEmpty() || text.length() > EXACT_DIGITS || decimals == GROUP
                ? Double.NaN
                : (double) digits / POWERS_OF_TEN[decimals];
    }

    /** Returns whether a text is a number in this way. One with thousands separators has no exponent. */
    boolean reads(String text) {
        int start = afterSign(text, 0);
        int end = afterDigits(text, start);
        boolean grouped = false;
        if (end > start && end - start <= GROUP && text.charAt(start) != '0') {
            while (has(text, end, group) && afterDigits(text, end + 1) == end + 1 + GROUP) {
                grouped = true;
                end += 1 + GROUP;
            }
        }
        int marks = has(text, end, decimal) ? 1 : 0;
        end = afterDigits(text, end + marks);
        if (end - start == marks || text.length() > LONGEST) {
            return false;
        }
        if (!grouped && (has(text, end, 'e') || has(text, end, 'E'))) {
            int exponent = afterSign(text, end + 1);
            return exponent < text.length() && afterDigits(text, exponent) == text.length();
        }
        return end == text.length();
    }

    /** Returns the value of a text that it {@link #reads}. */
    double value(String text) {
        return text.length() <= EXACT_DIGITS ? estimate(text) : parse(text);
    }

    /** Returns that value quickly, and for a long text not to the last bit. */
    double estimate(String text) {
        double digits = 0;
        double scale = 0;
        for (int i = afterSign(text, 0); i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + (c - '0');
                scale *= 10;
            } else if (c == decimal) {
                scale = 1;
            } else if (c != group) {
                return parse(text);
            }
        }
        double size = scale == 0 ? digits : digits / scale;
        return has(text, 0, '-') ? -size : size;
    }

    private double parse(String text) {
        return Double.parseDouble(StringUtils.remove(text, group).replace(decimal, '.'));
    }

    private static int afterSign(String text, int index) {
        return has(text, index, '+') || has(text, index, '-') ? index + 1 : index;
    }

    private static int afterDigits(String text, int from) {
        int index = from;
        while (index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9') {
            index++;
        }
        return index;
    }

    private static boolean has(String text, int index, char c) {
        return index < text.length() && text.charAt(index) == c;
    }
}
