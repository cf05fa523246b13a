package periodica.safety.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.core.Words;
import periodica.safety.Assessment;
import periodica.safety.Situation;
import periodica.safety.SpecificRisk;
import periodica.safety.WholeFlights;
import periodica.safety.api.AssessmentRequest.SituationSpec;
import periodica.safety.tree.Event;
import periodica.safety.tree.FaultTree;

/** What the engineer who signs an assessment must know beside its figures. */
record AssessmentCaveats(
        AssessmentRequest request,
        FaultTree tree,
        Assessment assessment,
        @Nullable Double longestInterval) {

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>(TreeCaveats.unused(tree, gates()));
        if (!assessment.hazards().stream().allMatch(hazard -> hazard.average().coversWholeCycle())) {
            warnings.add(new Warning(
                    "serviceLifeAverage",
                    "The checks' common cycle is impractically long, so the average is over a service life of "
                            + Words.number(request.serviceHours()) + " hours."));
        }
        for (int i = 0; i < request.situations().size(); i++) {
            addOfSituation(
                    request.situations().get(i).top(), assessment.findings().get(i), warnings);
        }
        warnings.addAll(new WholeFlights(request.flightHours()).warnings(eventsUnder(event -> true), solved()));
        if (longestInterval != null) {
            int flights = (int) Math.rint(longestInterval / request.flightHours());
            if (assessment.hazards().stream().anyMatch(hazard -> hazard.meetsOnlyBeyondService(flights))) {
                warnings.add(beyondService("The longest interval keeps the norms"));
            }
        }
        if (request.solveFor() != null && !Arrays.stream(gates()).allMatch(tree::isCoherent)) {
            warnings.add(new Warning(
                    "negation",
                    "The tree has negation, so rarer checks can make a situation less likely. The search takes it"
                            + " that they do not, and may miss an interval; assess the one that you adopt."));
        }
        addUnusedInput(warnings);
        return warnings;
    }

    List<Assumption> assumptions() {
        List<Assumption> assumptions = new ArrayList<>(TreeCaveats.ASSUMPTIONS);
        assume(
                assumptions,
                "repairedBeforeFlight",
                event -> event.inspectionInterval() == null,
                "These are noticed in the flight in which they fail, and repaired before the next: ");
        assume(
                assumptions,
                "perfectChecks",
                event -> event.inspectionInterval() != null,
                "All checks start together, are never late and find every failure, and these fail only in flight hours: ");
        assume(
                assumptions,
                "longRunAge",
                event -> ages(event) && event.replacementAge() == null,
                "These are replaced by new parts only when found failed, and have the ages of a fleet of long standing: ");
        assume(
                assumptions,
                "replacedTogether",
                event -> ages(event) && event.replacementAge() != null,
                "These start new together, are renewed at their last check within 'replacementAge',"
                        + " and keep their age through a repair: ");
        return assumptions;
    }

    private void addOfSituation(String top, Assessment.Finding finding, List<Warning> warnings) {
        if (finding.meetsOnlyBeyondService()) {
            warnings.add(beyondService(Words.quote(top) + " keeps its norm"));
        }
        SpecificRisk risk = finding.specificRisk();
        if (risk != null && !risk.meets() && request.specificRisk() == null) {
            SpecificRisk.Limits limits = SpecificRisk.Limits.CUSTOMARY;
            warnings.add(new Warning(
                    "specificRisk",
                    "A hidden failure leaves " + Words.quote(top) + " one failure away. The latency behind "
                            + Words.quote(risk.latencyEvent()) + " is " + Words.brief(risk.latency()) + " against "
                            + Words.number(limits.latency()) + ", and the residual risk after "
                            + Words.quote(risk.residualEvent()) + " is " + Words.brief(risk.residual()) + " against "
                            + Words.number(limits.residual()) + ". Give 'specificRisk' to make these limits binding."));
        }
        if (finding.withYoungParts() != null) {
            warnings.add(new Warning(
                    "youngParts",
                    "These have early failures, and are younger in service than 'perFlightHour' takes them to be: "
                            + Words.list(finding.failingEarly()) + ". At their mean rates up to their replacement age"
                            + " or the service life, " + Words.quote(top) + " has "
                            + Words.brief(finding.withYoungParts())
                            + " per flight hour, and 'meets' and 'solveFor' hold to that too."));
        }
    }

    private Warning beyondService(String subject) {
        return new Warning(
                "cycleBeyondServiceLife",
                subject + " over the checks' common cycle, but not over the first "
                        + Words.number(request.serviceHours())
                        + " hours of it, in which they stay more in step. Choose intervals that are multiples of each other.");
    }

    /** Returns the event that was solved for, at its longest interval; null without one. */
    private @Nullable Event solved() {
        if (request.solveFor() == null || longestInterval == null) {
            return null;
        }
        return tree.events().get(tree.node(request.solveFor())).checkedEvery(longestInterval);
    }

    private void addUnusedInput(List<Warning> warnings) {
        List<Situation> assessed =
                request.situations().stream().map(SituationSpec::situation).toList();
        if (request.norms() != null && !assessed.containsAll(request.norms().keySet())) {
            warnings.add(Warning.unusedInput("No situation is of the classes "
                    + Words.list(request.norms().keySet().stream()
                            .filter(situation -> !assessed.contains(situation))
                            .map(Words::of)
                            .toList())
                    + ", so their 'norms' were not used."));
        }
        if (request.specificRisk() != null && !assessed.contains(Situation.R4)) {
            warnings.add(Warning.unusedInput("'specificRisk' was not used: it binds only situations of class R4."));
        }
    }

    private void assume(List<Assumption> assumptions, String code, Predicate<Event> concerned, String lead) {
        List<String> names = eventsUnder(concerned).stream().map(Event::name).toList();
        if (!names.isEmpty()) {
            assumptions.add(new Assumption(code, lead + Words.list(names) + "."));
        }
    }

    private List<Event> eventsUnder(Predicate<Event> test) {
        boolean[] under = tree.under(gates());
        return IntStream.range(0, tree.events().size())
                .filter(event -> under[event])
                .mapToObj(tree.events()::get)
                .filter(test)
                .toList();
    }

    private int[] gates() {
        return request.situations().stream()
                .mapToInt(situation -> tree.node(situation.top()))
                .toArray();
    }

    private static boolean ages(Event event) {
        return event.occurrence().ageingLaw() != null;
    }
}
