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
import periodica.estimation.LifeData;
import periodica.estimation.LifeRecord;
import periodica.estimation.api.FittedLaw;
import periodica.estimation.api.FittedMode;
import periodica.formats.fleet.FleetTableOptions;
import periodica.formats.records.RemovalListOptions;
import periodica.formats.table.FileReading;
import periodica.formats.table.TableOptions;
import periodica.life.LifeLaw;
import periodica.life.api.Law;
import periodica.numerics.Finite;
import periodica.programme.ItemLife;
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
        ItemLife[] fitted = new ItemLife[specs.size()];
        ItemStudy[] studies = new ItemStudy[specs.size()];
        Workers.forEach(studies.length, i -> {
            fitted[i] = ItemLife.of(byPart.getOrDefault(specs.get(i).name(), List.of()), confidence);
            studies[i] = ItemStudy.of(specs.get(i).toItem(), fitted[i], confidence);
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
            items.add(planned(name, verdict, fitted[i], studies[i], packed.get(name)));
        }
        byPart.forEach((part, ofPart) -> {
            if (!listed.contains(part)) {
                Verdict verdict = Verdict.onUnlisted(part, listed);
                verdicts.add(verdict);
                Budget.checkpoint();
                items.add(planned(part, verdict, ItemLife.of(ofPart, confidence), null, null));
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

    /**
     * {@code study} is null for a part that is not in the item table, and {@code packed} for one that is in no check.
     */
    private static PlannedItem planned(
            String name, Verdict verdict, ItemLife life, @Nullable ItemStudy study, @Nullable PackedTask packed) {
        LifeData data = life.data();
        LifeLaw combined = life.combined();
        FittedLaw law = life.described() == null ? null : FittedLaw.describing(life.described(), null);
        return new PlannedItem(
                name,
                verdict.outcome(),
                evidence(data, law),
                data.failures(),
                data.suspensions(),
                law,
                FittedMode.of(life.modes()),
                combined == null ? null : Law.of(combined),
                life.ageRelated(),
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
