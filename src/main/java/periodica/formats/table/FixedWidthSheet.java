package periodica.formats.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.Fault;
import periodica.formats.Text;
import periodica.formats.Upload;

/** A text whose columns are separated by spaces, as in a printed report. */
record FixedWidthSheet(Text text, TextColumns layout) implements Sheet {
    /** The columns are found from so many first bytes, so that trying costs a large CSV file nothing. */
    private static final int SAMPLE_BYTES = 1 << 15;

    private static final long BYTES_PER_CHARACTER = 50;

    /** A comma is a delimiter only beside padding, since it may also be a decimal mark or part of a remark. */
    private static final Pattern DELIMITER = Pattern.compile("[;|]|, {2}| ,");

    static Optional<Sheet> of(Text text) {
        String start = text.start(SAMPLE_BYTES);
        boolean isCut = text.upload().bytes().length - text.skipped() > SAMPLE_BYTES;
        List<String> lines = (isCut ? start.substring(0, start.lastIndexOf('\n') + 1) : start)
                .replace("\f", "")
                .lines()
                .filter(line -> !Cell.of(line).isEmpty())
                .toList();
        if (2 * lines.stream().filter(DELIMITER.asPredicate()).count() > lines.size()) {
            return Optional.empty();
        }
        return TextColumns.of(lines)
                .filter(layout -> !ArrayUtils.contains(text.upload().bytes(), (byte) '\t'))
                .map(layout -> new FixedWidthSheet(text, layout));
    }

    @Override
    public Upload upload() {
        return text.upload();
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        try (BufferedReader reader = text.reader()) {
            int number = 0;
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                Budget.checkpoint(number++);
                if (line.length() > SAMPLE_BYTES) {
                    Budget.need(BYTES_PER_CHARACTER * line.length());
                }
                Row row = new Row(number, layout.split(StringUtils.remove(line, '\f')));
                if (row.width() > 0 && !layout.fits(row)) {
                    throw upload().invalid(Fault.inRow(
                            number,
                            null,
                            "The cells are separated by spaces, but this row does not have as many words as the"
                                    + " rows above it. Separate the cells with semicolons or tabs."));
                }
                if (row.width() > 0 && !visitor.test(row)) {
                    return;
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public FileReading describe(
            @Nullable String decimalMark,
            @Nullable Integer headerRow,
            Map<String, String> columns,
            List<String> ignored,
            int rows) {
        return new FileReading(
                "text", text.charset().name(), " ", null, decimalMark, headerRow, columns, ignored, rows);
    }

    @Override
    public boolean impliesDecimalPoint() {
        return false;
    }

    @Override
    public @Nullable String name() {
        return null;
    }
}
