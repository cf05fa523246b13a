package periodica.web.json;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import periodica.core.Words;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Texts, numbers, truth values and enums. None is ever converted from another kind. */
final class ScalarShapes {
    private static final Pattern SPELLS_NON_ZERO = Pattern.compile("[^eE]*[1-9].*");

    private ScalarShapes() {}

    static Shape of(Class<?> type, Constraints constraints) {
        if (type == String.class) {
            return reading -> text(reading, constraints);
        }
        if (type == double.class || type == Double.class) {
            return reading -> number(reading, constraints);
        }
        if (type == int.class || type == Integer.class) {
            return reading -> whole(reading, constraints, 31) instanceof Long value ? value.intValue() : null;
        }
        if (type == long.class || type == Long.class) {
            return reading -> whole(reading, constraints, 63);
        }
        if (type == boolean.class || type == Boolean.class) {
            return reading -> reading.parser().currentToken().isBoolean()
                    ? reading.parser().getBooleanValue()
                    : reading.mistyped("true or false");
        }
        if (type == RawJson.class) {
            return reading -> RawJson.copy(reading.parser());
        }
        if (type.isEnum()) {
            return reading -> reading.parser().currentToken() == JsonToken.VALUE_STRING
                    ? constant(type, reading.parser().getString(), reading)
                    : reading.mistyped("one of " + String.join(", ", names(type)));
        }
        throw new IllegalArgumentException("A request cannot hold a " + type);
    }

    static @Nullable Object constant(Class<?> type, String text, Reading reading) {
        for (Object constant : type.getEnumConstants()) {
            if (Words.of((Enum<?>) constant).equalsIgnoreCase(text)) {
                return constant;
            }
        }
        return reading.reject(Words.quote(text) + " is not one of " + String.join(", ", names(type)) + "."
                + Words.suggest(text, names(type)));
    }

    private static List<String> names(Class<?> type) {
        return Arrays.stream(type.getEnumConstants())
                .map(constant -> Words.of((Enum<?>) constant))
                .toList();
    }

    private static @Nullable Object text(Reading reading, Constraints constraints) {
        if (reading.parser().currentToken() != JsonToken.VALUE_STRING) {
            return reading.mistyped("a text in quotes");
        }
        String text = reading.text();
        constraints.checkText(text, reading);
        return text;
    }

    private static @Nullable Object number(Reading reading, Constraints constraints) {
        JsonParser parser = reading.parser();
        if (!parser.currentToken().isNumeric()) {
            return reading.mistyped("a number");
        }
        double value = parser.getDoubleValue();
        if (!Double.isFinite(value)
                || (Math.abs(value) < Double.MIN_NORMAL
                        && SPELLS_NON_ZERO.matcher(parser.getString()).matches())) {
            return reading.reject(
                    Words.quote(parser.getString()) + " is beyond the range of numbers, 1e-307 to 1e308.");
        }
        constraints.checkNumber(value, reading);
        return value + 0.0;
    }

    private static @Nullable Object whole(Reading reading, Constraints constraints, int bits) {
        JsonParser parser = reading.parser();
        if (!parser.currentToken().isNumeric()) {
            return reading.mistyped("a whole number");
        }
        double rough = parser.getDoubleValue();
        if (rough != Math.rint(rough)
                || (rough == 0 && SPELLS_NON_ZERO.matcher(parser.getString()).matches())) {
            return reading.mistyped("a whole number");
        }
        constraints.limit((long) rough, reading);
        BigInteger value =
                rough == 0 || Math.abs(rough) > 0x1p64 ? null : new BigDecimal(parser.getString()).toBigInteger();
        if (rough != 0 && (value == null || value.bitLength() > bits)) {
            return reading.reject(Words.quote(parser.getString()) + " is too large for this field.");
        }
        constraints.checkNumber(rough, reading);
        return value == null ? 0L : value.longValue();
    }
}
