package periodica.fleet.investigation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import periodica.fleet.investigation.Term.Background;

/**
 * Tests some factors, each adjusted for the others and for age, and decides which are causes. A factor is tested by the likelihood ratio.
 * The aircraft stay out of the regression, where they would hide the base and the type, and are tested by their {@link Scatter}.
 */
final class Comparison {
    /** With fewer quarters, some season occurs only once, and cannot be told from a change over time. */
    private static final int QUARTERS_OF_TWO_YEARS = 8;

    private final Exposure exposure;
    private final Adjustments adjustments;
    private final double level;
    private final List<Factor> factors;
    private final List<Term> regressors;
    private final Exposure merged;
    private final Map<List<Term>, RateModel> models = new HashMap<>();
    private final @Nullable Scatter aircraft;
    private final Map<Factor, Double> pValues = new EnumMap<>(Factor.class);
    private final Map<Factor, Integer> degrees = new EnumMap<>(Factor.class);
    private final List<Factor> causes;

    /** A likelihood ratio test. With no degrees of freedom, the other terms leave nothing to test. */
    private record Test(double statistic, int degrees) {
        double pValue() {
            return degrees > 0 ? Significance.chiSquare(statistic, degrees) : 1;
        }
    }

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
        this.merged = exposure.by(Term.union(
                Term.union(regressors, Background.AGES),
                allowsForTime(Factor.SEASON) || adjustments.periods() != null
                        ? List.of(Background.PERIOD)
                        : List.of()));
        this.aircraft = factors.contains(Factor.AIRCRAFT)
                ? Adjustments.ofAircraft(exposure, model(Factor.AIRCRAFT), regressors)
                : null;
        for (Factor factor : factors) {
            Double pValue =
                    factor == Factor.AIRCRAFT ? Objects.requireNonNull(aircraft).pValue() : test(factor);
            if (pValue != null) {
                pValues.put(factor, pValue);
            }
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

    /** Returns the regression that gives the ratios of a factor. It allows for age only if the rate depends on age. */
    RateModel model(Factor factor) {
        return model(Term.union(
                others(factor, adjustments.ageTrend() != 0), factor == Factor.AIRCRAFT ? List.of() : List.of(factor)));
    }

    /**
     * Returns the scatter that a factor's groups must exceed, if that is more than chance. One bad aircraft does not make a bad base, and one
     * bad summer does not make a season. The test is then the F test of a quasi-Poisson model.
     */
    @Nullable
    Scatter scatterWithin(Factor factor) {
        if (factor == Factor.SEASON) {
            return adjustments.periods();
        }
        return Adjustments.isOfAircraft(factor)
                        && aircraft != null
                        && Objects.requireNonNullElse(aircraft.pValue(), 1.0) < level
                ? aircraft
                : null;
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
        int whole = merged.knownGroups(factor).length - 1;
        List<Term> others = others(factor, true);
        List<Term> found = new ArrayList<>();
        if (degrees.getOrDefault(factor, 0) < whole) {
            others.stream()
                    .filter(other -> test(factor, List.of(other)).degrees() < whole)
                    .forEach(found::add);
            found.addAll(found.isEmpty() ? others : List.of());
        }
        List<Term> settled = others.stream().filter(causes::contains).toList();
        boolean wouldBeCause = !causes.contains(factor)
                && scatterWithin(factor) == null
                && test(factor, settled).pValue() < level / factors.size();
        if (wouldBeCause) {
            others.stream()
                    .filter(other ->
                            test(factor, Term.union(settled, List.of(other))).pValue() > level)
                    .forEach(found::add);
        }
        boolean isHidden = wouldBeCause && (!found.isEmpty() || pValues.getOrDefault(factor, 1.0) > level);
        return new Confounding(Term.union(isHidden && found.isEmpty() ? others : found, List.of()), isHidden);
    }

    private @Nullable Double test(Factor factor) {
        Test test = test(factor, others(factor, true));
        degrees.put(factor, test.degrees());
        Scatter scatter = scatterWithin(factor);
        if (test.degrees() <= 0) {
            return null;
        }
        return scatter == null
                ? test.pValue()
                : Significance.fTest(test.statistic() / scatter.dispersion(), test.degrees(), scatter.degrees());
    }

    /**
     * Tests the known groups of a factor against each other. The likelihood ratio is too large for small counts, so it is divided by its
     * approximate mean per degree of freedom, as in Williams's correction.
     */
    private Test test(Factor factor, List<Term> others) {
        List<Term> terms = Term.union(others, List.of(factor));
        Exposure cells = merged.by(terms);
        RateModel full = model(terms);
        RateModel pooled = new RateModel(cells.pooling(factor), terms);
        int freedom = full.rank() - pooled.rank();
        double[] hours = cells.sums(factor, Exposure.Cell::atRisk);
        double rate = (double) cells.removals() / Arrays.stream(hours).sum();
        double excess = IntStream.of(cells.knownGroups(factor))
                .mapToDouble(group -> 1 / (6 * Math.max(1, rate * hours[group])))
                .sum();
        return new Test(
                2 * (full.logLikelihood() - pooled.logLikelihood()) / (1 + excess / Math.max(1, freedom)), freedom);
    }

    /** Returns the terms for which a factor is adjusted, without those that have only one group. */
    private List<Term> others(Factor factor, boolean withAges) {
        List<Term> others = new ArrayList<>(Term.without(regressors, factor));
        // Types often name their positions differently. All positions of an aircraft fly the same hours, so they cannot
        // distort its type.
        if (factor == Factor.TYPE
                && others.contains(Factor.POSITION)
                && test(factor, List.of(Factor.POSITION)).degrees() < merged.knownGroups(factor).length - 1) {
            others.remove(Factor.POSITION);
        }
        if (allowsForTime(factor)) {
            others.remove(Factor.SEASON);
            others.add(Background.PERIOD);
        }
        others.addAll(withAges ? Background.AGES : List.of());
        return Term.union(
                others.stream()
                        .filter(term -> merged.cells().stream()
                                .anyMatch(cell -> cell.group(term)
                                        != merged.cells().get(0).group(term)))
                        .toList(),
                List.of());
    }

    private boolean allowsForTime(Factor factor) {
        return factor == Factor.SEASON
                ? exposure.knownGroups(Background.PERIOD).length < QUARTERS_OF_TWO_YEARS
                : adjustments.periods() != null;
    }

    private RateModel model(List<Term> terms) {
        return models.computeIfAbsent(terms, key -> new RateModel(merged, key));
    }
}
