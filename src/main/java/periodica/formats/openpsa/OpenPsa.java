package periodica.formats.openpsa;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Fault;
import periodica.core.Faults;
import periodica.core.Internal;
import periodica.core.InvalidInputException;
import periodica.core.Warning;
import periodica.core.Words;
import periodica.formats.Upload;
import periodica.formats.openpsa.Names.Definition;
import periodica.formats.openpsa.Names.Scope;
import periodica.safety.tree.Chance;
import periodica.safety.tree.CommonCauseGroup;
import periodica.safety.tree.Event;
import periodica.safety.tree.FaultTree;
import periodica.safety.tree.GateType;
import periodica.safety.tree.Occurrence;
import periodica.safety.tree.TreeBuilder;
import periodica.safety.tree.UncertainEvents;

/** A model read from one or more files. Its event trees are warned of; all else that it cannot honour is refused with its line. */
public final class OpenPsa {
    private static final int LONGEST_PATH = 2000;
    private static final Map<String, CommonCauseGroup.Kind> MODELS = Map.of(
            "beta-factor",
            CommonCauseGroup.Kind.BETA_FACTOR,
            "MGL",
            CommonCauseGroup.Kind.MGL,
            "alpha-factor",
            CommonCauseGroup.Kind.ALPHA_FACTOR,
            "phi-factor",
            CommonCauseGroup.Kind.PHI_FACTOR);

    private final Names events = new Names();
    private final Names parameters = new Names();
    private final Names groups = new Names();
    private final TreeBuilder builder = new TreeBuilder();
    private final ImportWarnings caveats = new ImportWarnings();
    private final List<WrittenGroup> commonCauses = new ArrayList<>();

    /** By event, the element that holds its probability. */
    private final Map<String, WrittenExpression> written = new LinkedHashMap<>();

    private final Expressions expressions;
    private final FaultTree tree;

    /** A common-cause group, with the elements that hold its probability and its factors. */
    private record WrittenGroup(
            CommonCauseGroup group, WrittenExpression distribution, List<WrittenExpression> factors) {}

    private OpenPsa(List<Upload> files, double missionTime, LongConsumer gateCount) {
        expressions = new Expressions(parameters, missionTime, caveats);
        Faults faults = new Faults();
        tree = faults.during(() -> buildTree(files, gateCount, faults));
        faults.throwIfAny();
    }

    /** Reads the files as one model; {@code gateCount} may refuse their number of gates. */
    public static OpenPsa read(List<Upload> files, double missionTime, LongConsumer gateCount) {
        return new OpenPsa(files, missionTime, gateCount);
    }

    /** Returns whether a file starts as XML does, in any encoding. */
    @Internal
    public static boolean recognises(Upload file) {
        byte[] bytes = file.bytes();
        return IntStream.range(0, bytes.length)
                        .map(i -> bytes[i])
                        .filter(ascii -> ascii > ' ')
                        .findFirst()
                        .orElse(0)
                == '<';
    }

    public FaultTree tree() {
        return tree;
    }

    /** Returns the named gate or event, or without a name the one gate that no other uses. */
    public String top(@Nullable String name) {
        Optional<String> named = name == null
                ? Optional.empty()
                : events.find(name, Scope.GLOBAL).map(Definition::id);
        if (named.isPresent()) {
            return named.get();
        }
        List<String> roots = tops();
        if (name == null && roots.size() == 1) {
            return roots.get(0);
        }
        throw new InvalidInputException(Fault.ofParameter(
                "top",
                (name == null
                                ? "Specify which gate is the top event."
                                : "There is no gate named " + Words.quote(name) + ".")
                        + (roots.isEmpty()
                                ? " The model has no gates."
                                : " These gates are not an input of any other gate: " + Words.list(roots) + ".")));
    }

    /** Returns the gates that no other uses. */
    @Internal
    public List<String> tops() {
        return tree.roots().stream()
                .filter(root -> events.find(root, Scope.GLOBAL)
                        .filter(gate -> gate.element().tag().equals("define-gate"))
                        .isPresent())
                .toList();
    }

