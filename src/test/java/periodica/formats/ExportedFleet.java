package periodica.formats;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import periodica.testing.Workbooks;

/** A random fleet whose figures are known, and its two tables in the layouts of different maintenance systems. */
final class ExportedFleet {
    private static final List<String> AIRCRAFT = List.of("XX-AAA", "XX-AAB", "XX-AAC");
    private static final List<String> PARTS = List.of("PU-100", "VA-200", "3214-62");
    private static final DateTimeFormatter NAME = DateTimeFormatter.ofPattern("MMM", Locale.ROOT);

    final List<YearMonth> months;
    final List<Removal> removals = new ArrayList<>();
    private final int[][] minutes;
    private final int[][] cycles;

    record Removal(LocalDate date, String aircraft, String part, boolean unscheduled) {
        String status() {
            return unscheduled ? "UNSCH" : "SCH";
        }
    }

    ExportedFleet(Random random) {
        YearMonth first = YearMonth.of(2024, 1 + random.nextInt(10));
        months = Stream.iterate(first, month -> month.plusMonths(1)).limit(14).toList();
        minutes = new int[AIRCRAFT.size()][];
        cycles = new int[AIRCRAFT.size()][];
        Arrays.setAll(
                minutes,
                a -> random.ints(months.size(), 4000, 6000)
                        .map(third -> 3 * third)
                        .toArray());
        Arrays.setAll(cycles, a -> random.ints(months.size(), 90, 160).toArray());
        for (int i = 0; i < 36; i++) {
            LocalDate day = months.get(random.nextInt(months.size())).atDay(1 + i % 28);
            removals.add(new Removal(day, AIRCRAFT.get(i % 3), PARTS.get(i / 3 % 3), random.nextBoolean()));
        }
    }

    double hours() {
        return Stream.of(minutes).flatMapToInt(IntStream::of).sum() / 60.0;
    }

    int cycles() {
        return Stream.of(cycles).flatMapToInt(IntStream::of).sum();
    }

    Map<String, Object> removalTables() {
        Function<Removal, String> whole = r -> row(r.date(), r.aircraft(), r.part(), r.status());
        Function<Removal, String> noPart = r -> row(r.date(), r.aircraft(), r.status());
        Function<Removal, String> noAircraft = r -> row(r.date(), r.part(), r.status());
        Map<String, Object> tables = new LinkedHashMap<>();
        tables.put(
                "part on its first row",
                "P/N,Date,Reg,Type\n"
                        + each(PARTS, part -> part + rows(Removal::part, part, r -> "," + noPart.apply(r))));
        tables.put(
                "labelled bands",
                "Date,Reg,Type\n"
                        + each(
                                PARTS,
                                part -> "Part number: " + part + " Boost pump\n" + rows(Removal::part, part, noPart)));
        tables.put(
                "bands in the column",
                "P/N,Date,Reg,Type\n"
                        + each(PARTS, part -> part + "\n" + rows(Removal::part, part, r -> "," + noPart.apply(r))));
        tables.put(
                "bare bands under a title",
                "Acme Air\nDate,Reg,Type\n" + each(PARTS, part -> part + "\n" + rows(Removal::part, part, noPart)));
        tables.put(
                "a block for each aircraft",
                each(
                        AIRCRAFT,
                        name -> "Aircraft:," + name + "\nDate,P/N,Type\n" + rows(Removal::aircraft, name, noAircraft)
                                + "\n"));
        tables.put(
                "a sheet for each aircraft",
                sheets(AIRCRAFT, name -> "Date,P/N,Type\n" + rows(Removal::aircraft, name, noAircraft)));
        tables.put(
                "a sheet for each part",
                sheets(PARTS, part -> "Acme Air\nDate,Reg,Type\n" + rows(Removal::part, part, noPart)));
        tables.put(
                "a sheet for each year",
                sheets(
                        years(),
                        year -> "Date,Reg,P/N,Type\n" + rows(r -> "" + r.date().getYear(), year, whole)));
        tables.put(
                "installations",
                "R/I,Date,Reg,P/N,Type\n" + each(removals, r -> "R," + whole.apply(r) + "I," + whole.apply(r)));
        tables.put(
                "deleted rows",
                "is_deleted,Date,Reg,P/N,Type\n" + each(removals, r -> "0," + whole.apply(r)) + "1,"
                        + whole.apply(removals.get(0)));
        tables.put("no header", each(removals, whole));
        return tables;
    }

