package periodica.safety.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import periodica.core.Budget;
import periodica.core.NotComputableException;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.safety.api.AssessmentAnswer.Compliance;
import periodica.safety.api.FaultTreeRequest.TreeAnalysis;
import periodica.safety.assessment.Assessment;
import periodica.safety.assessment.AssessmentReport;
import periodica.safety.assessment.MeanCutSets;
import periodica.safety.assessment.MeanImportance;
import periodica.safety.assessment.SafetyObjectives;
import periodica.safety.diagram.TopEvent;
import periodica.safety.exposure.RepresentativeFlights;
import periodica.safety.tree.FaultTree;
import periodica.web.contract.Limits;

@Service
class AssessmentService {
    /** Of the time that is left, for one failure condition. */
    private static final double TIME_FOR_CAUSES = 0.5;

    private final Limits limits;

    AssessmentService(Limits limits) {
        this.limits = limits;
    }

    /** What is found beside a failure condition's figure. */
    private record Causes(
            @Nullable MeanCutSets cutSets, @Nullable Map<String, MeanImportance> importance) {
        static final Causes NONE = new Causes(null, null);

        /** Returns how many names and figures it adds to the answer. */
        long size() {
            long ofEvents = importance == null ? 0 : (long) MeanImportance.MEASURES * importance.size();
            return cutSets == null
                    ? ofEvents
                    : ofEvents
                            + cutSets.likeliest().stream()
                                    .mapToLong(set -> set.events().size() + 1)
                                    .sum();
        }
    }

    AssessmentAnswer answer(AssessmentRequest request) {
        SafetyObjectives objectives = request.toObjectives();
        ItemEvents items = ItemEvents.of(request.events());
        AssessmentReport report =
                AssessmentReport.of(objectives, items.uncertainRates(), request.sampling(), request.unusedInput());
        List<Warning> warnings = new ArrayList<>(report.warnings());
        if (request.uncertainty() == null) {
            warnings.addAll(items.takenAtMeans(TreeCaveats.ADVICE_TO_SAMPLE));
        }
        SamplingSpec.nothingUncertain(report.results().stream()
                        .filter(result -> result.details().uncertainty() != null
                                && result.details().uncertainty().inputs().isEmpty())
                        .map(AssessmentReport.Result::top)
                        .toList())
                .ifPresent(warnings::add);
        if (request.listCutSets() != null && !request.wants(TreeAnalysis.CUT_SETS)) {
            warnings.add(TreeCaveats.LIST_NOT_USED);
        }
        List<Causes> causes = request.wants(TreeAnalysis.CUT_SETS) || request.wants(TreeAnalysis.IMPORTANCE)
                ? causes(request, objectives.tree(), report, warnings)
                : List.of();
        List<Compliance> situations = new ArrayList<>();
        for (AssessmentReport.Result result : report.results()) {
            Causes found = situations.size() < causes.size() ? causes.get(situations.size()) : Causes.NONE;
            situations.add(Compliance.of(result, found.cutSets, found.importance));
        }
        limits.requireAnswer(
                1, situations.stream().mapToLong(Compliance::detailsListed).sum());
        if (!causes.isEmpty()
                && situations.stream().anyMatch(each -> !each.deferrals().isEmpty())) {
            warnings.add(
                    WarningCode.ANALYSES_FULL_UP.warning(
                            "The cut sets and the importance measures describe the flights with nothing deferred. For the other flights, see the dispatch states."));
        }
        return AssessmentAnswer.of(
                report, situations, warnings.stream().distinct().toList(), request.provenance());
    }

    /**
     * Returns the causes of as many failure conditions as fit the limits, since the verdict must not be lost for their
     * sake.
     */
    private List<Causes> causes(
            AssessmentRequest request, FaultTree tree, AssessmentReport report, List<Warning> warnings) {
        List<Causes> found = new ArrayList<>();
        long listed = 0;
        try {
            for (AssessmentReport.Result result : report.results()) {
                Causes causes = Budget.withShareOfTime(
                        TIME_FOR_CAUSES,
                        () -> causesOf(request, tree, result.question().gate(), result.finding(), warnings));
                listed += causes.size();
                limits.requireAnswer(1, listed);
                found.add(causes);
            }
        } catch (NotComputableException tooLarge) {
            warnings.add(TreeCaveats.ANALYSES_OMITTED);
        }
        return found;
    }

    private static Causes causesOf(
            AssessmentRequest request, FaultTree tree, int gate, Assessment.Finding finding, List<Warning> warnings) {
        TopEvent top = TopEvent.compile(tree, gate);
        RepresentativeFlights flights = finding.flights().get();
        MeanCutSets cutSets = null;
        if (request.wants(TreeAnalysis.CUT_SETS)) {

            cutSets = MeanCutSets.of(tree, top, flights, request.flightHours(), request.cutSetsListed());
            if (!top.isCoherent()) {
                warnings.add(TreeCaveats.NEGATION);
            }
        }
        return new Causes(
                cutSets, request.wants(TreeAnalysis.IMPORTANCE) ? MeanImportance.of(tree, gate, top, flights) : null);
    }
}
