package periodica.web.json;

import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import periodica.core.Words;
import periodica.web.contract.Memoized;
import periodica.web.contract.Place;
import periodica.web.contract.SelfChecking;
import periodica.web.contract.SentInputs;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Reads a JSON object into a record. A component is optional if it is nullable; null counts as absent. */
final class RecordReader implements ValueReader {
    private static final ClassValue<RecordReader> READERS = new ClassValue<>() {
        @Override
        protected RecordReader computeValue(Class<?> type) {
            return new RecordReader(type);
        }
    };

    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final Constructor<?> constructor;
    private final long required;
    private final int[] kept;

    /** The index of the component that gets the inputs of the request; -1 if there is none. */
    private final int sent;

    private record Field(int index, ValueReader reader, boolean optional) {
        long bit() {
            return 1L << index;
        }
    }

    private RecordReader(Class<?> type) {
        RecordComponent[] components = type.getRecordComponents();
        for (int i = 0; i < components.length; i++) {
            AnnotatedType declared = components[i].getAnnotatedType();
            if (WireName.isField(components[i])) {
                fields.put(
                        WireName.of(components[i]),
                        new Field(i, ValueReader.of(declared), declared.isAnnotationPresent(Nullable.class)));
            }
        }
        kept = IntStream.range(0, components.length)
                .filter(i -> components[i].getType() == Memoized.class)
                .toArray();
        sent = Arrays.stream(components).map(RecordComponent::getType).toList().indexOf(SentInputs.class);
        required = fields.values().stream()
                .filter(field -> !field.optional())
                .mapToLong(Field::bit)
                .sum();
        try {
            constructor = type.getDeclaredConstructor(
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
        constructor.setAccessible(true);
    }

    static RecordReader of(Class<?> type) {
        return READERS.get(type);
    }

    boolean needsChecksum() {
        return sent >= 0;
    }

    @Override
    public @Nullable Object read(ReadContext context) {
        JsonParser parser = context.parser();
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            return context.mistyped("an object");
        }
        @Nullable Object[] values = new Object[constructor.getParameterCount()];
        long seen = 0;
        boolean whole = true;
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            Field field = fields.get(name);
            if (field == null || (seen & field.bit()) != 0) {
                context.reject(
                        field == null
                                ? "The field " + Words.quote(name) + " is not known."
                                        + Words.suggest(name, fields.keySet())
                                : "The field " + Words.quote(name) + " is given twice.");
                parser.nextToken();
                parser.skipChildren();
                continue;
            }
            seen |= field.bit();
            if (parser.nextToken() != JsonToken.VALUE_NULL || !field.optional()) {
                values[field.index()] = field.reader().read(context);
                whole &= values[field.index()] != null;
            }
        }
        if ((required & ~seen) != 0) {
            reportMissing(required & ~seen, context.here());
            return null;
        }
        return whole ? build(values, context) : null;
    }

    private void reportMissing(long missing, Place place) {
        fields.forEach((name, field) -> {
            if ((missing & field.bit()) != 0) {
                place.at(name).fault("The field " + Words.name(name) + " is required.");
            }
        });
    }

    private Object build(@Nullable Object[] values, ReadContext context) {
        for (int index : kept) {
            values[index] = new Memoized<>();
        }
        if (sent >= 0) {
            values[sent] = context.sent();
        }
        try {
            Object built = constructor.newInstance(values);
            if (built instanceof SelfChecking checking) {
                context.check(checking);
            }
            return built;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
