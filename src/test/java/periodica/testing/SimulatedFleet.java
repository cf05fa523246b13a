package periodica.testing;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;

/**
 * A synthetic fleet whose truth is known. Each aircraft flies 8 hours a day, in flights of 4 hours, and has one unit of
 * each part. The records start in 2022.
 */
public final class SimulatedFleet {
    public static final double HOURS_PER_DAY = 8;
    private static final double HOURS_PER_CYCLE = 4;
    private static final LocalDate START = LocalDate.of(2022, 1, 1);

    private final int aircraft;
    private final int years;
    private final List<Map<String, Object>> removals = new ArrayList<>();
    private final List<Map<String, Object>> parts = new ArrayList<>();

    public SimulatedFleet(int aircraft, int years) {
        this.aircraft = aircraft;
        this.years = years;
    }

    /**
     * Adds a part whose lives in hours follow a law.
     *
     * @param yearsBefore the age of the aircraft when the records start
     * @param testDays a failure is found on the next multiple of so many days, which is 1 for an evident one
     * @param fields of each removal, such as its status
     */
    public SimulatedFleet with(
            String part, Fleets law, int yearsBefore, int testDays, Map<String, String> fields, Random random) {
        parts.add(Map.of("name", part, "quantity", 1));
        long end = ChronoUnit.DAYS.between(START, START.plusYears(years));
        for (int plane = 0; plane < aircraft; plane++) {
            long day = -365L * yearsBefore;
            while (day <= end) {
                day += testDays * (long) Math.ceil(law.life().applyAsDouble(random) / HOURS_PER_DAY / testDays);
                if (day > 0 && day <= end) {
                    Map<String, Object> removal = new HashMap<>(fields);
                    removal.putAll(
                            Map.of("date", START.plusDays(day - 1).toString(), "aircraft", "A" + plane, "part", part));
                    removals.add(removal);
                }
            }
        }
        return this;
    }

    /** Forgets some removals, as an incomplete list does. */
    public SimulatedFleet without(Predicate<Map<String, Object>> lost) {
        removals.removeIf(lost);
        return this;
    }

    public int removals() {
        return removals.size();
    }

    /** Returns the three lists of a request. */
    public Map<String, Object> lists() {
        List<Map<String, Object>> utilisation = new ArrayList<>();
        for (int plane = 0; plane < aircraft; plane++) {
            for (int months = 0; months < 12 * years; months++) {
                YearMonth month = YearMonth.from(START).plusMonths(months);
                double hours = HOURS_PER_DAY * month.lengthOfMonth();
                utilisation.add(Map.of(
                        "aircraft",
                        "A" + plane,
                        "month",
                        month.toString(),
                        "hours",
                        hours,
                        "cycles",
                        hours / HOURS_PER_CYCLE));
            }
        }
        return Map.of("removals", removals, "utilisation", utilisation, "parts", parts);
    }
}
