package periodica.safety.assessment;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import periodica.core.Budget;
import periodica.core.Warning;
import periodica.numerics.Decimals;
import periodica.safety.Situation;
import periodica.safety.tree.CommonCauseGroup;
import periodica.safety.tree.Event;
import periodica.safety.tree.FaultTree;
import periodica.safety.tree.GateType;
import periodica.safety.tree.Occurrence;
import periodica.safety.tree.Origin;
import periodica.safety.tree.TreeBuilder;

/**
 * Fault trees and their safety objectives as they were defined, so that a programme can fill in rates and intervals. The
 * definitions must be valid.
 *
 * @param events without those that common causes add
 * @param items the item of each event, by the event's name
 * @param unrated the names of the events that have no rate yet
 * @param warnings about the definitions, which every assessment passes on
 */
public record SafetyModel(
        List<Event> events,
        Map<String, String> items,
        Set<String> unrated,
        List<Gate> gates,
        List<CommonCauseGroup> groups,
        List<FailureCondition> conditions,
        Assessment.Terms terms,
        List<Warning> warnings) {
    private static final Origin VALID = detail -> {
        throw new IllegalStateException(detail);
    };

    /** {@code k} counts only for a gate that needs at least k of its inputs. */
    public record Gate(String name, GateType type, int k, List<String> inputs) {}

    /** A top event with its severity class and its highest allowed probability per flight hour. */
    public record FailureCondition(String top, Situation severity, double objective) {}

    /** Returns whether a part would be due for replacement before its first check, or within one flight. */
    public static boolean isReplacedTooSoon(Event event, double flightHours) {
        double interval = Objects.requireNonNullElse(event.inspectionInterval(), flightHours);
        return event.replacementAge() != null
                && Decimals.timesWithin(event.replacementAge(), flightHours)
                        < Math.max(1, Decimals.timesWithin(interval, flightHours));
    }

    public String itemOf(String event) {
        return Objects.requireNonNull(items.get(event));
    }

    /** Returns the items that have an event without a rate. */
    public Set<String> unratedItems() {
        return unrated.stream().map(this::itemOf).collect(Collectors.toSet());
    }

    /** Returns the names of the events of some items. */
    public List<String> eventsOf(Set<String> itemNames) {
        return events.stream()
                .map(Event::name)
                .filter(event -> itemNames.contains(itemOf(event)))
                .toList();
    }

    /** Gives each event that has no rate yet the constant failure rate of its item. */
    public SafetyModel withRates(ToDoubleFunction<String> rates) {
        List<Event> rated = events.stream()
                .map(event -> unrated.contains(event.name())
                        ? event.as(event.name(), Occurrence.atRate(rates.applyAsDouble(itemOf(event.name()))))
                        : event)
                .toList();
        return new SafetyModel(rated, items, Set.of(), gates, groups, conditions, terms, warnings);
    }

    /** Gives the named events other inspection intervals. */
    public SafetyModel withIntervals(Map<String, Double> intervals) {
        List<Event> checked = events.stream()
                .map(event ->
                        intervals.containsKey(event.name()) ? event.checkedEvery(intervals.get(event.name())) : event)
                .toList();
        return new SafetyModel(checked, items, unrated, gates, groups, conditions, terms, warnings);
    }

    /** Returns the same model with another flight time, or nothing if a replacement age does not allow that time. */
    public Optional<SafetyModel> withFlightHours(double hours) {
        Assessment.Terms changed = new Assessment.Terms(
                hours, terms.serviceHours(), terms.binding(), null, terms.deferrals(), terms.variation());
        return events.stream().anyMatch(event -> isReplacedTooSoon(event, hours))
                ? Optional.empty()
                : Optional.of(new SafetyModel(events, items, unrated, gates, groups, conditions, changed, warnings));
    }

    public List<String> tops() {
        return conditions.stream().map(FailureCondition::top).toList();
    }

    /** Returns the top events that depend on any of some events. */
    public List<String> topsOver(List<String> names) {
        if (names.isEmpty()) {
            return List.of();
        }
        FaultTree tree = tree();
        return tops().stream()
                .filter(top -> {
                    boolean[] under = tree.under(tree.node(top));
                    return names.stream().anyMatch(name -> under[tree.node(name)]);
                })
                .toList();
    }

    public SafetyObjectives objectives() {
        FaultTree tree = tree();
        return new SafetyObjectives(
                tree,
                terms,
                conditions.stream()
                        .map(each -> new Assessment.Question(each.severity, tree.node(each.top), each.objective))
                        .toList());
    }

    public AssessmentReport assess() {
        return AssessmentReport.of(objectives(), warnings);
    }

    private FaultTree tree() {
        TreeBuilder builder = new TreeBuilder();
        events.forEach(event -> builder.event(event, VALID));
        for (Gate gate : gates) {
            Budget.checkpoint();
            builder.gate(
                    gate.name,
                    gate.type,
                    gate.k,
                    gate.inputs.stream()
                            .map(name -> new TreeBuilder.Input(name, VALID))
                            .toList(),
                    VALID);
        }
        groups.forEach(group -> builder.commonCause(group, VALID));
        return builder.build();
    }
}
