package periodica.web.dispatch;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.NotComputableException;
import periodica.web.contract.Limits;
import periodica.web.contract.Place;
import periodica.web.dispatch.Comparison.NumberChange;
import periodica.web.dispatch.Comparison.OtherChange;
import periodica.web.json.AnswerWriter;
import periodica.web.json.RawJson;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Walks two answers side by side, and collects what differs. */
final class Differences {
    /** The memory that a byte of answer takes as a tree and as changes. */
    private static final int BYTES_PER_ANSWER_BYTE = 25;

    /** A pointer repeats the names above it, and is held in the changes and in their text. */
    private static final int BYTES_PER_POINTER_CHARACTER = 4;

    /** This much of the pointers counts as one number against the limit on an answer. */
    private static final int POINTER_CHARACTERS_PER_NUMBER = 50;

    private final Map<String, NumberChange> changes = new LinkedHashMap<>();
    private final Map<String, OtherChange> otherChanges = new LinkedHashMap<>();
    private final List<String> added = new ArrayList<>();
    private final List<String> removed = new ArrayList<>();
    private final boolean byName;
    private final StringBuilder pointer = new StringBuilder();
    private final Limits limits;
    private final long bytesOfTrees;
    private long pointerCharacters;
    private long visited;

    private Differences(boolean byName, Limits limits, long bytesOfTrees) {
        this.byName = byName;
        this.limits = limits;
        this.bytesOfTrees = bytesOfTrees;
    }

    /** Walks the answers themselves and not their text, in which a parser would refuse a key with half of a surrogate pair. */
    static Comparison between(Object before, Object after, boolean byName, Limits limits) {
        RawJson first = RawJson.of(before);
        RawJson second = RawJson.of(after);
        Differences found = new Differences(
                byName, limits, BYTES_PER_ANSWER_BYTE * ((long) first.bytes().length + second.bytes().length));
        Budget.need(found.bytesOfTrees);
        found.walk(results(before), results(after), ListPairing.NO_TIMES);
        return new Comparison(
                first,
                second,
                found.changes,
                found.otherChanges,
                byName ? found.added : null,
                byName ? found.removed : null);
    }

    /** Leaves out the provenance, because different requests always have different checksums. */
    private static JsonNode results(Object answer) {
        JsonNode tree = AnswerWriter.tree(answer);
        return tree instanceof ObjectNode fields ? fields.without("provenance") : tree;
    }

    private void walk(JsonNode was, JsonNode now, ListPairing pairing) {
        Budget.checkpoint(visited++);
        if (was.isObject() || now.isObject()) {
            Set<String> names = new LinkedHashSet<>(was.propertyNames());
            names.addAll(now.propertyNames());
            ListPairing inner = pairing.within(was, now);
            for (String name : names) {
                walkInto(name, was.path(name), now.path(name), inner.ofField(name));
            }
        } else if (was.isArray() || now.isArray()) {
            (byName ? pairing.byName(was, now) : ListPairing.byPosition(was, now))
                    .forEach(pair -> walkInto(pair.name(), pair.before(), pair.after(), ListPairing.NO_TIMES));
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

    private void walkInto(String name, JsonNode was, JsonNode now, ListPairing pairing) {
        int length = pointer.length();
        pointer.append('/').append(Place.escape(name));
        if (byName && was.isMissingNode() && !now.isNull()) {
            added.add(claimedPointer());
        } else if (byName && now.isMissingNode() && !was.isNull()) {
            removed.add(claimedPointer());
        } else {
            walk(was, now, pairing);
        }
        pointer.setLength(length);
    }

    private String claimedPointer() {
        pointerCharacters += pointer.length();
        if (pointerCharacters > (long) POINTER_CHARACTERS_PER_NUMBER * limits.answerNumbers()) {
            throw new NotComputableException(
                    "The list of changes is too long, because the key of each change repeats the names that"
                            + " lead to it. Shorten the names, ask for fewer states or times, or ask the administrator"
                            + " to raise `answerNumbers` in /api/v1/limits.");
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
