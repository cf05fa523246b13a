package periodica.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import periodica.core.Budget;
import periodica.core.Fault;
import periodica.core.Faults;
import periodica.core.InvalidInputException;
import periodica.core.Warning;
import periodica.core.Words;
import periodica.formats.graph.GraphFile;
import periodica.formats.programme.ProgrammeTables;
import periodica.formats.programme.TaskTable;
import periodica.formats.programme.TaskTableOptions;
import periodica.formats.records.CovariateOptions;
import periodica.formats.records.RemovalList;
import periodica.formats.records.RemovalListOptions;
import periodica.formats.table.Cell;
import periodica.formats.table.FieldTable;
import periodica.formats.table.Row;
import periodica.formats.table.Sheet;
import periodica.formats.table.TableFile;
import periodica.formats.table.TableOptions;

/**
 * However a table is dressed, it gives the clean result. Only where a habit leaves a true doubt may it give a message
 * instead, and that must name the habit.
 */
@Tag("slow")
class DressedTablesTest {
    private static final int ROUNDS = Integer.getInteger("dressed.rounds", 400);
    private static final int SIZE = 7;
    private static final RemovalListOptions NO_OPTIONS =
            new RemovalListOptions(null, null, null, null, null, null, null, null, null, null, null);

    private static void assertCleanOrExcused(
            BiConsumer<DressedTable, List<String>> dress, BiFunction<TableFile, List<String>, List<Warning>> read)
            throws IOException {
        int clean = 0;
        List<String> wrong = new ArrayList<>();
        for (int seed = 0; seed < ROUNDS; seed++) {
            DressedTable table = new DressedTable(new Random(new Random(seed).nextLong()), SIZE);
            List<String> expected = new ArrayList<>();
            dress.accept(table, expected);
            Upload file = table.save();
            List<String> found = new ArrayList<>();
            String messages;
            try {
                messages = Budget.within(null, () -> read.apply(new TableFile(file, TableOptions.NONE), found))
                        .toString();
            } catch (InvalidInputException refusal) {
                messages =
                        refusal.faults().stream().map(Fault::describe).toList().toString();
                found.clear();
            }
            if (found.equals(expected)) {
                clean++;
            } else if (table.excuses().stream().noneMatch(messages::contains)) {
                wrong.add("Seed %d gave %s%nfor %s,%nwith %s:%n%s%n"
                        .formatted(seed, found, expected, messages, rowsOf(file)));
            }
        }
        assertThat(wrong.stream().limit(5)).as("%d are wrong", wrong.size()).isEmpty();
        assertThat(clean).isGreaterThan(ROUNDS * 3 / 4);
    }

    private static double[] draw(DressedTable table, String digits) {
        return IntStream.range(0, SIZE)
                .mapToDouble(i -> Double.parseDouble(
                        table.any("1|2|3|5|8|13|21") + table.any("07|19|33|58|71|94") + table.any(digits)))
                .toArray();
    }

    private static String record(double time, boolean failed, long count) {
        return Words.number(time) + (failed ? "F" : "S") + count;
    }

    @Test
    void aRemovalList() throws IOException {
        assertCleanOrExcused(
                (table, expected) -> {
                    double[] ages = draw(table, "|.5|.25|.75");
                    List<Boolean> failed = IntStream.range(0, SIZE)
                            .mapToObj(i -> i == 1 || (i != 4 && table.oneIn(2)))
                            .toList();
                    boolean grouped = table.oneIn(3);
                    IntUnaryOperator count = i -> grouped && !failed.get(i) ? 3 + 7 * i : 1;
                    IntStream.range(0, SIZE)
                            .forEach(i -> expected.add(record(ages[i], failed.get(i), count.applyAsInt(i))));
                    dressAges(table, ages);
                    dressStatus(table, failed);
                    if (grouped) {
                        String header =
                                table.any("Qty|n|weights|Anzahl|Кількість|Number in State|No. of units|Number|Ilość");
                        table.numbers(header, "#", count::applyAsInt);
                        if (header.equals("Ilość")) {
                            table.excusedBy("unusedColumn");
                        }
                    } else if (!table.oneIn(4)) {
                        table.text(table.any("S/N|Serial no.|Зав. №|Seriennummer"), i -> "SN-" + (410 + i));
                    }
                    dressBystanders(table);
                },
                (file, found) -> RemovalList.read(
                                file,
                                NO_OPTIONS,
                                new CovariateOptions(null, null),
                                false,
                                rows -> {},
                                (part, record) -> found.add(record(record.time(), record.failed(), record.count())))
                        .warnings());
    }

