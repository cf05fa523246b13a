package periodica.programme.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import periodica.core.Budget;
import periodica.core.Fault;
import periodica.fleet.log.AccomplishmentEntry;
import periodica.formats.escalation.EscalationTableOptions;
import periodica.formats.escalation.HistoryTable;
import periodica.formats.table.TableOptions;
import periodica.formats.table.TableReport;
import periodica.programme.escalation.Escalation;
import periodica.programme.escalation.EscalationProblem;
import periodica.programme.escalation.EvidenceCurve;
import periodica.safety.api.AssessmentAnswer;
import periodica.safety.api.SafetySpec;
import periodica.web.contract.Limit;
import periodica.web.contract.Limits;
import periodica.web.contract.SentInputs;
import periodica.web.contract.UsedOptions;
import periodica.web.files.Uploads;

@Service
class EscalationService {
    /** The reason takes about as much room as 30 numbers. */
    private static final int NUMBERS_OF_A_TASK = 50;

    private static final int ROWS_PER_CLAIM = 1024;

    private final ProgrammeUploads uploads;
    private final Limits limits;

    EscalationService(ProgrammeUploads uploads, Limits limits) {
        this.uploads = uploads;
        this.limits = limits;
    }

    EscalationAnswer answer(EscalationRequest request) {
        Budget.need(AccomplishmentEntry.BYTES * request.findings().size());
        EscalationProblem problem = request.options()
                .toProblem(request.taskList(), false, (field, detail) -> Fault.at("/" + field, detail));
        return answer(
                problem,
                request.toEntries(),
                new ProgrammeUploads.Read<>(request.taskList(), Map.of()),
                request.options(),
                request.sent());
    }

    EscalationAnswer answer(
            Uploads files, TableOptions table, EscalationTableOptions columns, EscalationOptions options) {
        ProgrammeUploads.Read<EscalationTasks> read = uploads.escalation(files, table, columns, options);
        List<AccomplishmentEntry> entries = new ArrayList<>();
        TableReport history = new HistoryTable(
                        ProgrammeUploads.tableOrSheet(files, ProgrammeUploads.FINDINGS, table), columns)
                .read(read.request().tasks().stream().map(ProposalSpec::name).toList(), options.dateOrder(), entry -> {
                    entries.add(entry);
                    limits.require(Limit.RECORDS, entries.size());
                    if (entries.size() % ROWS_PER_CLAIM == 0) {
                        Budget.need(AccomplishmentEntry.BYTES * entries.size());
                    }
                });
        return answer(
                options.toProblem(read.request(), true, Fault::ofParameter),
                entries,
                read.with(ProgrammeUploads.FINDINGS, history),
                options,
                files.sent());
    }

    private EscalationAnswer answer(
            EscalationProblem problem,
            List<AccomplishmentEntry> entries,
            ProgrammeUploads.Read<EscalationTasks> read,
            EscalationOptions options,
            SentInputs sent) {
        limits.requireAnswer(
                problem.tasks().size(),
                NUMBERS_OF_A_TASK + (problem.curves() ? EvidenceCurve.NUMBERS : 0),
                AccomplishmentEntry.BYTES * entries.size());
        Escalation escalation = Escalation.of(problem, entries);
        SafetySpec safety = read.request().safety();
        return new EscalationAnswer(
                escalation.tasks(),
                escalation.checks(),
                escalation.annualSaving(),
                problem.confidence(),
                problem.maxShape(),
                escalation.assessment() == null ? null : AssessmentAnswer.of(escalation.assessment()),
                read.readings(),
                Stream.of(
                                escalation.warnings().stream(),
                                read.warnings().stream(),
                                options.unusedInput(read.request().tasks()))
                        .flatMap(some -> some)
                        .toList(),
                escalation.assumptions(),
                sent.provenance(UsedOptions.NONE
                        .with("acceptable", options.acceptable())
                        .with("confidence", problem.confidence())
                        .with("maxShape", problem.maxShape())
                        .with("unit", options.unit())
                        .with("annualHours", options.annualHours())
                        .with("annualCycles", options.annualCycles())
                        .with("dateOrder", options.dateOrder())
                        .with("mergeRows", problem.mergeRows())
                        .with("ignoreOtherTasks", problem.ignoreOtherTasks())
                        .with("safety", safety == null ? null : safety.usedOptions())));
    }
}
