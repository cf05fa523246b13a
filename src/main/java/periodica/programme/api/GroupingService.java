package periodica.programme.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import periodica.core.Budget;
import periodica.core.Warning;
import periodica.core.Words;
import periodica.formats.table.FileReading;
import periodica.formats.table.TableOptions;
import periodica.programme.Check;
import periodica.programme.Packing;
import periodica.programme.TaskCost;
import periodica.programme.Year;
import periodica.programme.api.GroupingAnswer.CostParts;
import periodica.programme.api.GroupingAnswer.PackedCheck;
import periodica.programme.api.GroupingAnswer.PackedTask;
import periodica.web.files.Uploads;

@Service
class GroupingService {
    private final ProgrammeUploads uploads;

    GroupingService(ProgrammeUploads uploads) {
        this.uploads = uploads;
    }

    GroupingAnswer answer(GroupingRequest request) {
        return answer(request, Map.of(), List.of());
    }

    GroupingAnswer answer(Uploads files, TableOptions options, CheckOptions checks) {
        ProgrammeUploads.Read<GroupingRequest> read = uploads.grouping(files, options, checks);
        return answer(read.request(), read.readings(), read.warnings());
    }

    private GroupingAnswer answer(GroupingRequest request, Map<String, FileReading> reading, List<Warning> ofFiles) {
        Packing packing = request.source()
                .pack(request.tasks().stream().map(TaskSpec::toTask).toList(), request.year());
        return describe(
                packing,
                request.design() != null,
                reading,
                Stream.concat(ofFiles.stream(), warnings(request.tasks(), packing).stream())
                        .toList());
    }

    /** Describes a packing; {@code designed} tells whether its checks were chosen or given. */
    GroupingAnswer describe(
            Packing packing, boolean designed, Map<String, FileReading> reading, List<Warning> ofRequest) {
        Year year = packing.year();
        List<PackedTask> tasks = new ArrayList<>();
        for (int t = 0; t < packing.tasks().size(); t++) {
            Budget.checkpoint();
            Packing.Rounding rounding = packing.rounding(t);
            tasks.add(new PackedTask(
                    packing.tasks().get(t).name(),
                    packing.checkOf(t).name(),
                    packing.checkOf(t).interval(),
                    rounding.wanted(),
                    packing.taskCost(t),
                    rounding.cost()));
        }
        List<PackedCheck> checks = IntStream.range(0, packing.checks().size())
                .mapToObj(c -> {
                    Check check = packing.checks().get(c);
                    List<String> held = tasks.stream()
                            .filter(task -> task.check().equals(check.name()))
                            .map(PackedTask::name)
                            .toList();
                    return new PackedCheck(
                            check.name(), check.interval(), year.visits(check.interval()), packing.downtime(c), held);
                })
                .toList();
        List<Warning> warnings = new ArrayList<>(ofRequest);
        if (!packing.provenOptimal()) {
            warnings.add(
                    new Warning(
                            "notProvenOptimal",
                            designed
                                    ? "Some task's cost has more than one dip, so a cheaper design may exist. Every limit is kept all the same."
                                    : "Each task has its cheapest check, but leaving some check empty could save more downtime than it costs."));
        }
        return new GroupingAnswer(
                packing.annualCost(),
                packing.provenOptimal(),
                new CostParts(packing.taskCosts(false), packing.taskCosts(true), packing.downtime()),
                checks,
                tasks,
                reading,
                warnings);
    }

    /** Tells of costs that were not used, and of tasks that cost more than they save. */
    private static List<Warning> warnings(List<TaskSpec> tasks, Packing packing) {
        List<String> twoCosts = tasks.stream()
                .filter(task -> task.cost() != null && task.costTable() != null)
                .map(TaskSpec::name)
                .toList();
        List<String> wasteful = packing.dearerThanFailure();
        List<Warning> warnings = new ArrayList<>();
        if (!twoCosts.isEmpty()) {
            warnings.add(Warning.unusedInput("A 'costTable' holds a task's whole cost, so 'cost' was not used for "
                    + Words.list(twoCosts) + "."));
        }
        packing.tasks().stream()
                .flatMap(task -> task.cost() instanceof TaskCost.Wear wear
                        ? wear.upkeep().mixedPopulations().stream()
                        : Stream.empty())
                .findFirst()
                .ifPresent(warnings::add);
        if (!wasteful.isEmpty()) {
            warnings.add(new Warning(
                    "runToFailureCheaper",
                    "Every task was placed, as asked, but replacing these only when they fail would cost less: "
                            + Words.list(wasteful) + "."));
        }
        return warnings;
    }
}
