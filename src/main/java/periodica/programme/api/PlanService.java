package periodica.programme.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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
import periodica.programme.Plan;
import periodica.programme.Task;
import periodica.programme.api.GroupingAnswer.PackedTask;
import periodica.programme.api.PlanAnswer.Evidence;
import periodica.programme.api.PlanAnswer.Outcome;
import periodica.programme.api.PlanAnswer.PlannedItem;
import periodica.programme.api.PlanAnswer.Requirement;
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
        Plan plan = Plan.of(tasks, request.source(), request.year());
        GroupingAnswer grouping = GroupingAnswer.of(plan.packing(), request.design() != null, reading, ofFiles);
        Map<String, PackedTask> packed =
                grouping.tasks().stream().collect(Collectors.toMap(PackedTask::name, task -> task));

        List<PlannedItem> items = new ArrayList<>();
        for (int i = 0; i < studies.length; i++) {
            String name = specs.get(i).name();
            items.add(planned(
                    specs.get(i),
                    data[i],
                    studies[i],
                    packed.get(name),
                    plan.leftOut().get(name)));
        }
        Set<String> listed = specs.stream().map(ItemSpec::name).collect(Collectors.toCollection(LinkedHashSet::new));
        byPart.forEach((part, records) -> {
            if (!listed.contains(part)) {
                items.add(unlisted(
                        part, LifeData.of(records), Objects.requireNonNullElse(request.confidence(), 0.9), listed));
            }
        });
        boolean complete = items.stream()
                .allMatch(item -> (item.outcome() == Outcome.SCHEDULED || item.outcome() == Outcome.NO_TASK_NEEDED)
                        && item.requirement() != Requirement.NOT_SHOWN);
        PlanCaveats caveats = new PlanCaveats(
                items, Arrays.stream(studies).map(ItemStudy::notes).toList());
        return new PlanAnswer(
                complete,
                grouping.annualCost(),
                grouping.provenOptimal(),
                grouping.costs(),
                grouping.checks(),
                items,
                reading,
                Stream.concat(caveats.warnings().stream(), grouping.warnings().stream())
                        .toList(),
                caveats.assumptions());
    }

    private static PlannedItem planned(
            ItemSpec spec,
            LifeData data,
            ItemStudy study,
            @Nullable PackedTask packed,
            Plan.@Nullable LeftOut leftOut) {
        Fit.Found fit = study.fit();
        FittedLaw law = fit == null ? null : FittedLaw.of(fit, null);
        boolean needed = leftOut == null ? study.lacksInput() : leftOut.needed();
        Requirement requirement = packed != null && study.showsRequirement() ? Requirement.MET : Requirement.NOT_SHOWN;
        return new PlannedItem(
                spec.name(),
                packed != null ? Outcome.SCHEDULED : needed ? Outcome.NOT_SCHEDULED : Outcome.NO_TASK_NEEDED,
                evidence(data, law),
                data.failures(),
                data.suspensions(),
                law,
                study.ageRelated(),
                study.strategy(),
                Finite.orNull(study.limit()),
                packed == null ? null : packed.wantedInterval(),
                packed == null ? null : packed.interval(),
                packed == null ? null : packed.check(),
                packed == null ? null : packed.annualCost(),
                packed == null ? null : packed.roundingCost(),
                Stream.concat(
                                study.reasons().stream(),
                                Stream.ofNullable(leftOut).map(Plan.LeftOut::reason))
                        .toList(),
                spec.requiredReliability() == null ? null : requirement);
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
                List.of("This part is in the records, but not in the item table." + Words.suggest(part, listed)),
                null);
    }

    private static Evidence evidence(LifeData data, @Nullable FittedLaw law) {
        return law != null
                ? Evidence.FITTED
                : data.failures() + data.suspensions() > 0 ? Evidence.TOO_LITTLE_DATA : Evidence.NO_RECORDS;
    }
}
