package periodica.numerics;

import java.util.Arrays;

/** A growing list of doubles without boxing. */
public final class DoubleList {
    private double[] items = new double[4];
    private int size;

    public void add(double item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    public double get(int index) {
        return items[index];
    }

    public int size() {
        return size;
    }

    public double[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
