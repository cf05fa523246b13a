package periodica.fleet.investigation;

import java.util.ArrayList;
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
 * @param periods the scatter of the calendar quarters, if it is more than the factors and the ages explain
 * @param aircraft the same for the aircraft
 */
record Adjustments(
        int ageTrend, @Nullable Scatter periods, @Nullable Scatter aircraft) {
    /** The level of each test. A dependence that is missed at this level distorts little, and the tests of the factors allow for age in any case. */
    private static final double LEVEL = 0.005;

    /** {@code factors} do not include the aircraft. */
    static Adjustments of(Exposure exposure, List<Term> factors) {
        if (exposure.removals() == 0) {
            return new Adjustments(0, null, null);
        }
        RateModel plain = new RateModel(exposure, factors);
        double trend = Background.AGES.stream()
                .mapToDouble(term -> trend(exposure, plain, term))
                .reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a);
        int ageTrend = 2 * Tails.normalAbove(Math.abs(trend)) < LEVEL ? (int) Math.signum(trend) : 0;
        RateModel model = ageTrend == 0 ? plain : new RateModel(exposure, Term.union(factors, Background.AGES));
        return new Adjustments(
                ageTrend,
                ifShown(Scatter.of(
                        exposure,
                        model,
                        Background.PERIOD,
                        factors.contains(Factor.SEASON) ? List.of(Factor.SEASON) : List.of())),
                ifShown(ofAircraft(exposure, model, factors)));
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

    /** Returns the terms that a regression needs besides the factors. */
    List<Term> terms() {
        List<Term> terms = new ArrayList<>(ageTrend == 0 ? List.of() : Background.AGES);
        if (periods != null) {
            terms.add(Background.PERIOD);
        }
        return terms;
    }

    private static @Nullable Scatter ifShown(Scatter scatter) {
        return Objects.requireNonNullElse(scatter.pValue(), 1.0) < LEVEL ? scatter : null;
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
