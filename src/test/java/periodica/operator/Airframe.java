package periodica.operator;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Random;

/**
 * An aircraft of a synthetic operator, with what it flew. A month's flying is spread evenly over its days.
 *
 * @param hoursBefore what it had flown before its first month in the records
 * @param hours for each month from the first on
 */
record Airframe(String name, String type, String base, double hoursBefore, YearMonth first, int[] hours, int[] cycles) {
    /** What the aircraft of one type have in common. */
    record Type(String name, double hoursPerMonth, double hoursPerCycle) {
        Airframe aircraft(
                String registration, String base, double hoursBefore, YearMonth first, YearMonth last, Random random) {
            int[] hours = new int[(int) first.until(last, ChronoUnit.MONTHS) + 1];
            int[] cycles = new int[hours.length];
            for (int m = 0; m < hours.length; m++) {
                hours[m] = (int) Math.round(hoursPerMonth * (0.85 + 0.3 * random.nextDouble()));
                cycles[m] = (int) Math.round(hours[m] / hoursPerCycle);
            }
            return new Airframe(registration, name, base, hoursBefore, first, hours, cycles);
        }
    }

    LocalDate lastDay() {
        return first.plusMonths(hours.length - 1L).atEndOfMonth();
    }

    boolean fliesOn(LocalDate day) {
        return !day.isBefore(first.atDay(1)) && !day.isAfter(lastDay());
    }

    double hoursOn(LocalDate day) {
        return (double) hours[monthOf(day)] / day.lengthOfMonth();
    }

    private int monthOf(LocalDate day) {
        return (int) first.until(YearMonth.from(day), ChronoUnit.MONTHS);
    }
}