    private static void dressAges(DressedTable table, double[] ages) {
        String header = table.any(
                "TSI|TSO (h)|Hours since installation|Component hours|Напрацювання, год|Наработка (ч)|Betriebsstunden|Heures de vol|Horas|Time since>installation>|>TSI>FH");
        switch (table.any("plain|plain|unit|clock|dot|thousands|readings")) {
            case "unit" -> table.numbers(header, table.any("# FH|#h|# hrs"), i -> ages[i]);
            case "clock" ->
                table.text(header.replace('>', ' '), i -> "%d:%02d".formatted((int) ages[i], (int) (ages[i] % 1 * 60)));
            case "dot" -> table.numbers("TSI (hh.mm)", "#", i -> Math.floor(ages[i]) + ages[i] % 1 * 0.6);
            case "thousands" -> table.numbers(table.any("TSI (1000 FH)|TSI, thousand hours"), "#", i -> ages[i] / 1000);
            case "readings" -> {
                table.numbers("A/C hours at installation", "#", i -> 20_000.1 + 977 * i);
                table.numbers("A/C hours at removal", "#", i -> 20_000.1 + 977 * i + ages[i]);
                return;
            }
            default -> table.numbers(header, "#", i -> ages[i]);
        }
        if (table.oneIn(3)) {
            table.numbers(
                    table.any("FH (aircraft)|A/C TSN|Aircraft>Hours>|Cycles|Days on wing|Hours remaining"),
                    "#",
                    i -> 31_000 + 613 * i);
        }
    }

    private static void dressStatus(DressedTable table, List<Boolean> failed) {
        String[] words = table.any(
                        "Removal type;U/S;SCHED|Reason for removal;Unscheduled;Scheduled|Status;F;S|Censor;F;C|Failed;T;F|Failed;1;0|Censored;no;yes"
                                + "|Unscheduled;X;|Event (0=failure 1=suspension);0;1|Ausbaugrund;ungeplant;geplant|Стан;несправний;справний|Motif;Panne;En service"
                                + "|Estado;Falla;Suspensión|Powód;Failed;On wing")
                .split(";", -1);
        boolean dittos = !words[2].isEmpty() && table.oneIn(6);
        table.text(
                words[0],
                i -> dittos && i > 0 && failed.get(i).equals(failed.get(i - 1)) ? "\"" : words[failed.get(i) ? 1 : 2]);
        if (!words[0].equals("Powód") && table.oneIn(12)) {
            table.text("Current status", i -> i % 3 == 0 ? "Unserviceable" : "Installed");
            table.excusedBy("Current status".toUpperCase(Locale.ROOT));
            table.excusedBy("Current status");
        }
    }

    private static void dressBystanders(DressedTable table) {
        if (table.oneIn(4)) {
            table.text("Date", i -> "2025-03-1" + i);
            table.text("Time", i -> (8 + i) + ":35");
        }
        if (table.oneIn(4)) {
            table.text(
                    table.any("Remarks|Bemerkung"),
                    i -> i % 3 == 0 ? "leaks, noisy" : i == 2 ? "see the shop's report" : "");
        }
        if (table.oneIn(5)) {
            table.numbers(table.any("QPA|Qty (per A/C)|Qty in stock"), "#", i -> 2);
        }
        if (table.oneIn(5)) {
            table.text("Last inspection", i -> i % 2 == 0 ? "-" : "N/A");
        }
    }