    /** Returns the basic events, and each constant, such as a house event, as one of probability 0 or 1. */
    @Internal
    public List<WrittenEvent> writtenEvents() {
        Stream<WrittenEvent> constants = tree.gates().stream()
                .filter(gate -> gate.inputs().length == 0)
                .map(gate -> new WrittenEvent(gate.name(), null, gate.type() == GateType.AND ? 1.0 : 0.0));
        return Stream.concat(
                        written.entrySet().stream()
                                .map(event -> expressions.written(
                                        event.getKey(), event.getValue().part(0))),
                        constants)
                .toList();
    }

    /** Returns the gates without those constants, and without the gates that common causes make of events. */
    @Internal
    public List<FaultTree.Gate> writtenGates() {
        return tree.gates().stream()
                .filter(gate -> gate.inputs().length > 0 && !written.containsKey(gate.name()))
                .toList();
    }

    @Internal
    public List<CommonCauseGroup> groups() {
        return commonCauses.stream().map(WrittenGroup::group).toList();
    }

    @Internal
    public boolean hasDeviates() {
        return caveats.hasDeviates();
    }

    /** Returns the events under a top event whose probabilities depend on deviates. */
    @Internal
    public UncertainEvents uncertainEvents(String top) {
        SampledEvents sampled = new SampledEvents(tree, tree.node(top), parameters, expressions);
        written.forEach((event, holder) -> sampled.addEvent(event, holder.part(0)));
        commonCauses.forEach(each -> sampled.addGroup(
                each.group,
                each.distribution.part(0),
                each.factors.stream().map(factor -> factor.part(0)).toList()));
        return sampled;
    }

    public boolean usesMissionTime() {
        return expressions.usedMissionTime();
    }

    public List<Warning> warnings() {
        return caveats.warnings();
    }

    @Internal
    public List<Assumption> assumptions() {
        return caveats.assumptions();
    }

    private FaultTree buildTree(List<Upload> files, LongConsumer gateCount, Faults faults) {
        AtomicLong elements = new AtomicLong();
        files.forEach(file -> collect(Element.parse(new Element.Source(file, faults), elements)));
        gateCount.accept(events.all().stream()
                .filter(each -> each.element().tag().equals("define-gate"))
                .count());
        parameters.all().forEach(expressions::value);
        events.all().forEach(this::define);
        groups.all().forEach(this::defineGroup);
        return builder.build();
    }

    private void collect(Element root) {
        if (!root.tag().equals("opsa-mef")) {
            root.fault("An Open-PSA model must start with <opsa-mef>, but this file starts with "
                    + Words.quote(root.tag()) + ".");
            return;
        }
        Queue<Map.Entry<Element, Scope>> containers = new ArrayDeque<>(List.of(Map.entry(root, Scope.GLOBAL)));
        while (!containers.isEmpty()) {
            Scope scope = containers.element().getValue();
            for (Element child : containers.remove().getKey().children()) {
                switch (scope.path().length() > LONGEST_PATH ? "" : child.tag()) {
                    case "model-data" -> containers.add(Map.entry(child, scope));
                    case "define-fault-tree", "define-component" ->
                        containers.add(Map.entry(child, scope.inside(child)));
                    case "define-gate", "define-basic-event", "define-house-event" -> events.define(child, scope);
                    case "define-parameter" -> parameters.define(child, scope);
                    case "define-CCF-group" ->
                        members(groups.define(child, scope))
                                .forEach(member -> events.define(member, scope.withRoleOf(child)));
                    case "define-event-tree",
                            "define-initiating-event",
                            "define-initiating-event-group",
                            "define-consequence",
                            "define-consequence-group",
                            "define-rule" -> caveats.passOver(child);
                    default -> child.unsupported();
                }
            }
        }
    }

