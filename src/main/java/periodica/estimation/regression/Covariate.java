package periodica.estimation.regression;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import periodica.core.NameMatcher;
import periodica.core.NumberOrText;
import periodica.core.Warning;
import periodica.core.Words;
import periodica.estimation.LifeRecord;
import periodica.numerics.Decimals;

/** One covariate of some records, and the columns that stand for it in a regression. */
sealed interface Covariate {
    String name();

    /** Returns the name of the effect of each column. */
    List<String> effects();

    /** Returns each column, with an entry for each record. */
    List<double[]> columns();

    /** Returns why the regression says nothing about a value, if that is so. */
    Optional<String> objection(NumberOrText value);

    /** Returns the entries of its columns for a value to which there is no objection. */
    double[] entries(NumberOrText value);

    /** Takes all covariates out of some records, in one pass. Each must be a number in all records, or a text in all. */
    static List<Covariate> allOf(List<String> names, List<LifeRecord> records) {
        double[][] columns = new double[names.size()][records.size()];
        List<Map<String, Integer>> texts = names.stream()
                .<Map<String, Integer>>map(name -> new LinkedHashMap<>())
                .toList();
        for (int i = 0; i < records.size(); i++) {
            List<NumberOrText> values = records.get(i).covariates();
            for (int j = 0; j < columns.length; j++) {
                if (values.get(j) instanceof NumberOrText.Numeric number) {
                    columns[j][i] = number.value();
                } else if (values.get(j) instanceof NumberOrText.Text text) {
                    Map<String, Integer> seen = texts.get(j);
                    columns[j][i] = seen.computeIfAbsent(text.value(), first -> seen.size());
                }
            }
        }
        return IntStream.range(0, columns.length)
                .<Covariate>mapToObj(j -> texts.get(j).isEmpty()
                        ? Quantity.of(names.get(j), columns[j])
                        : Category.of(names.get(j), List.copyOf(texts.get(j).keySet()), columns[j]))
                .toList();
    }

    /**
     * A number. Its column is standardised, so that the coefficient is of order 1 in any unit.
     *
     * @param deviation the standard deviation of the values
     */
    record Quantity(String name, double[] column, DoubleSummaryStatistics values, double deviation)
            implements Covariate {
        /** Standardises the values in place. */
        static Quantity of(String name, double[] column) {
            DoubleSummaryStatistics values = Arrays.stream(column).summaryStatistics();
            double mean = values.getAverage();
            double range = values.getMax() - values.getMin();
            double squares = 0;
            for (double value : column) {
                squares += (value - mean) / range * ((value - mean) / range);
            }
            double deviation = range * Math.sqrt(squares / column.length);
            Arrays.setAll(column, i -> (column[i] - mean) / deviation);
            return new Quantity(name, column, values, deviation);
        }

        @Override
        public List<String> effects() {
            return values.getMin() < values.getMax() ? List.of(name) : List.of();
        }

        @Override
        public List<double[]> columns() {
            return List.of(column);
        }

        @Override
        public Optional<String> objection(NumberOrText value) {
            return value instanceof NumberOrText.Text text
                    ? Optional.of("The covariate " + Words.quote(name) + " is a number, but "
                            + Words.quote(text.value()) + " is a text.")
                    : Optional.empty();
        }

        @Override
        public double[] entries(NumberOrText value) {
            return new double[] {(((NumberOrText.Numeric) value).value() - values.getAverage()) / deviation};
        }

        boolean isOutsideRecords(NumberOrText value) {
            return value instanceof NumberOrText.Numeric number
                    && (number.value() < values.getMin() || number.value() > values.getMax());
        }
    }

    /**
     * A text. Each of its values but the first has a column, which is 1 for the records with that value.
     *
     * @param values in alphabetical order
     * @param ofRecords the index of the value of each record
     * @param matched tells of spellings that were taken for another
     */
    record Category(String name, List<String> values, int[] ofRecords, Optional<Warning> matched) implements Covariate {
        /** {@code column} has the index of each record's text among the {@code texts}. */
        static Category of(String name, List<String> texts, double[] column) {
            NameMatcher spellings = new NameMatcher(List.of());
            List<String> values = texts.stream()
                    .map(spellings::of)
                    .distinct()
                    .sorted(String.CASE_INSENSITIVE_ORDER)
                    .toList();
            int[] ranks = texts.stream()
                    .mapToInt(
                            text -> Collections.binarySearch(values, spellings.of(text), String.CASE_INSENSITIVE_ORDER))
                    .toArray();
            int[] ofRecords = new int[column.length];
            Arrays.setAll(ofRecords, i -> ranks[(int) column[i]]);
            return new Category(
                    name, values, ofRecords, spellings.warning("values of the covariate " + Words.quote(name)));
        }

        /** With two values, a quantity and a category give the same fit. */
        boolean looksNumeric() {
            return values.size() > 2 && values.stream().allMatch(value -> value.matches("(?s)-?\\d.*"));
        }

        String label(int value) {
            return name + "=" + values.get(value);
        }

        @Override
        public List<String> effects() {
            return IntStream.range(1, values.size()).mapToObj(this::label).toList();
        }

        @Override
        public List<double[]> columns() {
            double[][] columns = new double[values.size() - 1][ofRecords.length];
            for (int i = 0; i < ofRecords.length; i++) {
                if (ofRecords[i] > 0) {
                    columns[ofRecords[i] - 1][i] = 1;
                }
            }
            return List.of(columns);
        }

        /** Returns the labels of the values with which no unit has failed. */
        List<String> withoutFailures(List<LifeRecord> records) {
            boolean[] failed = new boolean[values.size()];
            for (int i = 0; i < ofRecords.length; i++) {
                failed[ofRecords[i]] = failed[ofRecords[i]] || records.get(i).failed();
            }
            return IntStream.range(0, failed.length)
                    .filter(value -> !failed[value])
                    .mapToObj(this::label)
                    .toList();
        }

        @Override
        public Optional<String> objection(NumberOrText value) {
            return indexOf(value) < 0
                    ? Optional.of("No record has this value of the covariate " + Words.quote(name) + ". Its values are "
                            + Words.list(values) + ".")
                    : Optional.empty();
        }

        @Override
        public double[] entries(NumberOrText value) {
            int index = indexOf(value);
            return IntStream.range(1, values.size())
                    .mapToDouble(each -> each == index ? 1 : 0)
                    .toArray();
        }

        /** A query cannot mark 2 as a text, so a number also finds the value that spells it. */
        private int indexOf(NumberOrText value) {
            String text = value instanceof NumberOrText.Numeric number
                    ? Decimals.spelled(number.value()).toPlainString()
                    : ((NumberOrText.Text) value).value();
            return values.indexOf(new NameMatcher(values).of(text));
        }
    }
}
