package periodica.formats.table;

import java.util.List;

/** A row that is not empty, with its number in the file, counted from 1. */
public record Row(int number, List<Cell> cells) {
    public Cell cell(int index) {
        return index >= 0 && index < cells.size() ? cells.get(index) : Cell.Typed.EMPTY;
    }

    /** Returns the number of cells up to the last that is not empty. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }
}
