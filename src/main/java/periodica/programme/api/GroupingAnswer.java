package periodica.programme.api;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.formats.table.FileReading;
import periodica.programme.plan.Grouping;
import periodica.programme.plan.UtilisationRange;
import periodica.safety.api.AssessmentAnswer;
import periodica.web.contract.Provenance;
import periodica.web.contract.Table;
import periodica.web.contract.Tabular;

/**
 * The assignment of tasks to checks. Costs are per year, and intervals are in hours.
 *
 * @param annualCost The total annual cost of the tasks and the downtime, in the request's currency.
 * @param provenOptimal Whether it is proven that no other choice among the available checks costs less.
 * @param costs The annual cost, divided into safety tasks, economic tasks and downtime.
 * @param checks Each check of the programme, with its tasks.
 * @param tasks The result for each task, in the order of the request.
 * @param reading How each uploaded file was read, by the name of its upload part. Empty for a JSON request.
 * @param warnings Warnings about the result, with the most serious first.
 * @param assumptions Assumptions that the safety assessment makes about the programme. Empty if the request has no
 *     safety field.
 * @param lowerBound A lower bound on the annual cost of any programme that meets the limits and the safety objectives,
 *     in the request's currency. Given if the request has safety, or if the programme is proven optimal.
 * @param utilisationRange The range of utilisation in which the checks meet every limit in cycles and days.
 * @param assessment The result of /safety/assessment at the chosen intervals, in which a failure condition does not
 *     meet its safety objective if the programme contradicts its computed probability. Null if the request has no
 *     safety field.
 * @param provenance The version of the service, the checksums of the inputs, and the options that were used.
 */
record GroupingAnswer(
        double annualCost,
        boolean provenOptimal,
        Grouping.CostParts costs,
        List<Grouping.PackedCheck> checks,
        List<Grouping.PackedTask> tasks,
        Map<String, FileReading> reading,
        List<Warning> warnings,
        List<Assumption> assumptions,
        @Nullable Double lowerBound,
        UtilisationRange utilisationRange,
        @Nullable AssessmentAnswer assessment,
        Provenance provenance)
        implements Tabular {

    static GroupingAnswer of(
            Grouping grouping, Map<String, FileReading> reading, List<Warning> ofInput, Provenance provenance) {
        return new GroupingAnswer(
                grouping.annualCost(),
                grouping.provenOptimal(),
                grouping.costs(),
                grouping.checks(),
                grouping.tasks(),
                reading,
                Stream.concat(ofInput.stream(), grouping.warnings().stream()).toList(),
                grouping.assumptions(),
                grouping.lowerBound(),
                grouping.utilisationRange(),
                grouping.assessment() == null ? null : AssessmentAnswer.of(grouping.assessment()),
                provenance);
    }

    @Override
    public Table table() {
        return Table.of(
                "name,check,interval,wantedInterval,annualCost,roundingCost,limit,governedBy,heldBy,situation,saving",
                tasks,
                task -> Table.row(
                        task.name(),
                        task.check(),
                        task.interval(),
                        task.wantedInterval(),
                        task.annualCost(),
                        task.roundingCost(),
                        task.limit(),
                        task.governedBy(),
                        task.hold() == null ? null : task.hold().heldBy(),
                        task.hold() == null ? null : task.hold().situation(),
                        task.hold() == null ? null : task.hold().saving()));
    }
}
