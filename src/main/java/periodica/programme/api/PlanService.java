package periodica.programme.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import periodica.core.Budget;
import periodica.core.Warning;
import periodica.core.Words;
import periodica.core.Workers;
import periodica.estimation.Fit;
import periodica.estimation.LawFitter;
import periodica.estimation.LifeData;
import periodica.estimation.LifeRecord;
import periodica.estimation.api.FittedLaw;
import periodica.formats.table.FileReading;
import periodica.numerics.Finite;
import periodica.programme.ItemStudy;
import periodica.programme.Strategy;
import periodica.programme.Task;
import periodica.programme.api.GroupingAnswer.PackedTask;
import periodica.programme.api.PlanAnswer.Evidence;
import periodica.programme.api.PlanAnswer.Outcome;
import periodica.programme.api.PlanAnswer.PlannedItem;
import periodica.web.contract.Limit;
import periodica.web.contract.Limits;

@Service
class PlanService {
    private final Limits limits;

    PlanService(Limits limits) {
        this.limits = limits;
    }

    PlanAnswer answer(PlanRequest request) {
        Map<String, List<LifeRecord>> byPart = new LinkedHashMap<>();
        request.records()
                .forEach(record -> byPart.computeIfAbsent(record.part(), part -> new ArrayList<>())
                        .add(record.toRemoval().toRecord()));
        return answer(request, byPart, Map.of(), List.of());
    }

    /** Takes the records from {@code byPart}, and all else from the request. */
    PlanAnswer answer(
            PlanRequest request,
            Map<String, List<LifeRecord>> byPart,
            Map<String, FileReading> reading,
            List<Warning> ofFiles) {
        limits.require(Limit.TASKS, byPart.size());
        List<ItemSpec> specs = request.items();
        LifeData[] data = new LifeData[specs.size()];
        ItemStudy[] studies = new ItemStudy[specs.size()];
        Workers.forEach(studies.length, i -> {
            data[i] = LifeData.of(byPart.getOrDefault(specs.get(i).name(), List.of()));
            studies[i] = new ItemStudy(
                    specs.get(i).toItem(), data[i], Objects.requireNonNullElse(request.confidence(), 0.9));
        });
        List<Task> tasks = Arrays.stream(studies)
                .map(ItemStudy::task)
                .filter(Objects::nonNull)
                .toList();
        GroupingAnswer grouping = GroupingAnswer.of(request.pack(tasks), request.design() != null, reading, ofFiles);
        Map<String, PackedTask> packed =
                grouping.tasks().stream().collect(Collectors.toMap(PackedTask::name, task -> task));

        List<PlannedItem> items = new ArrayList<>();
        for (int i = 0; i < studies.length; i++) {
            items.add(planned(
                    specs.get(i), data[i], studies[i], packed.get(specs.get(i).name())));
        }
        Set<String> listed = specs.stream().map(ItemSpec::name).collect(Collectors.toCollection(LinkedHashSet::new));
        byPart.forEach((part, records) -> {
            if (!listed.contains(part)) {
                items.add(unlisted(
                        part, LifeData.of(records), Objects.requireNonNullElse(request.confidence(), 0.9), listed));
            }
        });
        boolean complete = items.stream()
                .allMatch(item -> item.outcome() == Outcome.SCHEDULED || item.outcome() == Outcome.NO_TASK_NEEDED);
        return new PlanAnswer(
                complete,
                grouping.annualCost(),
                grouping.provenOptimal(),
                grouping.costs(),
                grouping.checks(),
                items,
                reading,
                Stream.concat(warnings(items).stream(), grouping.warnings().stream())
                        .toList());
    }

    private static PlannedItem planned(ItemSpec spec, LifeData data, ItemStudy study, @Nullable PackedTask packed) {
        Fit.Found fit = study.fit();
        Task task = study.task();
        FittedLaw law = fit == null ? null : FittedLaw.of(fit, null);
        if (task == null || packed == null) {
            boolean needsNone = study.strategy() == Strategy.CONDITION_MONITORING && spec.maxInterval() == null;
            return new PlannedItem(
                    spec.name(),
                    needsNone ? Outcome.NO_TASK_NEEDED : Outcome.NOT_SCHEDULED,
                    evidence(data, law),
                    data.failures(),
                    data.suspensions(),
                    law,
                    study.ageRelated(),
                    study.strategy(),
                    spec.maxInterval(),
                    null,
                    null,
                    null,
                    null,
                    null,
                    study.reasons());
        }
        return new PlannedItem(
                spec.name(),
                Outcome.SCHEDULED,
                evidence(data, law),
                data.failures(),
                data.suspensions(),
                law,
                study.ageRelated(),
                study.strategy(),
                Finite.orNull(task.limit()),
                packed.wantedInterval(),
                packed.interval(),
                packed.check(),
                packed.annualCost(),
                packed.roundingCost(),
                study.reasons());
    }

    private static PlannedItem unlisted(String part, LifeData data, double confidence, Set<String> listed) {
        Budget.checkpoint();
        LawFitter fitter = ItemStudy.fitted(data, confidence);
        Fit.Found fit = fitter == null ? null : (Fit.Found) fitter.result();
        FittedLaw law = fit == null ? null : FittedLaw.of(fit, null);
        return new PlannedItem(
                part,
                Outcome.NOT_IN_ITEMS,
                evidence(data, law),
                data.failures(),
                data.suspensions(),
                law,
                fit == null ? null : fit.showsWear(),
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                List.of("This part is in the records, but not in the item table." + Words.suggest(part, listed)));
    }

    private static Evidence evidence(LifeData data, @Nullable FittedLaw law) {
        return law != null
                ? Evidence.FITTED
                : data.failures() + data.suspensions() > 0 ? Evidence.TOO_LITTLE_DATA : Evidence.NO_RECORDS;
    }

    private static List<Warning> warnings(List<PlannedItem> items) {
        Function<Predicate<PlannedItem>, List<String>> names =
                test -> items.stream().filter(test).map(PlannedItem::name).toList();
        return Stream.of(
                        warning(
                                "notScheduled",
                                "These need a task, but the inputs give them none: ",
                                names.apply(item -> item.outcome() == Outcome.NOT_SCHEDULED)),
                        warning(
                                "notInItems",
                                "These have records, but are not in the item table: ",
                                names.apply(item -> item.outcome() == Outcome.NOT_IN_ITEMS)),
                        warning(
                                "noRecords",
                                "These have no records: ",
                                names.apply(item -> item.evidence() == Evidence.NO_RECORDS)),
                        warning(
                                "tooLittleData",
                                "These have too little data for a life law: ",
                                names.apply(item -> item.evidence() == Evidence.TOO_LITTLE_DATA)),
                        Strategy.hardTimeWithoutAgeing(names.apply(item ->
                                item.strategy() == Strategy.HARD_TIME && Boolean.FALSE.equals(item.ageRelated()))))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Warning> warning(String code, String lead, List<String> names) {
        return names.isEmpty() ? List.of() : List.of(new Warning(code, lead + Words.list(names) + "."));
    }
}
