package periodica.estimation.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.core.Words;
import periodica.estimation.Bounds;
import periodica.estimation.KaplanMeier;
import periodica.estimation.RateEstimate;
import periodica.estimation.demonstration.Weibayes;
import periodica.estimation.lifedata.LifeModel;
import periodica.estimation.lifedata.Reliability;
import periodica.estimation.lifedata.WeibullPlot;
import periodica.formats.table.FileReading;
import periodica.life.api.Law;
import periodica.numerics.Decimals;
import periodica.web.contract.Table;
import periodica.web.contract.Tabular;

/**
 * The results of the life data analysis of a part. Times are in the time unit of the records.
 *
 * @param failures The number of units that failed.
 * @param suspensions The number of suspensions, which are units that had not failed.
 * @param exposure The total observed operating time of all units, in the time unit of the records.
 * @param confidence The confidence level of all confidence bounds in the result, which are two-sided.
 * @param rate The estimated constant failure rate per time unit, with exact chi-square confidence bounds. If some
 *     failures are known only between two ages, the estimate and its bounds come from the likelihood.
 * @param fits Each life distribution that could be fitted, by type of distribution.
 * @param notFitted The reason why each of the other distributions could not be fitted, by type of distribution.
 * @param best The type of the fitted distribution with the lowest AIC. The normal distribution is ranked in the form in
 *     which it is used, which is truncated at zero.
 * @param b10 The B10 life of the best-fitting distribution: the age by which 10% of the units fail, in the time unit of
 *     the records.
 * @param mtbf The mean life (MTBF) of the best-fitting distribution, in the time unit of the records. Null if that
 *     distribution has no mean that the records support.
 * @param ageRelated Whether the records show wear-out, which means that the lower confidence bound of the Weibull shape
 *     is above 1. Null if no Weibull distribution was fitted.
 * @param knownShape The Weibull distribution fitted with the shape given in the request (Weibayes). Null if no shape
 *     was given.
 * @param regression The Weibull regression on the covariates of the records. Null if they have none, or if a warning says why it could not be fitted. All other results ignore the covariates.
 * @param modes The life distribution of each failure mode, if the records name failure modes. All other results except
 *     combined treat the modes as one.
 * @param combined The combined life distribution of the competing failure modes, which describes the age at the first
 *     failure by any mode.
 * @param kaplanMeier The Kaplan-Meier survival estimate at each failure age. Null if some failures are known only
 *     between two ages.
 * @param weibullPlot The points and the fitted line for a Weibull probability plot.
 * @param parts The separate result for each part, if the records name their parts. The other results then treat all
 *     parts as one.
 * @param reading How the uploaded file was read. Null for a JSON request.
 * @param warnings Warnings about the result, with the most serious first.
 * @param assumptions Assumptions on which the result depends.
 */
