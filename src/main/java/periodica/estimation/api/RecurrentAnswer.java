package periodica.estimation.api;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.estimation.Bounds;
import periodica.estimation.lifedata.ModelFit;
import periodica.estimation.repairable.MeanCumulative;
import periodica.estimation.repairable.RecurrentAnalysis;
import periodica.formats.table.FileReading;
import periodica.life.Weibull;
import periodica.web.contract.Table;
import periodica.web.contract.Tabular;

/**
 * How often repairable units fail as they get older. Times are in the time unit of the records.
 *
 * @param units The number of units that were observed.
 * @param failures The total number of failures of all units.
 * @param exposure The total observed operating time of all units, in the time unit of the records.
 * @param confidence The confidence level of the two-sided confidence bounds and of the trend test.
 * @param powerLaw The fitted power-law (Crow-AMSAA) model. Null if its likelihood has no maximum.
 * @param notFitted The reason why the power-law model could not be fitted. Null if it was fitted.
 * @param laplace The Laplace trend test statistic, which is standard normal for a constant failure rate and positive
 *     for an increasing one. Null if there is no failure to test.
 * @param trend The result of the Laplace trend test for the failure rate: increasing, decreasing, or notShown if there
 *     is no significant trend. If some unit has an entry age, the bounds of the power-law shape decide instead.
 * @param meanCumulative The mean cumulative function: the mean number of failures per unit, at each failure age.
 * @param reading How the uploaded file was read. Null for a JSON request.
 * @param warnings Warnings about the result, with the most serious first.
 * @param assumptions Assumptions on which the result depends.
 */
record RecurrentAnswer(
        int units,
        long failures,
        double exposure,
        double confidence,
        @Nullable PowerLaw powerLaw,
        @Nullable String notFitted,
        @Nullable Double laplace,
        RecurrentAnalysis.Trend trend,
        List<MeanCumulative.MeanStep> meanCumulative,
        @Nullable FileReading reading,
        List<Warning> warnings,
        List<Assumption> assumptions)
        implements Tabular {

    /**
     * The power-law (Crow-AMSAA) model, in which the expected number of failures of a unit by age t is (t /
     * scale)^shape.
     *
     * @param shape The shape parameter of the power-law model. A value above 1 means that failures become more frequent
     *     with age.
     * @param scale The scale parameter of the power-law model: the age by which one failure is expected, in the time
     *     unit of the records.
     * @param bounds The profile-likelihood confidence bounds of the shape and the scale.
     * @param logLikelihood The natural logarithm of the likelihood of the fit.
     * @param goodnessOfFit The p-value of a goodness-of-fit test; a small value means a poor fit. Null if the records
     *     do not allow a test.
     */
    record PowerLaw(
            double shape,
            double scale,
            Map<String, Bounds> bounds,
            double logLikelihood,
            @Nullable Double goodnessOfFit) {

        static PowerLaw of(ModelFit.Found fit) {
            Weibull law = (Weibull) fit.law();
            return new PowerLaw(law.shape(), law.scale(), fit.bounds(), fit.logLikelihood(), fit.goodnessOfFit());
        }
    }

    @Override
    public Table table() {
        return Table.of(
                "time,atRisk,mean,standardError",
                meanCumulative,
                step -> Table.row(step.time(), step.atRisk(), step.mean(), step.standardError()));
    }
}
