package periodica.formats.table;

import periodica.core.Budget;

/** Finds rows that are the same as an earlier one. It keeps a 64-bit hash of each, in a table with open addressing. */
final class RepeatedRows {
    /** Of the FNV-1a hash. */
    private static final long BASIS = 0xcbf29ce484222325L;

    private static final long PRIME = 0x100000001b3L;

    private final int[] places;
    private final long[] slots;

    /** Compares the rows, of which there are {@code rowCount}, by their cells at some places. */
    RepeatedRows(int[] places, int rowCount) {
        int size = 4 * Integer.highestOneBit(Math.max(1, rowCount));
        Budget.need((long) Long.BYTES * size);
        this.places = places;
        this.slots = new long[size];
    }

    static long hash(Row row, int[] places) {
        long hash = BASIS;
        for (int place : places) {
            String text = row.cell(place).text();
            for (int i = 0; i < text.length(); i++) {
                hash = (hash ^ text.charAt(i)) * PRIME;
            }
            hash = (hash ^ '\n') * PRIME;
        }
        return hash;
    }

    boolean isRepeated(Row row) {
        long hash = hash(row, places);
        for (int slot = Long.hashCode(hash); ; slot++) {
            int index = slot & (slots.length - 1);
            if (slots[index] == 0 || slots[index] == hash) {
                boolean seen = slots[index] != 0;
                slots[index] = hash;
                return seen;
            }
        }
    }
}