record LifeAnswer(
        long failures,
        long suspensions,
        double exposure,
        double confidence,
        @Nullable RateEstimate rate,
        Map<String, FittedLaw> fits,
        Map<String, String> notFitted,
        @Nullable LifeModel best,
        @Nullable Double b10,
        @Nullable Double mtbf,
        @Nullable Boolean ageRelated,
        @Nullable KnownShapeFit knownShape,
        @Nullable Regression regression,
        @Nullable Map<String, FittedMode> modes,
        @Nullable Law combined,
        @Nullable List<KaplanMeier.SurvivalStep> kaplanMeier,
        WeibullPlot weibullPlot,
        @Nullable Map<String, LifeAnswer> parts,
        @Nullable FileReading reading,
        List<Warning> warnings,
        List<Assumption> assumptions)
        implements Tabular {

    private static final String HEADER =
            "law,parameter,estimate,lower,upper,logLikelihood,aic,b10,mtbf,notFitted,goodnessOfFit";

    /**
     * A Weibull fit with a given shape (Weibayes), which needs few failures or none.
     *
     * @param distribution The maximum-likelihood Weibull distribution with the given shape. Null if the records contain
     *     no failures.
     * @param scaleLower The lower confidence bound of the Weibull scale, in the time unit of the records. Null if the
     *     records give no lower bound.
     * @param scaleUpper The upper confidence bound of the Weibull scale, in the time unit of the records. Null if the
     *     records contain no failures.
     * @param reliability The reliability at each requested age, computed with the given shape.
     */
    record KnownShapeFit(
            @Nullable Law distribution,
            @Nullable Double scaleLower,
            @Nullable Double scaleUpper,
            List<Reliability> reliability) {

        static KnownShapeFit of(Weibayes fit) {
            return new KnownShapeFit(
                    fit.law() == null ? null : Law.of(fit.law()),
                    fit.scaleLower(),
                    fit.scaleUpper(),
                    fit.reliability());
        }
    }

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
                    .forEach(own ->
                            all.add(own.withMessage("For the part " + Words.quote(part) + ": " + own.message()))));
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
                knownShape,
                regression,
                modes,
                combined,
                kaplanMeier,
                weibullPlot,
                byPart,
                ofFile,
                Stream.concat(ofInput.stream(), warnings.stream()).toList(),
                assumptions);
    }

    private List<List<?>> rows() {
        List<List<?>> rows = new ArrayList<>();
        fits.forEach((type, fit) -> {
            List<?> figures =
                    Table.row(fit.logLikelihood(), fit.aic(), fit.b10(), fit.mtbf(), null, fit.goodnessOfFit());
            rows.addAll(rows(type, fit.bounds(), fit.estimates()::get, fit.reliability(), figures));
            if (fit.meanResidualLife() != null) {
                rows.add(row(type, "meanResidualLife", fit.meanResidualLife(), null, figures));
            }
        });
        notFitted.forEach(
                (type, why) -> rows.add(Table.row(type, null, null, null, null, null, null, null, null, why, null)));
        if (knownShape != null) {
            Law law = knownShape.distribution();
            rows.addAll(rows(
                    "knownShape",
                    Map.of("scale", new Bounds(knownShape.scaleLower(), knownShape.scaleUpper())),
                    name -> law == null ? null : law.scale(),
                    knownShape.reliability(),
                    onlyTest(null)));
        }
        Objects.requireNonNullElse(modes, Map.<String, FittedMode>of())
                .forEach((name, mode) -> rows.addAll(rows(
                        "mode " + name,
                        mode.bounds(),
                        mode.distribution()::parameter,
                        mode.reliability(),
                        onlyTest(mode.goodnessOfFit()))));
        if (regression != null) {
            addRows(regression, rows);
        }
        return rows;
    }

    private static void addRows(Regression fit, List<List<?>> rows) {
        String law = "regression";
        List<?> figures = Table.row(fit.logLikelihood(), null, null, null, null, null);
        rows.add(row(law, "shape", fit.shape(), fit.shapeBounds(), figures));
        rows.add(row(law, "intercept", fit.intercept(), null, figures));
        fit.effects().forEach((name, effect) -> {
            rows.add(row(law, "coefficient of " + name, effect.coefficient(), effect.coefficientBounds(), figures));
            rows.add(row(
                    law,
                    "lifeRatio of " + name,
                    effect.lifeRatio(),
                    new Bounds(effect.lower(), effect.upper()),
                    figures));
        });
        if (fit.distribution() != null) {
            rows.add(row(law, "scale", fit.distribution().scale(), fit.scaleBounds(), figures));
        }
        rows.addAll(rows(law, Map.of(), name -> null, fit.reliability(), figures));
        if (fit.meanResidualLife() != null) {
            rows.add(row(law, "meanResidualLife", fit.meanResidualLife(), null, figures));
        }
    }

    /**
     * Returns a row for each parameter of a distribution and for each age, all ending in the distribution's {@code
     * figures}.
     */
    private static List<List<?>> rows(
            String law,
            Map<String, Bounds> bounds,
            Function<String, @Nullable Double> estimate,
            List<Reliability> reliability,
            List<?> figures) {
        List<List<?>> rows = new ArrayList<>();
        bounds.forEach((name, own) -> rows.add(row(law, name, estimate.apply(name), own, figures)));
        reliability.forEach(at -> rows.add(row(
                law,
                "reliability at " + Decimals.spelled(at.age()).toPlainString(),
                at.estimate(),
                new Bounds(at.lower(), at.upper()),
                figures)));
        return rows;
    }

    private static List<?> row(
            String law, String name, @Nullable Double estimate, @Nullable Bounds bounds, List<?> figures) {
        List<?> first = Table.row(
                law, name, estimate, bounds == null ? null : bounds.lower(), bounds == null ? null : bounds.upper());
        return Stream.concat(first.stream(), figures.stream()).toList();
    }

    private static List<?> onlyTest(@Nullable Double goodnessOfFit) {
        return Table.row(null, null, null, null, null, goodnessOfFit);
    }
}
