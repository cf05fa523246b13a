package periodica.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes small workbooks. */
public final class Workbooks {
    private Workbooks() {}

    /** Takes each sheet's name and then its rows as CSV. A cell such as 2025-01-20 becomes a spreadsheet's date. */
    public static byte[] of(String... sheets) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            for (int s = 0; s < sheets.length; s += 2) {
                Worksheet sheet = book.newWorksheet(sheets[s]);
                List<String> rows = sheets[s + 1].lines().toList();
                for (int r = 0; r < rows.size(); r++) {
                    String[] cells = rows.get(r).split(",");
                    for (int c = 0; c < cells.length; c++) {
                        if (cells[c].matches("\\d{4}-\\d\\d-\\d\\d")) {
                            sheet.value(r, c, LocalDate.parse(cells[c]));
                            sheet.style(r, c).format("dd.mm.yy").set();
                        } else if (cells[c].matches("\\d+(\\.\\d+)?")) {
                            sheet.value(r, c, Double.parseDouble(cells[c]));
                        } else {
                            sheet.value(r, c, cells[c]);
                        }
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
