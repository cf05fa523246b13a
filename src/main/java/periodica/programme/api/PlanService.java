package periodica.programme.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import periodica.core.Warning;
import periodica.estimation.api.FittedLaw;
import periodica.estimation.api.FittedMode;
import periodica.formats.fleet.FleetTableOptions;
import periodica.formats.programme.TaskTableOptions;
import periodica.formats.records.RemovalListOptions;
import periodica.formats.table.FileReading;
import periodica.formats.table.TableOptions;
import periodica.formats.table.TableReport;
import periodica.life.LifeLaw;
import periodica.life.api.Law;
import periodica.numerics.Finite;
import periodica.programme.api.PlanAnswer.PlannedItem;
import periodica.programme.item.ItemLife;
import periodica.programme.plan.Grouping;
import periodica.programme.plan.PartPlan;
import periodica.programme.plan.Plan;
import periodica.programme.plan.Planner;
import periodica.programme.plan.StudiedItem;
import periodica.safety.api.AssessmentAnswer;
import periodica.web.contract.Limit;
import periodica.web.contract.Limits;
import periodica.web.contract.SentInputs;
import periodica.web.files.Uploads;

@Service
class PlanService {
    private static final int NUMBERS_OF_A_UNIT = 2;

    private final ProgrammeUploads uploads;
    private final PlanRecordsService records;
    private final Limits limits;

    PlanService(ProgrammeUploads uploads, PlanRecordsService records, Limits limits) {
        this.uploads = uploads;
        this.records = records;
        this.limits = limits;
    }

    PlanAnswer answer(PlanRequest request) {
        return answer(request, records.of(request), Map.of(), List.of(), request.sent());
    }

    PlanAnswer answer(
            Uploads files,
            TableOptions options,
            TaskTableOptions items,
            CheckOptions checks,
            RemovalListOptions columns,
            FleetTableOptions fleet,
            PlanRequest.PlanOptions plan) {
        ProgrammeUploads.Read<UploadedPlan> read = uploads.plan(files, options, items, checks, plan);
        return answer(
                read.request(),
                records.of(read.request(), files, options, columns, fleet, plan),
                read.readings(),
                read.warnings(),
                files.sent());
    }

    private PlanAnswer answer(
            PlanFields request,
            PlanRecordsService.Read lives,
            Map<String, FileReading> ofTables,
            List<Warning> tableWarnings,
            SentInputs sent) {
        Plan plan = Planner.plan(lives.problem(), lives.records(), parts -> limits.require(Limit.TASKS, parts));
        limits.require(
                Limit.ANSWER_NUMBERS,
                NUMBERS_OF_A_UNIT
                        * plan.parts().stream()
                                .map(PartPlan::pastHardTime)
                                .filter(Objects::nonNull)
                                .mapToLong(List::size)
                                .sum());
        Grouping grouping = plan.grouping();
        Map<String, FileReading> reading = new LinkedHashMap<>(ofTables);
        reading.putAll(TableReport.readings(lives.reports()));
        return new PlanAnswer(
                plan.complete(),
                grouping.annualCost(),
                plan.fleetAnnualCost(),
                grouping.provenOptimal(),
                grouping.costs(),
                grouping.checks(),
                plan.parts().stream().map(PlanService::planned).toList(),
                reading,
                Stream.of(plan.warnings(), tableWarnings, TableReport.warnings(lives.reports()))
                        .flatMap(List::stream)
                        .distinct()
                        .toList(),
                plan.assumptions(),
                grouping.lowerBound(),
                grouping.utilisationRange(),
                grouping.assessment() == null ? null : AssessmentAnswer.of(grouping.assessment()),
                sent.provenance(request.programmeOptions()
                        .with("confidence", lives.problem().confidence())
                        .with("logic", lives.problem().logic())
                        .with(lives.options())));
    }

    private static PlannedItem planned(PartPlan part) {
        ItemLife life = part.life();
        LifeLaw combined = life.combined();
        StudiedItem item = part.item();
        Grouping.PackedTask task = part.task();
        return new PlannedItem(
                part.name(),
                part.verdict().outcome(),
                part.evidence(),
                life.data().failures(),
                life.data().suspensions(),
                life.described() == null ? null : FittedLaw.describing(life.described(), null, null),
                FittedMode.of(life.modes()),
                combined == null ? null : Law.of(combined),
                life.ageRelated(),
                item == null ? null : item.study().strategy(),
                item == null ? null : Finite.orNull(item.study().limit()),
                task == null ? null : task.wantedInterval(),
                task == null ? null : task.interval(),
                task == null ? null : task.check(),
                task == null ? null : task.annualCost(),
                task == null ? null : task.roundingCost(),
                part.verdict().reasons(),
                part.verdict().requirement(),
                item == null ? null : item.study().effect().category(),
                item == null ? null : item.study().effect().task(),
                part.governedBy(),
                task == null ? null : task.hold(),
                item == null ? null : item.eventRate(),
                part.pastHardTime());
    }
}
