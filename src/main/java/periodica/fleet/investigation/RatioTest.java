package periodica.fleet.investigation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The likelihood ratio test that the known groups of a term have the same rate, adjusted for some other terms.
 *
 * @param degrees the degrees of freedom; 0 if the other terms leave nothing to test
 */
record RatioTest(double statistic, int degrees) {
    /**
     * With few removals, the likelihood ratio is too large. It is therefore divided by its approximate mean per degree of freedom, as in
     * Bartlett's correction. A group that expects e removals adds 1 / 6e to that mean, but at most 1 / 6. Each other variable adds 1 / 4n
     * if there are n removals, which was found by simulation.
     */
    static RatioTest of(Exposure exposure, Term term, List<Term> others) {
        List<Term> terms = Term.union(others, List.of(term));
        Exposure cells = exposure.by(terms);
        int[] groups = cells.knownGroups(term);
        if (groups.length < 2 || cells.removals() == 0) {
            return new RatioTest(0, 0);
        }
        RateModel full = new RateModel(cells, terms);
        RateModel pooled = new RateModel(cells.pooling(term), terms);
        int rank = pooled.rank();
        int degrees = full.rank() - rank;
        double removals = (double) cells.removals();
        double[] hours = cells.sums(term, Exposure.Cell::atRisk);
        double rate = removals / Arrays.stream(hours).sum();
        double excess = IntStream.of(groups)
                .mapToDouble(group -> 1 / (6 * Math.max(1, rate * hours[group])))
                .sum();
        return new RatioTest(
                2
                        * (full.logLikelihood() - pooled.logLikelihood())
                        / (1 + excess / Math.max(1, degrees) + Math.min(1, rank / removals) / 4),
                degrees);
    }

    double pValue() {
        return degrees > 0 ? Significance.chiSquare(statistic, degrees) : 1;
    }
}