    Map<String, Object> utilisationTables() {
        List<Integer> fleet = List.of(0, 1, 2);
        List<Integer> all = IntStream.range(0, months.size()).boxed().toList();
        BiFunction<Integer, Integer, String> both = (a, m) -> fh(a, m) + "," + cycles[a][m];
        Function<BiFunction<Integer, Integer, String>, String> list =
                cells -> each(fleet, a -> each(all, m -> row(AIRCRAFT.get(a), months.get(m), cells.apply(a, m))));
        Map<String, Object> tables = new LinkedHashMap<>();
        tables.put(
                "hours and minutes",
                "Reg,Month,FLIGHT_HOURS,FLIGHT_MINUTES,FC\n"
                        + list.apply((a, m) -> minutes[a][m] / 60 + "," + minutes[a][m] % 60 + "," + cycles[a][m]));
        tables.put(
                "minutes",
                "Reg,Month,Flight time (min),FC\n" + list.apply((a, m) -> minutes[a][m] + "," + cycles[a][m]));
        tables.put(
                "a template",
                "Reg,Month,FH this month,FC\n" + list.apply(both)
                        + each(
                                AIRCRAFT,
                                name -> row(name, months.get(13).plusMonths(1), 0, 0)
                                        + row(name, months.get(13).plusMonths(2), "", "")));
        tables.put(
                "counters",
                "Reg,Month,TSN,CSN\n"
                        + each(AIRCRAFT, name -> row(name, months.get(0).minusMonths(1), 30000, 9000))
                        + list.apply((a, m) ->
                                (1_800_000 + sum(minutes[a], 0, m)) / 60.0 + "," + (9000 + sum(cycles[a], 0, m))));
        tables.put(
                "opening and closing",
                "Reg,Month,TSN start,TSN end,FC\n"
                        + list.apply((a, m) -> sum(minutes[a], 0, m - 1) / 60.0 + "," + sum(minutes[a], 0, m) / 60.0
                                + "," + cycles[a][m]));
        tables.put(
                "a row for each measure",
                "Reg,Month,Unit,Value\n" + list.apply((a, m) -> "FH," + fh(a, m))
                        + list.apply((a, m) -> "FC," + cycles[a][m]));
        tables.put(
                "a sheet for each aircraft",
                sheets(
                        AIRCRAFT,
                        name -> "Month,FH,FC\n"
                                + each(all, m -> row(months.get(m), both.apply(AIRCRAFT.indexOf(name), m)))));
        tables.put(
                "a sheet for each month",
                sheets(
                        months.stream()
                                .map(month -> NAME.format(month) + " " + month.getYear())
                                .toList(),
                        name -> "Reg,FH,FC\n"
                                + each(
                                        fleet,
                                        a -> row(
                                                AIRCRAFT.get(a),
                                                both.apply(
                                                        a,
                                                        months.indexOf(YearMonth.parse(
                                                                name,
                                                                DateTimeFormatter.ofPattern(
                                                                        "MMM yyyy", Locale.ROOT))))))));
        tables.putAll(grids(fleet, all, both));
        tables.put(
                "year to date",
                "Reg,Month,FH YTD,FC YTD\n"
                        + list.apply(
                                (a, m) -> sum(minutes[a], january(m), m) / 60.0 + "," + sum(cycles[a], january(m), m)));
        return tables;
    }

    private Map<String, Object> grids(
            List<Integer> fleet, List<Integer> all, BiFunction<Integer, Integer, String> both) {
        Function<String, List<Integer>> in = year -> all.stream()
                .filter(m -> year.equals("" + months.get(m).getYear()))
                .toList();
        BiFunction<List<Integer>, BiFunction<Integer, Integer, Object>, String> grid =
                (some, cell) -> each(fleet, a -> AIRCRAFT.get(a) + each(some, m -> "," + cell.apply(a, m)) + "\n");
        String across = each(all, m -> "," + months.get(m)) + "\n";
        Map<String, Object> tables = new LinkedHashMap<>();
        tables.put(
                "two measures under each month",
                "Reg" + each(all, m -> "," + months.get(m) + ",") + ",Total\n" + ",FH,FC".repeat(15) + "\n"
                        + grid.apply(all, both::apply).replace("\n", ",1,2\n"));
        tables.put(
                "two blocks",
                "Flight hours\nReg" + across + grid.apply(all, this::fh) + "\nLandings\nReg" + across
                        + grid.apply(all, (a, m) -> cycles[a][m]));
        tables.put(
                "a block for each year",
                each(
                        years(),
                        year -> "Utilisation " + year + "\nReg"
                                + each(
                                        in.apply(year),
                                        m -> "," + NAME.format(months.get(m)) + " FH," + NAME.format(months.get(m))
                                                + " FC")
                                + "\n" + grid.apply(in.apply(year), both::apply) + "\n"));
        tables.put(
                "aircraft across",
                each(AIRCRAFT, name -> "," + name + ",") + "\nMonth" + ",FH,FC".repeat(3) + "\n"
                        + each(all, m -> months.get(m) + each(fleet, a -> "," + both.apply(a, m)) + "\n"));
        tables.put(
                "aircraft on the first of two rows",
                "Reg," + across
                        + each(
                                fleet,
                                a -> AIRCRAFT.get(a) + ",Hours" + each(all, m -> "," + fh(a, m)) + "\n,Cycles"
                                        + each(all, m -> "," + cycles[a][m]) + "\n"));
        return tables;
    }

    private List<String> years() {
        return months.stream().map(month -> "" + month.getYear()).distinct().toList();
    }

    private int january(int m) {
        return Math.max(0, m + 1 - months.get(m).getMonthValue());
    }

    private String fh(int a, int m) {
        return "%d:%02d".formatted(minutes[a][m] / 60, minutes[a][m] % 60);
    }

    private String rows(Function<Removal, String> key, String value, Function<Removal, String> row) {
        return each(
                removals.stream()
                        .filter(removal -> key.apply(removal).equals(value))
                        .toList(),
                row);
    }

    private static int sum(int[] monthly, int from, int to) {
        return Arrays.stream(monthly, from, to + 1).sum();
    }

    private static byte[] sheets(List<String> names, Function<String, String> rows) {
        return Workbooks.of(names.stream()
                .flatMap(name -> Stream.of(name, rows.apply(name)))
                .toArray(String[]::new));
    }

    private static <T> String each(List<T> items, Function<T, String> text) {
        return items.stream().map(text).collect(Collectors.joining());
    }

    private static String row(Object... cells) {
        return Stream.of(cells).map(String::valueOf).collect(Collectors.joining(",", "", "\n"));
    }
}
