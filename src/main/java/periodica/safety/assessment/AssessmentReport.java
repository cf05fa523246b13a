package periodica.safety.assessment;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Budget;
import periodica.core.NotComputableException;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.numerics.Finite;
import periodica.safety.dispatch.DispatchFigures;
import periodica.safety.tree.FaultTree;
import periodica.safety.uncertainty.SampledCondition;
import periodica.safety.uncertainty.SampledUncertainty;
import periodica.safety.uncertainty.Sampling;
import periodica.safety.uncertainty.UncertainRate;

/**
 * The verdict on each failure condition, with all that must be known beside it.
 *
 * @param meets whether every failure condition meets its safety objective
 * @param results in the order asked
 * @param longest null unless the terms solve for an interval
 * @param longestDeferral null unless they solve for a deferral
 */
public record AssessmentReport(
        boolean meets,
        List<Result> results,
        @Nullable LongestInterval longest,
        @Nullable LongestDeferral longestDeferral,
        List<Warning> warnings,
        List<Assumption> assumptions) {
    /** The share of the time that is left, for the latent failures of one failure condition. */
    private static final double TIME_FOR_LATENT_FAILURES = 0.2;

    private static final long BYTES_PER_LATENT_FAILURE = 200;

    /**
     * One failure condition.
     *
     * @param averages the time-weighted means of its dispatch states
     * @param meets as in the finding, unless the mean of its samples is too high or its figures cannot be trusted
     * @param highest of the probabilities that must meet the safety objective
     * @param margin the safety objective divided by that probability; null if that is 0
     */
    public record Result(
            String top,
            Assessment.Question question,
            Assessment.Finding finding,
            DispatchFigures.Averages averages,
            List<DispatchFigures.DeferralResult> deferrals,
            Details details,
            boolean meets,
            double highest,
            @Nullable Double margin) {

        private static Result of(
                FaultTree tree, Assessment.Question question, Assessment.Finding finding, Details details) {
            SampledUncertainty sampled = details.uncertainty;
            DispatchFigures.Averages averages = finding.dispatch().weighted();
            double atMeans = finding.everyTiming()
                    .mapToDouble(each -> Math.max(
                            each.dispatch().weighted().higher(),
                            each.dispatch().fullUp().higher()))
                    .max()
                    .orElseThrow();
            double highest = Math.max(atMeans, sampled == null ? 0 : sampled.mean());
            return new Result(
                    tree.name(question.gate()),
                    question,
                    finding,
                    averages,
                    finding.dispatch().results(question.situation()),
                    details,
                    finding.meets() && (sampled == null || sampled.upperMean() <= question.norm()),
                    highest,
                    Finite.orNull(question.norm() / highest));
        }

        private Result notShown() {
            return new Result(top, question, finding, averages, deferrals, details, false, highest, margin);
        }
    }

    /**
     * What else is found from a failure condition's decision diagram.
     *
     * @param latentFailures null if they could not be found within the limits
     * @param uncertainty null unless the rates are sampled
     */
    public record Details(
            @Nullable List<LatentFailure> latentFailures,
            @Nullable SampledUncertainty uncertainty) {}

    /** {@code ofInput} are warnings about the request, which the report passes on. */
    public static AssessmentReport of(SafetyObjectives objectives, List<Warning> ofInput) {
        return of(objectives, List.of(), null, ofInput);
    }

    /** Does the same, and samples some uncertain rates unless {@code sampling} is null. */
    public static AssessmentReport of(
            SafetyObjectives objectives,
            List<UncertainRate> rates,
            @Nullable Sampling sampling,
            List<Warning> ofInput) {
        FaultTree tree = objectives.tree();
        Assessment.Terms terms = objectives.terms();
        List<Details> details = new ArrayList<>();
        AtomicLong listed = new AtomicLong();
        Assessment assessment = Assessment.of(objectives, timings -> {
            List<LatentFailure> latent = latentFailures(timings.get(0));
            Budget.need(BYTES_PER_LATENT_FAILURE * listed.addAndGet(latent == null ? 0 : latent.size()));
            details.add(new Details(latent, sampling == null ? null : sample(timings, rates, sampling)));
        });
        LongestInterval longest =
                terms.solveFor() == null ? null : LongestInterval.of(assessment, objectives, terms.solveFor());
        String deferred = terms.deferrals().solveFor();
        LongestDeferral longestDeferral =
                deferred == null ? null : LongestDeferral.of(deferred, objectives, assessment);
        List<Result> results = IntStream.range(0, details.size())
                .mapToObj(i -> Result.of(
                        tree,
                        objectives.questions().get(i),
                        assessment.findings().get(i),
                        details.get(i)))
                .toList();
        AssessmentWarnings notes = new AssessmentWarnings(tree, terms, objectives.questions(), assessment, longest);
        return new AssessmentReport(
                results.stream().allMatch(Result::meets),
                results,
                longest,
                longestDeferral,
                Stream.of(
                                notes.warnings().stream(),
                                results.stream()
                                        .flatMap(result -> new ResultWarnings(result, deferred, longestDeferral).all()),
                                ofInput.stream())
                        .flatMap(each -> each)
                        .distinct()
                        .toList(),
                Stream.concat(
                                notes.assumptions().stream(),
                                Stream.ofNullable(sampling == null ? null : Sampling.ASSUMPTION))
                        .toList());
    }

    private static SampledUncertainty sample(
            List<AssessedCondition> timings, List<UncertainRate> rates, Sampling sampling) {
        Assessment.Compiled logic = timings.get(0).logic();
        return new SampledCondition(logic.top(), logic.question().gate(), rates)
                .sample(
                        timings.stream().map(AssessedCondition::forSampling).toList(),
                        sampling,
                        logic.question().norm());
    }

    /** The verdict must not be lost for the sake of this list. */
    private static @Nullable List<LatentFailure> latentFailures(AssessedCondition assessed) {
        try {
            return Budget.withShareOfTime(TIME_FOR_LATENT_FAILURES, () -> LatentFailure.of(assessed));
        } catch (NotComputableException tooLarge) {
            return null;
        }
    }

    /** Returns the same report, in which these failure conditions do not comply because a programme contradicts their figures. */
    public AssessmentReport notShownFor(Collection<String> tops) {
        List<String> changed = results.stream()
                .filter(each -> each.meets && tops.contains(each.top))
                .map(Result::top)
                .distinct()
                .toList();
        return WarningCode.NORM_NOT_SHOWN
                .about(
                        changed,
                        names -> "These failure conditions are not shown to meet their safety objectives, because their"
                                + " probabilities may be too low for this programme: " + names
                                + ". The other warnings give the reason.")
                .map(why -> new AssessmentReport(
                        false,
                        results.stream()
                                .map(each -> changed.contains(each.top) ? each.notShown() : each)
                                .toList(),
                        longest,
                        longestDeferral,
                        Stream.concat(Stream.of(why), warnings.stream()).toList(),
                        assumptions))
                .orElse(this);
    }
}
