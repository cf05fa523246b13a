package periodica.formats.table;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The cells of a worksheet that are merged down over several rows, each of which they then speak for. */
final class XlsxMerges {
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})");
    private static final byte[] ELEMENT = "mergeCell".getBytes(StandardCharsets.US_ASCII);

    /** By the row at which they start. */
    private final Map<Integer, List<Merge>> starting = new HashMap<>();

    private record Merge(int column, int lastRow, Cell cell) {}

    /** The list of merges follows the rows, so it takes a pass of its own if there is one. */
    XlsxMerges(XlsxWorkbook book, String part) {
        if (mentionsMerges(book.part(part))) {
            book.walk(part, xml -> {
                if (xml.getLocalName().equals("mergeCell")) {
                    add(RANGE.matcher(XlsxWorkbook.attribute(xml, "ref")));
                }
                return true;
            });
        }
    }

    /** Returns a filter for one pass over the rows, which gives each the merged cells that reach into it. */
    UnaryOperator<Row> filler() {
        Map<Integer, Merge> open = new HashMap<>();
        return row -> {
            open.values().removeIf(merge -> merge.lastRow() < row.number());
            Row filled = row;
            // A row without a number of its own only continues the record above, and must not become its double.
            boolean isRecord = !open.isEmpty() && row.cells().stream().anyMatch(Cell.Numeric.class::isInstance);
            for (Merge merge : open.values()) {
                if (isRecord || !(merge.cell() instanceof Cell.Numeric)) {
                    filled = filled.with(merge.column(), merge.cell());
                }
            }
            for (Merge merge : starting.getOrDefault(row.number(), List.of())) {
                open.put(merge.column(), new Merge(merge.column(), merge.lastRow(), row.cell(merge.column())));
            }
            return filled;
        };
    }

    private void add(Matcher range) {
        if (range.matches() && !range.group(2).equals(range.group(3))) {
            starting.computeIfAbsent(Integer.valueOf(range.group(2)), row -> new ArrayList<>())
                    .add(new Merge(
                            XlsxSheet.columnOf(range.group(1)), Integer.parseInt(range.group(3)), Cell.Typed.EMPTY));
        }
    }

    private static boolean mentionsMerges(byte[] xml) {
        for (int i = xml.length - ELEMENT.length; i >= 0; i--) {
            if (xml[i] == ELEMENT[0] && Arrays.equals(xml, i, i + ELEMENT.length, ELEMENT, 0, ELEMENT.length)) {
                return true;
            }
        }
        return false;
    }
}
