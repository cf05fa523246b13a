package periodica.safety.api;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import periodica.core.NameMatcher;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.safety.tree.Deviate;
import periodica.safety.uncertainty.UncertainRate;
import periodica.web.contract.Place;

/** The events of a request, in which all events of one item have that item's figure. */
record ItemEvents(List<EventSpec> events) {

    /** Gives each event without a figure that of its item. */
    static ItemEvents of(List<EventSpec> written) {
        Map<String, EventSpec> firstOfItem = firstOfItem(written);
        return new ItemEvents(written.stream()
                .map(event -> event.lacksFigure()
                        ? event.withFigure(firstOfItem
                                .getOrDefault(event.itemName(), event)
                                .figure())
                        : event)
                .toList());
    }

    /** Reports the events that have no figure, and those that contradict their item. */
    void check(Place place) {
        Map<String, EventSpec> firstOfItem = firstOfItem(events);
        for (int i = 0; i < events.size(); i++) {
            EventSpec event = events.get(i);
            EventSpec first = firstOfItem.getOrDefault(event.itemName(), event);
            if (event.lacksFigure()) {
                place.at(i)
                        .fault(event.needsOneFigure()
                                + (event.item() == null
                                        ? ""
                                        : " No other event of the item " + Words.quote(event.item()) + " gives one."
                                                + Words.suggest(event.item(), firstOfItem.keySet())));
            } else if (event.probability() != null && event.inspectionInterval() != null) {
                place.at(i).at("inspectionInterval").fault(EventSpec.FIXED_IS_NOT_HIDDEN);
            } else if (!first.name().equals(event.name()) && !first.figure().equals(event.figure())) {
                place.at(i)
                        .fault(
                                "The events " + Words.quote(first.name()) + " and " + Words.quote(event.name())
                                        + " belong to the item " + Words.quote(event.itemName())
                                        + ", so they must have the same rate and the same uncertainty. Give these for only one of them, or give each its own `item`.");
            }
        }
    }

    /** The members of a common-cause group have one rate in every sample, so they must be of one item if it is uncertain. */
    void checkGroups(List<TreeFields.CommonCauseSpec> groups, Place place) {
        Map<String, EventSpec> byName = byName();
        for (int i = 0; i < groups.size(); i++) {
            List<EventSpec> members = groups.get(i).members().stream()
                    .map(byName::get)
                    .filter(Objects::nonNull)
                    .toList();
            if (members.stream().anyMatch(member -> member.deviate() != null) && !areOfOneItem(members)) {
                place.at(i)
                        .fault(
                                "The members of the common-cause group "
                                        + Words.quote(groups.get(i).name())
                                        + " have an uncertain rate, which must be one number for all of them. Give them the same `item`.");
            }
        }
    }

    static boolean areOfOneItem(List<EventSpec> events) {
        return events.stream().map(EventSpec::itemName).distinct().count() <= 1;
    }

    Map<String, EventSpec> byName() {
        Map<String, EventSpec> byName = new LinkedHashMap<>();
        events.forEach(event -> byName.put(event.name(), event));
        return byName;
    }

    List<UncertainRate> uncertainRates() {
        Map<String, UncertainRate> byItem = new LinkedHashMap<>();
        for (EventSpec event : events) {
            Deviate deviate = event.deviate();
            if (deviate != null) {
                byItem.computeIfAbsent(event.itemName(), item -> new UncertainRate(item, deviate, new ArrayList<>()))
                        .events()
                        .add(event.name());
            }
        }
        return List.copyOf(byItem.values());
    }

    /** Warns of items that were probably meant to be the same. */
    Optional<Warning> similarItems() {
        List<String> named =
                events.stream().map(EventSpec::item).filter(Objects::nonNull).toList();
        return WarningCode.SIMILAR_ITEMS.about(
                NameMatcher.speltAlike(named),
                names -> "These items have almost the same name, but were given separate rates. Check their spelling: "
                        + names + ".");
    }

    /** Warns of uncertain rates that are not sampled. {@code advice} is a sentence that says how they can be. */
    List<Warning> takenAtMeans(String advice) {
        List<UncertainRate> rates = uncertainRates();
        boolean isShared = rates.stream().anyMatch(rate -> rate.events().size() > 1);
        return (isShared ? WarningCode.SHARED_RATE_AT_MEAN : WarningCode.RATES_AT_MEANS)
                        .about(
                                rates.stream().map(UncertainRate::item).toList(),
                                names -> "These uncertain rates were taken at their means: " + names + ". "
                                        + (isShared
                                                ? "Several events share a rate, so the true mean probability can be much higher. "
                                                : "")
                                        + advice)
                        .stream()
                        .toList();
    }

    private static Map<String, EventSpec> firstOfItem(List<EventSpec> events) {
        Map<String, EventSpec> first = new HashMap<>();
        events.stream()
                .filter(event -> !event.lacksFigure())
                .forEach(event -> first.putIfAbsent(event.itemName(), event));
        return first;
    }
}
