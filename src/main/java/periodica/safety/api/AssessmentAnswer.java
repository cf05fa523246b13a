package periodica.safety.api;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.safety.Situation;
import periodica.safety.assessment.Assessment;
import periodica.safety.assessment.AssessmentReport;
import periodica.safety.assessment.LatentFailure;
import periodica.safety.assessment.LongestDeferral;
import periodica.safety.assessment.LongestInterval;
import periodica.safety.assessment.MeanCutSets;
import periodica.safety.assessment.MeanImportance;
import periodica.safety.assessment.SpecificRisk;
import periodica.safety.dispatch.DispatchFigures;
import periodica.safety.uncertainty.SampledUncertainty;
import periodica.web.contract.Provenance;
import periodica.web.contract.Table;
import periodica.web.contract.Tabular;

/**
 * The result of the safety assessment, which shows whether the safety objectives are met.
 *
 * @param meets Whether every failure condition meets its safety objective.
 * @param situations The result for each failure condition, in the order of the request.
 * @param longestInspectionInterval The longest inspection interval of the event in solveFor that meets every safety
 *     objective, in flight hours and equal to a whole number of flights. Null if no interval meets the objectives, or
 *     if every interval does.
 * @param outcome The result of the search for the longest inspection interval: limit if one was found, unlimited if any
 *     interval meets the objectives, or infeasible if none does. Null if solveFor was not given.
 * @param warnings Warnings about the result, with the most serious first.
 * @param assumptions Assumptions on which the result depends.
 * @param longestSafeInterval The longest inspection interval of the event in solveFor that can safely be rounded down,
 *     in flight hours: every shorter whole number of flights also meets every safety objective. It is 0 if a check
 *     before every flight does not meet an objective, and null if no interval or every interval meets the objectives.
 * @param longestDeferral The longest deferral of the event in solveDeferral that meets every safety objective, in flight hours and equal to a whole number of flights. It is 0 if the event must not be deferred. Null if any deferral meets the objectives, or if they are not met even without one.
 * @param deferralOutcome The result of the search for the longest deferral: limit if one was found, unlimited if any deferral meets the objectives, or infeasible if they are not met even without one. Null if solveDeferral was not given.
 * @param provenance The version of the service, the checksums of the inputs, and the options that were used. Null inside a programme, which has its own.
 */
