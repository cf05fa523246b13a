package periodica.fleet.investigation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** The p-values of the investigation's tests, and Holm's correction for making several of them. */
final class Significance {
    private Significance() {}

    static double chiSquare(double statistic, double degrees) {
        return statistic > 0 ? RegularizedGamma.Q.value(degrees / 2, statistic / 2) : 1;
    }

    /** Returns the p-value of a chi-square statistic that was divided by a dispersion with {@code residual} degrees of freedom. */
    static double fTest(double statistic, double degrees, double residual) {
        return statistic > 0 ? RegularizedBeta.value(residual / (residual + statistic), residual / 2, degrees / 2) : 1;
    }

    /**
     * Returns the keys that are significant by Holm's step-down method, by rising p-value. Source: Holm (1979), as described in the manual of the R package mutoss.
     *
     * @param tests the number of tests that were made, which includes those of {@code pValues}
     */
    static <T> List<T> holm(Map<T, Double> pValues, long tests, double level) {
        List<T> significant = new ArrayList<>();
        for (Map.Entry<T, Double> test :
                pValues.entrySet().stream().sorted(Map.Entry.comparingByValue()).toList()) {
            if (test.getValue() * (tests - significant.size()) > level) {
                break;
            }
            significant.add(test.getKey());
        }
        return significant;
    }
}
