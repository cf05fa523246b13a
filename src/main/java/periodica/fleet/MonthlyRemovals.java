package periodica.fleet;

import org.jspecify.annotations.Nullable;
import periodica.fleet.log.RemovalEntry;
import periodica.numerics.Finite;
import periodica.numerics.Poisson;

/**
 * The removals of a part, a chapter or an aircraft, and the hours behind them, in each month of a report. The rates,
 * the MTBUR and the MTBF follow from their definitions. The number of spares is a Poisson quantile, by Palm's theorem.
 * Source: Crawford, "Palm's Theorem for Nonstationary Processes" (RAND), abstract.
 */
public final class MonthlyRemovals {
    private static final double RATE_HOURS = 1000;

    private final double[] hours;
    private final int quantity;
    private final int start;
    private final boolean hoursKnown;
    private final int[] unscheduled;
    private long scheduled;
    private long convenience;
    private long noFaultFound;
    private long pending;

    /** The sums over some months. {@code hours} are unit hours. */
    public record Span(long unscheduled, double hours) {
        /** Returns the unscheduled removals per 1,000 hours; null without hours. */
        public @Nullable Double rate() {
            return hours == 0 ? null : asRate((double) unscheduled);
        }

        double asRate(double count) {
            return RATE_HOURS * count / hours;
        }
    }

    /** Takes the aircraft hours of each month, the units on an aircraft, and the first month that has records. */
    MonthlyRemovals(double[] hours, int quantity, int start) {
        this(hours, quantity, start, true);
    }

    private MonthlyRemovals(double[] hours, int quantity, int start, boolean hoursKnown) {
        this.hoursKnown = hoursKnown;
        this.hours = hours;
        this.quantity = quantity;
        this.start = start;
        this.unscheduled = new int[hours.length];
    }

    /** For a part number whose share of its family's hours is not known. It has counts, but no rates. */
    static MonthlyRemovals withUnknownHours(int months) {
        return new MonthlyRemovals(new double[months], 1, 0, false);
    }

    MonthlyRemovals withoutRemovals() {
        return new MonthlyRemovals(hours, quantity, start, hoursKnown);
    }

    /** Counts a removal, unless its month comes after the report's last. */
    void add(RemovalEntry removal, int month) {
        if (month >= hours.length) {
            return;
        }
        switch (removal.reason()) {
            case UNSCHEDULED -> unscheduled[month]++;
            case SCHEDULED -> scheduled++;
            case CONVENIENCE -> convenience++;
        }
        noFaultFound += removal.unscheduled() && !removal.isFailure() ? 1 : 0;
        pending += removal.isPending() ? 1 : 0;
    }

    public int months() {
        return hours.length;
    }

    /** Returns how many of the last months have records. An aircraft's may start after the fleet's. */
    int history() {
        return hours.length - start;
    }

    public boolean hoursKnown() {
        return hoursKnown;
    }

    public long scheduled() {
        return scheduled;
    }

    public long convenience() {
        return convenience;
    }

    /** Counts the unscheduled removals that await their shop finding. */
    public long pending() {
        return pending;
    }

    /** Counts only the unscheduled removals. */
    public long noFaultFound() {
        return noFaultFound;
    }

    /** Sums from one month to before another. Months before the first are empty. */
    public Span span(int from, int to) {
        long count = 0;
        double sum = 0;
        for (int m = Math.max(0, from); m < to; m++) {
            count += unscheduled[m];
            sum += hours[m];
        }
        return new Span(count, quantity * sum);
    }

    public Span total() {
        return span(0, months());
    }

    /** Returns the rate of some months that end with this one; null if they start before the records. */
    public @Nullable Double rateUpTo(int month, int length) {
        return month + 1 - length < start
                ? null
                : span(month + 1 - length, month + 1).rate();
    }

    /** Returns the mean time between unscheduled removals; null for none. */
    public @Nullable Double mtbur() {
        return hoursPerRemoval(0);
    }

    /** Returns the mean time between failures; null for none. */
    public @Nullable Double mtbf() {
        return hoursPerRemoval(noFaultFound);
    }

    private @Nullable Double hoursPerRemoval(long notCounted) {
        Span total = total();
        return hoursKnown ? Finite.orNull(total.hours() / (double) (total.unscheduled() - notCounted)) : null;
    }

    /**
     * Returns the stock that covers the unscheduled removals of one turnaround with a probability of {@code
     * protection}, at the overall rate. By Palm's theorem, the units in repair are a Poisson count. Null without any
     * hours.
     *
     * @param window the last months, whose daily use is taken to go on
     * @param windowDays the days in those months
     */
    @Nullable
    Long spares(double turnaroundDays, double protection, int window, long windowDays) {
        Span total = total();
        double share = span(months() - window, months()).hours() / total.hours();
        return Double.isNaN(share)
                ? null
                : Poisson.quantile(
                        protection, (double) total.unscheduled() * share / (double) windowDays * turnaroundDays);
    }
}
