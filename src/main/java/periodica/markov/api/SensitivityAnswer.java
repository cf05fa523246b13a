package periodica.markov.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.core.Words;
import periodica.markov.Sensitivity;
import periodica.web.contract.Table;
import periodica.web.contract.Tabular;

/**
 * By what percentage a probability grows when a rate grows by one percent.
 *
 * @param probability the state's probability at the time
 * @param elasticities d ln P / d ln rate for each label, or for from-&gt;to where there is none; empty if P is zero
 * @param warnings what to know before relying on the result
 * @param assumptions what the result takes for granted
 */
record SensitivityAnswer(
        double probability, Map<String, Double> elasticities, List<Warning> warnings, List<Assumption> assumptions)
        implements Tabular {
    private static final double ERROR_WORTH_A_WARNING = 1e-8;

    static SensitivityAnswer of(Sensitivity result, List<Assumption> assumptions) {
        List<Warning> warnings = new ArrayList<>();
        if (result.elasticities().isEmpty()) {
            warnings.add(
                    new Warning(
                            "noElasticities",
                            "The probability is zero or below 1e-260, or there is no transition, so there are no elasticities."));
        }
        if (result.absoluteError() > ERROR_WORTH_A_WARNING) {
            warnings.add(new Warning(
                    "roundingError",
                    "The graph is large and stiff, so the elasticities of its fastest rates may be off by "
                            + Words.number(result.absoluteError()) + "."));
        }
        return new SensitivityAnswer(result.probability(), result.elasticities(), warnings, assumptions);
    }

    @Override
    public Table table() {
        return Table.of(
                "label,elasticity", elasticities.entrySet(), entry -> Table.row(entry.getKey(), entry.getValue()));
    }
}
