package periodica.safety.assessment;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.safety.dispatch.DispatchFigures;
import periodica.safety.dispatch.DispatchState;
import periodica.safety.dispatch.DispatchStates;
import periodica.safety.uncertainty.SampledUncertainty;

/** The warnings about the deferrals, the variation and the samples of one failure condition, and about the longest deferral of the {@code solved} event. */
record ResultWarnings(
        AssessmentReport.Result result,
        @Nullable String solved,
        @Nullable LongestDeferral longest) {

    /** The order of the repairs is mentioned only if it can raise the mean by this factor. */
    private static final double NOTABLE = 1.05;

    Stream<Warning> all() {
        SampledUncertainty sampled = result.details().uncertainty();
        return Stream.of(
                        barredStates(),
                        presentAtDispatch(),
                        countedAgain(),
                        failsIfLessLate(),
                        failsFullUp(),
                        dependsOnRepairs(),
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
                        && state.isPresent()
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

    private Optional<Warning> failsIfLessLate() {
        Assessment.Finding late = result.finding();
        return late.lessLate().stream()
                .filter(other -> !other.finding().meets()
                        && (mean(other.finding()) > mean(late)
                                || (breaksRiskLimits(other.finding()) && !breaksRiskLimits(late))))
                .max(Comparator.comparingDouble(other -> mean(other.finding())))
                .map(other -> WarningCode.WORSE_IF_LESS_LATE
                        .warning(condition() + " does not meet its safety objective " + other.when()
                                + ". Its probability is then "
                                + Words.beside(
                                        mean(other.finding()), result.question().norm())
                                + " per flight hour. Its other figures assume the full `variation`.")
                        .about(List.of(result.top()))
                        .withParameter("variation"));
    }

    private Optional<Warning> failsFullUp() {
        double fullUp = result.finding().dispatch().fullUp().higher();
        double objective = result.question().norm();
        return fullUp > objective && mean(result.finding()) <= objective
                ? Optional.of(WarningCode.DEFERRAL_LOWERS_MEAN
                        .warning(
                                condition()
                                        + " does not meet its safety objective, because its probability with nothing deferred is "
                                        + Words.beside(fullUp, objective)
                                        + " per flight hour. The deferrals lower its mean only because it is not counted again while it is present, or because of negation.")
                        .about(List.of(result.top())))
                : Optional.empty();
    }

    private Optional<Warning> dependsOnRepairs() {
        DispatchFigures given = result.finding().dispatch();
        return dependsOnRepairs(given, "")
                .or(() -> solved == null || longest == null || longest.flights() == 0
                        ? Optional.empty()
                        : dependsOnRepairs(
                                given.withFlights(solved, longest.flights()),
                                " at the longest deferral of " + Words.quote(solved)));
    }

    private Optional<Warning> dependsOnRepairs(DispatchFigures figures, String where) {
        double objective = result.question().norm();
        double bound = figures.undiluted();
        return figures.meets(result.question().situation(), objective)
                        && bound > objective
                        && bound > NOTABLE * figures.weighted().higher()
                ? Optional.of(WarningCode.ORDER_OF_REPAIRS
                        .warning(condition() + " meets its safety objective" + where
                                + " only if a failure that occurs during another deferral is repaired before the next flight."
                                + " If the earlier failure is repaired instead, and the new one is deferred, its probability can be up to "
                                + Words.beside(bound, objective) + " per flight hour.")
                        .about(List.of(result.top())))
                : Optional.empty();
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

    private static double mean(Assessment.Finding finding) {
        return finding.dispatch().weighted().higher();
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
