package periodica.safety.api;

import java.util.List;
import java.util.stream.IntStream;
import org.springframework.stereotype.Service;
import periodica.core.Budget;
import periodica.numerics.Decimals;
import periodica.numerics.Finite;
import periodica.safety.Assessment;
import periodica.safety.FlightAverage;
import periodica.safety.Hazard;
import periodica.safety.api.AssessmentAnswer.Compliance;
import periodica.safety.api.AssessmentAnswer.SearchOutcome;
import periodica.safety.tree.FaultTree;
import periodica.web.contract.Place;

@Service
class AssessmentService {
    AssessmentAnswer answer(AssessmentRequest request) {
        FaultTree tree = request.toTree(Place.unchecked());
        List<Assessment.Question> questions = request.toQuestions(tree);
        Assessment assessment = Assessment.of(tree, request.toTerms(tree), questions);
        List<Compliance> situations = IntStream.range(0, questions.size())
                .mapToObj(i -> compliance(
                        request.situations().get(i).top(),
                        questions.get(i),
                        assessment.findings().get(i)))
                .toList();
        SearchOutcome outcome = null;
        Double longestInterval = null;
        if (request.solveFor() != null) {
            Budget.need(48L * FlightAverage.MOST_FLIGHTS);
            int longest = Hazard.longestBetweenChecks(assessment.hazards());
            outcome = longest == 0
                    ? SearchOutcome.INFEASIBLE
                    : longest == FlightAverage.MOST_FLIGHTS ? SearchOutcome.UNLIMITED : SearchOutcome.LIMIT;
            longestInterval = outcome == SearchOutcome.LIMIT ? Decimals.multiple(request.flightHours(), longest) : null;
        }
        AssessmentCaveats caveats = new AssessmentCaveats(request, tree, assessment, longestInterval);
        return new AssessmentAnswer(
                situations.stream().allMatch(Compliance::meets),
                situations,
                longestInterval,
                outcome,
                caveats.warnings(),
                caveats.assumptions());
    }

    private static Compliance compliance(String top, Assessment.Question question, Assessment.Finding finding) {
        return new Compliance(
                question.situation(),
                top,
                finding.perFlightHour(),
                question.norm(),
                finding.meets(),
                Finite.orNull(question.norm() / finding.perFlightHour()),
                finding.singleFailures(),
                finding.averagedFlights(),
                finding.specificRisk());
    }
}
