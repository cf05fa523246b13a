package periodica.estimation.api;

import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.formats.table.FileReading;
import periodica.markov.api.Model;
import periodica.web.contract.Table;
import periodica.web.contract.Tabular;

/**
 * The state graph that the records give.
 *
 * @param model the graph, ready for the routes that take one
 * @param rates each transition's rate with its bounds
 * @param logLikelihood the natural log-likelihood of the records
 * @param reading how the file was read; null for JSON
 * @param warnings what to know before relying on the result
 * @param assumptions what the result takes for granted
 */
record GraphRecordsAnswer(
        Model model,
        List<FittedRate> rates,
        double logLikelihood,
        @Nullable FileReading reading,
        List<Warning> warnings,
        List<Assumption> assumptions)
        implements Tabular {

    /**
     * A transition's rate, per unit of time. Its bounds are chi-square for continuous records, else by profile likelihood.
     *
     * @param from the state that is left
     * @param to the state that is entered
     * @param rate the estimate
     * @param lower the lower bound
     * @param upper the upper bound; null if the records give none
     */
    record FittedRate(
            String from,
            String to,
            double rate,
            @Nullable Double lower,
            @Nullable Double upper) {}

    @Override
    public Table table() {
        return Table.of(
                "from,to,rate,lower,upper", rates, fit -> Table.row(fit.from, fit.to, fit.rate, fit.lower, fit.upper));
    }
}
