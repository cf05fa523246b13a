package periodica.estimation.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.core.Words;
import periodica.estimation.KaplanMeier;
import periodica.estimation.RateEstimate;
import periodica.estimation.WeibullPlot;
import periodica.formats.table.FileReading;
import periodica.life.LawType;
import periodica.web.contract.Table;
import periodica.web.contract.Tabular;

/**
 * What the records say about a part's life. Times are in the records' unit.
 *
 * @param failures units that failed
 * @param suspensions units that had not
 * @param exposure the total time observed
 * @param confidence of all bounds, two-sided
 * @param rate the constant failure rate, with exact chi-square bounds; with bracketed failures, by likelihood
 * @param fits each law that could be fitted, by type
 * @param notFitted why the others could not, by type
 * @param best the fitted law with the least AIC, the normal being ranked as it is used, truncated at zero
 * @param b10 the age by which a tenth fail, under the best law
 * @param mtbf the mean life under the best law
 * @param ageRelated whether the lower bound of the Weibull shape exceeds 1; null without a Weibull fit
 * @param kaplanMeier the survival estimate at each age of failure; null with bracketed failures
 * @param weibullPlot points and the fitted line for Weibull paper
 * @param parts each part's own answer, if the records name their parts; the other figures then pool them
 * @param reading how the file was read; null for JSON
 * @param warnings what to know before relying on the result
 * @param assumptions what the result takes for granted
 */
record LifeAnswer(
        long failures,
        long suspensions,
        double exposure,
        double confidence,
        @Nullable RateEstimate rate,
        Map<String, FittedLaw> fits,
        Map<String, String> notFitted,
        @Nullable LawType best,
        @Nullable Double b10,
        @Nullable Double mtbf,
        @Nullable Boolean ageRelated,
        @Nullable List<KaplanMeier.SurvivalStep> kaplanMeier,
        WeibullPlot weibullPlot,
        @Nullable Map<String, LifeAnswer> parts,
        @Nullable FileReading reading,
        List<Warning> warnings,
        List<Assumption> assumptions)
        implements Tabular {

    private static final String HEADER = "law,parameter,estimate,lower,upper,logLikelihood,aic,b10,mtbf,notFitted";

    /** With several parts, a last column names each row's. It is empty in the pooled rows, which come first. */
    @Override
    public Table table() {
        if (parts == null || parts.size() < 2) {
            return Table.of(HEADER, rows(), row -> row);
        }
        List<List<?>> rows = new ArrayList<>();
        BiConsumer<String, LifeAnswer> add = (part, answer) -> answer.rows()
                .forEach(row ->
                        rows.add(Stream.concat(row.stream(), Stream.of(part)).toList()));
        add.accept("", this);
        parts.forEach(add);
        return Table.of(HEADER + ",part", rows, row -> row);
    }

    @Override
    public List<Warning> tableWarnings() {
        List<Warning> all = new ArrayList<>(warnings);
        if (parts != null && parts.size() > 1) {
            parts.forEach((part, answer) -> answer.warnings()
                    .forEach(own -> all.add(new Warning(own.code(), Words.quote(part) + ": " + own.message()))));
        }
        return all;
    }

    /** Returns the same figures as the answer to a whole request, with the warnings about its input first. */
    LifeAnswer withInput(
            @Nullable Map<String, LifeAnswer> byPart, @Nullable FileReading ofFile, List<Warning> ofInput) {
        return new LifeAnswer(
                failures,
                suspensions,
                exposure,
                confidence,
                rate,
                fits,
                notFitted,
                best,
                b10,
                mtbf,
                ageRelated,
                kaplanMeier,
                weibullPlot,
                byPart,
                ofFile,
                Stream.concat(ofInput.stream(), warnings.stream()).toList(),
                assumptions);
    }

    private List<List<?>> rows() {
        List<List<?>> rows = new ArrayList<>();
        fits.forEach((type, fit) -> fit.bounds()
                .forEach((name, bounds) -> rows.add(Table.row(
                        type,
                        name,
                        fit.distribution().parameter(name),
                        bounds.lower(),
                        bounds.upper(),
                        fit.logLikelihood(),
                        fit.aic(),
                        fit.b10(),
                        fit.mtbf(),
                        null))));
        notFitted.forEach(
                (type, why) -> rows.add(Table.row(type, null, null, null, null, null, null, null, null, why)));
        return rows;
    }
}
