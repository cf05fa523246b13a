package periodica.programme.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.estimation.LifeData;
import periodica.programme.Strategy;
import periodica.programme.item.ItemNotes;
import periodica.programme.plan.PartPlan.Evidence;
import periodica.programme.plan.Verdict.Outcome;
import periodica.programme.plan.Verdict.Requirement;

/**
 * Gathers the warnings and assumptions of a plan's parts into one of each kind.
 *
 * @param assessed whether the plan has safety objectives
 */
record PlanWarnings(List<PartPlan> parts, boolean assessed) {
    private static final Assumption ITEMS_ALONE = new Assumption(
            "itemsAlone",
            "Each limit applies to one item and one interval. The plan does not show that the safety objectives per flight hour are"
                    + " met. To show that, give `safety`, or assess the plan's intervals with `/safety/assessment`.");

    List<Warning> warnings() {
        List<Warning> warnings = Stream.of(
                        WarningCode.REQUIREMENT_NOT_SHOWN.about(
                                names(part -> part.verdict().requirement() == Requirement.NOT_SHOWN),
                                names -> "The plan does not show that these items meet their required reliability: "
                                        + names + ". To find what is missing, see the `reasons` of each item."),
                        WarningCode.NOT_SCHEDULED.about(
                                names(part -> part.verdict().outcome() == Outcome.NOT_SCHEDULED),
                                names -> "These items need a task, but no task could be scheduled from their inputs: "
                                        + names + ". To find what is missing, see the `reasons` of each item."),
                        WarningCode.NOT_IN_ITEMS.about(
                                names(part -> part.verdict().outcome() == Outcome.NOT_IN_ITEMS),
                                names ->
                                        "These parts have records, but they are not in the table of items, so the plan does not cover them: "
                                                + names + "."),
                        WarningCode.ITEMS_NOT_CARRIED.about(
                                names(PartPlan::isNotCarried),
                                names ->
                                        "These items have no task, because the list of parts gives their parts only for other aircraft types: "
                                                + names
                                                + ". If this aircraft type carries them too, add rows for this type to the list of parts."),
                        WarningCode.NO_RECORDS.about(
                                names(part -> part.evidence() == Evidence.NO_RECORDS && !part.isNotCarried()),
                                names -> "These items have no records: " + names + "."),
                        WarningCode.TOO_LITTLE_DATA.about(
                                names(part -> part.evidence() == Evidence.TOO_LITTLE_DATA),
                                names -> "These parts have too little data to fit a life distribution: " + names + "."))
                .flatMap(Optional::stream)
                .collect(Collectors.toCollection(ArrayList::new));
        warnings.addAll(Strategy.hardTimeWithoutAgeing(names(part -> part.item() != null
                && part.item().study().hasFutileHardTime()
                && part.verdict().outcome() != Outcome.NO_TASK_NEEDED)));
        byCode(ItemNotes::warnings, Warning::code).forEach(byItem -> warnings.add(gathered(byItem)));
        return warnings;
    }

    List<Assumption> assumptions() {
        List<Assumption> assumptions = new ArrayList<>(assessed ? List.of() : List.of(ITEMS_ALONE));
        assumptions.add(Assumption.RENEWAL);
        assumptions.addAll(LifeData.ASSUMPTIONS);
        for (Map<String, Assumption> byItem : byCode(ItemNotes::assumptions, Assumption::code)) {
            // An item's assumption has the same words for every item.
            Assumption first = byItem.values().iterator().next();
            assumptions.add(new Assumption(
                    first.code(), "For " + Words.list(List.copyOf(byItem.keySet())) + ": " + first.message()));
        }
        return assumptions;
    }

    /** If the items' messages differ, the catalogue's sentence stands for all of them. */
    private static Warning gathered(Map<String, Warning> byItem) {
        List<String> names = List.copyOf(byItem.keySet());
        Warning first = byItem.values().iterator().next();
        boolean alike = byItem.values().stream().allMatch(each -> each.message().equals(first.message()));
        return first.about(names)
                .withMessage(
                        alike
                                ? "For " + Words.list(names) + ": " + first.message()
                                : WarningCode.of(first.code()).orElseThrow().meaning() + " This applies to "
                                        + Words.count(names.size(), "item") + ": " + Words.list(names)
                                        + ". For the details, see the `reasons` of each item.");
    }

    /** Returns, for each code, the items' remarks with that code by the name of the item. */
    private <T> Collection<Map<String, T>> byCode(Function<ItemNotes, List<T>> remarks, Function<T, String> code) {
        Map<String, Map<String, T>> byCode = new LinkedHashMap<>();
        for (PartPlan part : parts) {
            if (part.item() != null) {
                remarks.apply(part.item().study().notes())
                        .forEach(remark -> byCode.computeIfAbsent(code.apply(remark), added -> new LinkedHashMap<>())
                                .put(part.name(), remark));
            }
        }
        return byCode.values();
    }

    private List<String> names(Predicate<PartPlan> concerned) {
        return parts.stream().filter(concerned).map(PartPlan::name).toList();
    }
}
