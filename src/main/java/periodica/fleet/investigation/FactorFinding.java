package periodica.fleet.investigation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.jspecify.annotations.Nullable;
import periodica.core.Workers;
import periodica.estimation.Bounds;
import periodica.estimation.RateEstimate;
import periodica.estimation.likelihood.ConfidenceRegion;
import periodica.fleet.investigation.Exposure.Cell;
import periodica.numerics.Finite;

/**
 * The removal rates of the groups of one factor, without the rogue units.
 *
 * @param reference The group with which the others are compared: the known group with the most unit hours. Null for the aircraft, each of which is compared with its own fitted removals.
 * @param groups The figures of each group, by its name.
 * @param pValue The p-value of the test that the known groups have the same rate, adjusted for the other factors and for what testsAdjustedFor lists. It is not corrected for the number of factors. Null if the factor follows wholly from what confoundedWith lists.
 * @param confoundedWith What the records cannot separate from this factor: other factors, age or time.
 */
public record FactorFinding(
        @Nullable String reference,
        Map<String, GroupRate> groups,
        @Nullable Double pValue,
        List<String> confoundedWith) {
    /** Groups whose hours differ by less than this share have equal hours. */
    private static final double TIE = 1e-9;

    /** A bound beyond this ratio says nothing, and counts as no bound. */
    private static final double USELESS_BOUND = 1e6;

    /**
     * The removal rate of one group.
     *
     * @param unscheduled The number of unscheduled removals.
     * @param unitHours The flight hours of all units in the group.
     * @param rawRatio The group's removals per unit hour, divided by those of the reference group, with no adjustment. For an aircraft, they are divided by those of the fleet. Null if the divisor is 0.
     * @param rateRatio The same ratio, adjusted for the other factors and for what adjustedFor lists. For an aircraft, it is its removals divided by its fitted removals. Null if the records do not determine it.
     * @param lower The lower confidence bound of the rate ratio, from the profile likelihood. For an aircraft, it is the exact bound of a Poisson count. Null for the reference group.
     * @param upper The upper confidence bound of the rate ratio. Null for the reference group, and if the records give no upper bound.
     */
    public record GroupRate(
            long unscheduled,
            double unitHours,
            @Nullable Double rawRatio,
            @Nullable Double rateRatio,
            @Nullable Double lower,
            @Nullable Double upper) {}

    private record Ratio(
            @Nullable Double value,
            @Nullable Double lower,
            @Nullable Double upper) {
        static final Ratio OF_REFERENCE = new Ratio(1.0, null, null);
    }

    static FactorFinding of(
            Factor factor, Exposure exposure, Comparison comparison, List<Term> confounders, double confidence) {
        Groups names = exposure.groups(factor);
        double[] removals = exposure.sums(factor, Cell::removals);
        double[] hours = exposure.sums(factor, Cell::hours);
        int[] groups = IntStream.range(0, hours.length)
                .filter(group -> hours[group] > 0 || removals[group] > 0)
                .boxed()
                .sorted(Comparator.comparing((Integer group) -> group == Groups.UNKNOWN)
                        .thenComparing(names::name, String.CASE_INSENSITIVE_ORDER))
                .mapToInt(Integer::intValue)
                .toArray();
        double most = Arrays.stream(hours, 1, hours.length).max().orElseThrow();
        int reference = IntStream.of(groups)
                .filter(group -> hours[group] >= most * (1 - TIE))
                .findFirst()
                .orElseThrow();
        boolean isAircraft = factor == Factor.AIRCRAFT;
        double divisor =
                isAircraft ? (double) exposure.removals() / exposure.hours() : removals[reference] / hours[reference];
        Ratio[] ratios = isAircraft
                ? IntStream.of(groups)
                        .mapToObj(group -> toFitted(comparison.aircraft(), group, confidence))
                        .toArray(Ratio[]::new)
                : toReference(factor, groups, reference, comparison, confidence);
        Map<String, GroupRate> rates = new LinkedHashMap<>();
        for (int k = 0; k < groups.length; k++) {
            int group = groups[k];
            Ratio ratio = ratios[k];
            boolean isZero = ratio.value() == null && removals[group] == 0 && ratio.upper() != null;
            rates.put(
                    names.name(group),
                    new GroupRate(
                            (long) removals[group],
                            hours[group],
                            Finite.orNull(removals[group] / hours[group] / divisor),
                            isZero ? Double.valueOf(0) : ratio.value(),
                            ratio.lower(),
                            ratio.upper()));
        }
        return new FactorFinding(
                isAircraft ? null : names.name(reference), rates, comparison.pValue(factor), Term.words(confounders));
    }

    private static Ratio toFitted(Scatter aircraft, int group, double confidence) {
        if (aircraft.expected()[group] <= Scatter.NEGLIGIBLE) {
            return new Ratio(null, 0.0, null);
        }
        RateEstimate ratio = RateEstimate.of((long) aircraft.observed()[group], aircraft.expected()[group], confidence);
        return new Ratio(ratio.estimate(), ratio.lower(), ratio.upper());
    }

    /** A ratio is given only if it has both bounds. Otherwise the search has stopped at an arbitrary point. */
    private static Ratio[] toReference(
            Factor factor, int[] groups, int reference, Comparison comparison, double confidence) {
        RateModel model = comparison.model(factor);
        ConfidenceRegion region = model.region(drop(comparison.scatterWithin(factor), confidence));
        Ratio[] ratios = new Ratio[groups.length];
        Workers.forEach(groups.length, k -> {
            if (groups[k] == reference) {
                ratios[k] = Ratio.OF_REFERENCE;
                return;
            }
            double[] contrast = model.contrast(factor, groups[k], reference);
            Bounds logs = region.bounds(contrast);
            Bounds bounds = new Bounds(ifUseful(logs.lower()), ifUseful(logs.upper())).map(Math::exp);
            boolean isDetermined = bounds.lower() != null && bounds.upper() != null;
            ratios[k] = new Ratio(
                    isDetermined ? Math.exp(model.estimate(contrast)) : null,
                    Objects.requireNonNullElse(bounds.lower(), 0.0),
                    bounds.upper());
        });
        return ratios;
    }

    private static @Nullable Double ifUseful(@Nullable Double logBound) {
        return logBound != null && Math.abs(logBound) < Math.log(USELESS_BOUND) ? logBound : null;
    }

    /** Returns how far the log-likelihood falls to the bounds. With extra scatter, they are those of a quasi-Poisson model. */
    private static double drop(@Nullable Scatter scatter, double confidence) {
        return scatter == null
                ? Bounds.logLikelihoodDrop(confidence)
                : scatter.dispersion()
                        * Math.pow(
                                new TDistribution(null, scatter.degrees())
                                        .inverseCumulativeProbability((1 - confidence) / 2),
                                2)
                        / 2;
    }
}
