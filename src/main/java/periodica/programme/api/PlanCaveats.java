package periodica.programme.api;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.core.Words;
import periodica.estimation.LifeData;
import periodica.programme.ItemNotes;
import periodica.programme.ItemStudy;
import periodica.programme.Strategy;
import periodica.programme.Verdict.Outcome;
import periodica.programme.Verdict.Requirement;
import periodica.programme.api.PlanAnswer.Evidence;
import periodica.programme.api.PlanAnswer.PlannedItem;

/**
 * Gathers what there is to say of a plan's items into one warning or assumption of each kind.
 *
 * @param studied the listed items, which come first in {@code items}
 * @param norms null if the plan has none
 */
record PlanCaveats(
        List<PlannedItem> items,
        List<StudiedItem> studied,
        @Nullable NormsCaveats norms) {
    private static final Assumption ITEMS_ALONE = new Assumption(
            "itemsAlone",
            "Each limit is for one item and one interval. The plan does not show that the norms per flight hour are"
                    + " kept: give 'safety', or assess its intervals with /safety/assessment.");

    /** Returns false if the assessment takes some item to be better than the plan leaves it. */
    boolean matchesAssessment() {
        return underrated().isEmpty() && takenAsEvident().isEmpty() && (norms == null || norms.matchesAssessment());
    }

    List<Warning> warnings() {
        return Stream.of(
                        warning(
                                "requirementNotShown",
                                "The plan does not show that these keep their required reliability, and their reasons say why: ",
                                item -> item.requirement() == Requirement.NOT_SHOWN),
                        warning(
                                "notScheduled",
                                "These need a task, but the inputs give them none: ",
                                item -> item.outcome() == Outcome.NOT_SCHEDULED),
                        warning(
                                "notInItems",
                                "These have records, but are not in the item table: ",
                                item -> item.outcome() == Outcome.NOT_IN_ITEMS),
                        warning("noRecords", "These have no records: ", item -> item.evidence() == Evidence.NO_RECORDS),
                        warning(
                                "tooLittleData",
                                "These have too little data for a life law: ",
                                item -> item.evidence() == Evidence.TOO_LITTLE_DATA),
                        Strategy.hardTimeWithoutAgeing(names((item, study) ->
                                study.hasFutileHardTime() && item.outcome() != Outcome.NO_TASK_NEEDED)),
                        warning(
                                "rateTooLow",
                                "The assessment may be too kind. These fail more often, by their fitted laws and at the ages that the plan lets them"
                                        + " reach, than the constant rate that their events took. Give those events a 'life': ",
                                underrated()),
                        warning(
                                "hiddenTakenAsEvident",
                                "The assessment is too kind. The failures of these items are hidden, but no task finds their events, so it takes them to be"
                                        + " repaired before each flight. Name them in some item's 'finds': ",
                                takenAsEvident()),
                        gathered(ItemNotes::warnings, Warning::code, Warning::message, Warning::new))
                .flatMap(List::stream)
                .toList();
    }

    List<Assumption> assumptions() {
        return Stream.of(
                        norms == null ? List.of(ITEMS_ALONE) : ratesFromRecords(),
                        List.of(Assumption.RENEWAL),
                        LifeData.ASSUMPTIONS,
                        gathered(ItemNotes::assumptions, Assumption::code, Assumption::message, Assumption::new))
                .flatMap(List::stream)
                .toList();
    }

    private List<Assumption> ratesFromRecords() {
        List<String> rated = names(item -> item.eventRate() != null);
        return rated.isEmpty()
                ? List.of()
                : List.of(
                        new Assumption(
                                "ratesFromRecords",
                                "These events have a constant rate, the upper bound of that of one unit of the item of their name: "
                                        + Words.list(rated)
                                        + ". For a hidden failure that is too low, unless the units in the records were tested for it."));
    }

    private List<String> takenAsEvident() {
        Set<String> evident = norms == null ? Set.of() : Set.copyOf(norms.evident());
        return studied.stream()
                .map(StudiedItem::spec)
                .filter(item -> !item.failureDetectable() && evident.contains(item.name()))
                .map(ItemSpec::name)
                .toList();
    }

    /** Returns the items whose events took a rate that their own law passes. */
    private List<String> underrated() {
        return names((item, study) ->
                item.eventRate() != null && study.rateInService(item.interval()).orElse(0) > item.eventRate());
    }

    /** Returns one remark for each code, which names its items and gives the words of the first. */
    private <T> List<T> gathered(
            Function<ItemNotes, List<T>> remarks,
            Function<T, String> code,
            Function<T, String> message,
            BiFunction<String, String, T> create) {
        Map<String, Map<String, String>> byCode = new LinkedHashMap<>();
        for (int i = 0; i < studied.size(); i++) {
            for (T remark : remarks.apply(studied.get(i).study().notes())) {
                byCode.computeIfAbsent(code.apply(remark), added -> new LinkedHashMap<>())
                        .put(items.get(i).name(), message.apply(remark));
            }
        }
        List<T> gathered = new ArrayList<>();
        byCode.forEach((kind, byItem) -> {
            List<String> messages = byItem.values().stream().distinct().toList();
            gathered.add(create.apply(
                    kind,
                    "For " + Words.list(List.copyOf(byItem.keySet()))
                            + (messages.size() > 1 ? ", see their reasons. Of the first: " : ": ") + messages.get(0)));
        });
        return gathered;
    }

    private List<Warning> warning(String code, String lead, Predicate<PlannedItem> concerned) {
        return warning(code, lead, names(concerned));
    }

    private static List<Warning> warning(String code, String lead, List<String> names) {
        return names.isEmpty() ? List.of() : List.of(new Warning(code, lead + Words.list(names) + "."));
    }

    private List<String> names(BiPredicate<PlannedItem, ItemStudy> concerned) {
        return IntStream.range(0, studied.size())
                .filter(i -> concerned.test(items.get(i), studied.get(i).study()))
                .mapToObj(i -> items.get(i).name())
                .toList();
    }

    private List<String> names(Predicate<PlannedItem> concerned) {
        return items.stream().filter(concerned).map(PlannedItem::name).toList();
    }
}
