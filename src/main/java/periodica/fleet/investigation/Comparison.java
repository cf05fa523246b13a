package periodica.fleet.investigation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import periodica.fleet.investigation.Term.Background;

/**
 * Tests some factors, each adjusted for the others, and decides which are causes. The aircraft stay out of the regression, where
 * they would hide the base and the type, and are tested by their {@link Scatter}.
 *
 * <p>A wrong cause is worse than a missed one, so the tests allow for more than the rate ratios do. They allow for age and
 * for time even on weak evidence. These safeguards are our own method.
 */
final class Comparison {
    private final Exposure exposure;
    private final Adjustments adjustments;
    private final double level;
    private final List<Factor> factors;
    private final List<Term> regressors;

    /** The flying by the regressors and the background alone, which makes each model quicker to fit. */
    private final Exposure merged;

    private final Map<List<Term>, RateModel> models = new HashMap<>();
    private final @Nullable Scatter aircraft;
    private final Map<Factor, RatioTest> tests = new EnumMap<>(Factor.class);
    private final Map<Factor, Double> pValues = new EnumMap<>(Factor.class);
    private final List<Factor> causes;

    /**
     * What stands in the way of a clear finding on a factor.
     *
     * @param terms those from which the records cannot separate it
     * @param differs whether it is no cause, but would be significant without them
     */
    record Confounding(List<Term> terms, boolean differs) {}

    /** Each of the factors has at least two known groups. {@code level} is the probability of naming any cause where there is none. */
    Comparison(Exposure exposure, List<Factor> factors, Adjustments adjustments, double level) {
        this.exposure = exposure;
        this.adjustments = adjustments;
        this.level = level;
        this.factors = factors;
        this.regressors = Term.without(factors, Factor.AIRCRAFT);
        this.merged = exposure.by(Term.union(regressors, adjustments.termsOfTests()));
        this.aircraft = factors.contains(Factor.AIRCRAFT)
                ? Adjustments.ofAircraft(exposure, model(Factor.AIRCRAFT), regressors)
                : null;
        for (Factor factor : factors) {
            Optional.ofNullable(factor == Factor.AIRCRAFT ? aircraft().pValue() : test(factor))
                    .ifPresent(pValue -> pValues.put(factor, pValue));
        }
        this.causes = Significance.holm(pValues, pValues.size(), level);
    }

    List<Factor> causes() {
        return causes;
    }

    /** Returns null if the factor follows wholly from the other terms. */
    @Nullable
    Double pValue(Factor factor) {
        return pValues.get(factor);
    }

    /** Returns the scatter of the aircraft, which must be among the factors. */
    Scatter aircraft() {
        return Objects.requireNonNull(aircraft);
    }

    /** Returns the regression that gives the ratios of a factor. Where the background hides the factor from its test, it hides the ratios too. */
    RateModel model(Factor factor) {
        List<Term> others = others(factor, isPartlyHidden(factor) ? adjustments.termsOfTests() : adjustments.terms());
        return models.computeIfAbsent(
                factor == Factor.AIRCRAFT ? others : Term.union(others, List.of(factor)),
                terms -> new RateModel(merged, terms));
    }

    /** Returns the scatter within the groups of a factor, if it is clearly more than chance. The factor's bounds must allow for it. */
    @Nullable
    Scatter scatterWithin(Factor factor) {
        if (factor == Factor.SEASON) {
            return adjustments.changesOverTime() ? adjustments.periods() : null;
        }
        return Adjustments.isOfAircraft(factor) && aircraftDiffer() ? aircraft : null;
    }

    Confounding confounding(Factor factor) {
        if (factor == Factor.AIRCRAFT) {
            return new Confounding(
                    pValues.containsKey(factor)
                            ? List.of()
                            : regressors.stream()
                                    .filter(Adjustments::isOfAircraft)
                                    .toList(),
                    false);
        }
        List<Term> others = others(factor, adjustments.termsOfTests());
        List<Term> found = new ArrayList<>();
        if (isPartlyHidden(factor)) {
            others.stream().filter(other -> hides(other, factor)).forEach(found::add);
        }
        List<Term> settled = others.stream().filter(causes::contains).toList();
        boolean differs = Objects.requireNonNull(tests.get(factor)).pValue() > level
                && RatioTest.of(merged, factor, settled).pValue() < level / factors.size();
        if (differs) {
            others.stream()
                    .filter(other -> RatioTest.of(merged, factor, Term.union(settled, List.of(other)))
                                    .pValue()
                            > level)
                    .forEach(found::add);
        }
        // If no single term is to blame, they all are together.
        return new Confounding(
                Term.union(found.isEmpty() && (differs || isPartlyHidden(factor)) ? others : found, List.of()),
                differs);
    }

    /** One bad aircraft does not make a bad base, and one bad summer does not make a season. So a factor must hold without them too. */
    private @Nullable Double test(Factor factor) {
        List<Term> others = others(factor, adjustments.termsOfTests());
        RatioTest test = RatioTest.of(merged, factor, others);
        tests.put(factor, test);
        if (test.degrees() <= 0) {
            return null;
        }
        Scatter within = scatterWithin(factor);
        double pValue = within == null
                ? test.pValue()
                : Significance.fTest(test.statistic() / within.dispersion(), test.degrees(), within.degrees());
        if (aircraftDiffer()) {
            pValue = Math.max(
                    pValue,
                    RatioTest.of(exposure.without(Factor.AIRCRAFT, aircraft().worst()), factor, others)
                            .pValue());
        }
        if (factor == Factor.SEASON && adjustments.periods() != null) {
            pValue = Math.max(
                    pValue,
                    RatioTest.of(
                                    merged.without(
                                            Background.PERIOD,
                                            adjustments.periods().worst()),
                                    factor,
                                    others)
                            .pValue());
        }
        return pValue;
    }

    private boolean aircraftDiffer() {
        return aircraft != null && Objects.requireNonNullElse(aircraft.pValue(), 1.0) < level;
    }

    /** Returns whether some difference between the groups of a tested factor is also a difference in other terms. */
    private boolean isPartlyHidden(Factor factor) {
        RatioTest test = tests.get(factor);
        return test != null && test.degrees() < merged.knownGroups(factor).length - 1;
    }

    private boolean hides(Term other, Factor factor) {
        return RatioTest.of(merged, factor, List.of(other)).degrees() < merged.knownGroups(factor).length - 1;
    }

    /** Returns the terms for which a factor is adjusted: the other factors, and those of the background that have several groups. */
    private List<Term> others(Factor factor, List<Term> background) {
        List<Term> others = new ArrayList<>(Term.union(
                Term.without(regressors, factor),
                background.stream().filter(merged::varies).toList()));
        // Types often name their positions differently. All positions of an aircraft fly the same hours, so they cannot
        // distort its type.
        if (factor == Factor.TYPE && others.contains(Factor.POSITION) && hides(Factor.POSITION, factor)) {
            others.remove(Factor.POSITION);
        }
        // Each period lies in one season.
        if (others.contains(Background.PERIOD)) {
            others.remove(factor == Factor.SEASON ? Background.PERIOD : Factor.SEASON);
        }
        return others;
    }
}
