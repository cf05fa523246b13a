package periodica.web.json;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import periodica.core.Choice;
import periodica.core.NumberOrText;
import periodica.core.Words;
import periodica.numerics.Decimals;
import periodica.web.contract.Literal;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Reads texts, numbers, truth values and enums. None is ever converted from another kind. */
final class ScalarReaders {

    private ScalarReaders() {}

    static ValueReader of(Class<?> type, Constraints constraints) {
        if (type == String.class) {
            return context -> text(context, constraints);
        }
        if (type == double.class || type == Double.class) {
            return context -> number(context, constraints);
        }
        if (type == int.class || type == Integer.class) {
            return context ->
                    whole(context, constraints, Integer.SIZE - 1) instanceof Long value ? value.intValue() : null;
        }
        if (type == long.class || type == Long.class) {
            return context -> whole(context, constraints, Long.SIZE - 1);
        }
        if (type == boolean.class || type == Boolean.class) {
            return context -> context.parser().currentToken().isBoolean()
                    ? context.parser().getBooleanValue()
                    : context.mistyped("true or false");
        }
        if (type == Literal.class) {
            return context -> context.parser().currentToken().isNumeric()
                            || context.parser().currentToken().isBoolean()
                    ? new Literal(context.parser().getString())
                    : context.mistyped("a number, true or false");
        }
        if (type == NumberOrText.class) {
            return context -> numberOrText(context, constraints);
        }
        if (type == RawJson.class) {
            return context -> RawJson.copy(context.parser());
        }
        if (Choice.isListed(type)) {
            Map<String, Object> values = Choice.byWord(type);
            return context -> context.parser().currentToken() == JsonToken.VALUE_STRING
                    ? constant(values, context.parser().getString(), context)
                    : context.mistyped("one of " + String.join(", ", values.keySet()));
        }
        throw new IllegalArgumentException("A request cannot hold a " + type);
    }

    static @Nullable Object constant(Map<String, Object> values, String text, ReadContext context) {
        for (Map.Entry<String, Object> value : values.entrySet()) {
            if (value.getKey().equalsIgnoreCase(text)) {
                return value.getValue();
            }
        }
        return context.reject("The value " + Words.quote(text) + " is not one of " + String.join(", ", values.keySet())
                + "." + Words.suggest(text, values.keySet()));
    }

    private static @Nullable Object text(ReadContext context, Constraints constraints) {
        if (context.parser().currentToken() != JsonToken.VALUE_STRING) {
            return context.mistyped("a text in quotes");
        }
        String text = context.text();
        constraints.checkText(text, context);
        return text;
    }

    private static @Nullable Object numberOrText(ReadContext context, Constraints constraints) {
        if (context.parser().currentToken().isNumeric()) {
            return number(context, constraints) instanceof Double value ? new NumberOrText.Numeric(value) : null;
        }
        if (context.parser().currentToken() != JsonToken.VALUE_STRING) {
            return context.mistyped("a number or a text in quotes");
        }
        String text = (String) Objects.requireNonNull(text(context, constraints));
        return text.isBlank() ? context.reject("The text must not be empty.") : new NumberOrText.Text(text.strip());
    }

    private static @Nullable Object number(ReadContext context, Constraints constraints) {
        JsonParser parser = context.parser();
        if (!parser.currentToken().isNumeric()) {
            return context.mistyped("a number");
        }
        double value = parser.getDoubleValue();
        if (!Double.isFinite(value)
                || (Math.abs(value) < Double.MIN_NORMAL && Decimals.spellsNonZero(parser.getString()))) {
            return context.reject("The number " + Words.quote(parser.getString())
                    + " is outside the supported range of 1e-307 to 1e308.");
        }
        constraints.checkNumber(value, context);
        return value + 0.0;
    }

    private static @Nullable Object whole(ReadContext context, Constraints constraints, int bits) {
        JsonParser parser = context.parser();
        if (!parser.currentToken().isNumeric()) {
            return context.mistyped("a whole number");
        }
        double rough = parser.getDoubleValue();
        if (rough != Math.rint(rough) || (rough == 0 && Decimals.spellsNonZero(parser.getString()))) {
            return context.mistyped("a whole number");
        }
        if (!context.keeps(constraints.limit(), (long) rough)) {
            return null;
        }
        BigInteger value =
                rough == 0 || Math.abs(rough) > 0x1p64 ? null : new BigDecimal(parser.getString()).toBigInteger();
        if (rough != 0 && (value == null || value.bitLength() > bits)) {
            return context.reject("The number " + Words.quote(parser.getString()) + " is too large for this field.");
        }
        constraints.checkNumber(rough, context);
        return value == null ? 0L : value.longValue();
    }
}
