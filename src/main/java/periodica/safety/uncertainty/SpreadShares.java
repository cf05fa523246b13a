package periodica.safety.uncertainty;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import periodica.core.Budget;
import periodica.core.Workers;
import periodica.numerics.Vectors;
import periodica.safety.tree.UncertainInput;
import periodica.safety.uncertainty.SampledUncertainty.InputShare;

/**
 * Ranks the inputs by their first-order sensitivity index, which is the correlation ratio. The samples are put into classes
 * by one input's value, and the variance between the classes is divided by the total variance. It is taken of the
 * figure's logarithm, because a few extreme samples would otherwise decide it.
 */
final class SpreadShares {

    private static final int MAX_LISTED = 20;
    private static final int MAX_CLASSES = 32;
    private static final int MIN_CLASS_SIZE = 20;

    /** The limits of the classes are read from so many samples. */
    private static final int SAMPLES_FOR_LIMITS = 1024;

    private SpreadShares() {}

    /** Takes the first samples of each input, and the figures of at least those samples. */
    static List<InputShare> rank(List<UncertainInput> inputs, double[][] draws, double[] figures) {
        if (inputs.isEmpty()) {
            return List.of();
        }
        double[] deviations = Arrays.copyOf(figures, draws[0].length);
        double lowest =
                Arrays.stream(deviations).filter(figure -> figure > 0).min().orElse(1);
        Arrays.setAll(deviations, i -> Math.log(Math.max(lowest, deviations[i]) / lowest));
        double mean = Arrays.stream(deviations).average().orElseThrow();
        Arrays.setAll(deviations, i -> deviations[i] - mean);
        InputShare[] shares = new InputShare[inputs.size()];
        Workers.forEach(
                shares.length, i -> shares[i] = new InputShare(inputs.get(i).name(), share(draws[i], deviations)));
        return Stream.of(shares)
                .sorted(Comparator.comparingDouble(each -> -each.share()))
                .limit(MAX_LISTED)
                .toList();
    }

    /** The variance that the classes would show by chance is subtracted. */
    private static double share(double[] values, double[] deviations) {
        Budget.checkpoint();
        int classes = Math.max(2, Math.min(MAX_CLASSES, values.length / MIN_CLASS_SIZE));
        double[] sorted = Arrays.copyOf(values, Math.min(SAMPLES_FOR_LIMITS, values.length));
        Arrays.sort(sorted);
        double[] limits = new double[classes - 1];
        Arrays.setAll(limits, c -> sorted[(c + 1) * sorted.length / classes]);
        double[] sums = new double[classes];
        int[] counts = new int[classes];
        for (int i = 0; i < values.length; i++) {
            int found = Arrays.binarySearch(limits, values[i]);
            int c = found < 0 ? -found - 1 : found;
            sums[c] += deviations[i];
            counts[c]++;
        }
        double total = Vectors.dot(deviations, deviations);
        double between = IntStream.range(0, classes)
                .filter(c -> counts[c] > 0)
                .mapToDouble(c -> sums[c] * sums[c] / counts[c])
                .sum();
        double byChance = (classes - 1) * (total - between) / (values.length - classes);
        return total > 0 ? Math.max(0, (between - byChance) / total) : 0;
    }
}
