package periodica.programme.api;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.estimation.api.FittedLaw;
import periodica.estimation.api.FittedMode;
import periodica.formats.table.FileReading;
import periodica.life.api.Law;
import periodica.programme.Strategy;
import periodica.programme.item.FailureEffect;
import periodica.programme.item.IntervalLimit;
import periodica.programme.plan.Grouping;
import periodica.programme.plan.PartPlan;
import periodica.programme.plan.UnitPastHardTime;
import periodica.programme.plan.UtilisationRange;
import periodica.programme.plan.Verdict.Outcome;
import periodica.programme.plan.Verdict.Requirement;
import periodica.programme.search.BindingConstraint;
import periodica.safety.api.AssessmentAnswer;
import periodica.web.contract.Provenance;
import periodica.web.contract.Table;
import periodica.web.contract.Tabular;

/**
 * The maintenance programme. Costs are per year and cover only the scheduled items, and intervals are in hours.
 *
 * @param complete Whether the plan leaves nothing unresolved. It is false if a part needs a task but has none, has a
 *     required reliability that is not demonstrated, must be redesigned or is missing from the item table, or if a
 *     failure condition is not shown to meet its safety objective.
 * @param annualCost The total annual cost of the scheduled tasks and the downtime, in the request's currency.
 * @param fleetAnnualCost The annual cost times the number of aircraft in the last month of the records. Null unless perAircraft is true.
 * @param provenOptimal Whether it is proven that no other choice among the available checks costs less.
 * @param costs The annual cost, divided into safety tasks, economic tasks and downtime.
 * @param checks Each check of the programme, with its tasks.
 * @param items The result for each item in the order of the request, followed by each part that appears only in the
 *     records.
 * @param reading How each uploaded file was read, by the name of its upload part. Empty for a JSON request.
 * @param warnings Warnings about the result, with the most serious first.
 * @param assumptions Assumptions on which the result depends.
 * @param lowerBound A lower bound on the annual cost of any programme that meets the limits and the safety objectives,
 *     in the request's currency. Given if the request has safety, or if the programme is proven optimal.
 * @param utilisationRange The range of utilisation in which the checks meet every limit in cycles and days.
 * @param assessment The result of /safety/assessment at the chosen intervals, in which a failure condition does not
 *     meet its safety objective if the programme contradicts its computed probability. Null if the request has no
 *     safety field.
 * @param provenance The version of the service, the checksums of the inputs, and the options that were used.
 */
