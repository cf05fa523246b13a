package periodica.markov.sparse;

import periodica.markov.graph.Chain;

/**
 * Neighbouring rows of the uniformized matrix that have equally many terms. They are stored the longer way round, by
 * column as a rule, so that every loop is long and has no branch. A result is gathered from its own terms in a fixed
 * order.
 */
final class Rows {
    /** Added to every state at every step: far too little to matter, it keeps slow subnormal numbers away. */
    static final double SUBNORMAL_GUARD = 1e-296;

    /** So many columns are added in one loop, and their arrays still fit the processor's registers. */
    private static final int TOGETHER = 4;

    private final int from;
    private final int count;
    private final boolean byColumn;
    private final double[] stay;
    private final int[][] sources;
    private final double[][] weights;

    /** Takes the rows of {@code states[from]} up to {@code states[to]}, each with {@code count} sources that have a place. */
    Rows(Chain chain, Chain terms, int[] states, int[] place, int from, int to, int count) {
        int rows = to - from;
        this.from = from;
        this.count = count;
        byColumn = rows >= count;
        stay = new double[rows];
        sources = new int[Math.min(rows, count)][Math.max(rows, count)];
        weights = new double[sources.length][Math.max(rows, count)];
        for (int row = 0; row < rows; row++) {
            int state = states[from + row];
            stay[row] = (chain.fastest() - chain.exit()[state]) / chain.fastest();
            for (int arc = terms.start()[state], column = 0; column < count; arc++) {
                int source = place[terms.target()[arc]];
                if (source >= 0) {
                    int line = byColumn ? column : row;
                    int along = byColumn ? row : column;
                    sources[line][along] = source;
                    weights[line][along] = terms.rate()[arc] / chain.fastest();
                    column++;
                }
            }
        }
    }

    /** Returns the number of multiplications in {@link #apply}. */
    long work() {
        return (count + 1L) * stay.length;
    }

    void apply(double[] x, double[] result) {
        if (!byColumn) {
            applyByRow(x, result);
            return;
        }
        switch (count % TOGETHER) {
            case 0 -> beginWithNone(x, result);
            case 1 -> beginWithOne(x, result);
            case 2 -> beginWithTwo(x, result);
            default -> beginWithThree(x, result);
        }
        for (int column = count % TOGETHER; column < count; column += TOGETHER) {
            addFour(column, x, result);
        }
    }

    private void applyByRow(double[] x, double[] result) {
        for (int row = 0; row < stay.length; row++) {
            double sum = kept(row, x);
            for (int k = 0; k < count; k++) {
                sum += term(row, k, x);
            }
            result[from + row] = sum;
        }
    }

    private void beginWithNone(double[] x, double[] result) {
        for (int k = 0; k < stay.length; k++) {
            result[from + k] = kept(k, x);
        }
    }

    private void beginWithOne(double[] x, double[] result) {
        for (int k = 0; k < stay.length; k++) {
            result[from + k] = kept(k, x) + term(0, k, x);
        }
    }

    private void beginWithTwo(double[] x, double[] result) {
        for (int k = 0; k < stay.length; k++) {
            result[from + k] = kept(k, x) + term(0, k, x) + term(1, k, x);
        }
    }

    private void beginWithThree(double[] x, double[] result) {
        for (int k = 0; k < stay.length; k++) {
            result[from + k] = kept(k, x) + term(0, k, x) + term(1, k, x) + term(2, k, x);
        }
    }

    private void addFour(int first, double[] x, double[] result) {
        for (int k = 0; k < stay.length; k++) {
            result[from + k] +=
                    term(first, k, x) + term(first + 1, k, x) + term(first + 2, k, x) + term(first + 3, k, x);
        }
    }

    private double kept(int row, double[] x) {
        return stay[row] * x[from + row] + SUBNORMAL_GUARD;
    }

    private double term(int line, int along, double[] x) {
        return weights[line][along] * x[sources[line][along]];
    }
}
