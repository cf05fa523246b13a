package periodica.fleet;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import periodica.core.Budget;
import periodica.fleet.log.Clock;
import periodica.numerics.LogSumExp;
import periodica.numerics.Tails;

/**
 * Tests whether months or aircraft have no removals although they should have some. It tests a log of events in the same way.
 * Each test assumes that the removals come at a constant rate, and allows for the fact that the records were seen before the test was chosen.
 *
 * <p>The five tests are our own method. They are built from standard parts: binomial tail probabilities, the Bonferroni
 * correction and the Chernoff bound.
 */
public final class RecordGaps {
    /** A complete list is doubted at most once in 10,000 times. The five tests share that probability. */
    public static final double UNLIKELY = 1e-4 / 5;

    /** Aircraft never have quite the same rate, so those that stop early must also leave out this share of the hours. */
    private static final double MIN_STOPPED_SHARE = 0.1;

    /** Such an aircraft is named if it should have had so many more removals. */
    private static final double MIN_EXPECTED_TO_NAME = 3;

    private final Set<Aircraft> aircraft;
    private final YearMonth first;
    private final double[] hours;
    private final double total;
    private final BitSet months = new BitSet();

    /** By aircraft, the days of its records on which units came off. */
    private final Map<Aircraft, BitSet> days = new HashMap<>();

    /** Units that come off an aircraft on one day are not independent, so they count as one visit. */
    private final long visits;

    /** The fleet's months from one up to, but not including, another, with their share of the hours. */
    public record Months(int from, int to, double share) {
        public String describe(YearMonth first, int months) {
            if (from == 0) {
                return "before " + first.plusMonths(to);
            }
            return to == months
                    ? "after " + first.plusMonths(from - 1)
                    : "from " + first.plusMonths(from) + " to " + first.plusMonths(to - 1);
        }
    }

    /** Some aircraft, with the share of the fleet's hours in which their removals seem to be missing. */
    public record OnAircraft(List<Aircraft> aircraft, double share) {
        static final OnAircraft NONE = new OnAircraft(List.of(), 0);
    }

    /** Takes the dates of each aircraft, of which there must be at least one in all, and the months of the whole fleet. */
    public RecordGaps(Map<Aircraft, List<LocalDate>> dates, YearMonth first, int monthCount) {
        this.aircraft = dates.keySet();
        this.first = first;
        this.hours = Aircraft.hoursOf(aircraft, first, monthCount);
        this.total = Arrays.stream(hours).sum();
        dates.forEach((one, own) -> {
            for (LocalDate date : own) {
                months.set(Aircraft.monthsBetween(first, date));
                days.computeIfAbsent(one, added -> new BitSet()).set((int) one.reading(date, Clock.DAYS));
            }
        });
        this.visits = days.values().stream().mapToLong(BitSet::cardinality).sum();
    }

    List<Aircraft> withoutRemovals() {
        return aircraft.stream().filter(each -> !days.containsKey(each)).toList();
    }

    /**
     * Returns the runs of months that are too long to have no removal. A run up to twice the usual pause is not, as
     * when all tests fall in the same months. A run between removals could have followed any visit, so its probability
     * is that much higher.
     */
    public List<Months> ofMonths() {
        int[] pauses = months.stream()
                .map(month -> months.nextSetBit(month + 1) - month - 1)
                .filter(pause -> pause >= 0)
                .sorted()
                .toArray();
        int usualPause = pauses.length == 0 ? 0 : pauses[(pauses.length - 1) / 2];
        List<Months> suspect = new ArrayList<>();
        for (int from = months.nextClearBit(0), to; from < hours.length; from = months.nextClearBit(to)) {
            to = from < months.length() ? months.nextSetBit(from) : hours.length;
            double share = Arrays.stream(hours, from, to).sum() / total;
            long places = from == 0 || to == hours.length ? 1 : visits;
            if (to - from > 2 * usualPause && places * Math.pow(1 - share, (double) visits) < UNLIKELY) {
                suspect.add(new Months(from, to, share));
            }
        }
        return suspect;
    }

    /** Returns the aircraft without any removal, if they have too many of the hours. */
    public OnAircraft ofWholeAircraft() {
        List<Aircraft> silent = withoutRemovals();
        double share =
                silent.stream().mapToDouble(each -> each.total(Clock.HOURS)).sum() / total;
        double[] shares = aircraft.stream()
                .mapToDouble(each -> each.total(Clock.HOURS) / total)
                .toArray();
        return share > 0 && chanceOfSilentShare(shares, share) < UNLIKELY
                ? new OnAircraft(silent, share)
                : OnAircraft.NONE;
    }

    /**
     * Returns the aircraft whose removals stop early, if the hours since each aircraft's last removal are too many.
     * Going back from the end meets one visit on each aircraft, and the probability of so few visits in so many hours
     * is binomial.
     */
    public OnAircraft ofStoppedAircraft() {
        YearMonth end = first.plusMonths(months.length() - 1);
        Map<Aircraft, Double> since = new LinkedHashMap<>();
        aircraft.stream().filter(days::containsKey).forEach(one -> {
            LocalDate last =
                    one.eve().plusDays(Objects.requireNonNull(days.get(one)).length() - 1);
            LocalDate until = ObjectUtils.min(end, one.last()).atEndOfMonth();
            since.put(one, (one.reading(until, Clock.HOURS) - one.reading(last, Clock.HOURS)) / total);
        });
        double share = since.values().stream().mapToDouble(each -> each).sum();
        double usual = (double) since.size() / visits;
        if (!(share > Math.max(MIN_STOPPED_SHARE, 2 * usual))
                || RegularizedBeta.complement(Math.min(1, share), since.size() + 1, (double) (visits - since.size()))
                        >= UNLIKELY) {
            return OnAircraft.NONE;
        }
        since.values().removeIf(own -> own * visits < MIN_EXPECTED_TO_NAME);
        return since.isEmpty() ? OnAircraft.NONE : new OnAircraft(List.copyOf(since.keySet()), share - usual);
    }

    /**
     * Returns an upper bound of the probability that the aircraft without removals, whichever they are, have at least
     * some share of the hours. It is Chernoff's bound, which holds since one aircraft's silence makes another's less
     * likely.
     */
    private double chanceOfSilentShare(double[] shares, double observed) {
        double least = 0;
        for (double tilt = 1; tilt < 2.0 * visits / observed; tilt *= 1.1) {
            Budget.checkpoint();
            double log = -tilt * observed;
            for (double share : shares) {
                double logSilent = visits * Math.log1p(-share);
                log += LogSumExp.of(logSilent + tilt * share, Tails.logOneMinusExp(logSilent));
            }
            least = log < least ? log : least;
        }
        return Math.exp(least);
    }
}
