package periodica.numerics;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.apache.commons.math3.fraction.BigFraction;
import periodica.core.Internal;

/** Reads a double as the decimal that its author wrote, so that 0.1 + 0.2 is 0.3. */
public final class Decimals {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    private static final Pattern NON_ZERO = Pattern.compile("[^eE]*[1-9].*");

    private Decimals() {}

    /** Returns the number that a text such as 2.5e-7 spells; nothing if it is none, or if a double would lose it. */
    @Internal
    public static OptionalDouble parseInRange(String text) {
        double value = DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        boolean kept = Double.isFinite(value) && (Math.abs(value) >= Double.MIN_NORMAL || !spellsNonZero(text));
        return kept ? OptionalDouble.of(value + 0.0) : OptionalDouble.empty();
    }

    /** Tells a number that was too small for a double, such as 1e-400, from a zero. */
    @Internal
    public static boolean spellsNonZero(String number) {
        return NON_ZERO.matcher(number).matches();
    }

    /** Returns the shortest decimal that reads back as this double. Java 17's own conversion is not always it. */
    public static BigDecimal spelled(double value) {
        BigDecimal exact = new BigDecimal(value);
        BigDecimal rounded = exact.round(new MathContext(15));
        for (int digits = 16; rounded.doubleValue() != value && digits <= 17; digits++) {
            rounded = exact.round(new MathContext(digits));
        }
        return rounded.stripTrailingZeros();
    }

    public static BigFraction fraction(double value) {
        BigDecimal decimal = spelled(value);
        return decimal.scale() <= 0
                ? new BigFraction(decimal.toBigIntegerExact())
                : new BigFraction(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
    }

    /** Returns 1 - p, such that the complement of 0.999999999 is 1e-9 to the last digit. */
    public static double complement(double probability) {
        return BigDecimal.ONE.subtract(spelled(probability)).doubleValue();
    }

    /** Returns -ln p, to its last digit both near 0 and near 1. Of a reliability, that is the cumulative hazard. */
    @Internal
    public static double minusLog(double probability) {
        return probability > 0.5 ? -Math.log1p(-complement(probability)) : -Math.log(probability);
    }

    /** Returns how many whole times the decimal {@code part} fits into the decimal {@code whole}. */
    public static double timesWithin(double whole, double part) {
        return spelled(whole).divideToIntegralValue(spelled(part)).doubleValue();
    }

    /** Returns {@code count} times the decimal {@code value}: three times 0.1 is 0.3. */
    public static double multiple(double value, long count) {
        return spelled(value).multiply(BigDecimal.valueOf(count)).doubleValue();
    }

    public static double toDouble(BigFraction fraction) {
        return quotient(fraction.getNumerator(), fraction.getDenominator());
    }

    /** Divides integers that may each be far beyond the range of a double. */
    public static double quotient(BigInteger numerator, BigInteger denominator) {
        return BigComplex.of(numerator, denominator, 128).real();
    }
}
