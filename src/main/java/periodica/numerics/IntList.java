package periodica.numerics;

import java.util.Arrays;
import periodica.core.Internal;

/** A growing list of ints without boxing. */
public final class IntList {
    private int[] items;
    private int size;

    public IntList() {
        this(4);
    }

    @Internal
    public IntList(int expectedSize) {
        items = new int[Math.max(1, expectedSize)];
    }

    public void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    public int get(int index) {
        return items[index];
    }

    @Internal
    public void clear() {
        size = 0;
    }

    public int removeLast() {
        return items[--size];
    }

    public int size() {
        return size;
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
