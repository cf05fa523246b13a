package periodica.web.openapi;

import com.github.therapi.runtimejavadoc.ClassJavadoc;
import com.github.therapi.runtimejavadoc.Comment;
import com.github.therapi.runtimejavadoc.CommentFormatter;
import com.github.therapi.runtimejavadoc.RuntimeJavadoc;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import periodica.core.Choice;
import periodica.core.SchemaName;
import periodica.numerics.Decimals;
import periodica.web.json.Constraints;
import periodica.web.json.WireName;

/**
 * Describes the service's records as its reader and writer treat them: only components are fields, a nullable one is
 * optional, and enums are in camel case. The stock resolver knows none of that.
 */
@Component
class RecordSchemas implements ModelConverter {
    private final Map<String, Class<?>> owners = new ConcurrentHashMap<>();

    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        Class<?> raw = Json.mapper().constructType(type.getType()).getRawClass();
        if ((raw.isRecord() || Choice.isListed(raw)) && raw.getPackageName().startsWith("periodica")) {
            return plain(raw, context);
        }
        return chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
    }

    private Schema<?> reference(Class<?> record, ModelConverterContext context) {
        SchemaName released = record.getAnnotation(SchemaName.class);
        String name = released == null ? record.getSimpleName() : released.value();
        if (!record.equals(owners.computeIfAbsent(name, key -> record))) {
            throw new IllegalStateException("Two records are called " + name);
        }
        if (!context.getDefinedModels().containsKey(name)) {
            ClassJavadoc javadoc = RuntimeJavadoc.getJavadoc(record);
            Schema<?> schema = ofType("object").description(text(javadoc.getComment()));
            context.defineModel(name, schema);
            Map<String, String> descriptions = new HashMap<>();
            javadoc.getRecordComponents().forEach(doc -> descriptions.put(doc.getName(), text(doc.getComment())));
            for (RecordComponent component : record.getRecordComponents()) {
                if (!WireName.isField(component)) {
                    continue;
                }
                Schema<?> field = declared(component.getAnnotatedType(), context);
                schema.addProperty(WireName.of(component), field.description(descriptions.get(component.getName())));
                if (!component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                    schema.addRequiredItem(WireName.of(component));
                }
            }
        }
        return new JsonSchema().$ref(name);
    }

    private Schema<?> declared(java.lang.reflect.AnnotatedType type, ModelConverterContext context) {
        Schema<?> schema;
        if (type instanceof AnnotatedArrayType array) {
            schema = ofType("array").items(declared(array.getAnnotatedGenericComponentType(), context));
        } else if (type instanceof AnnotatedParameterizedType generic) {
            var arguments = generic.getAnnotatedActualTypeArguments();
            Schema<?> items = declared(arguments[arguments.length - 1], context);
            schema = arguments.length == 1
                    ? ofType("array").items(items)
                    : ofType("object").additionalProperties(items);
        } else {
            schema = plain((Class<?>) type.getType(), context);
        }
        constrain(schema, Constraints.of(type));
        if (!type.isAnnotationPresent(Nullable.class)) {
            return schema;
        }
        if (schema.get$ref() != null) {
            return new JsonSchema().addAnyOfItem(schema).addAnyOfItem(ofType("null"));
        }
        schema.addType("null");
        if (schema.getEnum() != null) {
            schema.getEnum().add(null);
        }
        return schema;
    }

    private Schema<?> plain(Class<?> type, ModelConverterContext context) {
        if (type.isRecord()) {
            return reference(type, context);
        }
        if (Choice.isListed(type)) {
            Schema<Object> schema = ofType("string");
            Choice.byWord(type).keySet().forEach(schema::addEnumItemObject);
            return schema;
        }
        return switch (type.getSimpleName()) {
            case "String" -> ofType("string");
            case "double", "Double" -> ofType("number").format("double");
            case "int", "Integer" -> ofType("integer").format("int32");
            case "long", "Long" -> ofType("integer").format("int64");
            case "BigInteger" -> ofType("number");
            case "boolean", "Boolean" -> ofType("boolean");
            case "Literal" -> new JsonSchema().description("A number, true or false.");
            case "NumberOrText" -> new JsonSchema().description("A number or a text.");
            default -> ofType("object").additionalProperties(true);
        };
    }

    private static void constrain(Schema<?> schema, Constraints constraints) {
        publish(constraints.minimum(), schema::setMinimum, schema::setExclusiveMinimumValue);
        publish(constraints.maximum(), schema::setMaximum, schema::setExclusiveMaximumValue);
        Integer fewest = constraints.minSize() > 0 ? constraints.minSize() : null;
        Integer most = constraints.maxSize() < Constraints.ANY_SIZE ? constraints.maxSize() : null;
        if (schema.getItems() != null) {
            schema.minItems(fewest).maxItems(most);
        } else if (schema.getAdditionalProperties() != null) {
            schema.minProperties(fewest).maxProperties(most);
        } else {
            schema.minLength(fewest).maxLength(most);
        }
    }

    private static void publish(
            Constraints.@Nullable Bound bound, Consumer<BigDecimal> inclusive, Consumer<BigDecimal> exclusive) {
        if (bound != null) {
            // Through plain text, so that 10000 is not written as 1E+4.
            (bound.inclusive() ? inclusive : exclusive)
                    .accept(new BigDecimal(Decimals.spelled(bound.value()).toPlainString()));
        }
    }

    static Schema<Object> ofType(String type) {
        JsonSchema schema = new JsonSchema();
        schema.addType(type);
        return schema;
    }

    /** Returns a comment's first paragraph; later ones are for readers of the code. */
    private static String text(Comment comment) {
        return new CommentFormatter()
                .format(comment)
                .replaceAll("(?s)<p>.*", "")
                .replaceAll("\\s+", " ")
                .strip();
    }
}