    @Test
    void aTableOfArcs() throws IOException {
        List<String> states = List.of("Good", "Average", "Poor", "Partial failure", "Total failure");
        assertCleanOrExcused(
                (table, expected) -> {
                    double[] perThousand = draw(table, "|.5");
                    IntFunction<String> from = i -> states.get(i % 4);
                    IntFunction<String> to = i -> states.get(i < 4 ? i + 1 : 4);
                    IntStream.range(0, SIZE)
                            .forEach(i ->
                                    expected.add(from.apply(i) + to.apply(i) + Words.number(perThousand[i] / 1000)));
                    String[] ends = table.any("From;To|Source state;Target state|Von;Nach|Зі стану;У стан|Desde;Hacia")
                            .split(";", -1);
                    table.text(ends[0], from);
                    table.text(ends[1], to);
                    String[] rate = table.any(
                                    "Rate;1|λ, 1/h;1|Rate (per 1000 FH);1e3|>Rate>per 1000 h;1e3|Интенсивность на 1000 ч;1e3|Rate (×10⁻⁶/h);1e6|Rate (FIT);1e9")
                            .split(";", -1);
                    table.numbers(rate[0], "#", i -> perThousand[i] / 1000 * Double.parseDouble(rate[1]));
                },
                (file, found) -> {
                    GraphFile read = GraphFile.read(file, null, (size, arcs) -> {});
                    List<String> names = read.graph().states();
                    read.graph()
                            .transitions()
                            .forEach(arc -> found.add(names.get(arc.from())
                                    + names.get(arc.to())
                                    + Words.number(arc.rate().value())));
                    return read.warnings();
                });
    }

    @Test
    void aTableOfTasks() throws IOException {
        List<String> names = List.of(
                "Drain sumps",
                "Total flush",
                "Source selector",
                "Note the levels",
                "Check valves",
                "Page holder",
                "Sum of leaks");
        assertCleanOrExcused(
                (table, expected) -> {
                    double[] costs = draw(table, "|.5");
                    double[] limits = draw(table, "0|3|7");
                    int clocks = table.oneIn(3) ? (table.oneIn(2) ? 1 : 2) : 0;
                    IntStream.range(0, SIZE)
                            .forEach(i -> expected.add("{name=%s, cost=%s, %s}"
                                    .formatted(
                                            names.get(i),
                                            costs[i],
                                            List.of(
                                                            "maxInterval=" + limits[i],
                                                            "maxDays=730.0",
                                                            "maxInterval=750.0, maxCycles=" + (300.0 + i))
                                                    .get(clocks))));
                    table.text(table.any("Task|name|Aufgabe|Tâche"), names::get);
                    boolean thousands = table.oneIn(4);
                    table.numbers(
                            thousands ? "Cost (k$)" : table.any("Cost|Kosten|Вартість"),
                            thousands ? "#" : table.any("#|$#|# €|EUR #"),
                            i -> costs[i] / (thousands ? 1000 : 1));
                    if (clocks == 1) {
                        table.numbers(table.any("Max interval (months)|>Max interval>months"), "#", i -> 24);
                    } else if (clocks == 2) {
                        String between = table.any(" / |/| or ");
                        table.text(table.any("Interval|Limit|Intervall"), i -> "750 FH" + between + (300 + i) + " FC");
                    } else {
                        table.numbers(
                                table.any("maxInterval|Max interval (FH)|>Life limit>hours|Ресурс, год"),
                                table.any("#|# FH"),
                                i -> limits[i]);
                    }
                    if (table.oneIn(4)) {
                        table.text("Failure cost", i -> table.any("-|n/a|"));
                    }
                },
                (file, found) -> {
                    Faults faults = new Faults();
                    FieldTable table = new TaskTable(file, new TaskTableOptions(null, null, null, null, null))
                            .readWithLimits(ProgrammeTables.TASKS, Map.of(), rows -> {}, faults);
                    faults.throwIfAny();
                    table.objects().forEach(task -> found.add(task.toString()));
                    return table.report().warnings();
                });
    }

    private static String rowsOf(Upload file) {
        return Budget.within(
                null,
                () -> Sheet.candidates(file, TableOptions.NONE).stream()
                        .map(Sheet::head)
                        .max(Comparator.comparingInt(
                                rows -> rows.stream().mapToInt(Row::width).sum()))
                        .orElseThrow()
                        .stream()
                        .map(row -> row.number() + " "
                                + row.cells().stream().map(Cell::text).toList())
                        .collect(Collectors.joining("\n")));
    }
}
