package periodica.operator;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The pilot reports and the interruptions of a synthetic operator. docs/monthly.md says what is planted in them. */
record SimulatedEvents(List<TrueEvent> events) {
    /** The probability that a reported defect is not cured, and is reported again within a week. */
    private static final double RETURNS = 0.15;

    private static final double MEAN_DELAY_MINUTES = 45;

    private static final List<Defect> DEFECTS = List.of(
            new Defect("21-51", 0.8, 0.15, day -> isBetween(day, "2025-07", "2025-09") ? 3.5 : 1),
            new Defect("21-61", 0.5, 0.05, day -> 1),
            new Defect("23-11", 0.5, 0.1, day -> 1),
            new Defect("24-21", 0.4, 0.4, day -> 1),
            new Defect(
                    "25-21",
                    1.5,
                    0.02,
                    day -> Math.pow(
                            1.04, Math.max(0, YearMonth.of(2023, 12).until(YearMonth.from(day), ChronoUnit.MONTHS)))),
            new Defect("27-51", 0.4, 0.5, day -> 1),
            new Defect("29-11", 0.4, 0.5, day -> 1),
            new Defect("32-42", 0.9, 0.45, day -> isBetween(day, "2025-11", "2025-12") ? 3 : 1),
            new Defect("34-41", 0.8, 0.3, day -> 1),
            new Defect("36-11", 0.7, 0.3, day -> 1),
            new Defect("49-11", 0.5, 0.2, day -> 1),
            new Defect("73-21", 0.3, 0.6, day -> 1));

    /** {@code minutes} is 0 unless it is a delay. */
    record TrueEvent(LocalDate day, Airframe aircraft, String kind, String ata, int minutes) {
        boolean isReport() {
            return kind.endsWith("REP");
        }
    }

    /**
     * A kind of defect.
     *
     * @param rate per 1,000 flight hours
     * @param interrupts the probability that a pilot's report of it also interrupts a flight
     * @param factor multiplies the rate on each day
     */
    private record Defect(String ata, double rate, double interrupts, ToDoubleFunction<LocalDate> factor) {}

    static SimulatedEvents of(List<Airframe> fleet, long seed) {
        Random random = new Random(seed);
        List<TrueEvent> events = new ArrayList<>();
        for (Airframe aircraft : fleet) {
            for (LocalDate day = aircraft.first().atDay(1); aircraft.fliesOn(day); day = day.plusDays(1)) {
                for (Defect defect : DEFECTS) {
                    if (random.nextDouble()
                            < defect.rate * defect.factor.applyAsDouble(day) * aircraft.hoursOn(day) / 1000) {
                        addReports(defect, aircraft, day, random, events);
                    }
                }
            }
        }
        events.sort(Comparator.comparing(TrueEvent::day));
        return new SimulatedEvents(events);
    }

    /** Returns the two logs as CSV, by their names. */
    Map<String, String> tables() {
        return Map.of(
                "pireps",
                SimulatedOperator.csv(
                        "Date,Reg,Type,ATA",
                        events.stream()
                                .filter(TrueEvent::isReport)
                                .map(each -> row(each).toList())),
                "delays",
                SimulatedOperator.csv(
                        "Date,Reg,Type,ATA,Delay (hh:mm)",
                        events.stream()
                                .filter(each -> !each.isReport())
                                .map(each -> Stream.concat(
                                                row(each),
                                                Stream.of(
                                                        each.minutes == 0
                                                                ? ""
                                                                : "%d:%02d"
                                                                        .formatted(
                                                                                each.minutes / 60, each.minutes % 60)))
                                        .toList())));
    }

    private static void addReports(
            Defect defect, Airframe aircraft, LocalDate first, Random random, List<TrueEvent> events) {
        for (LocalDate day = first; aircraft.fliesOn(day); day = day.plusDays(1 + random.nextInt(7))) {
            boolean isPirep = random.nextDouble() < 0.85;
            events.add(new TrueEvent(day, aircraft, isPirep ? "PIREP" : "MAREP", defect.ata, 0));
            if (isPirep && random.nextDouble() < defect.interrupts) {
                double draw = random.nextDouble();
                String kind = draw < 0.87
                        ? "Delay"
                        : draw < 0.96 ? "Cancellation" : draw < 0.99 ? "Air turnback" : "Diversion";
                int minutes =
                        kind.equals("Delay") ? 1 + (int) (-MEAN_DELAY_MINUTES * Math.log(1 - random.nextDouble())) : 0;
                events.add(new TrueEvent(day, aircraft, kind, defect.ata, minutes));
            }
            if (random.nextDouble() >= RETURNS) {
                return;
            }
        }
    }

    private static Stream<Object> row(TrueEvent event) {
        return Stream.of(event.day, event.aircraft.name(), event.kind, event.ata);
    }

    private static boolean isBetween(LocalDate day, String from, String to) {
        return !day.isBefore(YearMonth.parse(from).atDay(1))
                && !day.isAfter(YearMonth.parse(to).atEndOfMonth());
    }
}