public record AssessmentAnswer(
        boolean meets,
        List<Compliance> situations,
        @Nullable Double longestInspectionInterval,
        LongestInterval.@Nullable Outcome outcome,
        List<Warning> warnings,
        List<Assumption> assumptions,
        @Nullable Double longestSafeInterval,
        @Nullable Double longestDeferral,
        LongestInterval.@Nullable Outcome deferralOutcome,
        @Nullable Provenance provenance)
        implements Tabular {

    /**
     * The comparison of one failure condition with its safety objective.
     *
     * @param situation The severity class of the failure condition: R1 (minor), R2 (major), R3 (hazardous) or R4
     *     (catastrophic).
     * @param top The name of the top gate of the failure condition.
     * @param perFlightHour The long-run average probability of the failure condition per flight hour: its exact
     *     probability per flight, averaged over the flights and divided by the flight time in hours. With deferrals, it is the time-weighted mean of the dispatch states.
     * @param norm The safety objective: the highest allowed probability of the failure condition per flight hour.
     * @param meets Whether both perFlightHour and overServiceLife meet the safety objective and, for class R4
     *     (catastrophic), there is no single failure and any binding specific risk limits are met. Every dispatch state must be allowed, and the mean of any samples plus two standard errors must meet the objective. In a programme, it
     *     is also false if the computed probabilities cannot be trusted.
     * @param margin The safety objective divided by highest. Null if that probability is 0.
     * @param singleFailures The names of the failures that can cause the failure condition on their own, under some
     *     operating conditions, sorted by name.
     * @param averagedFlights The number of flights over which perFlightHour is averaged. This is the common cycle of
     *     all checks, or the service life if that cycle is too long.
     * @param specificRisk The specific risk of a failure condition of class R4 (catastrophic). Null if no minimal cut
     *     set consists of one evident and one hidden failure.
     * @param cutSets The minimal cut sets of the failure condition, if they were requested.
     * @param importance The importance measures of each event below the failure condition's top gate, if they were
     *     requested.
     * @param overServiceLife The average probability of the failure condition per flight hour over the service life of
     *     a new aircraft, with each check done when it falls due.
     * @param fullUp The long-run average probability per flight hour on the flights with nothing deferred.
     * @param deferrals The dispatch states with deferred events of this failure condition: first the single events and then their combinations, each in the order of the request.
     * @param latentFailures For classes R3 (hazardous) and R4 (catastrophic), the hidden failures that leave the aircraft one or two failures away from the failure condition. Null if they could not be found within the limits.
     * @param uncertainty The distribution of the probability per flight hour that results from the uncertain rates, if it was requested.
     * @param highest The highest of the probabilities per flight hour that must meet the safety objective. These are the two averages, the same with nothing deferred and with less than the full variation, and the mean of any samples.
     */
    public record Compliance(
            @JsonProperty("class") Situation situation,
            String top,
            double perFlightHour,
            double norm,
            boolean meets,
            @Nullable Double margin,
            List<String> singleFailures,
            long averagedFlights,
            @Nullable SpecificRisk specificRisk,
            @Nullable MeanCutSets cutSets,
            @Nullable Map<String, MeanImportance> importance,
            double overServiceLife,
            double fullUp,
            List<DispatchFigures.DeferralResult> deferrals,
            @Nullable List<LatentFailure> latentFailures,
            @Nullable SampledUncertainty uncertainty,
            double highest) {

        private static final long NUMBERS_PER_STATE = 5;

        /** Returns about how many names and figures its dispatch states and its samples add to the answer. */
        long detailsListed() {
            return NUMBERS_PER_STATE * deferrals.size()
                    + deferrals.stream()
                            .mapToLong(state -> state.events().size()
                                    + state.singleFailures().size())
                            .sum()
                    + (uncertainty == null
                            ? 0
                            : uncertainty.percentiles().length
                                    + 2L * uncertainty.inputs().size());
        }

        static Compliance of(
                AssessmentReport.Result result,
                @Nullable MeanCutSets cutSets,
                @Nullable Map<String, MeanImportance> importance) {
            Assessment.Finding finding = result.finding();
            return new Compliance(
                    result.question().situation(),
                    result.top(),
                    result.averages().perFlightHour(),
                    result.question().norm(),
                    result.meets(),
                    result.margin(),
                    finding.singleFailures(),
                    finding.averagedFlights(),
                    finding.specificRisk(),
                    cutSets,
                    importance,
                    result.averages().overServiceLife(),
                    finding.dispatch().fullUp().perFlightHour(),
                    result.deferrals(),
                    result.details().latentFailures(),
                    result.details().uncertainty(),
                    result.highest());
        }
    }

    /** Returns the answer without cut sets and importance. */
    public static AssessmentAnswer of(AssessmentReport report) {
        return of(
                report,
                report.results().stream()
                        .map(result -> Compliance.of(result, null, null))
                        .toList(),
                report.warnings(),
                null);
    }

    static AssessmentAnswer of(
            AssessmentReport report,
            List<Compliance> situations,
            List<Warning> warnings,
            @Nullable Provenance provenance) {
        LongestInterval longest = report.longest();
        LongestDeferral deferral = report.longestDeferral();
        return new AssessmentAnswer(
                report.meets(),
                situations,
                longest == null ? null : longest.hours(),
                longest == null ? null : longest.outcome(),
                warnings,
                report.assumptions(),
                longest == null ? null : longest.safeHours(),
                deferral == null ? null : deferral.hours(),
                deferral == null ? null : deferral.outcome(),
                provenance);
    }

    @Override
    public Table table() {
        return Table.of(
                "class,top,perFlightHour,norm,meets,margin,singleFailures,latency,residual,overServiceLife,fullUp,mean,standardError,p5,p95,chanceOfMeeting,deferralsNotAllowed,longestInspectionInterval,longestDeferral",
                situations,
                each -> {
                    Optional<SampledUncertainty> sampled = Optional.ofNullable(each.uncertainty);
                    return Table.row(
                            each.situation,
                            each.top,
                            each.perFlightHour,
                            each.norm,
                            each.meets,
                            each.margin,
                            String.join(", ", each.singleFailures),
                            each.specificRisk == null ? null : each.specificRisk.latency(),
                            each.specificRisk == null ? null : each.specificRisk.residual(),
                            each.overServiceLife,
                            each.fullUp,
                            sampled.map(SampledUncertainty::mean).orElse(null),
                            sampled.map(SampledUncertainty::standardError).orElse(null),
                            sampled.map(SampledUncertainty::p5).orElse(null),
                            sampled.map(SampledUncertainty::p95).orElse(null),
                            sampled.map(SampledUncertainty::chanceOfMeeting).orElse(null),
                            each.deferrals.stream()
                                    .filter(state -> !state.allowed())
                                    .map(state -> String.join(" & ", state.events()))
                                    .collect(Collectors.joining(", ")),
                            longestInspectionInterval,
                            longestDeferral);
                });
    }

    @Override
    public Map<String, Table> furtherTables() {
        Map<String, Table> tables = new LinkedHashMap<>();
        addTable(
                tables,
                "Dispatch states",
                "deferred,share,perFlightHour,overServiceLife,singleFailures,presentAtDispatch,allowed",
                each -> each.deferrals.stream()
                        .map(state -> Table.row(
                                String.join(", ", state.events()),
                                state.share(),
                                state.perFlightHour(),
                                state.overServiceLife(),
                                String.join(", ", state.singleFailures()),
                                state.presentAtDispatch(),
                                state.allowed())));
        addTable(
                tables,
                "Latent failures",
                "event,failuresAway,probability",
                each -> Stream.ofNullable(each.latentFailures)
                        .flatMap(List::stream)
                        .map(latent -> Table.row(latent.event(), latent.failuresAway(), latent.probability())));
        addTable(
                tables,
                "Uncertain inputs",
                "input,share",
                each -> Stream.ofNullable(each.uncertainty)
                        .flatMap(sampled -> sampled.inputs().stream())
                        .map(input -> Table.row(input.name(), input.share())));
        return tables;
    }

    /** Adds a table of the rows of all failure conditions, each after its top event, unless there are none. */
    private void addTable(
            Map<String, Table> tables, String name, String header, Function<Compliance, Stream<List<?>>> rowsOf) {
        List<List<?>> rows = situations.stream()
                .flatMap(each -> rowsOf.apply(each)
                        .<List<?>>map(row ->
                                Stream.concat(Stream.of(each.top), row.stream()).toList()))
                .toList();
        if (!rows.isEmpty()) {
            tables.put(name, Table.of("top," + header, rows, row -> row));
        }
    }
}
