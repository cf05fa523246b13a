package periodica.web.json;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import periodica.core.Budget;
import periodica.core.NotComputableException;
import periodica.core.Warning;
import periodica.core.Words;
import periodica.web.contract.Table;
import periodica.web.contract.Tabular;

/** Writes an answer as a workbook: its table, its warnings and assumptions, any further tables, and its provenance. No cell is a formula. */
@Component
@Order(3)
class XlsxConverter extends TableConverter {
    /** What a spreadsheet program can open. */
    private static final int MAX_ROWS = 1 << 20;

    private static final int MAX_COLUMNS = 1 << 14;
    private static final int LONGEST_TEXT = 32_767;

    private static final int ROWS_PER_FLUSH = 1000;

    /** The characters that XML cannot hold, and an underscore that would be taken for the start of their escape. */
    private static final Pattern ESCAPED =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\p{Cs}\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");

    XlsxConverter() {
        super(MediaType.parseMediaType("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"));
    }

    @Override
    protected void addDefaultHeaders(HttpHeaders headers, Tabular answer, @Nullable MediaType type) throws IOException {
        super.addDefaultHeaders(headers, answer, type);
        headers.set(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=periodica.xlsx");
    }

    @Override
    void write(Tabular answer, OutputStream out) throws IOException {
        List<List<?>> caveats = Stream.concat(
                        Warning.mostSeriousFirst(answer.tableWarnings()).stream()
                                .map(warning ->
                                        Table.row("warning", warning.code(), warning.message(), warning.severity())),
                        answer.assumptions().stream()
                                .map(assumption ->
                                        Table.row("assumption", assumption.code(), assumption.message(), null)))
                .toList();
        Map<String, Table> further = new LinkedHashMap<>(answer.furtherTables());
        Optional.ofNullable(answer.provenance())
                .ifPresent(provenance -> further.put("Provenance", ProvenanceTable.of(provenance)));
        Workbook book = new Workbook(out, "Periodica", null);
        write(answer.table(), book.newWorksheet("Answer"));
        if (!caveats.isEmpty() || !further.isEmpty()) {
            write(Table.of("kind,code,message,severity", caveats, row -> row), book.newWorksheet("Caveats"));
        }
        for (Map.Entry<String, Table> table : further.entrySet()) {
            write(table.getValue(), book.newWorksheet(table.getKey()));
        }
        book.finish();
    }

    private static void write(Table table, Worksheet sheet) throws IOException {
        sheet.freezePane(0, 1);
        Iterator<List<?>> rows =
                Stream.concat(Stream.of(table.header()), table.rows().get()).iterator();
        for (int r = 0; rows.hasNext(); r++) {
            List<?> row = rows.next();
            if (r >= MAX_ROWS || row.size() > MAX_COLUMNS) {
                throw tooLarge(MAX_ROWS + " rows and " + MAX_COLUMNS + " columns");
            }
            for (int c = 0; c < row.size(); c++) {
                write(row.get(c), sheet, r, c);
            }
            if (r % ROWS_PER_FLUSH == ROWS_PER_FLUSH - 1) {
                Budget.checkpoint();
                sheet.flush();
            }
        }
        sheet.finish();
    }

    private static void write(@Nullable Object cell, Worksheet sheet, int row, int column) {
        if (cell instanceof Number number) {
            sheet.value(row, column, number instanceof Double value ? (Number) AnswerWriter.finite(value) : number);
        } else if (cell instanceof Boolean truth) {
            sheet.value(row, column, truth);
        } else if (cell != null) {
            String text = cell instanceof Enum<?> constant ? Words.of(constant) : cell.toString();
            if (text.length() > LONGEST_TEXT) {
                throw tooLarge(LONGEST_TEXT + " characters in a cell");
            }
            sheet.value(
                    row,
                    column,
                    ESCAPED.matcher(text)
                            .replaceAll(found ->
                                    "_x%04X_".formatted((int) found.group().charAt(0))));
        }
    }

    private static NotComputableException tooLarge(String most) {
        return new NotComputableException(
                "A workbook can contain at most " + most + ", and this result has more. Ask for CSV or JSON instead.");
    }
}
