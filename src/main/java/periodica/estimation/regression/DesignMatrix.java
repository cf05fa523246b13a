package periodica.estimation.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import periodica.core.Budget;
import periodica.core.NumberOrText;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.estimation.LifeRecord;
import periodica.numerics.DependentColumns;
import periodica.numerics.Vectors;

/** The covariates of some records as the columns of a regression. The first column is constant. */
final class DesignMatrix {
    private static final int MAX_EFFECTS = 100;

    /** Besides those of the effects: the constant column, and the five arrays of the likelihood. */
    private static final int FURTHER_COLUMNS = 6;

    private final List<LifeRecord> records;
    private final List<Covariate> covariates;

    /** Takes at least one record. */
    DesignMatrix(List<String> names, List<LifeRecord> records) {
        this.records = records;
        this.covariates = Covariate.allOf(names, records);
    }

    List<Covariate> covariates() {
        return covariates;
    }

    /** Returns the name of each column after the first. */
    List<String> effects() {
        return covariates.stream().flatMap(each -> each.effects().stream()).toList();
    }

    /** Returns why some covariate cannot be used, whatever the others are. */
    Optional<String> objection() {
        List<String> constant = covariates.stream()
                .filter(each -> each.effects().isEmpty())
                .map(Covariate::name)
                .toList();
        if (!constant.isEmpty()) {
            return Optional.of(
                    "These covariates have the same value in every record, so their effect cannot be estimated: "
                            + Words.list(constant) + ". Leave them out.");
        }
        if (effects().size() > MAX_EFFECTS) {
            return Optional.of(
                    "The covariates have " + effects().size() + " effects, and the limit is " + MAX_EFFECTS
                            + ". A text has one effect for each of its values except the first. Combine rare values, or use fewer covariates.");
        }
        if (effects().stream().distinct().count() < effects().size()) {
            return Optional.of(
                    "Two effects would have the same name. Rename the covariate whose name contains an equals sign.");
        }
        List<String> unfailed = categories()
                .flatMap(each -> each.withoutFailures(records).stream())
                .toList();
        return unfailed.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "The likelihood has no maximum, because no unit has failed with " + Words.list(unfailed)
                                + ". The records fit better the longer the life of those units is assumed to be. Combine such a value with another, or leave out its records.");
    }

    double[][] columns() {
        Budget.need((long) Double.BYTES * records.size() * (effects().size() + FURTHER_COLUMNS));
        double[] constant = new double[records.size()];
        Arrays.fill(constant, 1);
        return Stream.concat(Stream.of(constant), covariates.stream().flatMap(each -> each.columns().stream()))
                .toArray(double[][]::new);
    }

    /** Returns the effects of the first set of {@code columns} of which one follows from the others; none if there is no such set. */
    List<String> inseparable(double[][] columns) {
        double[][] products = new double[columns.length][columns.length];
        for (int j = 0; j < columns.length; j++) {
            Budget.checkpoint();
            for (int l = 0; l <= j; l++) {
                products[j][l] = Vectors.dot(columns[j], columns[l]);
                products[l][j] = products[j][l];
            }
        }
        List<String> effects = effects();
        return DependentColumns.of(products).stream()
                .limit(1)
                .flatMapToInt(IntStream::of)
                .filter(j -> j > 0)
                .mapToObj(j -> effects.get(j - 1))
                .toList();
    }

    /** Returns why the regression says nothing about some values. There must be one for each covariate. */
    Optional<String> objection(Map<String, NumberOrText> values) {
        return covariates.stream()
                .flatMap(each -> each.objection(Objects.requireNonNull(values.get(each.name()))).stream())
                .findFirst();
    }

    /** Returns the entries of all columns for some values to which there is no objection. */
    double[] row(Map<String, NumberOrText> values) {
        return DoubleStream.concat(
                        DoubleStream.of(1),
                        covariates.stream()
                                .flatMapToDouble(each ->
                                        DoubleStream.of(each.entries(Objects.requireNonNull(values.get(each.name()))))))
                .toArray();
    }

    /** Returns the row in which each number is 0, and each text has its first value. */
    double[] origin() {
        return row(covariates.stream()
                .collect(Collectors.toMap(
                        Covariate::name,
                        each -> each instanceof Covariate.Category category
                                ? new NumberOrText.Text(category.values().get(0))
                                : new NumberOrText.Numeric(0))));
    }

    /** Returns, for each effect, how much of its covariate a step of 1 in its column is. */
    double[] steps() {
        return covariates.stream()
                .flatMapToDouble(each -> each.effects().stream()
                        .mapToDouble(effect -> each instanceof Covariate.Quantity quantity ? quantity.deviation() : 1))
                .toArray();
    }

    List<Warning> warnings() {
        Optional<Warning> ofNumbers = WarningCode.NUMBERS_AS_CATEGORIES.about(
                categories()
                        .filter(Covariate.Category::looksNumeric)
                        .map(Covariate::name)
                        .toList(),
                listed ->
                        "These covariates were read as categories, although their values start with numbers: " + listed
                                + ". If they are quantities, write them as plain numbers, without units or quotation marks.");
        return Stream.concat(categories().flatMap(each -> each.matched().stream()), ofNumbers.stream())
                .toList();
    }

    Stream<Covariate.Category> categories() {
        return covariates.stream().filter(Covariate.Category.class::isInstance).map(Covariate.Category.class::cast);
    }
}
