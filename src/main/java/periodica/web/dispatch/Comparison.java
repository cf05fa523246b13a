package periodica.web.dispatch;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.web.contract.Place;
import periodica.web.contract.Table;
import periodica.web.contract.Tabular;
import periodica.web.json.RawJson;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Two answers, and how they differ. Lists are compared place by place.
 *
 * @param before the answer to the first request
 * @param after the answer to the second
 * @param changes each number that changed, by its JSON pointer in the answers
 * @param otherChanges each text or truth value that changed, such as an outcome
 */
record Comparison(
        RawJson before, RawJson after, Map<String, NumberChange> changes, Map<String, OtherChange> otherChanges)
        implements Tabular {
    /** The memory that a byte of answer takes as a tree and as changes. */
    private static final int GROWTH = 25;

    private static final JsonMapper TREES = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(1000)
                            .maxNumberLength(1_000_000)
                            .build())
                    .build())
            .build();

    /**
     * A number that changed.
     *
     * @param before null if there was none
     * @param after null if there is none
     * @param ratio after over before; null if that has no value
     */
    record NumberChange(
            @Nullable Double before,
            @Nullable Double after,
            @Nullable Double ratio) {}

    /**
     * A text or a truth value that changed.
     *
     * @param before as text; null if there was none
     * @param after as text; null if there is none
     */
    record OtherChange(@Nullable String before, @Nullable String after) {}

    static Comparison of(RawJson before, RawJson after) {
        Budget.need((long) GROWTH * (before.bytes().length + after.bytes().length));
        Comparison comparison = new Comparison(before, after, new LinkedHashMap<>(), new LinkedHashMap<>());
        comparison.walk("", TREES.readTree(before.bytes()), TREES.readTree(after.bytes()));
        return comparison;
    }

    private void walk(String pointer, JsonNode was, JsonNode now) {
        Budget.checkpoint();
        if (was.isObject() || now.isObject()) {
            Set<String> names = new LinkedHashSet<>(was.propertyNames());
            names.addAll(now.propertyNames());
            for (String name : names) {
                walk(pointer + "/" + Place.escape(name), was.path(name), now.path(name));
            }
        } else if (was.isArray() || now.isArray()) {
            for (int i = 0; i < Math.max(was.size(), now.size()); i++) {
                walk(pointer + "/" + i, was.path(i), now.path(i));
            }
        } else if ((was.isNumber() || now.isNumber()) && !was.equals(now)) {
            Double first = number(was);
            Double second = number(now);
            changes.put(
                    pointer,
                    new NumberChange(
                            first,
                            second,
                            first != null && second != null && Double.isFinite(second / first)
                                    ? second / first
                                    : null));
        } else if (!Objects.equals(text(was), text(now))) {
            otherChanges.put(pointer, new OtherChange(text(was), text(now)));
        }
    }

    private static @Nullable Double number(JsonNode node) {
        return node.isNumber() && Double.isFinite(node.numberValue().doubleValue())
                ? node.numberValue().doubleValue()
                : null;
    }

    private static @Nullable String text(JsonNode node) {
        return node.isString() || node.isBoolean() ? node.asString() : null;
    }

    @Override
    public Table table() {
        return Table.of(
                "pointer,before,after,ratio",
                changes.entrySet(),
                change -> Table.row(
                        change.getKey(), change.getValue().before, change.getValue().after, change.getValue().ratio));
    }
}
