package periodica.safety.api;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Internal;
import periodica.core.Words;
import periodica.safety.Situation;
import periodica.safety.assessment.SafetyModel;
import periodica.web.contract.Limit;
import periodica.web.contract.Limited;
import periodica.web.contract.Memoized;
import periodica.web.contract.Place;
import periodica.web.contract.SelfChecking;
import periodica.web.contract.SentInputs;
import periodica.web.contract.UsedOptions;

/**
 * The fault trees and safety objectives that a programme must meet, in the form of an assessment request without
 * solveFor, solveDeferral, uncertainty and analyses. Rates are per flight hour, and times are in flight hours.
 *
 * @param events The basic events of the fault trees. An event that a task finds needs no inspectionInterval, and in a
 *     plan an event of an item needs no rate.
 * @param gates The gates of the fault tree, in any order.
 * @param commonCauseGroups The groups of events that can fail together from a common cause. All members of a group must
 *     be found by the same tasks.
 * @param flightHours The duration of one flight, in hours.
 * @param situations The failure conditions to assess, each with its severity class and its top gate.
 * @param norms The safety objectives: the highest allowed probability per flight hour for each severity class. The
 *     defaults are 1e-3 for R1 (minor), 1e-5 for R2 (major), 1e-7 for R3 (hazardous) and 1e-9 for R4 (catastrophic).
 * @param serviceLifeHours The service life of the aircraft in flight hours, over which a new aircraft must also meet
 *     the safety objectives. The default is 100,000.
 * @param specificRisk The specific risk limits that failure conditions of class R4 (catastrophic) must meet. If this
 *     field is not given, exceeding the default limits causes only a warning.
 * @param deferredTogether The lists of events that the minimum equipment list allows to be deferred at the same time. Every subset of a list is assessed. By default, only one event is deferred at a time.
 * @param variation The fraction by which checks and replacements may be late, such as 0.1 for 10%. The safety objectives must be met both with every inspection interval and replacement age extended by it, and with less of it. The default is 0.
 */