record PlanAnswer(
        boolean complete,
        double annualCost,
        @Nullable Double fleetAnnualCost,
        boolean provenOptimal,
        Grouping.CostParts costs,
        List<Grouping.PackedCheck> checks,
        List<PlannedItem> items,
        Map<String, FileReading> reading,
        List<Warning> warnings,
        List<Assumption> assumptions,
        @Nullable Double lowerBound,
        UtilisationRange utilisationRange,
        @Nullable AssessmentAnswer assessment,
        Provenance provenance)
        implements Tabular {

    /**
     * The result for one part, from the analysis of its records to the check that it is assigned to.
     *
     * @param name The name of the part.
     * @param outcome The scheduling result: scheduled, noTaskNeeded, notScheduled if the part needs a task but has
     *     none, or notInItems if the part has records but is not in the item table.
     * @param evidence What the part's records allowed: fitted if a life distribution was fitted, and otherwise
     *     tooLittleData or noRecords.
     * @param failures The number of failures in the part's records.
     * @param suspensions The number of suspensions in the part's records.
     * @param fit The Weibull distribution fitted to the part's records, with ages in hours. Null if there is not enough
     *     data.
     * @param modes The life distribution of each failure mode, if the part's records name failure modes.
     * @param combined The combined life distribution of the competing failure modes, if it is used instead of the
     *     single Weibull fit.
     * @param ageRelated Whether the records show wear-out, which means that the lower confidence bound of the Weibull
     *     shape of the part, or of one of its failure modes, is above 1. Null if there is no fit.
     * @param strategy The maintenance strategy of the item: conditionMonitoring, onCondition or hardTime. Null for a
     *     part that is not in the item table, or that the aircraft type does not carry.
     * @param limit The longest allowed task interval of the item, in hours. Null if the item has no limit.
     * @param wantedInterval The interval that the item's task would have if it were scheduled on its own, in hours.
     * @param interval The interval assigned to the item's task, in hours. Null if the item is not scheduled.
     * @param check The name of the check to which the item's task was assigned. Null if the item is not scheduled.
     * @param annualCost The annual cost of the item at its assigned interval, in the request's currency. Null if the
     *     item is not scheduled.
     * @param roundingCost The extra annual cost of doing the item's task at its assigned interval instead of at
     *     wantedInterval, in the request's currency. Null if the item is not scheduled.
     * @param reasons An explanation of each step of the decision for this part, as sentences for a report.
     * @param requirement Whether the item's required reliability is demonstrated at its interval: met or notShown. Null
     *     if the item has no required reliability.
     * @param category The failure effect category in the style of MSG-3: 5 is evident safety, 6 is evident operational,
     *     7 is evident economic, 8 is hidden safety and 9 is hidden non-safety.
     * @param task The type of task that a simplified decision logic in the style of MSG-3 selects for the item.
     * @param governedBy The kind of limit that the item reaches first: hours, cycles or days.
     * @param hold For a task that finds hidden failures, the reason why it is not in a check with a longer interval.
     * @param eventRate The upper confidence bound of the item's failure rate, per flight hour. Given if the fault tree
     *     event with the same name uses it as its rate.
     * @param pastHardTime The installed units that are already older than the item's interval, the oldest first. Null unless the item has a hard time and the request has dated removals.
     */
    record PlannedItem(
            String name,
            Outcome outcome,
            PartPlan.Evidence evidence,
            long failures,
            long suspensions,
            @Nullable FittedLaw fit,
            @Nullable Map<String, FittedMode> modes,
            @Nullable Law combined,
            @Nullable Boolean ageRelated,
            @Nullable Strategy strategy,
            @Nullable Double limit,
            @Nullable Double wantedInterval,
            @Nullable Double interval,
            @Nullable String check,
            @Nullable Double annualCost,
            @Nullable Double roundingCost,
            List<String> reasons,
            @Nullable Requirement requirement,
            @Nullable Integer category,
            FailureEffect.@Nullable TaskType task,
            IntervalLimit.@Nullable Basis governedBy,
            @Nullable BindingConstraint hold,
            @Nullable Double eventRate,
            @Nullable List<UnitPastHardTime> pastHardTime) {}

    @Override
    public Table table() {
        return Table.of(
                "name,outcome,evidence,failures,suspensions,shape,scale,strategy,limit,wantedInterval,interval,check,annualCost,roundingCost,reasons,requirement,category,task,governedBy,heldBy,situation,saving,pastHardTime",
                items,
                item -> Table.row(
                        item.name,
                        item.outcome,
                        item.evidence,
                        item.failures,
                        item.suspensions,
                        item.fit == null ? null : item.fit.distribution().shape(),
                        item.fit == null ? null : item.fit.distribution().scale(),
                        item.strategy,
                        item.limit,
                        item.wantedInterval,
                        item.interval,
                        item.check,
                        item.annualCost,
                        item.roundingCost,
                        String.join(" ", item.reasons),
                        item.requirement,
                        item.category,
                        item.task,
                        item.governedBy,
                        item.hold == null ? null : item.hold.heldBy(),
                        item.hold == null ? null : item.hold.situation(),
                        item.hold == null ? null : item.hold.saving(),
                        item.pastHardTime == null
                                ? null
                                : item.pastHardTime.stream()
                                        .mapToLong(UnitPastHardTime::count)
                                        .sum()));
    }
}