    private void define(Definition definition) {
        Element element = definition.element();
        switch (element.tag()) {
            case "define-gate" -> Formulas.define(definition, events, builder);
            case "define-basic-event" -> {
                builder.event(new Event(definition.id(), occurrence(element, definition.scope()), null), element);
                written.put(definition.id(), new WrittenExpression(element, definition.scope(), definition.id()));
            }
            case "define-house-event" -> {
                element.children().stream()
                        .filter(child -> !child.tag().equals("constant"))
                        .forEach(Element::unsupported);
                boolean holds = !element.children().isEmpty()
                        && element.only("constant").map(Element::truthValue).orElse(false);
                builder.gate(definition.id(), holds ? GateType.AND : GateType.OR, 0, List.of(), element);
            }
            default -> {
                // A member of a common-cause group, which its group defines.
            }
        }
    }

    private Occurrence occurrence(Element holder, Scope scope) {
        return new Occurrence.Fixed(holder.only("expression")
                .map(body -> expressions.chance(body, scope))
                .orElse(Chance.given(0)));
    }

    private void defineGroup(Definition group) {
        Element element = group.element();
        CommonCauseGroup.Kind kind = MODELS.get(element.required("model"));
        List<Element> distributions = parts(element, "distribution").toList();
        if (kind == null || distributions.size() != 1) {
            element.fault(
                    "A common-cause group needs one <distribution>, and one of the models beta-factor, MGL, alpha-factor and phi-factor.");
            return;
        }
        element.children().stream()
                .filter(part ->
                        !Set.of("members", "distribution", "factors", "factor").contains(part.tag()))
                .forEach(Element::unsupported);
        Occurrence each = occurrence(distributions.get(0), group.scope());
        List<String> members = members(group).stream()
                .flatMap(member -> events.find(member.required("name"), group.scope()).stream())
                .map(Definition::id)
                .toList();
        members.forEach(member -> builder.event(new Event(member, each, null), element));
        WrittenExpression distribution = new WrittenExpression(distributions.get(0), group.scope(), group.id());
        members.forEach(member -> written.put(member, distribution));
        List<WrittenExpression> factors = factors(group, kind, members.size());
        List<Double> values = factors.stream()
                .map(factor -> factor.element()
                        .only("expression")
                        .map(body -> expressions.value(body, group.scope()))
                        .orElse(0.0))
                .toList();
        CommonCauseGroup commonCause = new CommonCauseGroup(group.id(), kind, members, values);
        commonCauses.add(new WrittenGroup(commonCause, distribution, factors));
        builder.commonCause(commonCause, element);
    }

    /** Returns the factors by level. One without a level follows the one before it. */
    private List<WrittenExpression> factors(Definition group, CommonCauseGroup.Kind kind, int members) {
        int first = kind == CommonCauseGroup.Kind.BETA_FACTOR ? members : CommonCauseGroup.firstLevel(kind);
        NavigableMap<Integer, WrittenExpression> byLevel = new TreeMap<>();
        int level = first - 1;
        for (Element factor : Stream.concat(
                        parts(group.element(), "factor"), contents(group.element(), "factors", "factor").stream())
                .toList()) {
            level = factor.attributes().containsKey("level") ? factor.wholeNumber("level") : level + 1;
            if (byLevel.put(level, new WrittenExpression(factor, group.scope(), group.id())) != null) {
                factor.fault("The factor of level " + level + " is given twice.");
            }
        }
        if (!byLevel.isEmpty() && (byLevel.firstKey() != first || byLevel.lastKey() != first + byLevel.size() - 1)) {
            group.element().fault("The levels of the factors must be consecutive numbers that start at " + first + ".");
        }
        return List.copyOf(byLevel.values());
    }

    private static List<Element> members(Definition group) {
        return contents(group.element(), "members", "basic-event");
    }

    private static List<Element> contents(Element group, String list, String item) {
        List<Element> items =
                parts(group, list).flatMap(holder -> holder.children().stream()).toList();
        items.stream().filter(each -> !each.tag().equals(item)).forEach(Element::unsupported);
        return items.stream().filter(each -> each.tag().equals(item)).toList();
    }

    private static Stream<Element> parts(Element element, String tag) {
        return element.children().stream().filter(child -> child.tag().equals(tag));
    }
}
