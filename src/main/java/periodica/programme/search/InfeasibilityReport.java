package periodica.programme.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import periodica.core.NotComputableException;
import periodica.core.Words;
import periodica.safety.FlightAverage;
import periodica.safety.assessment.SpecificRisk;
import periodica.safety.constraints.CandidateIntervals;
import periodica.safety.constraints.SafetyConstraint;

/**
 * Explains why no programme meets the safety objectives.
 *
 * @param shortest the number of each task's interval in the shortest check that it fits
 */
record InfeasibilityReport(List<SafetyConstraint> norms, CandidateIntervals intervals, int[] shortest) {
    private static final int MAX_DESCRIBED = 5;

    /** The figure over the service life is named only if it is this many times the long-run one. */
    private static final double NOTABLY_HIGHER = 1.0001;

    /** {@code proven} is false if the search ran out of time. */
    NotComputableException refusal(boolean proven) {
        List<SafetyConstraint> broken = norms.stream()
                .filter(norm -> norm.isBarred() || !norm.meets(shortest))
                .toList();
        String lead = proven
                ? "No programme meets all the safety objectives. "
                : "No programme that meets all the safety objectives was found within the search time. ";
        if (broken.isEmpty()) {
            return new NotComputableException(
                    lead + "The objectives are met if each task is in the shortest check that suits it, but "
                            + (proven
                                    ? "the interval ranges of the cost tables need checks that the design does not allow. Allow"
                                            + " more checks, or extend the cost tables."
                                    : "the search did not reach that programme. Increase `searchSeconds`."));
        }
        return new NotComputableException(lead
                + broken.stream().limit(MAX_DESCRIBED).map(this::describe).collect(Collectors.joining(" "))
                + (broken.size() > MAX_DESCRIBED
                        ? " Further failure conditions (" + (broken.size() - MAX_DESCRIBED)
                                + " in total) also do not meet their objectives."
                        : "")
                + (broken.stream().allMatch(norm -> norm.tasks().length == 0 || norm.isBarred())
                        ? " A shorter check cannot help, so improve the system."
                        : " Add a check with a shorter interval, or improve the system."));
    }

    private String describe(SafetyConstraint norm) {
        String top = Words.quote(norm.top());
        if (Arrays.stream(norm.tasks())
                .anyMatch(task -> intervals.flights(shortest[task]) > FlightAverage.MOST_FLIGHTS)) {
            return "The failure condition " + top + " cannot be assessed, because its checks are more than "
                    + FlightAverage.MOST_FLIGHTS + " flights apart.";
        }
        List<String> overdue = norm.beyondReplacementAge(shortest);
        if (!overdue.isEmpty()) {
            return "For the failure condition " + top + ", no check has an interval within the `replacementAge` of "
                    + Words.list(overdue) + ".";
        }
        SafetyConstraint.Figures best = norm.figures(shortest);
        SpecificRisk risk = best.specificRisk();
        return (norm.tasks().length == 0
                        ? "No task finds any event of the failure condition " + top + ", which"
                        : "With all its tasks in their shortest checks, the failure condition " + top)
                + " has a probability of "
                + Words.beside(best.perFlightHour(), norm.question().norm()) + " per flight hour"
                + (best.overServiceLife() > best.perFlightHour() * NOTABLY_HIGHER
                        ? " in the long run, and "
                                + Words.beside(
                                        best.overServiceLife(), norm.question().norm())
                                + " per flight hour over the service life of a new aircraft"
                        : "")
                + ". Its safety objective is " + Words.number(norm.question().norm()) + " per flight hour."
                + (risk == null || risk.meets()
                        ? ""
                        : " It exceeds the specific risk limits, with a latency (probability of hidden failure) of "
                                + Words.brief(risk.worstLatency()) + " and a residual risk of "
                                + Words.brief(risk.worstResidual()) + " per flight hour.")
                + whyBarred(norm);
    }

    private static String whyBarred(SafetyConstraint norm) {
        if (!norm.barredFailures().isEmpty()) {
            return " No check can solve this, because each of these single failures causes the failure condition: "
                    + Words.list(norm.barredFailures()) + ".";
        }
        return norm.barredStates().isEmpty()
                ? ""
                : " Remove the `deferral` that its class does not allow: "
                        + norm.barredStates().get(0).describe() + ".";
    }
}
