package periodica.fleet.api;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.formats.table.FileReading;
import periodica.web.contract.Table;
import periodica.web.contract.Tabular;

/**
 * The failures to come. Each list has an item for each horizon.
 *
 * @param horizons as they were asked for
 * @param expected the mean number of failures by then
 * @param lower the (1 - confidence) / 2 quantile of that number
 * @param upper its (1 + confidence) / 2 quantile
 * @param confidence the least chance that the number lies from lower to upper
 * @param reading how the file was read; null for JSON
 * @param warnings what to know before relying on the result
 * @param assumptions what the result takes for granted
 */
record ForecastAnswer(
        List<Double> horizons,
        List<Double> expected,
        List<Long> lower,
        List<Long> upper,
        double confidence,
        @Nullable FileReading reading,
        List<Warning> warnings,
        List<Assumption> assumptions)
        implements Tabular {

    @Override
    public Table table() {
        return Table.of(
                "horizon,expected,lower,upper",
                IntStream.range(0, horizons.size()).boxed().toList(),
                h -> Table.row(horizons.get(h), expected.get(h), lower.get(h), upper.get(h)));
    }
}
