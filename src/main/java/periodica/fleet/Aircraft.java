package periodica.fleet;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import periodica.fleet.log.Clock;
import periodica.fleet.log.UtilisationEntry;

/** What one aircraft flew, from its first month to its last. A month's use is spread evenly over its days. */
final class Aircraft {
    private final String name;
    private final List<UtilisationEntry> entries;
    private final YearMonth first;
    private final BitSet listed = new BitSet();
    private final Use hours;
    private final Use cycles;
    private final boolean hasCycles;

    /** The use in each month, and in all before it. */
    private record Use(double[] monthly, double[] before, double busiest) {
        static Use of(double[] monthly) {
            double[] before = new double[monthly.length];
            for (int m = 1; m < before.length; m++) {
                before[m] = before[m - 1] + monthly[m - 1];
            }
            return new Use(monthly, before, Arrays.stream(monthly).max().orElseThrow());
        }
    }

    /** Takes at least one entry, in the order of their months. */
    Aircraft(String name, List<UtilisationEntry> entries) {
        this.name = name;
        this.entries = entries;
        this.first = entries.get(0).month();
        double[] monthlyHours = new double[indexOf(last()) + 1];
        double[] monthlyCycles = new double[monthlyHours.length];
        for (UtilisationEntry entry : entries) {
            int m = indexOf(entry.month());
            listed.set(m);
            monthlyHours[m] += entry.hours();
            monthlyCycles[m] += Objects.requireNonNullElse(entry.cycles(), 0.0);
        }
        this.hours = Use.of(monthlyHours);
        this.cycles = Use.of(monthlyCycles);
        this.hasCycles = entries.stream().allMatch(entry -> entry.cycles() != null);
    }

    /** Returns how many months one lies after another. */
    static int monthsBetween(YearMonth from, YearMonth to) {
        return (int) ChronoUnit.MONTHS.between(from, to);
    }

    String name() {
        return name;
    }

    List<UtilisationEntry> entries() {
        return entries;
    }

    YearMonth first() {
        return first;
    }

    YearMonth last() {
        return entries.get(entries.size() - 1).month();
    }

    /** Returns the day at whose end its records start. */
    LocalDate eve() {
        return first.atDay(1).minusDays(1);
    }

    boolean hasUtilisation(YearMonth month) {
        return !month.isBefore(first) && listed.get(indexOf(month));
    }

    /** Returns its hours in each of some months, which start no later than its own. */
    double[] hoursIn(YearMonth start, int months) {
        double[] inEach = new double[months];
        int offset = monthsBetween(start, first);
        for (int m = 0; m < hours.monthly().length && offset + m < months; m++) {
            inEach[offset + m] = hours.monthly()[m];
        }
        return inEach;
    }

    /** Returns its use from the start of its records to the end of a day within them. */
    double reading(LocalDate day, Clock clock) {
        if (clock == Clock.DAYS || day.equals(eve())) {
            return (double) ChronoUnit.DAYS.between(eve(), day);
        }
        int m = indexOf(YearMonth.from(day));
        return use(clock).before()[m] + use(clock).monthly()[m] * ((double) day.getDayOfMonth() / day.lengthOfMonth());
    }

    double total(Clock clock) {
        return reading(last().atEndOfMonth(), clock);
    }

    /** Returns whether every month has its cycles. */
    boolean hasCycles() {
        return hasCycles;
    }

    /** Returns its cycles per hour from the end of one day to that of another; null if it flew none, or they are not known. */
    @Nullable
    Double cyclesPerHour(LocalDate from, LocalDate to) {
        if (!hasCycles) {
            return null;
        }
        double flown = reading(to, Clock.HOURS) - reading(from, Clock.HOURS);
        double flights = reading(to, Clock.CYCLES) - reading(from, Clock.CYCLES);
        return flown > 0 && flights > 0 ? flights / flown : null;
    }

    /** Returns how far the use between two days may well be off, since a month is not really flown evenly. */
    double slack(Clock clock) {
        return clock == Clock.DAYS ? 1 : use(clock).busiest() / 2;
    }

    private Use use(Clock clock) {
        return clock == Clock.CYCLES ? cycles : hours;
    }

    private int indexOf(YearMonth month) {
        return monthsBetween(first, month);
    }
}
