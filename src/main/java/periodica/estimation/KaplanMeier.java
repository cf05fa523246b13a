package periodica.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.numerics.Vectors;
import periodica.numerics.WeightedPoints;

/**
 * Computes the Kaplan-Meier product-limit estimate of survival, with Greenwood's standard error. A unit is at risk at t
 * if it entered before t and lasted until t. Source: the documentation of the Python library reliability,
 * "Kaplan-Meier".
 */
public final class KaplanMeier {
    private KaplanMeier() {}

    /**
     * The Kaplan-Meier survival estimate at one failure age.
     *
     * @param time The age at which one or more failures occurred, in the time unit of the records.
     * @param atRisk The number of units under observation just before this age.
     * @param failures The number of units that failed at this age.
     * @param survival The estimated probability that a unit survives beyond this age.
     * @param standardError The standard error of the survival estimate, by Greenwood's formula. Null once the survival
     *     estimate is 0.
     */
    public record SurvivalStep(
            double time,
            long atRisk,
            long failures,
            double survival,
            @Nullable Double standardError) {}

    /** Returns a step for each age of failure. A bracketed failure counts at the later end of its bracket. */
    public static List<SurvivalStep> of(LifeData data) {
        WeightedPoints bracketed = data.bracketEnds(LifeData.Bracket::by);
        double[] ages = Vectors.distinct(
                DoubleStream.concat(Arrays.stream(data.exact().points()), Arrays.stream(bracketed.points()))
                        .toArray());

        // Item k + 1 of each tally holds the ages from the k-th age of failure up to the next.
        double[] failing = tally(ages, data.exact(), tally(ages, bracketed, new double[ages.length + 1]));
        double[] leaving = tally(ages, data.suspended(), new double[ages.length + 1]);
        double[] entering = tally(ages, data.entered(), new double[ages.length + 1]);
        double atRisk = data.watchedFromNew();
        double survival = 1;
        double variance = 0;
        List<SurvivalStep> steps = new ArrayList<>(ages.length);
        for (int k = 0; k < ages.length; k++) {
            atRisk += entering[k] - leaving[k] - failing[k];
            double failures = failing[k + 1];
            survival *= (atRisk - failures) / atRisk;
            variance += failures / (atRisk * (atRisk - failures));
            steps.add(new SurvivalStep(
                    ages[k],
                    (long) atRisk,
                    (long) failures,
                    survival,
                    survival > 0 ? survival * Math.sqrt(variance) : null));
        }
        return steps;
    }

    /** Returns whether no age in the records falls inside a bracket, so that the estimate holds at the brackets' ends. */
    public static boolean holdsFor(LifeData data) {
        if (data.brackets().isEmpty()) {
            return true;
        }
        double[] ages = Vectors.distinct(Stream.of(
                        Arrays.stream(data.exact().points()),
                        Arrays.stream(data.suspended().points()),
                        Arrays.stream(data.entered().points()),
                        data.brackets().stream()
                                .flatMapToDouble(bracket -> DoubleStream.of(bracket.after(), bracket.by())))
                .flatMapToDouble(stream -> stream)
                .toArray());
        return data.brackets().stream()
                .allMatch(bracket ->
                        Arrays.binarySearch(ages, bracket.by()) == Arrays.binarySearch(ages, bracket.after()) + 1);
    }

    private static double[] tally(double[] ages, WeightedPoints units, double[] tally) {
        for (int i = 0; i < units.size(); i++) {
            tally[countUpTo(ages, units.points()[i])] += units.weights()[i];
        }
        return tally;
    }

    /** Returns how many of some rising ages are at most an age. Unlike Arrays.binarySearch, it has no branch that the processor must guess. */
    private static int countUpTo(double[] ages, double age) {
        int first = 0;
        for (int length = ages.length; length > 1; length -= length / 2) {
            int middle = first + length / 2;
            first = ages[middle] <= age ? middle : first;
        }
        return ages.length > 0 && ages[first] <= age ? first + 1 : first;
    }
}
