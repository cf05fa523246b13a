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
import periodica.core.Spellings;
import periodica.core.Warning;
import periodica.core.Workers;
import periodica.estimation.Bounds;
import periodica.estimation.Fit;
import periodica.estimation.LawFitter;
import periodica.estimation.LifeData;
import periodica.estimation.LifeRecord;
import periodica.estimation.api.FittedLaw;
import periodica.formats.fleet.FleetTableOptions;
import periodica.formats.records.RemovalListOptions;
import periodica.formats.table.FileReading;
import periodica.formats.table.TableOptions;
import periodica.numerics.Finite;
import periodica.programme.ItemStudy;
import periodica.programme.Plan;
import periodica.programme.Task;
import periodica.programme.Verdict;
import periodica.programme.api.GroupingAnswer.PackedTask;
import periodica.programme.api.PlanAnswer.Evidence;
import periodica.programme.api.PlanAnswer.PlannedItem;
import periodica.web.contract.Limit;
import periodica.web.contract.Limits;
import periodica.web.files.Uploads;

@Service
class PlanService {
    private final ProgrammeUploads uploads;
    private final PlanRecordsService records;
    private final GroupingService groupings;
    private final Limits limits;

    PlanService(ProgrammeUploads uploads, PlanRecordsService records, GroupingService groupings, Limits limits) {
        this.uploads = uploads;
        this.records = records;
        this.groupings = groupings;
        this.limits = limits;
    }

    PlanAnswer answer(PlanRequest request) {
        return answer(new ProgrammeUploads.Read<>(request, Map.of()), records.of(request));
    }

    PlanAnswer answer(
            Uploads files,
            TableOptions options,
            CheckOptions checks,
            RemovalListOptions columns,
            FleetTableOptions fleet,
            PlanRequest.PlanOptions plan) {
        return answer(uploads.plan(files, options, checks, plan), records.of(files, options, columns, fleet, plan));
    }

    /** Takes the records from {@code lives}, and all else from the request. */
    private PlanAnswer answer(ProgrammeUploads.Read<PlanRequest> read, PlanRecords lives) {
        PlanRequest request = read.request();
        Map<String, FileReading> reading = new LinkedHashMap<>(read.readings());
        reading.putAll(lives.readings());
        List<Warning> ofFiles = Stream.concat(read.warnings().stream(), lives.warnings().stream())
                .distinct()
                .toList();
        Set<String> listed =
                request.items().stream().map(ItemSpec::name).collect(Collectors.toCollection(LinkedHashSet::new));
        Spellings parts = new Spellings(listed);
        Map<String, List<LifeRecord>> byPart = parts.merge(lives.byPart());
        limits.require(Limit.TASKS, byPart.size());
        double confidence = Objects.requireNonNullElse(request.confidence(), Bounds.DEFAULT_CONFIDENCE);
        List<ItemSpec> specs = request.items();
        LifeData[] data = new LifeData[specs.size()];
        ItemStudy[] studies = new ItemStudy[specs.size()];
        Workers.forEach(studies.length, i -> {
            data[i] = LifeData.of(byPart.getOrDefault(specs.get(i).name(), List.of()));
            studies[i] = ItemStudy.of(specs.get(i).toItem(), data[i], confidence);
        });
        List<Task> tasks = Arrays.stream(studies)
                .map(ItemStudy::task)
                .filter(Objects::nonNull)
                .toList();
        Plan plan = Plan.of(tasks, request.source(), request.year());
        GroupingAnswer grouping = groupings.describe(plan.packing(), request.design() != null, reading, ofFiles);
        Map<String, PackedTask> packed =
                grouping.tasks().stream().collect(Collectors.toMap(PackedTask::name, task -> task));

        List<Verdict> verdicts = new ArrayList<>();
        List<PlannedItem> items = new ArrayList<>();
        for (int i = 0; i < studies.length; i++) {
            String name = specs.get(i).name();
            Verdict verdict = Verdict.on(studies[i], plan);
            verdicts.add(verdict);
            items.add(planned(name, verdict, data[i], studies[i].fit(), studies[i], packed.get(name)));
        }
        byPart.forEach((part, ofPart) -> {
            if (!listed.contains(part)) {
                Verdict verdict = Verdict.onUnlisted(part, listed);
                verdicts.add(verdict);
                items.add(unlisted(part, verdict, LifeData.of(ofPart), confidence));
            }
        });
        PlanCaveats caveats = new PlanCaveats(
                items, Arrays.stream(studies).map(ItemStudy::notes).toList());
        return new PlanAnswer(
                verdicts.stream().allMatch(Verdict::isComplete),
                grouping.annualCost(),
                grouping.provenOptimal(),
                grouping.costs(),
                grouping.checks(),
                items,
                reading,
                Stream.of(caveats.warnings().stream(), parts.warning("parts").stream(), grouping.warnings().stream())
                        .flatMap(each -> each)
                        .toList(),
                Stream.concat(caveats.assumptions().stream(), lives.assumptions().stream())
                        .toList());
    }

    private static PlannedItem unlisted(String part, Verdict verdict, LifeData data, double confidence) {
        Budget.checkpoint();
        LawFitter fitter = ItemStudy.fitted(data, confidence);
        return planned(part, verdict, data, fitter == null ? null : (Fit.Found) fitter.result(), null, null);
    }

    /**
     * {@code study} is null for a part that is not in the item table, and {@code packed} for one that is in no check.
     */
    private static PlannedItem planned(
            String name,
            Verdict verdict,
            LifeData data,
            Fit.@Nullable Found fit,
            @Nullable ItemStudy study,
            @Nullable PackedTask packed) {
        FittedLaw law = fit == null ? null : FittedLaw.of(fit, null);
        return new PlannedItem(
                name,
                verdict.outcome(),
                evidence(data, law),
                data.failures(),
                data.suspensions(),
                law,
                fit == null ? null : fit.showsWear(),
                study == null ? null : study.strategy(),
                study == null ? null : Finite.orNull(study.limit()),
                packed == null ? null : packed.wantedInterval(),
                packed == null ? null : packed.interval(),
                packed == null ? null : packed.check(),
                packed == null ? null : packed.annualCost(),
                packed == null ? null : packed.roundingCost(),
                verdict.reasons(),
                verdict.requirement());
    }

    private static Evidence evidence(LifeData data, @Nullable FittedLaw law) {
        return law != null
                ? Evidence.FITTED
                : data.failures() + data.suspensions() > 0 ? Evidence.TOO_LITTLE_DATA : Evidence.NO_RECORDS;
    }
}
