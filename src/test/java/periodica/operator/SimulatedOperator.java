package periodica.operator;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import periodica.operator.ComponentHistory.End;
import periodica.operator.ComponentHistory.TrueStay;

/** A synthetic operator whose truth is known, and the tables that it would keep. */
record SimulatedOperator(List<Airframe> aircraft, List<Component> parts, List<TrueStay> stays) {
    /** Each part has its own random numbers, so that adding a part changes no other. */
    static SimulatedOperator of(List<Airframe> aircraft, List<Component> parts, long seed) {
        return new SimulatedOperator(
                aircraft,
                parts,
                parts.stream()
                        .flatMap(part ->
                                ComponentHistory.of(part, aircraft, new Random(31 * seed + part.name.hashCode()))
                                        .stream())
                        .sorted(Comparator.comparing(TrueStay::day))
                        .toList());
    }

    /** Returns its tables as CSV, by their names. {@code age} spells the age of a unit. */
    Map<String, String> tables(Function<TrueStay, String> age) {
        Map<String, String> tables = new LinkedHashMap<>();
        tables.put(
                "removals",
                csv(
                        "Date,Reg,P/N off,S/N off,Pos,Status,Finding,Age (h),Workscope,Shop,P/N on,S/N on",
                        stays.stream()
                                .filter(stay -> stay.end() != End.INSTALLED)
                                .map(stay -> removal(stay, age))));
        tables.put(
                "utilisation",
                csv(
                        "Reg,Month,FH,FC",
                        aircraft.stream()
                                .flatMap(each -> IntStream.range(0, each.hours().length)
                                        .mapToObj(m -> List.of(
                                                each.name(),
                                                each.first().plusMonths(m),
                                                each.hours()[m],
                                                each.cycles()[m])))));
        tables.put(
                "parts",
                csv("P/N,A/C type,Family,ATA,QPA,TAT (days)", parts.stream().flatMap(SimulatedOperator::partRows)));
        tables.put(
                "aircraft",
                csv("Reg,Type,Base", aircraft.stream().map(each -> List.of(each.name(), each.type(), each.base()))));
        tables.put(
                "installed",
                csv(
                        "Reg,P/N,Pos,S/N,Age (h)",
                        stays.stream()
                                .filter(stay -> stay.end() == End.INSTALLED)
                                .sorted(Comparator.comparing(
                                        stay -> stay.aircraft().name()))
                                .map(stay -> List.of(
                                        stay.aircraft().name(),
                                        stay.partNumber(),
                                        stay.position(),
                                        stay.serial(),
                                        age.apply(stay)))));
        return tables;
    }

    /** Returns whether the shop has still to report on a removal when the records end. */
    boolean isPending(TrueStay stay) {
        LocalDate end = aircraft.stream()
                .map(Airframe::lastDay)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        return (stay.end() == End.FAILURE || stay.end() == End.NO_FAULT_FOUND)
                && stay.day().plusDays(stay.part().turnaroundDays).isAfter(end);
    }

    private List<?> removal(TrueStay stay, Function<TrueStay, String> age) {
        boolean pending = isPending(stay);
        String finding =
                stay.end() == End.ROBBERY ? "" : pending ? "pending" : stay.end() == End.FAILURE ? "confirmed" : "NFF";
        return List.of(
                stay.day(),
                stay.aircraft().name(),
                stay.partNumber(),
                stay.serial(),
                stay.position(),
                stay.end() == End.ROBBERY ? "robbery" : "unscheduled",
                finding,
                age.apply(stay),
                pending ? "" : stay.workscope(),
                stay.shop(),
                stay.partOn(),
                stay.serialOn());
    }

    private static Stream<List<?>> partRows(Component part) {
        return Stream.of(false, true)
                .map(part::partNumber)
                .distinct()
                .flatMap(number -> part.quantities.entrySet().stream()
                        .map(type -> List.of(
                                number,
                                type.getKey(),
                                part.isFamily() ? part.name : "",
                                part.chapter,
                                type.getValue(),
                                part.turnaroundDays)));
    }

    static String csv(String header, Stream<? extends List<?>> rows) {
        return rows.map(row -> row.stream().map(String::valueOf).collect(Collectors.joining(",", "", "\n")))
                .collect(Collectors.joining("", header + "\n", ""));
    }
}
