package periodica.estimation.regression;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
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

    /** Takes the covariate at an index of the records. It must be a number in all of them, or a text in all of them. */
    static Covariate of(String name, int index, List<LifeRecord> records) {
        return records.get(0).covariates().get(index) instanceof NumberOrText.Numeric
                ? Quantity.of(name, index, records)
                : Category.of(name, index, records);
    }

    /**
     * A number. Its column is standardised, so that the coefficient is of order 1 in any unit.
     *
     * @param deviation the standard deviation of the values
     */
    record Quantity(String name, double[] column, DoubleSummaryStatistics values, double deviation)
            implements Covariate {
        static Quantity of(String name, int index, List<LifeRecord> records) {
            double[] column = new double[records.size()];
            Arrays.setAll(
                    column,
                    i -> ((NumberOrText.Numeric) records.get(i).covariates().get(index)).value());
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
        static Category of(String name, int index, List<LifeRecord> records) {
            NameMatcher spellings = new NameMatcher(List.of());
            Map<String, Integer> seen = new HashMap<>();
            int[] ofRecords = new int[records.size()];
            Arrays.setAll(
                    ofRecords,
                    i -> seen.computeIfAbsent(
                            spellings.of(((NumberOrText.Text)
                                            records.get(i).covariates().get(index))
                                    .value()),
                            first -> seen.size()));
            List<String> values =
                    seen.keySet().stream().sorted(String.CASE_INSENSITIVE_ORDER).toList();
            int[] ranks = new int[values.size()];
            IntStream.range(0, ranks.length).forEach(rank -> ranks[seen.getOrDefault(values.get(rank), 0)] = rank);
            Arrays.setAll(ofRecords, i -> ranks[ofRecords[i]]);
            return new Category(
                    name, values, ofRecords, spellings.warning("values of the covariate " + Words.quote(name)));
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
                failed[ofRecords[i]] |= records.get(i).failed();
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
