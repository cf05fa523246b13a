package periodica.fleet.events;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import periodica.fleet.Aircraft;
import periodica.fleet.log.EventEntry.EventKind;

/** The flying and the events of a fleet, or of one aircraft type, in each month of a report. */
public final class Operations {
    private final YearMonth first;
    private final boolean hasEvents;
    private final List<double[]> hoursByAircraft = new ArrayList<>();
    private final double[] hours;
    private final double[] cycles;
    private final int[][] byKind;
    private final Map<EventMeasure, EventSeries> totals = new EnumMap<>(EventMeasure.class);

    /**
     * The flying and the technical events of one period. The counts are null if the request has no events. A rate is also null
     * if the events do not cover the whole period, or if the hours or cycles that it needs are zero or unknown.
     *
     * @param from The first month of the period. A period is shorter than usual if the utilisation starts within it.
     * @param to The last month of the period.
     * @param aircraft The number of aircraft that flew in the period.
     * @param hours The flight hours.
     * @param cycles The flight cycles. Null if the cycles of some aircraft are unknown.
     * @param pireps The number of pilot reports.
     * @param mareps The number of maintenance reports.
     * @param delays The number of delays that are longer than delayMinutes, or that have no minutes.
     * @param cancellations The number of cancelled flights.
     * @param diversions The number of diversions.
     * @param turnbacks The number of air turnbacks.
     * @param pirepRate Pilot reports per 1,000 flight hours.
     * @param interruptionRate Delays, cancellations, diversions and turnbacks per 100 cycles.
     * @param dispatchReliability The technical dispatch reliability: 1 minus the delays and cancellations per cycle, and at least 0. The cycles are used as the number of departures.
     */
    public record OperatingPeriod(
            String from,
            String to,
            long aircraft,
            double hours,
            @Nullable Double cycles,
            @Nullable Long pireps,
            @Nullable Long mareps,
            @Nullable Long delays,
            @Nullable Long cancellations,
            @Nullable Long diversions,
            @Nullable Long turnbacks,
            @Nullable Double pirepRate,
            @Nullable Double interruptionRate,
            @Nullable Double dispatchReliability) {}

    /** {@code exposure} gives the monthly exposure of these aircraft for each measure. */
    Operations(
            List<Aircraft> aircraft,
            YearMonth first,
            int months,
            boolean hasEvents,
            Function<EventMeasure, double[]> exposure) {
        this.first = first;
        this.hasEvents = hasEvents;
        hours = new double[months];
        cycles = new double[months];
        byKind = new int[EventKind.values().length][months];
        for (Aircraft each : aircraft) {
            double[] ownHours = each.hoursIn(first, months);
            double[] ownCycles = each.cyclesIn(first, months);
            hoursByAircraft.add(ownHours);
            Arrays.setAll(hours, m -> hours[m] + ownHours[m]);
            Arrays.setAll(cycles, m -> cycles[m] + ownCycles[m]);
        }
        for (EventMeasure measure : EventMeasure.values()) {
            totals.put(measure, new EventSeries(exposure.apply(measure), measure.scale()));
        }
    }

    @SuppressWarnings("EnumOrdinal") // A million events are counted faster in an array than in a map.
    void count(Event event) {
        byKind[event.kind().ordinal()][event.month()] += event.isCounted() ? 1 : 0;
    }

    public EventSeries total(EventMeasure measure) {
        return Objects.requireNonNull(totals.get(measure));
    }

    /** Returns the figures of some months that end before the month {@code end}. */
    public OperatingPeriod period(int end, int length) {
        int from = Math.max(0, end - length);
        double departures = Arrays.stream(cycles, from, end).sum();
        Function<EventKind, @Nullable Long> count = kind -> hasEvents ? sum(kind, from, end) : null;
        Double interruptionRate = total(EventMeasure.INTERRUPTIONS).counts().rate(from, end);
        long notOnTime = sum(EventKind.DELAY, from, end) + sum(EventKind.CANCELLATION, from, end);
        return new OperatingPeriod(
                first.plusMonths(from).toString(),
                first.plusMonths(end - 1L).toString(),
                hoursByAircraft.stream()
                        .filter(own -> Arrays.stream(own, from, end).anyMatch(flown -> flown > 0))
                        .count(),
                Arrays.stream(hours, from, end).sum(),
                Double.isNaN(departures) ? null : departures,
                count.apply(EventKind.PIREP),
                count.apply(EventKind.MAREP),
                count.apply(EventKind.DELAY),
                count.apply(EventKind.CANCELLATION),
                count.apply(EventKind.DIVERSION),
                count.apply(EventKind.TURNBACK),
                total(EventMeasure.PIREPS).counts().rate(from, end),
                interruptionRate,
                interruptionRate == null ? null : Math.max(0, 1 - (double) notOnTime / departures));
    }

    @SuppressWarnings("EnumOrdinal")
    private long sum(EventKind kind, int from, int to) {
        return Arrays.stream(byKind[kind.ordinal()], from, to).asLongStream().sum();
    }
}
