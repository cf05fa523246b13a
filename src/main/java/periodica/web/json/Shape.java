package periodica.web.json;

import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import periodica.core.Words;
import periodica.web.contract.Limit;
import tools.jackson.core.JsonToken;

/** How one declared type is read. */
interface Shape {
    /** Reads the value at the parser's token. Returns null, after reporting why, if no value can be made of it. */
    @Nullable
    Object read(Reading reading);

    static Shape of(AnnotatedType type) {
        if (type instanceof AnnotatedParameterizedType generic) {
            AnnotatedType[] arguments = generic.getAnnotatedActualTypeArguments();
            Shape items = of(arguments[arguments.length - 1]);
            return arguments.length == 1
                    ? new ListShape(items, Constraints.of(type))
                    : new MapShape((Class<?>) arguments[0].getType(), items);
        }
        Class<?> plain = (Class<?>) type.getType();
        return plain.isRecord() ? RecordShape.of(plain) : ScalarShapes.of(plain, Constraints.of(type));
    }

    /** A JSON array. */
    record ListShape(Shape items, Constraints constraints) implements Shape {
        @Override
        public @Nullable Object read(Reading reading) {
            if (reading.parser().currentToken() != JsonToken.START_ARRAY) {
                return reading.mistyped("a list");
            }
            List<@Nullable Object> list = new ArrayList<>();
            while (reading.parser().nextToken() != JsonToken.END_ARRAY) {
                constraints.limit(list.size() + 1L, reading);
                reading.countItem();
                list.add(items.read(reading));
            }
            constraints.checkSize(list.size(), reading);
            return list.contains(null) ? null : Collections.unmodifiableList(list);
        }
    }

    /** A JSON object whose keys are the user's names, or the constants of an enum. */
    record MapShape(Class<?> keys, Shape values) implements Shape {
        @Override
        public @Nullable Object read(Reading reading) {
            if (reading.parser().currentToken() != JsonToken.START_OBJECT) {
                return reading.mistyped("an object");
            }
            Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
            while (reading.parser().nextToken() != JsonToken.END_OBJECT) {
                reading.limits().require(Limit.STATES, map.size() + 1L);
                reading.countItem();
                String name = reading.parser().currentName();
                Object key = keys.isEnum() ? ScalarShapes.constant(keys, name, reading) : name;
                if (key != null && map.containsKey(key)) {
                    reading.reject("The key " + Words.quote(name) + " is given twice.");
                }
                reading.parser().nextToken();
                map.put(key, values.read(reading));
            }
            return map.containsKey(null) || map.containsValue(null) ? null : Collections.unmodifiableMap(map);
        }
    }
}
