package periodica.formats.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import periodica.core.Internal;
import periodica.core.Words;

/** A row that is not empty, with its number in the file, counted from 1. */
public record Row(
        int number,
        List<Cell> cells,
        @Internal boolean hidden,
        @Internal Provenance provenance) {
    private static final int LONGEST_BRIEF = 80;

    public Row(int number, List<Cell> cells) {
        this(number, cells, false);
    }

    public Row(int number, List<Cell> cells, boolean hidden) {
        this(number, cells, hidden, Provenance.NONE);
    }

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

    /** Returns the index of the first cell that is not empty. */
    @Internal
    public int margin() {
        int margin = 0;
        while (margin < cells.size() && cells.get(margin).isEmpty()) {
            margin++;
        }
        return margin;
    }

    /** Returns the texts of the cells that are not empty. */
    @Internal
    public List<String> texts() {
        return cells.stream().map(Cell::text).filter(text -> !text.isEmpty()).toList();
    }

    /** Spells the row for a message. */
    String brief() {
        return StringUtils.abbreviate(String.join(" | ", texts()), LONGEST_BRIEF);
    }

    @Internal
    public Row from(Provenance place) {
        return new Row(number, cells, hidden, place);
    }

    /** Names the row for a message. */
    String place() {
        return (provenance.sheet() == null ? "" : "sheet " + Words.quote(provenance.sheet()) + " ") + "row " + number;
    }

    @Internal
    public Row with(int index, Cell cell) {
        List<Cell> changed = new ArrayList<>(cells);
        changed.addAll(Collections.nCopies(Math.max(0, index + 1 - cells.size()), Cell.Typed.EMPTY));
        changed.set(index, cell);
        return with(changed);
    }

    @Internal
    public Row with(List<Cell> others) {
        return new Row(number, others, hidden, provenance);
    }
}
