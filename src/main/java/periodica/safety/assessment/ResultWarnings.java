package periodica.safety.assessment;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.safety.dispatch.DispatchState;
import periodica.safety.dispatch.DispatchStates;
import periodica.safety.uncertainty.SampledUncertainty;

/** The warnings about the deferrals, the variation and the samples of one failure condition. */
record ResultWarnings(AssessmentReport.Result result) {

    Stream<Warning> all() {
        SampledUncertainty sampled = result.details().uncertainty();
        return Stream.of(
                        barredStates(),
                        presentAtDispatch(),
                        countedAgain(),
                        failsOnTime(),
                        latentFailuresOmitted(),
                        sampled == null ? Optional.<Warning>empty() : ofSamples(sampled))
                .flatMap(Optional::stream);
    }

    private Optional<Warning> barredStates() {
        List<DispatchState> barred = states().barredFor(result.question().situation());
        return barred.stream()
                .findFirst()
                .map(first -> WarningCode.DEFERRAL_NOT_ALLOWED
                        .warning(condition() + " does not meet its safety objective, whatever its probability: "
                                + first.describe() + "."
                                + (barred.size() > 1
                                        ? " Its class forbids " + barred.size() + " dispatch states in total."
                                        : "")
                                + " Do not allow such deferrals.")
                        .about(namesIn(barred))
                        .withParameter("deferral"));
    }

    private Optional<Warning> presentAtDispatch() {
        List<DispatchState> present = states().deferred().stream()
                .filter(state -> state.isFlown()
                        && state.causesTop()
                        && state.isAllowedFor(result.question().situation()))
                .toList();
        return present.stream()
                .findFirst()
                .map(first -> WarningCode.PRESENT_AT_DISPATCH
                        .warning(condition() + " is present on every flight with " + Words.list(first.names())
                                + " deferred. Its probability counts only the flight on which it begins.")
                        .about(namesIn(present))
                        .withParameter("deferral"));
    }

    private Optional<Warning> countedAgain() {
        return states().countsLatentAgain()
                ? Optional.of(
                        WarningCode.NEGATION.warning(
                                condition()
                                        + " contains negation, so a hidden failure is counted again on every flight with a deferral. Its probability may therefore be too high, but not too low."))
                : Optional.empty();
    }

    private Optional<Warning> failsOnTime() {
        Assessment.Finding late = result.finding();
        double objective = result.question().norm();
        return Optional.ofNullable(late.onTime())
                .filter(onTime -> !onTime.meets()
                        && (late.dispatch().weighted().higher()
                                        < onTime.dispatch().weighted().higher()
                                || (breaksRiskLimits(onTime) && !breaksRiskLimits(late))))
                .map(onTime -> WarningCode.WORSE_ON_TIME
                        .warning(condition()
                                + " is worse if the checks and replacements are on time than if they are late, and then does not meet its safety objective. Its probability is then "
                                + Words.beside(onTime.dispatch().weighted().higher(), objective)
                                + " per flight hour. For the details, run the assessment without `variation`.")
                        .about(List.of(result.top()))
                        .withParameter("variation"));
    }

    private Optional<Warning> latentFailuresOmitted() {
        return result.details().latentFailures() == null
                ? Optional.of(
                        WarningCode.ANALYSES_OMITTED.warning(
                                condition()
                                        + " has no list of `latentFailures`, because its cut sets could not be computed within the limits of the service."))
                : Optional.empty();
    }

    private Optional<Warning> ofSamples(SampledUncertainty sampled) {
        double objective = result.question().norm();
        if (!result.finding().meets() || result.meets()) {
            return sampled.warning(result.top());
        }
        String mean = Words.beside(sampled.mean(), objective) + " per flight hour";
        return Optional.of(
                sampled.mean() > objective
                        ? WarningCode.MEAN_ABOVE_OBJECTIVE
                                .warning(
                                        condition()
                                                + " meets its safety objective at the mean rates, but its mean probability over the uncertain rates is "
                                                + mean
                                                + ", which does not. Redundant units of one item are all unreliable together if the item's rate is high.")
                                .about(List.of(result.top()))
                        : WarningCode.SAMPLES_TOO_FEW
                                .warning(condition()
                                        + " is not shown to meet its safety objective. Its mean probability of " + mean
                                        + " is less than two standard errors below the objective. Increase `samples`.")
                                .about(List.of(result.top()))
                                .withParameter("samples"));
    }

    private static boolean breaksRiskLimits(Assessment.Finding finding) {
        return finding.specificRisk() != null && !finding.specificRisk().meets();
    }

    private static List<String> namesIn(List<DispatchState> states) {
        return states.stream()
                .flatMap(state -> state.names().stream())
                .distinct()
                .toList();
    }

    private DispatchStates states() {
        return result.finding().dispatch().states();
    }

    private String condition() {
        return "The failure condition " + Words.quote(result.top());
    }
}
