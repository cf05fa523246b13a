package periodica.fleet.investigation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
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
    /** A term is blamed if the adjustment for it makes a p-value so many times larger. */
    private static final double CLEAR_RISE = 5;

    /** Above this p-value, the other aircraft show no sign of the effect of a base or a type. The aircraft are then not adjusted for it, because it would hide the bad one. */
    private static final double NO_SIGN = 0.2;

    private final Exposure exposure;
    private final Adjustments adjustments;
    private final double level;
    private final boolean canAllowForAge;
    private final List<Factor> factors;
    private final List<Term> regressors;

    /** The flying by the regressors and the background alone, which makes each model quicker to fit. */
    private final Exposure merged;

    private final Map<List<Term>, RateModel> models = new HashMap<>();
    private final @Nullable Scatter aircraft;
    private final Map<Term, RatioTest> tests = new HashMap<>();

    /** For the base and the type, the p-value without the aircraft that speaks most for the factor. */
    private final Map<Term, Double> withoutOneAircraft = new HashMap<>();

    private final Map<Factor, Double> pValues = new EnumMap<>(Factor.class);
    private final List<Factor> significant;

    /**
     * What stands in the way of a clear finding on a factor.
     *
     * @param terms those from which the records cannot separate it
     * @param differs whether it is no cause, but would be significant without them
     */
    record Confounding(List<Term> terms, boolean differs) {}

    /**
     * Each of the factors has at least two known groups.
     *
     * @param level the probability of naming any cause where there is none
     * @param canAllowForAge false if some units were of unknown age when the records began. A later part number is then younger by an unknown amount.
     */
    Comparison(Exposure exposure, List<Factor> factors, Adjustments adjustments, double level, boolean canAllowForAge) {
        this.exposure = exposure;
        this.adjustments = adjustments;
        this.level = level;
        this.factors = factors;
        this.canAllowForAge = canAllowForAge;
        this.regressors = Term.without(factors, Factor.AIRCRAFT);
        this.merged = exposure.by(Term.union(regressors, adjustments.termsOfTests()));
        for (Factor factor : factors) {
            if (factor != Factor.AIRCRAFT) {
                tests.put(factor, RatioTest.of(merged, factor, others(factor, adjustments.termsOfTests())));
            }
            if (Adjustments.isOfAircraft(factor)) {
                withoutOneAircraft.put(
                        factor,
                        testWithout(
                                factor,
                                scatterOfAircraft(others(factor, adjustments.terms()))
                                        .worst()));
            }
        }
        this.aircraft = factors.contains(Factor.AIRCRAFT)
                ? scatterOfAircraft(others(Factor.AIRCRAFT, adjustments.terms()).stream()
                        .filter(term -> !restsOnOneAircraft(term, NO_SIGN))
                        .toList())
                : null;
        Optional.ofNullable(aircraft).map(Scatter::pValue).ifPresent(pValue -> pValues.put(Factor.AIRCRAFT, pValue));
        for (Factor factor : factors) {
            if (factor != Factor.AIRCRAFT) {
                Optional.ofNullable(safeguardedPValue(factor)).ifPresent(pValue -> pValues.put(factor, pValue));
            }
        }
        this.significant = Significance.holm(pValues, pValues.size(), level);
    }

    List<Factor> causes() {
        return significant.stream().filter(factor -> !mayBeAge(factor)).toList();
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
        return model(Term.union(others, List.of(factor)));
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
        List<Term> hiding = isPartlyHidden(factor) ? blamed(others, other -> hides(other, factor)) : List.of();
        List<Term> explaining = explaining(factor, others);
        return new Confounding(Term.union(hiding, explaining), !explaining.isEmpty());
    }

    /** Returns what keeps a factor from being a cause; nothing if it is one, or if it would not be one without any further adjustment either. */
    private List<Term> explaining(Factor factor, List<Term> others) {
        List<Term> ofAge = mayBeAge(factor) ? List.of(Background.AGE) : List.of();
        if (significant.contains(factor)) {
            return ofAge;
        }
        List<Term> settled = others.stream().filter(significant::contains).toList();
        double plain = RatioTest.of(merged, factor, settled).pValue();
        if (plain >= level / factors.size()) {
            return List.of();
        }
        if (restsOnOneAircraft(factor, level / factors.size())) {
            return List.of(Factor.AIRCRAFT);
        }
        double raised = Math.min(level, CLEAR_RISE * plain);
        List<Term> found = test(factor).pValue() > raised
                ? blamed(
                        others.stream()
                                .filter(other -> !settled.contains(other))
                                .toList(),
                        other -> RatioTest.of(merged, factor, Term.union(settled, List.of(other)))
                                        .pValue()
                                > level / factors.size())
                : List.of();
        return Term.union(found, ofAge);
    }

    /** If no single term passes the test, the background is to blame together, or else all terms are. */
    private static List<Term> blamed(List<Term> terms, Predicate<Term> test) {
        return Stream.<Predicate<Term>>of(test, Background.class::isInstance)
                .map(each -> terms.stream().filter(each).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(terms);
    }

    /**
     * Returns the highest p-value of the tests that a factor must pass. It must hold in the model of its ratios too. One bad aircraft does
     * not make a bad base, and one bad summer does not make a season, so it must also hold without them.
     */
    private @Nullable Double safeguardedPValue(Factor factor) {
        RatioTest test = test(factor);
        if (test.degrees() <= 0) {
            return null;
        }
        Scatter within = scatterWithin(factor);
        Scatter periods = factor == Factor.SEASON ? adjustments.periods() : null;
        return NumberUtils.max(
                within == null
                        ? test.pValue()
                        : Significance.fTest(test.statistic() / within.dispersion(), test.degrees(), within.degrees()),
                adjustments.terms().equals(adjustments.termsOfTests())
                        ? 0
                        : RatioTest.of(merged, factor, others(factor, adjustments.terms()))
                                .pValue(),
                withoutOneAircraft.getOrDefault(factor, 0.0),
                aircraftDiffer() ? testWithout(factor, aircraft().worst()) : 0,
                periods == null
                        ? 0
                        : RatioTest.of(
                                        merged.without(Background.PERIOD, periods.worst()),
                                        factor,
                                        others(factor, adjustments.termsOfTests()))
                                .pValue());
    }

    private RatioTest test(Term factor) {
        return Objects.requireNonNull(tests.get(factor));
    }

    private double testWithout(Factor factor, int oneAircraft) {
        return RatioTest.of(
                        exposure.without(Factor.AIRCRAFT, oneAircraft),
                        factor,
                        others(factor, adjustments.termsOfTests()))
                .pValue();
    }

    /** Returns whether a term would be significant, but has a p-value above a limit without one aircraft. */
    private boolean restsOnOneAircraft(Term term, double limit) {
        return withoutOneAircraft.getOrDefault(term, 0.0) > limit && test(term).pValue() < level / factors.size();
    }

    private boolean mayBeAge(Factor factor) {
        return factor == Factor.PART_NUMBER && !canAllowForAge;
    }

    private Scatter scatterOfAircraft(List<Term> terms) {
        return Adjustments.ofAircraft(exposure, model(terms), terms);
    }

    private RateModel model(List<Term> terms) {
        return models.computeIfAbsent(terms, key -> new RateModel(merged, key));
    }

    private boolean aircraftDiffer() {
        return pValues.getOrDefault(Factor.AIRCRAFT, 1.0) < level;
    }

    /** Returns whether some difference between the groups of a tested factor is also a difference in other terms. */
    private boolean isPartlyHidden(Factor factor) {
        return test(factor).degrees() < merged.knownGroups(factor).length - 1;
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
