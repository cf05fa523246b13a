package periodica.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import periodica.core.Budget;
import periodica.formats.table.Cell;
import periodica.formats.table.Sheet;
import periodica.formats.table.TableFile;
import periodica.formats.table.TableOptions;

/** Opens files as sheets, and spells their cells so that a test sees the kind of each. */
public final class Sheets {
    private Sheets() {}

    public static byte[] resource(String name) {
        try (InputStream in = Sheets.class.getResourceAsStream("/formats/" + name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static byte[] ods(byte[] content) {
        try {
            return WorkbookTest.zip(Map.of("mimetype", "", "content.xml", new String(content, StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<Sheet> of(byte[] file) {
        return Budget.within(null, () -> new TableFile(new Upload(null, file, 1 << 20), TableOptions.NONE).sheets());
    }

    static List<String> rows(byte[] file) {
        return rows(of(file).get(0));
    }

    static List<String> rows(Sheet sheet) {
        List<String> rows = new ArrayList<>();
        return Budget.within(null, () -> {
            sheet.scan(row -> rows.add(row.number()
                    + (row.hidden() ? " hidden: " : ": ")
                    + row.cells().stream().map(Sheets::spelt).collect(Collectors.joining("|"))));
            return rows;
        });
    }

    /** A number has its unit, a text is in quotes, and what is neither is in brackets. */
    private static String spelt(Cell cell) {
        if (cell instanceof Cell.Numeric number) {
            return (number.text() + " " + number.unit()).strip();
        }
        return cell.isEmpty() ? "" : cell instanceof Cell.Typed ? "'" + cell.text() + "'" : "[" + cell.text() + "]";
    }
}
