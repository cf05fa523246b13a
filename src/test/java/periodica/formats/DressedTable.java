package periodica.formats;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A clean table, which is then given the habits of real files at random. All of its data are synthetic. */
final class DressedTable {
    private final Random random;
    private final int size;
    private final List<DressedColumn> columns = new ArrayList<>();

    /** A refusal or a warning that holds one of these excuses a result other than the clean one. */
    private final List<String> excuses = new ArrayList<>();

    /**
     * A column.
     *
     * @param group its header's upper row
     * @param numbers what its cells add up as; null for text
     */
    private record DressedColumn(
            String group, String header, String unit, IntFunction<String> cell, IntToDoubleFunction numbers) {}

    DressedTable(Random random, int size) {
        this.random = random;
        this.size = size;
    }

    List<String> excuses() {
        return excuses;
    }

    boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }

    String any(String options) {
        String[] each = options.split("\\|", -1);
        return each[random.nextInt(each.length)];
    }

    void text(String header, IntFunction<String> cell) {
        columns.add(new DressedColumn("", header, "", cell, null));
    }

    /** The header may be "group>header>unit", to spread over rows. The form has a # for the number. */
    void numbers(String header, String form, IntToDoubleFunction value) {
        String[] rows = header.contains(">") ? header.split(">", -1) : new String[] {"", header, ""};
        columns.add(new DressedColumn(
                rows[0], rows[1], rows[2], i -> form.replace("#", plain(value.applyAsDouble(i))), value));
    }

    void excusedBy(String message) {
        excuses.add(message);
    }

    Upload save() throws IOException {
        Collections.shuffle(columns, random);
        // A group's title stands over the empty cells to its right too, so the groups go last.
        columns.sort(Comparator.comparing(column -> !column.group().isEmpty()));
        List<List<String>> header = header();
        List<List<String>> rows = new ArrayList<>();
        if (oneIn(2)) {
            rows.add(List.of(any("Synthetic report|Fleet data, as of December|Übersicht|Звіт за 2025 рік")));
            rows.add(oneIn(2) ? List.of("Printed:", "2025-12-01") : List.of());
        }
        rows.addAll(header);
        if (oneIn(5)) {
            rows.add(Collections.nCopies(columns.size(), any("-----|===")));
        }
        int cut = 1 + random.nextInt(size - 1);
        for (int i = 0; i < size; i++) {
            if (i == cut) {
                rows.addAll(between(header, cut));
            }
            int row = i;
            rows.add(columns.stream().map(column -> column.cell().apply(row)).toList());
        }
        rows.addAll(below());
        byte[] bytes = oneIn(5) ? workbook(rows) : csv(rows);
        return new Upload(null, bytes, 1 << 20);
    }

    private List<List<String>> header() {
        UnaryOperator<String> spelling = oneIn(4)
                ? text -> text.toUpperCase(Locale.ROOT)
                : oneIn(4) ? text -> " " + text + "\u00A0" : text -> text;
        return Stream.<Function<DressedColumn, String>>of(
                        DressedColumn::group, DressedColumn::header, DressedColumn::unit)
                .map(part -> columns.stream().map(part).map(spelling).toList())
                .filter(row -> row.stream().anyMatch(text -> text.chars().anyMatch(Character::isLetter)))
                .toList();
    }

    private List<List<String>> between(List<List<String>> header, int cut) {
        return switch (random.nextInt(8)) {
            case 0 -> header;
            case 1 -> List.of(List.of());
            case 2 ->
                Stream.concat(Stream.of(List.of("Page 1 of 2"), List.<String>of()), header.stream())
                        .toList();
            case 3 -> List.of(total(any("Subtotal|Zwischensumme|Итого"), cut));
            default -> List.of();
        };
    }

    private List<List<String>> below() {
        List<List<String>> rows = new ArrayList<>();
        if (oneIn(3)) {
            String label = any("Total|TOTAL:|Grand total|Summe|Разом|Всего|Suma||Yhteensä");
            if (label.isEmpty() || label.equals("Yhteensä")) {
                excusedBy("row ");
            }
            rows.add(total(label, size));
        }
        if (oneIn(3)) {
            rows.add(List.of());
            rows.add(List.of(
                    any("* FH are flight hours|Source: the planning office|End of report|Примітка: дані за грудень")));
        }
        if (oneIn(8)) {
            rows.addAll(List.of(List.of(), List.of("Summary"), header().get(0).subList(0, 2), List.of("17", "4")));
        }
        return rows;
    }

    /** The label stands in the first column of text, and the other texts are left empty. */
    private List<String> total(String label, int rows) {
        DressedColumn labelled = columns.stream()
                .filter(column -> column.numbers() == null)
                .findFirst()
                .orElse(null);
        if (labelled == null) {
            excusedBy("row ");
        }
        return columns.stream()
                .map(column -> column.numbers() != null
                        ? plain(IntStream.range(0, rows)
                                .mapToDouble(column.numbers())
                                .sum())
                        : column.equals(labelled) ? label : "")
                .toList();
    }

    private byte[] csv(List<List<String>> rows) {
        String delimiter = any(",|,|;|\t");
        boolean decimalComma = !delimiter.equals(",") && oneIn(2);
        boolean quoted = oneIn(5);
        String text = rows.stream()
                .map(row -> row.stream()
                        .map(cell -> decimalComma ? cell.replaceAll("(?<=\\d)\\.(?=\\d)", ",") : cell)
                        .map(cell -> quoted || cell.contains(delimiter) || cell.contains("\"")
                                ? "\"" + cell.replace("\"", "\"\"") + "\""
                                : cell)
                        .collect(Collectors.joining(delimiter)))
                .collect(Collectors.joining(any("\n|\r\n")));
        return text.getBytes(oneIn(6) ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    }

    private static byte[] workbook(List<List<String>> rows) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", null)) {
            Worksheet sheet = book.newWorksheet("Data");
            for (int r = 0; r < rows.size(); r++) {
                for (int c = 0; c < rows.get(r).size(); c++) {
                    String cell = rows.get(r).get(c);
                    if (cell.matches("\\d+(\\.\\d+)?")) {
                        sheet.value(r, c, new BigDecimal(cell));
                    } else {
                        sheet.value(r, c, cell);
                    }
                }
            }
        }
        return bytes.toByteArray();
    }

    /** Three decimals would be ambiguous, which is a habit of its own. */
    private static String plain(double value) {
        BigDecimal number = new BigDecimal(value, new MathContext(12)).stripTrailingZeros();
        return (number.scale() == 3 ? number.setScale(4) : number).toPlainString();
    }
}
