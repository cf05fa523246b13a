package periodica.safety.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.Words;

/** Collects definitions in any order, and finds duplicate names, undefined inputs and loops among them. */
public final class TreeBuilder {
    private static final long BYTES_PER_EVENT = 600;
    private static final long BYTES_PER_CHARACTER = 2;

    private final Map<String, Event> events = new LinkedHashMap<>();
    private final Map<String, Draft> gates = new LinkedHashMap<>();

    /** The characters in the names of common-cause events, each of which lists its members. */
    private long joinedCharacters;

    /** All names, listed only once an input is not among them. */
    private @Nullable Set<String> defined;

    /** A gate's reference to an event or another gate. */
    public record Input(String name, Origin origin) {}

    private record Draft(String name, GateType type, int k, List<Input> inputs, Origin origin) {}

    private record Visit(Draft gate, Iterator<Input> rest) {}

    public void event(Event event, Origin origin) {
        if (isFree(event.name(), origin)) {
            events.put(event.name(), event);
        }
    }

    public void gate(String name, GateType type, int k, List<Input> inputs, Origin origin) {
        if (type == GateType.NOT && inputs.size() != 1) {
            origin.fault("The negation (NOT) in the gate " + Words.quote(name) + " needs exactly one input.");
        }
        if (type == GateType.AT_LEAST && (k < 1 || k > inputs.size())) {
            origin.fault("In the gate " + Words.quote(name) + ", k must be from 1 to the number of inputs, which is "
                    + inputs.size() + ".");
        }
        if ((type == GateType.AT_LEAST || type == GateType.XOR)
                && inputs.stream().map(Input::name).distinct().count() < inputs.size()) {
            origin.fault("The gate " + Words.quote(name)
                    + " counts its failed inputs, so it cannot have the same input twice.");
        }
        if (isFree(name, origin)) {
            gates.put(name, new Draft(name, type, k, inputs, origin));
        }
    }

    /** Replaces each member, which must be an event, by an OR of the group's events that it takes part in. */
    public void commonCause(CommonCauseGroup group, Origin origin) {
        List<Event> members = group.members().stream()
                .map(events::get)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        Optional<String> flaw = members.size() < group.members().size()
                ? Optional.of(
                        "Each member must be a defined event, must be listed only once, and must not be in another group.")
                : members.stream().map(Event::unnamed).distinct().count() > 1
                        ? Optional.of(
                                "All members must have the same probability, rate or life, and the same inspection"
                                        + " interval and replacement age.")
                        : group.flaw();
        if (flaw.isPresent()) {
            origin.fault("The common-cause group " + Words.quote(group.name()) + " is invalid. " + flaw.get());
            return;
        }
        group.members().forEach(events::remove);
        Map<String, List<Input>> causes = new LinkedHashMap<>();
        group.shares().forEach((struck, share) -> {
            joinedCharacters += struck.stream().mapToLong(String::length).sum();
            Budget.need(BYTES_PER_EVENT * events.size() + BYTES_PER_CHARACTER * joinedCharacters);
            String name = CommonCauseGroup.eventName(struck);
            event(
                    members.get(0)
                            .as(name, new Occurrence.Share(share, members.get(0).occurrence())),
                    origin);
            struck.forEach(member ->
                    causes.computeIfAbsent(member, key -> new ArrayList<>()).add(new Input(name, origin)));
        });
        causes.forEach((member, inputs) -> gate(member, GateType.OR, 0, inputs, origin));
    }

    public Set<String> names() {
        Set<String> names = new LinkedHashSet<>(gates.keySet());
        names.addAll(events.keySet());
        return names;
    }

    /** Returns the tree, which is valid only if no fault has been reported. */
    public FaultTree build() {
        Map<String, Integer> numbers = new HashMap<>();
        events.keySet().forEach(name -> numbers.put(name, numbers.size()));
        List<FaultTree.Gate> ordered = new ArrayList<>();
        Set<String> entered = new HashSet<>();
        Deque<Visit> path = new ArrayDeque<>();
        for (Draft root : gates.values()) {
            if (entered.add(root.name())) {
                path.addLast(new Visit(root, root.inputs().iterator()));
            }
            while (!path.isEmpty()) {
                if (path.getLast().rest().hasNext()) {
                    follow(path.getLast().rest().next(), path, entered, numbers);
                } else {
                    Draft gate = path.removeLast().gate();
                    int[] inputs = gate.inputs().stream()
                            .mapToInt(input -> numbers.getOrDefault(input.name(), 0))
                            .toArray();
                    ordered.add(new FaultTree.Gate(gate.name(), gate.type(), gate.k(), inputs));
                    numbers.put(gate.name(), numbers.size());
                }
            }
        }
        return new FaultTree(List.copyOf(events.values()), ordered, numbers);
    }

    private void follow(Input input, Deque<Visit> path, Set<String> entered, Map<String, Integer> finished) {
        if (finished.containsKey(input.name())) {
            return;
        }
        Draft gate = gates.get(input.name());
        if (gate == null) {
            defined = defined == null ? names() : defined;
            input.origin()
                    .fault("The input " + Words.quote(input.name()) + " of "
                            + Words.quote(path.getLast().gate().name()) + " is not defined."
                            + Words.suggest(input.name(), defined));
        } else if (entered.add(gate.name())) {
            path.addLast(new Visit(gate, gate.inputs().iterator()));
        } else {
            List<String> loop = path.stream()
                    .map(visit -> visit.gate().name())
                    .dropWhile(name -> !name.equals(gate.name()))
                    .toList();
            input.origin()
                    .fault(
                            loop.size() == 1
                                    ? "The gate or block " + Words.quote(gate.name())
                                            + " is its own input, which forms a loop."
                                    : "These gates or blocks form a loop: " + Words.list(loop) + ". The last one has "
                                            + Words.quote(gate.name()) + " as an input.");
        }
    }

    private boolean isFree(String name, Origin origin) {
        boolean free = !events.containsKey(name) && !gates.containsKey(name);
        if (!free) {
            origin.fault("The name " + Words.quote(name) + " is defined twice.");
        }
        return free;
    }
}
