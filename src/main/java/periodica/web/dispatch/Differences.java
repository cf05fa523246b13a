package periodica.web.dispatch;

import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.CountedStream;
import periodica.core.NotComputableException;
import periodica.web.contract.Limits;
import periodica.web.contract.Place;
import periodica.web.dispatch.Comparison.NumberChange;
import periodica.web.dispatch.Comparison.OtherChange;
import periodica.web.json.AnswerWriter;
import periodica.web.json.RawJson;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Walks two answers side by side, and collects what differs. */
final class Differences {
    /** The memory that a byte of answer takes as a tree and as changes. */
    private static final int BYTES_PER_ANSWER_BYTE = 25;

    /** A pointer repeats the names above it, and is held in the changes and in their text. */
    private static final int BYTES_PER_POINTER_CHARACTER = 4;

    /** This much of the pointers counts as one number against the limit on an answer. */
    private static final int POINTER_CHARACTERS_PER_NUMBER = 50;

    private static final JsonMapper TREES = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(AnswerWriter.DEEPEST)
                            // A count of cut sets is exact, however long.
                            .maxNumberLength(1_000_000)
                            .build())
                    .build())
            .build();

    private final Map<String, NumberChange> changes = new LinkedHashMap<>();
    private final Map<String, OtherChange> otherChanges = new LinkedHashMap<>();
    private final StringBuilder pointer = new StringBuilder();
    private final Limits limits;
    private final long bytesOfTrees;
    private long pointerCharacters;
    private long visited;

    private Differences(Limits limits, long bytesOfTrees) {
        this.limits = limits;
        this.bytesOfTrees = bytesOfTrees;
    }

    static Comparison between(RawJson before, RawJson after, Limits limits) {
        Differences found =
                new Differences(limits, BYTES_PER_ANSWER_BYTE * ((long) before.bytes().length + after.bytes().length));
        Budget.need(found.bytesOfTrees);
        found.walk(tree(before), tree(after));
        return new Comparison(before, after, found.changes, found.otherChanges);
    }

    /** Reads characters, since the parser of bytes refuses a key with half of a surrogate pair, which a name may have. */
    private static JsonNode tree(RawJson answer) {
        return TREES.readTree(new InputStreamReader(
                CountedStream.limited(new ByteArrayInputStream(answer.bytes()), Long.MAX_VALUE),
                StandardCharsets.UTF_8));
    }

    private void walk(JsonNode was, JsonNode now) {
        Budget.checkpoint(visited++);
        int length = pointer.length();
        if (was.isObject() || now.isObject()) {
            Set<String> names = new LinkedHashSet<>(was.propertyNames());
            names.addAll(now.propertyNames());
            for (String name : names) {
                pointer.append('/').append(Place.escape(name));
                walk(was.path(name), now.path(name));
                pointer.setLength(length);
            }
        } else if (was.isArray() || now.isArray()) {
            for (int i = 0; i < Math.max(was.size(), now.size()); i++) {
                pointer.append('/').append(i);
                walk(was.path(i), now.path(i));
                pointer.setLength(length);
            }
        } else if ((was.isNumber() || now.isNumber()) && !was.equals(now)) {
            Double first = number(was);
            Double second = number(now);
            changes.put(
                    claimedPointer(),
                    new NumberChange(
                            first,
                            second,
                            first != null && second != null && Double.isFinite(second / first)
                                    ? second / first
                                    : null));
        } else if (!Objects.equals(text(was), text(now))) {
            otherChanges.put(claimedPointer(), new OtherChange(text(was), text(now)));
        }
    }

    private String claimedPointer() {
        pointerCharacters += pointer.length();
        if (pointerCharacters > (long) POINTER_CHARACTERS_PER_NUMBER * limits.answerNumbers()) {
            throw new NotComputableException(
                    "The changes are too long to list, since the key of each repeats its names."
                            + " Shorten the names, ask for fewer states or times, or have answerNumbers in /api/v1/limits raised.");
        }
        Budget.need(bytesOfTrees + BYTES_PER_POINTER_CHARACTER * pointerCharacters);
        return pointer.toString();
    }

    private static @Nullable Double number(JsonNode node) {
        return node.isNumber() && Double.isFinite(node.numberValue().doubleValue())
                ? node.numberValue().doubleValue()
                : null;
    }

    private static @Nullable String text(JsonNode node) {
        return node.isString() || node.isBoolean() ? node.asString() : null;
    }
}
