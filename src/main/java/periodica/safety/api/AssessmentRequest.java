package periodica.safety.api;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Warning;
import periodica.core.Words;
import periodica.safety.Situation;
import periodica.safety.assessment.Assessment;
import periodica.safety.assessment.SafetyModel;
import periodica.safety.assessment.SafetyObjectives;
import periodica.safety.assessment.SpecificRisk;
import periodica.safety.tree.Event;
import periodica.safety.tree.FaultTree;
import periodica.safety.uncertainty.Sampling;
import periodica.web.contract.Limit;
import periodica.web.contract.Limited;
import periodica.web.contract.Memoized;
import periodica.web.contract.Place;
import periodica.web.contract.Provenance;
import periodica.web.contract.SelfChecking;
import periodica.web.contract.SentInputs;
import periodica.web.contract.UsedOptions;

/**
 * A fault tree with the failure conditions to assess. Rates are per flight hour, and times are in flight hours.
 *
 * @param events The basic events of the fault tree. An event without an inspectionInterval is assumed to be repaired
 *     before each flight, unless it has a deferral.
 * @param gates The gates of the fault tree, in any order.
 * @param commonCauseGroups The groups of events that can fail together from a common cause.
 * @param flightHours The duration of one flight, in hours.
 * @param situations The failure conditions to assess, each with its severity class and its top gate.
 * @param norms The safety objectives: the highest allowed probability per flight hour for each severity class. The
 *     defaults are 1e-3 for R1 (minor), 1e-5 for R2 (major), 1e-7 for R3 (hazardous) and 1e-9 for R4 (catastrophic).
 * @param solveFor The name of a hidden failure event whose longest allowed inspection interval is to be found.
 * @param serviceLifeHours The service life of the aircraft in flight hours, over which a new aircraft must also meet
 *     the safety objectives. The default is 100,000.
 * @param specificRisk The specific risk limits that failure conditions of class R4 (catastrophic) must meet. If this
 *     field is not given, exceeding the default limits causes only a warning.
 * @param analyses The additional analyses for each failure condition, cutSets and importance, which use the same
 *     flights as fullUp. By default, neither is done.
 * @param listCutSets The number of the most likely minimal cut sets to list. The default is 20.
 * @param deferredTogether The lists of events that the minimum equipment list allows to be deferred at the same time. Every subset of a list is assessed. By default, only one event is deferred at a time.
 * @param solveDeferral The name of an evident failure event whose longest allowed deferral is to be found.
 * @param variation The fraction by which checks and replacements may be late, such as 0.1 for 10%. The safety objectives must be met both with every inspection interval and replacement age extended by it, and with less of it. The default is 0.
 * @param uncertainty The options for sampling the uncertain rates. If it is given, the mean of the samples must also meet each safety objective. It cannot be combined with solveFor or solveDeferral.
 */
