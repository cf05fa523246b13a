package periodica.programme.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import periodica.core.Faults;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.formats.Upload;
import periodica.formats.escalation.EscalationTableOptions;
import periodica.formats.escalation.HistoryTable;
import periodica.formats.escalation.ProposalTable;
import periodica.formats.programme.CheckTable;
import periodica.formats.programme.ProgrammeTables;
import periodica.formats.programme.TaskTable;
import periodica.formats.programme.TaskTableOptions;
import periodica.formats.table.FieldTable;
import periodica.formats.table.FileReading;
import periodica.formats.table.TableFile;
import periodica.formats.table.TableOptions;
import periodica.formats.table.TableReport;
import periodica.safety.api.SafetySpec;
import periodica.web.contract.Limit;
import periodica.web.contract.Limits;
import periodica.web.files.TableRequests;
import periodica.web.files.Uploads;

/** Turns the uploads and the query of a programme route into the request that JSON would give. */
@Component
class ProgrammeUploads {
    static final String FINDINGS = "findings";

    private static final String ITEMS = "items";
    private static final String TASKS = "tasks";
    private static final String CHECKS = "checks";
    private static final String SAFETY = "safety";

    private final TableRequests requests;
    private final Limits limits;

    /** A request, with how each of its files was read, by the name of the part. */
    record Read<T>(T request, Map<String, TableReport> reports) {
        Read<T> with(String part, TableReport report) {
            Map<String, TableReport> all = new LinkedHashMap<>(reports);
            all.put(part, report);
            return new Read<>(request, all);
        }

        Map<String, FileReading> readings() {
            return TableReport.readings(reports);
        }

        /** Also names all ignored columns of the tasks and items, since a misspelt header there could hide a limit. */
        List<Warning> warnings() {
            List<Warning> warnings = new ArrayList<>(TableReport.warnings(reports));
            reports.forEach((part, report) -> {
                FileReading reading = report.reading();
                if (!reading.ignoredColumns().isEmpty() && !part.equals(FINDINGS)) {
                    warnings.add(WarningCode.IGNORED_COLUMNS
                            .warning("These columns of the " + part + " table were not used: "
                                    + Words.list(reading.ignoredColumns()) + ".")
                            .about(reading.ignoredColumns())
                            .inFile(report.file()));
                }
            });
            return warnings;
        }
    }

    ProgrammeUploads(TableRequests requests, Limits limits) {
        this.requests = requests;
        this.limits = limits;
    }

    Read<StrategyRequest> strategy(Uploads files, TableOptions options, TaskTableOptions columns) {
        Faults faults = new Faults();
        FieldTable items = new TaskTable(files.table(ITEMS, options), columns)
                .read(ProgrammeTables.STRATEGY_ITEMS, this::count, faults);
        return new Read<>(
                requests.read(StrategyRequest.class, Map.of(ITEMS, items), faults), reports(ITEMS, items, null));
    }

    Read<GroupingRequest> grouping(Uploads files, TableOptions options, TaskTableOptions columns, CheckOptions checks) {
        Faults faults = new Faults();
        FieldTable table = checkTable(files, options, checks, faults);
        Map<String, @Nullable Object> fields = checks.toFields(table);
        FieldTable tasks = new TaskTable(files.table(TASKS, options), columns)
                .readWithLimits(ProgrammeTables.TASKS, checks.intervals(table), this::count, faults);
        fields.put(TASKS, tasks);
        fields.put(SAFETY, safety(files, faults));
        return new Read<>(requests.read(GroupingRequest.class, fields, faults), reports(TASKS, tasks, table));
    }

    Read<UploadedPlan> plan(
            Uploads files,
            TableOptions options,
            TaskTableOptions columns,
            CheckOptions checks,
            PlanRequest.PlanOptions plan) {
        Faults faults = new Faults();
        FieldTable table = checkTable(files, options, checks, faults);
        Map<String, @Nullable Object> fields = checks.toFields(table);
        FieldTable items = new TaskTable(files.table(ITEMS, options), columns)
                .readWithLimits(ProgrammeTables.PLAN_ITEMS, checks.intervals(table), this::count, faults);
        fields.put(ITEMS, items);
        fields.put("confidence", plan.confidence());
        fields.put("logic", plan.logic());
        fields.put(SAFETY, safety(files, faults));
        return new Read<>(requests.read(UploadedPlan.class, fields, faults), reports(ITEMS, items, table));
    }

    Read<EscalationTasks> escalation(
            Uploads files, TableOptions table, EscalationTableOptions columns, EscalationOptions options) {
        Faults faults = new Faults();
        FieldTable tasks = new ProposalTable(tableOrSheet(files, TASKS, table), columns).read(this::count, faults);
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put(TASKS, tasks);
        fields.put(SAFETY, safety(files, faults));
        fields.put("acceptable", options.acceptable());
        return new Read<>(requests.read(EscalationTasks.class, fields, faults), reports(TASKS, tasks, null));
    }

    /** Returns one of the two tables of an escalation. If it has no upload of its own, it may be a sheet of the other's workbook. */
    static TableFile tableOrSheet(Uploads files, String part, TableOptions options) {
        String other = part.equals(TASKS) ? FINDINGS : TASKS;
        files.refuseEmptyFile(part);
        TableFile book = files.ifAny(other) == null ? null : files.table(other, options);
        if (files.ifAny(part) == null && book != null && book.worksheets().size() > 1) {
            return book.as(part);
        }
        if (part.equals(FINDINGS)
                && book != null
                && !Arrays.equals(book.upload().bytes(), files.one(part).bytes())) {
            HistoryTable.refuseUnreadSheet(book);
        }
        return files.table(part, options);
    }

    private void count(long rows) {
        limits.require(Limit.TASKS, rows);
    }

    private TableRequests.@Nullable JsonPart safety(Uploads files, Faults faults) {
        Upload file = files.ifAny(SAFETY);
        return file == null ? null : requests.part(file, SafetySpec.class, faults);
    }

    private static @Nullable FieldTable checkTable(
            Uploads files, TableOptions options, CheckOptions checks, Faults faults) {
        return files.ifAny(CHECKS) == null
                ? null
                : CheckTable.read(files.table(CHECKS, options), checks::inHours, faults);
    }

    private static Map<String, TableReport> reports(String part, FieldTable table, @Nullable FieldTable checks) {
        Map<String, TableReport> reports = new LinkedHashMap<>(Map.of(part, table.report()));
        if (checks != null) {
            table.requireSameCurrency(checks);
            reports.put(CHECKS, checks.report());
        }
        return reports;
    }
}
