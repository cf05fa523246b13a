package periodica.safety.constraints;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import periodica.safety.assessment.Assessment;
import periodica.safety.assessment.CheckAlignment;
import periodica.safety.tree.FaultTree;

/**
 * What a failure condition requires if less than the full variation is used: with every check on time, and with the checks
 * {@linkplain CheckAlignment brought together}. It is a part of the {@link SafetyConstraint} with the full variation, and takes
 * the numbers of that constraint's intervals.
 */
final class LessLateConstraint {

    private final SafetyConstraint onTime;
    private final int[] numbers;
    private final Assessment.Terms terms;
    private final Map<Map<Integer, Double>, Optional<Assessment.Finding>> assessed = new HashMap<>();
    private boolean testsAlignment = true;

    /** {@code numbers} has, for each late interval, the number that it has on time. The {@code terms} include the variation. */
    LessLateConstraint(SafetyConstraint onTime, int[] numbers, Assessment.Terms terms) {
        this.onTime = onTime;
        this.numbers = numbers;
        this.terms = terms;
    }

    boolean meets(int[] byTask) {
        return onTime.meets(renumbered(byTask))
                && (!testsAlignment
                        || together(byTask).map(Assessment.Finding::meets).orElse(true));
    }

    void testAlignment(boolean tested) {
        testsAlignment = tested;
    }

    List<String> beyondReplacementAge(int[] byTask) {
        return onTime.beyondReplacementAge(renumbered(byTask));
    }

    /** Returns the figures of a timing that does not meet the objective. */
    SafetyConstraint.Figures figures(int[] byTask) {
        return together(byTask)
                .filter(finding -> !finding.meets())
                .map(finding -> new SafetyConstraint.Figures(
                        finding.perFlightHour(),
                        finding.overServiceLife(),
                        !finding.failingEarly().isEmpty(),
                        terms.binding() == null ? null : finding.specificRisk()))
                .orElseGet(() -> onTime.figures(renumbered(byTask)));
    }

    /** Returns nothing if the checks fall due together anyway, or cannot be brought together. Nested checks need no assessment. */
    private Optional<Assessment.Finding> together(int[] byTask) {
        return assessed.computeIfAbsent(onTime.hiddenIntervals(renumbered(byTask)), intervals -> {
            FaultTree scheduled = onTime.tree().withIntervals(intervals);
            return Optional.of(CheckAlignment.of(onTime.logic(), scheduled, terms))
                    .filter(alignment -> !alignment.isAllLate())
                    .map(alignment -> alignment.assess(onTime.question(), scheduled, terms));
        });
    }

    private int[] renumbered(int[] byTask) {
        return Arrays.stream(byTask).map(interval -> numbers[interval]).toArray();
    }
}
