package periodica.programme.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.formats.table.FileReading;
import periodica.programme.escalation.Escalation;
import periodica.programme.escalation.TaskDecision;
import periodica.safety.api.AssessmentAnswer;
import periodica.web.contract.Provenance;
import periodica.web.contract.Table;
import periodica.web.contract.Tabular;

/**
 * Whether each task may be done less often. This is evidence for the operator's approved procedure, and not an approval.
 *
 * @param tasks The verdict on each task, in the order of the request.
 * @param checks For each check that the tasks name, the tasks that hold it back.
 * @param annualSaving The sum of annualSaving over the escalated tasks. Null if no task has a saving.
 * @param confidence The confidence level of the one-sided bounds.
 * @param maxShape The highest power of the interval with which the cumulative hazard was assumed to grow.
 * @param assessment The result of /safety/assessment with the escalated and sampled tasks at their proposed intervals, and the other tasks at today's. Null if the request has no safety field.
 * @param reading How each uploaded table was read, by its name. Empty for a JSON request.
 * @param warnings Warnings about the result, with the most serious first.
 * @param assumptions The assumptions on which the verdicts depend.
 * @param provenance The version of the service, the checksums of the inputs, and the options that were used.
 */
record EscalationAnswer(
        List<TaskDecision> tasks,
        Map<String, Escalation.CheckDecision> checks,
        @Nullable Double annualSaving,
        double confidence,
        double maxShape,
        @Nullable AssessmentAnswer assessment,
        Map<String, FileReading> reading,
        List<Warning> warnings,
        List<Assumption> assumptions,
        Provenance provenance)
        implements Tabular {

    @Override
    public Table table() {
        return Table.of(
                "name,description,check,verdict,unit,interval,proposed,supportedInterval,accomplishments,significant,minor,acceptable,upper,lower,longestInterval,longestFlown,samplesNeeded,eventRate,annualSaving,reason",
                tasks,
                task -> Table.row(
                        task.name(),
                        task.description(),
                        task.check(),
                        task.verdict(),
                        task.unit(),
                        task.interval(),
                        task.proposed(),
                        task.supportedInterval(),
                        task.accomplishments(),
                        task.significant(),
                        task.minor(),
                        task.acceptable(),
                        task.upper(),
                        task.lower(),
                        task.longestInterval(),
                        task.longestFlown(),
                        task.samplesNeeded(),
                        task.eventRate(),
                        task.annualSaving(),
                        task.reason()));
    }

    @Override
    public Map<String, Table> furtherTables() {
        Map<String, Table> tables = new LinkedHashMap<>();
        if (!checks.isEmpty()) {
            tables.put(
                    "Checks",
                    Table.of(
                            "check,tasks,heldBy",
                            checks.entrySet(),
                            check -> Table.row(
                                    check.getKey(),
                                    check.getValue().tasks().size(),
                                    String.join("; ", check.getValue().heldBy()))));
        }
        if (assessment != null) {
            tables.put("Safety objectives", assessment.table());
        }
        return tables;
    }
}
