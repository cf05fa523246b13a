package periodica.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import periodica.core.Fault;
import periodica.formats.Text;
import periodica.formats.Upload;

/** One way to see a file as rows: a worksheet, or a text split at one delimiter. It can be read again and again. */
public sealed interface Sheet permits CsvSheet, XlsxSheet {
    /** A header is looked for among this many rows that are not empty. */
    int HEAD_ROWS = 40;

    static List<Sheet> candidates(Upload upload, TableOptions options) {
        if (upload.startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
            throw upload.invalid(Fault.ofFile(
                    "This is an old .xls file, or one with a password. Save it as plain .xlsx or as CSV."));
        }
        if (upload.startsWith('P', 'K', 3, 4)) {
            return XlsxSheet.all(upload, options.sheet());
        }
        return CsvSheet.all(Text.of(upload, options.encoding()));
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

    /** Returns the worksheet's name; null for a text file. */
    @Nullable
    String name();

    default List<Row> head() {
        List<Row> head = new ArrayList<>();
        scan(row -> head.add(row) && head.size() < HEAD_ROWS);
        return head;
    }
}
