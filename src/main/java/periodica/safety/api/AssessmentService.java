package periodica.safety.api;

import java.util.List;
import java.util.stream.IntStream;
import org.springframework.stereotype.Service;
import periodica.core.Internal;
import periodica.numerics.Finite;
import periodica.safety.Assessment;
import periodica.safety.LongestInterval;
import periodica.safety.api.AssessmentAnswer.Compliance;
import periodica.safety.tree.FaultTree;
import periodica.web.contract.Place;

@Service
@Internal
class AssessmentService implements Assessor {
    @Override
    public AssessmentAnswer assess(SafetySpec safety) {
        return answer(safety.toRequest());
    }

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
        LongestInterval longest =
                request.solveFor() == null ? null : LongestInterval.of(assessment, request.flightHours());
        Double longestInterval = longest == null ? null : longest.hours();
        AssessmentCaveats caveats = new AssessmentCaveats(request, tree, assessment, longestInterval);
        return new AssessmentAnswer(
                situations.stream().allMatch(Compliance::meets),
                situations,
                longestInterval,
                longest == null ? null : longest.outcome(),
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
