package periodica.safety.api;

import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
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
 * solveFor and analyses. Rates are per flight hour, and times are in flight hours.
 *
 * @param events The basic events of the fault trees. An event that a task finds needs no inspectionInterval, and in a
 *     plan an event with the same name as an item needs no rate.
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
 */
public record SafetySpec(
        @Size(min = 1) @Limited(Limit.STATES) List<EventSpec> events,
        @Limited(Limit.GATES) List<TreeFields.GateSpec> gates,
        @Nullable @Limited(Limit.GATES) List<TreeFields.CommonCauseSpec> commonCauseGroups,
        @Positive double flightHours,
        @Size(min = 1, max = 1000) List<AssessmentRequest.SituationSpec> situations,
        @Nullable Map<Situation, @Positive Double> norms,
        @Nullable @Positive Double serviceLifeHours,
        AssessmentRequest.@Nullable RiskLimits specificRisk)
        implements SelfChecking {

    @Override
    public void check(Place place) {
        // A plan gives its rate to an event that has none, so here such an event stands with a rate of 0.
        toRequest(events.stream()
                        .map(event -> event.lacksFigure() ? event.withRate(0) : event)
                        .toList())
                .check(place);
    }

    /** Reports each event that has no figure, unless it is one of the items whose records can give it one. */
    public void checkFigures(Set<String> items, Place place) {
        checkFigures(
                items,
                event -> items.isEmpty()
                        ? ""
                        : " An event can take its failure rate from an item only if it has the same name as that item and is not in a common-cause group."
                                + (items.contains(event) ? "" : Words.suggest(event, items)),
                place);
    }

    /** Does the same for any events that can be given a rate. {@code advice} is added to the fault of an event. */
    @Internal
    public void checkFigures(Set<String> rated, UnaryOperator<String> advice, Place place) {
        Set<String> members =
                groups().stream().flatMap(group -> group.members().stream()).collect(Collectors.toSet());
        for (int i = 0; i < events.size(); i++) {
            EventSpec event = events.get(i);
            if (event.lacksFigure() && (!rated.contains(event.name()) || members.contains(event.name()))) {
                place.at("events").at(i).fault(event.needsOneFigure() + advice.apply(event.name()));
            }
        }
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
        Map<String, EventSpec> byName = new LinkedHashMap<>();
        events.forEach(event -> byName.put(event.name(), event));
        return (name, place) -> {
            place.mustName("event", name, byName.keySet());
            if (byName.containsKey(name) && byName.get(name).probability() != null) {
                place.fault(EventSpec.FIXED_IS_NOT_HIDDEN);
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
        AssessmentRequest request = toRequest(events);
        return new SafetyModel(
                events.stream().map(EventSpec::toEvent).toList(),
                events.stream()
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
                request.unusedInput());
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
                new Memoized<>(),
                SentInputs.NONE);
    }

    private List<TreeFields.CommonCauseSpec> groups() {
        return Objects.requireNonNullElse(commonCauseGroups, List.of());
    }
}