public record SafetySpec(
        @Size(min = 1) @Limited(Limit.STATES) List<EventSpec> events,
        @Limited(Limit.GATES) List<TreeFields.GateSpec> gates,
        @Nullable @Limited(Limit.GATES) List<TreeFields.CommonCauseSpec> commonCauseGroups,
        @Positive double flightHours,
        @Size(min = 1, max = 1000) List<AssessmentRequest.SituationSpec> situations,
        @Nullable Map<Situation, @Positive Double> norms,
        @Nullable @Positive Double serviceLifeHours,
        AssessmentRequest.@Nullable RiskLimits specificRisk,
        @Nullable @Size(max = 1000) List<@Size(min = 2, max = 10) List<String>> deferredTogether,
        @Nullable @PositiveOrZero @Max(1) Double variation)
        implements SelfChecking {

    @Override
    public void check(Place place) {
        // A plan gives its rate to an event that has none, so here such an event stands with a rate of 0.
        toRequest(ItemEvents.of(events).events().stream()
                        .map(event -> event.lacksFigure() ? event.withRate(0) : event)
                        .toList())
                .check(place);
    }

    /** Reports each event that has no figure, unless it is one of the items whose records can give it one. */
    public void checkFigures(Set<String> items, Place place) {
        checkFigures(
                items,
                item -> items.isEmpty()
                        ? ""
                        : " An event can take its failure rate from an item only if it names that item in `item`, or has the same name. All members of a common-cause group must name the same item."
                                + (items.contains(item) ? "" : Words.suggest(item, items)),
                place);
    }

    /** Does the same for any items that can be given a rate. {@code advice} takes an item, and is added to the fault of its event. */
    @Internal
    public void checkFigures(Set<String> rated, UnaryOperator<String> advice, Place place) {
        ItemEvents items = ItemEvents.of(events);
        Map<String, EventSpec> byName = items.byName();
        Set<String> inMixedGroup = groups().stream()
                .filter(group -> !ItemEvents.areOfOneItem(group.members().stream()
                        .map(byName::get)
                        .filter(Objects::nonNull)
                        .toList()))
                .flatMap(group -> group.members().stream())
                .collect(Collectors.toSet());
        for (int i = 0; i < events.size(); i++) {
            EventSpec event = items.events().get(i);
            if (event.lacksFigure() && (!rated.contains(event.itemName()) || inMixedGroup.contains(event.name()))) {
                place.at("events").at(i).fault(event.needsOneFigure() + advice.apply(event.itemName()));
            }
        }
    }

    /** Returns the item of each event, by the event's name. */
    public Map<String, String> itemsByEvent() {
        return events.stream().collect(Collectors.toMap(EventSpec::name, EventSpec::itemName, (first, same) -> first));
    }

    /** Returns the names of the events that have a check interval of their own. */
    @Internal
    public Set<String> eventsWithOwnInterval() {
        return events.stream()
                .filter(event -> event.inspectionInterval() != null)
                .map(EventSpec::name)
                .collect(Collectors.toSet());
    }

    /** Returns a check of the names of the events that a task finds. */
    public BiConsumer<String, Place> findsCheck() {
        Map<String, EventSpec> byName = ItemEvents.of(events).byName();
        return (name, place) -> {
            place.mustName("event", name, byName.keySet());
            if (byName.containsKey(name) && byName.get(name).probability() != null) {
                place.fault(EventSpec.FIXED_IS_NOT_HIDDEN);
            } else if (byName.containsKey(name) && byName.get(name).deferral() != null) {
                place.fault(
                        "The event " + Words.quote(name) + " has a `deferral`, but a task finds it, so it is hidden. "
                                + DeferralFields.HIDDEN_IS_NOT_DEFERRED);
            }
        };
    }

    /** Reports each common-cause group that a task finds only a part of, since its members must be checked alike. */
    public void checkWholeGroups(List<String> finds, Place place) {
        for (TreeFields.CommonCauseSpec group : groups()) {
            if (!Collections.disjoint(group.members(), finds) && !finds.containsAll(group.members())) {
                place.fault("The members of the common-cause group " + Words.quote(group.name())
                        + " must be checked together, so a task that finds one of them must find all of them: "
                        + Words.list(group.members()) + ".");
            }
        }
    }

    public SafetyModel toModel() {
        ItemEvents items = ItemEvents.of(events);
        AssessmentRequest request = toRequest(items.events());
        return new SafetyModel(
                items.events().stream().map(EventSpec::toEvent).toList(),
                itemsByEvent(),
                items.events().stream()
                        .filter(EventSpec::lacksFigure)
                        .map(EventSpec::name)
                        .collect(Collectors.toSet()),
                gates.stream()
                        .map(gate -> new SafetyModel.Gate(
                                gate.name(), gate.type(), Objects.requireNonNullElse(gate.k(), 0), gate.inputs()))
                        .toList(),
                groups().stream().map(TreeFields.CommonCauseSpec::toGroup).toList(),
                situations.stream()
                        .map(each -> new SafetyModel.FailureCondition(
                                each.top(), each.situation(), request.norm(each.situation())))
                        .toList(),
                request.toTerms(null),
                Stream.concat(
                                request.unusedInput().stream(),
                                items
                                        .takenAtMeans(
                                                "Only `/safety/assessment` can sample them. Enter these fault trees there, with the chosen intervals.")
                                        .stream())
                        .toList());
    }

    public UsedOptions usedOptions() {
        return toRequest(events).objectiveOptions();
    }

    private AssessmentRequest toRequest(List<EventSpec> withEvents) {
        return new AssessmentRequest(
                withEvents,
                gates,
                commonCauseGroups,
                flightHours,
                situations,
                norms,
                null,
                serviceLifeHours,
                specificRisk,
                null,
                null,
                deferredTogether,
                null,
                variation,
                null,
                new Memoized<>(),
                SentInputs.NONE);
    }

    private List<TreeFields.CommonCauseSpec> groups() {
        return Objects.requireNonNullElse(commonCauseGroups, List.of());
    }
}
