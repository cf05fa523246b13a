package periodica.numerics;

import java.util.Arrays;
import periodica.core.Internal;

/** A growing list of doubles without boxing. */
public final class DoubleList {
    private double[] items;
    private int size;

    public DoubleList() {
        this(4);
    }

    @Internal
    public DoubleList(int expectedSize) {
        items = new double[Math.max(1, expectedSize)];
    }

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
