package periodica.web.dispatch;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import periodica.core.Words;
import periodica.numerics.Decimals;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/**
 * Pairs the entries of a list in one result with those of the same list in another.
 *
 * @param timesBefore the times to which the lists of numbers belong in this part of the first result; may be missing
 * @param timesAfter the same for the second result
 * @param isSequence whether the order of the list is itself the result
 */
record ListPairing(JsonNode timesBefore, JsonNode timesAfter, boolean isSequence) {
    static final ListPairing NO_TIMES = new ListPairing(MissingNode.getInstance(), MissingNode.getInstance(), false);

    /** The first of these fields that all entries have gives them their names. */
    private static final List<String> NAMING_FIELDS =
            List.of("name", "top", "events", "time", "age", "month", "code", "state", "event");

    /** These fields tell entries with the same name apart. */
    private static final List<String> FURTHER_FIELDS = List.of("class", "part", "status", "label");

    private static final List<String> TIME_AXES = List.of("times", "horizons");

    /** An entry in both lists. On a side that does not have it, it is a missing node. */
    record Pair(String name, JsonNode before, JsonNode after) {}

    /** Returns the pairing for the fields of two objects, which may list the times. Below that list, a state may be named "times". */
    ListPairing within(JsonNode was, JsonNode now) {
        if (!timesBefore.isMissingNode() || !timesAfter.isMissingNode()) {
            return this;
        }
        return TIME_AXES.stream()
                .filter(axis -> was.path(axis).isArray() || now.path(axis).isArray())
                .findFirst()
                .map(axis -> new ListPairing(was.path(axis), now.path(axis), false))
                .orElse(this);
    }

    ListPairing ofField(String name) {
        return new ListPairing(timesBefore, timesAfter, name.equals("order"));
    }

    static Stream<Pair> byPosition(JsonNode was, JsonNode now) {
        return IntStream.range(0, Math.max(was.size(), now.size()))
                .mapToObj(i -> new Pair(String.valueOf(i), was.path(i), now.path(i)));
    }

    /** Entries that have nothing to name them by, such as the rows of a matrix, are paired by position. */
    Stream<Pair> byName(JsonNode was, JsonNode now) {
        List<JsonNode> all = Stream.concat(was.valueStream(), now.valueStream()).toList();
        if (all.stream().allMatch(JsonNode::isString)) {
            return isSequence ? byPosition(was, now) : paired(was, texts(was), now, texts(now));
        }
        if (all.stream().noneMatch(JsonNode::isContainer) && follows(was, timesBefore) && follows(now, timesAfter)) {
            return paired(was, texts(timesBefore), now, texts(timesAfter));
        }
        return naming(all)
                .map(name -> distinguishing(name, was, now))
                .map(name -> paired(
                        was,
                        was.valueStream().map(name).toList(),
                        now,
                        now.valueStream().map(name).toList()))
                .orElseGet(() -> byPosition(was, now));
    }

    private static boolean follows(JsonNode values, JsonNode times) {
        return values.isEmpty() || values.size() == times.size();
    }

    private static Optional<Function<JsonNode, String>> naming(List<JsonNode> entries) {
        if (entries.stream().allMatch(entry -> entry.hasNonNull("from") && entry.hasNonNull("to"))) {
            return Optional.of(entry -> text(entry.path("from")) + "->" + text(entry.path("to")));
        }
        return NAMING_FIELDS.stream()
                .filter(field -> entries.stream().allMatch(entry -> entry.hasNonNull(field)))
                .findFirst()
                .map(field -> entry -> text(entry.path(field)));
    }

    /** Extends those names that occur several times in one list. */
    private static Function<JsonNode, String> distinguishing(
            Function<JsonNode, String> name, JsonNode was, JsonNode now) {
        Set<String> repeated = new HashSet<>();
        for (JsonNode list : List.of(was, now)) {
            Set<String> seen = new HashSet<>();
            list.valueStream().map(name).filter(each -> !seen.add(each)).forEach(repeated::add);
        }
        return entry -> repeated.contains(name.apply(entry))
                ? FURTHER_FIELDS.stream()
                        .filter(entry::hasNonNull)
                        .map(field -> " (" + text(entry.path(field)) + ")")
                        .collect(Collectors.joining("", name.apply(entry), ""))
                : name.apply(entry);
    }

    private static Stream<Pair> paired(JsonNode was, List<String> namesBefore, JsonNode now, List<String> namesAfter) {
        Map<String, JsonNode> before = named(was, namesBefore);
        Map<String, JsonNode> after = named(now, namesAfter);
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .map(name -> new Pair(
                        name,
                        before.getOrDefault(name, MissingNode.getInstance()),
                        after.getOrDefault(name, MissingNode.getInstance())));
    }

    /** Entries that still have the same name are numbered in their order. */
    private static Map<String, JsonNode> named(JsonNode list, List<String> names) {
        Map<String, JsonNode> entries = new LinkedHashMap<>();
        Map<String, Integer> counts = new HashMap<>();
        for (int i = 0; i < list.size(); i++) {
            String name = names.get(i);
            while (entries.putIfAbsent(name, list.path(i)) != null) {
                name = names.get(i) + " (" + (1 + counts.merge(names.get(i), 1, Integer::sum)) + ")";
            }
        }
        return entries;
    }

    private static List<String> texts(JsonNode list) {
        return list.valueStream().map(ListPairing::text).toList();
    }

    /** The events of a cut set are sorted, because their order in a result has no meaning. */
    private static String text(JsonNode value) {
        if (value.isArray()) {
            return texts(value).stream().sorted().collect(Collectors.joining(" and "));
        }
        return value.isNumber()
                ? Words.number(Decimals.spelled(value.numberValue().doubleValue()))
                : value.isString() ? value.asString() : value.toString();
    }
}
