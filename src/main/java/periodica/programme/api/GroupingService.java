package periodica.programme.api;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import periodica.core.Warning;
import periodica.formats.programme.TaskTableOptions;
import periodica.formats.table.FileReading;
import periodica.formats.table.TableOptions;
import periodica.programme.plan.TaskScheduler;
import periodica.web.contract.SentInputs;
import periodica.web.files.Uploads;

@Service
class GroupingService {
    private final ProgrammeUploads uploads;

    GroupingService(ProgrammeUploads uploads) {
        this.uploads = uploads;
    }

    GroupingAnswer answer(GroupingRequest request) {
        return answer(request, Map.of(), List.of(), request.sent());
    }

    GroupingAnswer answer(Uploads files, TableOptions options, TaskTableOptions columns, CheckOptions checks) {
        ProgrammeUploads.Read<GroupingRequest> read = uploads.grouping(files, options, columns, checks);
        return answer(read.request(), read.readings(), read.warnings(), files.sent());
    }

    private static GroupingAnswer answer(
            GroupingRequest request, Map<String, FileReading> reading, List<Warning> ofFiles, SentInputs sent) {
        return GroupingAnswer.of(
                TaskScheduler.schedule(request.toProblem(), request.toTasks()),
                reading,
                Stream.concat(ofFiles.stream(), request.unusedInput().stream()).toList(),
                sent.provenance(request.programmeOptions()));
    }
}