record AssessmentRequest(
        @Size(min = 1) @Limited(Limit.STATES) List<EventSpec> events,
        @Limited(Limit.GATES) List<TreeFields.GateSpec> gates,
        @Nullable @Limited(Limit.GATES) List<TreeFields.CommonCauseSpec> commonCauseGroups,
        @Positive double flightHours,
        @Size(min = 1, max = 1000) List<SituationSpec> situations,
        @Nullable Map<Situation, @Positive Double> norms,
        @Nullable String solveFor,
        @Nullable @Positive Double serviceLifeHours,
        @Nullable RiskLimits specificRisk,
        @Nullable List<FaultTreeRequest.TreeAnalysis> analyses,
        @Nullable @PositiveOrZero @Max(1000) Integer listCutSets,
        @Nullable @Size(max = 1000) List<@Size(min = 2, max = 10) List<String>> deferredTogether,
        @Nullable String solveDeferral,
        @Nullable @PositiveOrZero @Max(1) Double variation,
        @Nullable SamplingSpec uncertainty,
        Memoized<FaultTree> built,
        SentInputs sent)
        implements TreeFields, SelfChecking {

    private static final double SERVICE_LIFE_HOURS = 100_000;

    /**
     * A failure condition, with its severity class.
     *
     * @param situation The severity class of the failure condition: R1 (minor), R2 (major), R3 (hazardous) or R4
     *     (catastrophic).
     * @param top The name of the gate that represents the failure condition.
     */
    record SituationSpec(@JsonProperty("class") Situation situation, String top) {}

    /**
     * The specific risk limits, which apply to the minimal cut sets that consist of one evident and one hidden failure.
     *
     * @param latency The highest allowed latency: the probability that the hidden failures that form a cut set with one
     *     evident failure are present. The default is 1e-3.
     * @param residual The highest allowed residual risk: the probability of the failure condition per flight hour after
     *     a hidden failure has occurred. The default is 1e-5.
     */
    record RiskLimits(
            @Nullable @Positive Double latency,
            @Nullable @Positive Double residual) {
        SpecificRisk.Limits toLimits() {
            return new SpecificRisk.Limits(
                    Objects.requireNonNullElse(latency, SpecificRisk.Limits.CUSTOMARY.latency()),
                    Objects.requireNonNullElse(residual, SpecificRisk.Limits.CUSTOMARY.residual()));
        }
    }

    @Override
    public void check(Place place) {
        FaultTree tree = toTree(place);
        for (int i = 0; i < events.size() && flightHours > 0; i++) {
            checkReplacementAge(events.get(i), place.at("events").at(i).at("replacementAge"));
        }
        for (int i = 0; i < situations.size(); i++) {
            place.at("situations")
                    .at(i)
                    .at("top")
                    .mustName(
                            "gate or event named",
                            situations.get(i).top(),
                            tree.numbers().keySet());
        }
        if (solveFor != null) {
            Set<String> hidden = tree.events().stream()
                    .filter(event -> event.inspectionInterval() != null)
                    .map(Event::name)
                    .collect(Collectors.toSet());
            place.at("solveFor")
                    .mustName(
                            "hidden event (an event that has an `inspectionInterval` and is not in a common-cause"
                                    + " group) named",
                            solveFor,
                            hidden);
        }
        deferrals().check(place);
        if (uncertainty != null && (solveFor != null || solveDeferral != null)) {
            place.at(solveFor == null ? "solveDeferral" : "solveFor")
                    .fault(
                            "`uncertainty` cannot be combined with `solveFor` or `solveDeferral`, because those searches use the mean rates."
                                    + " Search without `uncertainty` first, and then assess the value that you choose with it.");
        }
    }

    boolean wants(FaultTreeRequest.TreeAnalysis analysis) {
        return analyses != null && analyses.contains(analysis);
    }

    SafetyObjectives toObjectives() {
        FaultTree tree = toTree(Place.unchecked());
        return new SafetyObjectives(
                tree,
                toTerms(solveFor == null ? null : tree.node(solveFor)),
                situations.stream()
                        .map(each -> new Assessment.Question(
                                each.situation(), tree.node(each.top()), norm(each.situation())))
                        .toList());
    }

    Assessment.Terms toTerms(@Nullable Integer solvedEvent) {
        return new Assessment.Terms(
                flightHours,
                serviceLife(),
                specificRisk == null ? null : specificRisk.toLimits(),
                solvedEvent,
                deferrals().toDeferrals(),
                Objects.requireNonNullElse(variation, 0.0));
    }

    /** Returns the options that decide compliance. The limits of specific risk are listed only if they do. */
    UsedOptions objectiveOptions() {
        return UsedOptions.NONE
                .with("flightHours", flightHours)
                .with(
                        "norms",
                        Stream.of(Situation.values())
                                .map(each -> UsedOptions.NONE.with(Words.of(each), norm(each)))
                                .reduce(UsedOptions.NONE, UsedOptions::with))
                .with("serviceLifeHours", serviceLife())
                .with("specificRisk", specificRisk == null ? null : specificRisk.toLimits())
                .with("variation", Objects.requireNonNullElse(variation, 0.0))
                .with("deferredTogether", deferredTogether);
    }

    @Nullable
    Sampling sampling() {
        return uncertainty == null ? null : uncertainty.toSampling();
    }

    Provenance provenance() {
        return sent.provenance(objectiveOptions()
                .with("solveFor", solveFor)
                .with("solveDeferral", solveDeferral)
                .with("uncertainty", sampling())
                .with("analyses", Objects.requireNonNullElse(analyses, List.of()))
                .with("listCutSets", cutSetsListed()));
    }

    private double serviceLife() {
        return Objects.requireNonNullElse(serviceLifeHours, SERVICE_LIFE_HOURS);
    }

    int cutSetsListed() {
        return Objects.requireNonNullElse(listCutSets, FaultTreeRequest.CUT_SETS_LISTED);
    }

    List<Warning> unusedInput() {
        List<Warning> warnings = new ArrayList<>();
        List<Situation> assessed =
                situations.stream().map(SituationSpec::situation).toList();
        if (norms != null && !assessed.containsAll(norms.keySet())) {
            warnings.add(Warning.unusedInput(
                    "norms",
                    "The safety objectives in `norms` for the classes "
                            + Words.list(norms.keySet().stream()
                                    .filter(situation -> !assessed.contains(situation))
                                    .map(Words::of)
                                    .toList())
                            + " were ignored, because no failure condition has one of these classes."));
        }
        if (specificRisk != null && !assessed.contains(Situation.R4)) {
            warnings.add(Warning.unusedInput(
                    "specificRisk",
                    "`specificRisk` was ignored, because it applies only to failure conditions of class R4"
                            + " (catastrophic)."));
        }
        DeferralFields deferrals = deferrals();
        deferrals.shorterThanFlight(flightHours).ifPresent(warnings::add);
        deferrals.items().similarItems().ifPresent(warnings::add);
        return warnings;
    }

    private DeferralFields deferrals() {
        return new DeferralFields(
                ItemEvents.of(events),
                Objects.requireNonNullElse(commonCauseGroups, List.of()),
                Objects.requireNonNullElse(deferredTogether, List.of()),
                solveDeferral);
    }

    private void checkReplacementAge(EventSpec event, Place place) {
        if (event.replacementAge() != null && SafetyModel.isReplacedTooSoon(event.toEvent(), flightHours)) {
            place.fault("The `replacementAge` of the event " + Words.quote(event.name())
                    + " is shorter than one flight, or shorter than its check interval. A replacement also"
                    + " counts as a check, so give an `inspectionInterval` that is not longer than the"
                    + " `replacementAge`.");
        }
    }

    double norm(Situation situation) {
        return norms == null ? situation.defaultNorm() : norms.getOrDefault(situation, situation.defaultNorm());
    }
}
