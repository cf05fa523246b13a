package periodica.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import periodica.core.Internal;
import periodica.formats.Upload;

/** One way to see a file as rows: a worksheet, a web page, or a text split in one way. It can be read many times. */
public sealed interface Sheet permits CsvSheet, FixedWidthSheet, StoredSheet, XlsxSheet {
    /** A header is looked for among this many rows that are not empty. */
    int HEAD_ROWS = 40;

    static List<Sheet> candidates(Upload upload, TableOptions options) {
        return new TableFile(upload, options).candidates();
    }

    Upload upload();

    /** Passes each row that is not empty to the visitor, until that returns false. */
    void scan(Predicate<Row> visitor);

    FileReading describe(
            @Nullable String decimalMark,
            @Nullable Integer headerRow,
            Map<String, String> columns,
            List<String> ignored,
            int rows);

    /** Returns whether 1.200 can only be a decimal fraction, unless other numbers show otherwise. */
    boolean impliesDecimalPoint();

    /** Returns the worksheet's name; null for a text file or a web page. */
    @Nullable
    String name();

    /** Returns false for a worksheet that its workbook hides. */
    @Internal
    default boolean isVisible() {
        return true;
    }

    default List<Row> head() {
        List<Row> head = new ArrayList<>();
        scan(row -> head.add(row) && head.size() < HEAD_ROWS);
        return head;
    }
}
