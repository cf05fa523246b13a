package periodica.safety.api;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.safety.dispatch.Deferrals;
import periodica.web.contract.Place;

/** The fields of a request that describe its minimum equipment list. */
record DeferralFields(
        ItemEvents items,
        List<TreeFields.CommonCauseSpec> groups,
        List<List<String>> together,
        @Nullable String solveFor) {

    static final String HIDDEN_IS_NOT_DEFERRED =
            "A hidden failure cannot be deferred. A deferral starts when the failure is noticed in flight, but a hidden failure is found at a check, and is assumed to be repaired there."
                    + " If its repair may wait, add that time to the interval between its checks.";

    /** Takes the place of the whole request. */
    void check(Place place) {
        List<EventSpec> events = items.events();
        for (int i = 0; i < events.size(); i++) {
            if (events.get(i).deferral() != null) {
                whyNotDeferrable(events.get(i))
                        .ifPresent(place.at("events").at(i).at("deferral")::fault);
            }
        }
        if (solveFor != null) {
            Map<String, EventSpec> byName = items.byName();
            place.at("solveDeferral").mustName("event named", solveFor, byName.keySet());
            Optional.ofNullable(byName.get(solveFor))
                    .flatMap(DeferralFields::whyNotDeferrable)
                    .ifPresent(place.at("solveDeferral")::fault);
        }
        Set<String> deferrable = toDeferrals().hours().keySet();
        for (int i = 0; i < together.size(); i++) {
            checkCombination(
                    together.get(i), deferrable, place.at("deferredTogether").at(i));
        }
    }

    Deferrals toDeferrals() {
        Map<String, Double> hours = new LinkedHashMap<>();
        items.events().stream()
                .filter(event -> event.deferral() != null || event.name().equals(solveFor))
                .forEach(event -> hours.put(event.name(), Objects.requireNonNullElse(event.deferral(), 0.0)));
        return new Deferrals(hours, together, solveFor);
    }

    /** Warns of deferrals that allow no flight. */
    Optional<Warning> shorterThanFlight(double flightHours) {
        List<String> names = items.events().stream()
                .filter(event -> event.deferral() != null && event.deferral() > 0 && event.deferral() < flightHours)
                .map(EventSpec::name)
                .toList();
        return WarningCode.UNUSED_INPUT
                .about(
                        names,
                        listed ->
                                "These events are assessed as never deferred, because their `deferral` is shorter than one flight: "
                                        + listed + ". A `deferral` is in flight hours.")
                .map(warning -> warning.withParameter("deferral").serious());
    }

    private void checkCombination(List<String> names, Set<String> deferrable, Place place) {
        Set<String> listed = new HashSet<>();
        for (int i = 0; i < names.size(); i++) {
            place.at(i).mustName("event with a `deferral` named", names.get(i), deferrable);
            if (!listed.add(names.get(i))) {
                place.at(i).fault("The event " + Words.quote(names.get(i)) + " is listed twice.");
            }
        }
        for (TreeFields.CommonCauseSpec group : groups) {
            Budget.checkpoint();
            if (group.members().stream().filter(listed::contains).count() > 1) {
                place.fault("Several members of the common-cause group " + Words.quote(group.name())
                        + " cannot be deferred together. Their common cause would bring that state about far more often than the assessment assumes."
                        + " Model the common cause as an event of its own, with its own `deferral`.");
            }
        }
    }

    private static Optional<String> whyNotDeferrable(EventSpec event) {
        if (event.inspectionInterval() != null) {
            return Optional.of(HIDDEN_IS_NOT_DEFERRED);
        }
        if (event.probability() != null) {
            return Optional.of(
                    "An event with a fixed probability cannot be deferred, because the time spent with the failure follows from its failure rate. Give the event a `rate`.");
        }
        return event.toEvent().ages()
                ? Optional.of(
                        "An event with a life distribution cannot be deferred, because the time spent with the failure would change with the age of the part."
                                + " Give the event a constant `rate` that is at least its highest failure rate in service.")
                : Optional.empty();
    }
}
