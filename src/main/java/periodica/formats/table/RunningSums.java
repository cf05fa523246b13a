package periodica.formats.table;

import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sums of the columns of numbers, by which a row of totals is known. */
final class RunningSums {
    /** A total may be rounded. */
    private static final double TOLERANCE = 1e-4;

    private static final int LONGEST_AMBIGUOUS = "999.999".length();

    /** Each column with a decimal point and then with a comma, since it is not yet known what its 1.200 is. */
    private final Sum[] sums;

    private final CellWords words;

    private static final class Sum {
        private final int place;

        private double value = Double.NaN;
        private double largest;
        private double all;
        private int inAll;
        private double section;
        private int inSection;

        Sum(int place) {
            this.place = place;
        }

        boolean isTotal(int fewestRows) {
            return (inAll >= fewestRows && isNear(all)) || (inSection >= fewestRows && isNear(section));
        }

        private boolean isNear(double sum) {
            return Math.abs(value - sum) <= TOLERANCE * sum;
        }
    }

    RunningSums(int[] places, CellWords words) {
        this.words = words;
        this.sums = IntStream.of(places)
                .boxed()
                .flatMap(place -> Stream.of(new Sum(place), new Sum(place)))
                .toArray(Sum[]::new);
    }

    /** Turns to a row, and returns whether it has a number in any of the columns. */
    boolean meet(Row row) {
        boolean any = false;
        for (int i = 0; i < sums.length; i += 2) {
            Cell cell = row.cell(sums[i].place);
            String digits = words.digits(cell);
            sums[i].value =
                    cell instanceof Cell.Numeric number ? number.value() : Numbers.estimate(digits, DecimalMark.POINT);
            boolean twoWays = !digits.isEmpty() && digits.length() <= LONGEST_AMBIGUOUS;
            sums[i + 1].value = twoWays ? Numbers.estimate(digits, DecimalMark.COMMA) : sums[i].value;
            any |= !Double.isNaN(sums[i].value);
        }
        return any;
    }

    /**
     * Returns whether the row's largest number is the sum of so many rows or more: of all, or of those since the last total.
     * Small numbers, such as counts, add up by chance too often.
     */
    boolean isTotal(int fewestRows) {
        int largest = 0;
        for (int i = 2; i < sums.length; i += 2) {
            largest = sums[i].value > sums[largest].value || Double.isNaN(sums[largest].value) ? i : largest;
        }
        return sums.length > 0 && (sums[largest].isTotal(fewestRows) || sums[largest + 1].isTotal(fewestRows));
    }

    /** Returns whether each number of the row is larger than all of the several above it, as those of a total are. */
    boolean isLargest() {
        for (Sum sum : sums) {
            if (sum.value > 0 && (sum.inAll < 2 || sum.value <= sum.largest)) {
                return false;
            }
        }
        return true;
    }

    /** Adds the row. */
    void add() {
        for (Sum sum : sums) {
            if (sum.value > 0) {
                sum.largest = Math.max(sum.largest, sum.value);
                sum.all += sum.value;
                sum.inAll++;
                sum.section += sum.value;
                sum.inSection++;
            }
        }
    }

    /** Starts the rows of the next subtotal. */
    void endSection() {
        for (Sum sum : sums) {
            sum.section = 0;
            sum.inSection = 0;
        }
    }
}
