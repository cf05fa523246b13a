package periodica.fleet.investigation;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import periodica.fleet.investigation.Exposure.Cell;
import periodica.fleet.investigation.Term.Background;
import periodica.numerics.Tails;

/**
 * What the removal rate depends on besides the factors. Newer part numbers are also younger and later, so either would distort their ratios.
 *
 * @param ageTrend 1 if the rate rises with age, -1 if it falls, and 0 if neither is shown
 * @param mayDependOnAge false only if all ages are known, and show no sign of a trend
 * @param periods the scatter of the calendar quarters, if it may be more than the factors and the ages explain
 * @param changesOverTime whether it clearly is more
 * @param aircraft the scatter of the aircraft, if it clearly is more than they explain
 */
record Adjustments(
        int ageTrend,
        boolean mayDependOnAge,
        @Nullable Scatter periods,
        boolean changesOverTime,
        @Nullable Scatter aircraft) {
    /** A dependence with a smaller p-value is clear. One that is missed at this level distorts the ratios little. */
    private static final double CLEAR = 0.005;

    /** A change over time with a smaller p-value is possible enough for the tests to allow for it. */
    private static final double POSSIBLE = 0.1;

    /** The same for a trend with age, in standard deviations. */
    private static final double POSSIBLE_TREND = 1;

    /** {@code factors} do not include the aircraft. */
    static Adjustments of(Exposure exposure, List<Term> factors, boolean hasTrueAges) {
        if (exposure.removals() == 0) {
            return new Adjustments(0, false, null, false, null);
        }
        RateModel plain = new RateModel(exposure, factors);
        double trend = Background.AGES.stream()
                .mapToDouble(term -> trend(exposure, plain, term))
                .reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a);
        int ageTrend = 2 * Tails.normalAbove(Math.abs(trend)) < CLEAR ? (int) Math.signum(trend) : 0;
        List<Term> terms = ageTrend == 0 ? factors : Term.union(factors, Background.AGES);
        RateModel model = ageTrend == 0 ? plain : new RateModel(exposure, terms);
        Scatter periods = Scatter.of(
                exposure,
                model,
                Background.PERIOD,
                factors.contains(Factor.SEASON) ? List.of(Factor.SEASON) : List.of());
        // A new part number takes up much of a change that came at the same time, so the scatter alone would miss that
        // change.
        double ofTime = Math.min(
                Objects.requireNonNullElse(periods.pValue(), 1.0),
                RatioTest.of(exposure, Background.PERIOD, terms).pValue());
        Scatter aircraft = ofAircraft(exposure, model, factors);
        return new Adjustments(
                ageTrend,
                !hasTrueAges || Math.abs(trend) > POSSIBLE_TREND,
                ofTime < POSSIBLE ? periods : null,
                ofTime < CLEAR,
                Objects.requireNonNullElse(aircraft.pValue(), 1.0) < CLEAR ? aircraft : null);
    }

    static Scatter ofAircraft(Exposure exposure, RateModel model, List<Term> terms) {
        return Scatter.of(
                exposure,
                model,
                Factor.AIRCRAFT,
                terms.stream().filter(Adjustments::isOfAircraft).toList());
    }

    static boolean isOfAircraft(Term term) {
        return term == Factor.TYPE || term == Factor.BASE;
    }

    boolean isEmpty() {
        return terms().isEmpty() && aircraft == null;
    }

    /** Returns the terms for which the rate ratios are adjusted besides the factors. */
    List<Term> terms() {
        return Term.union(
                ageTrend == 0 ? List.of() : Background.AGES, changesOverTime ? List.of(Background.PERIOD) : List.of());
    }

    /** Returns the terms for which the tests are adjusted besides the factors. */
    List<Term> termsOfTests() {
        return Term.union(
                mayDependOnAge ? Background.AGES : List.of(), periods == null ? List.of() : List.of(Background.PERIOD));
    }

    /** Returns the score test of a trend over the known bands of a term, which is standard normal if there is none. */
    private static double trend(Exposure exposure, RateModel model, Term term) {
        double[] observed = exposure.sums(term, Cell::removals);
        double[] expected = exposure.sums(term, model::expected);
        int[] bands = exposure.knownGroups(term);
        double removals =
                IntStream.of(bands).mapToDouble(band -> observed[band]).sum();
        if (bands.length < 2 || removals == 0) {
            return 0;
        }
        double total = IntStream.of(bands).mapToDouble(band -> expected[band]).sum();
        double mean = IntStream.of(bands)
                        .mapToDouble(band -> expected[band] * StayCutter.score(term, band))
                        .sum()
                / total;
        double excess = 0;
        double variance = 0;
        for (int band : bands) {
            double offset = StayCutter.score(term, band) - mean;
            excess += observed[band] * offset;
            variance += removals * expected[band] / total * offset * offset;
        }
        return variance > Scatter.NEGLIGIBLE ? excess / Math.sqrt(variance) : 0;
    }
}
