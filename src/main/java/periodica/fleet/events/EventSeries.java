package periodica.fleet.events;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import periodica.fleet.MonthlyCounts;
import periodica.numerics.IntList;

/** The monthly counts of some events, and how strongly they come in clusters. */
public final class EventSeries {
    private final MonthlyCounts counts;
    private final List<OnAircraft> byAircraft = new ArrayList<>();

    /** The exposure of one aircraft in each month, and the month of each of its events. */
    private record OnAircraft(double[] exposure, IntList months) {}

    /** {@code exposure} is NaN for a month whose rate is unknown. */
    EventSeries(double[] exposure, double scale) {
        int start = IntStream.range(0, exposure.length)
                .filter(m -> exposure[m] > 0)
                .findFirst()
                .orElse(exposure.length);
        counts = new MonthlyCounts(exposure, 1, start, scale);
    }

    /** All events of one aircraft must be added one after another, with the same array of that aircraft's exposure. */
    void add(double[] exposure, int month) {
        counts.add(month);
        if (byAircraft.isEmpty() || byAircraft.get(byAircraft.size() - 1).exposure != exposure) {
            byAircraft.add(new OnAircraft(exposure, new IntList()));
        }
        byAircraft.get(byAircraft.size() - 1).months.add(month);
    }

    public MonthlyCounts counts() {
        return counts;
    }

    /**
     * Returns how many times larger the variance of a count is than for independent events, and at least 1. For clusters of
     * equal size, that is the number of events in a cluster.
     *
     * <p>The months before {@code end} are divided into blocks as long as the alert window. At a constant rate, independent
     * events of one aircraft fall into the blocks in proportion to its exposure. The estimate is the sum of the squared
     * deviations from that, divided by the sum of their multinomial variances. So an aircraft that always has more events than
     * the others does not count as a cluster. This estimate is our own method.
     */
    public double dispersion(int end, int window, int baseline) {
        int from = Math.max(0, end - window - baseline);
        int blocks = (end - from + window - 1) / window;
        double squares = 0;
        double variances = 0;
        for (OnAircraft aircraft : byAircraft) {
            double[] exposure = new double[blocks];
            double totalExposure = 0;
            for (int m = from; m < end; m++) {
                if (counts.isKnown(m)) {
                    exposure[(end - 1 - m) / window] += aircraft.exposure[m];
                    totalExposure += aircraft.exposure[m];
                }
            }
            int[] observed = new int[blocks];
            int total = 0;
            for (int i = 0; i < aircraft.months.size(); i++) {
                int m = aircraft.months.get(i);
                if (m >= from && m < end && counts.isKnown(m)) {
                    observed[(end - 1 - m) / window]++;
                    total++;
                }
            }
            for (int b = 0; b < blocks && total > 0 && totalExposure > 0; b++) {
                double share = exposure[b] / totalExposure;
                squares += (observed[b] - total * share) * (observed[b] - total * share);
                variances += total * share * (1 - share);
            }
        }
        return variances > 0 ? Math.max(1, squares / variances) : 1;
    }
}
