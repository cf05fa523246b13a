package periodica.safety.constraints;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.numerics.IntKey;
import periodica.safety.assessment.LatentFailurePairs;
import periodica.safety.diagram.TopEvent;
import periodica.safety.exposure.AveragingPeriod;
import periodica.safety.exposure.PeriodicSequence;
import periodica.safety.tree.Chance;
import periodica.safety.tree.FaultTree;

/**
 * The events' probabilities flight by flight at any intervals, and the means of their products, for a search that tries
 * many intervals. It keeps what it has computed, up to a size. An instance is for one thread. It is a step of
 * {@link AverageSeries}.
 *
 * <p>A schedule gives the number of each event's {@linkplain CandidateIntervals interval}. An event at
 * {@link SurrogateConstraint#OPEN} never occurs.
 */
abstract sealed class ExposureTables permits LongRunTables, ServiceLifeTables {
    private static final long MAX_CHANCES_KEPT = 8_000_000;
    private static final int MAX_MEANS_KEPT = 400_000;

    /** As a key, a number and an entry of a map. */
    private static final long BYTES_PER_FIGURE = 160;

    private final int life;
    private final int eventCount;
    private final Map<Checked, Double> peaks = new HashMap<>();
    private final Map<Checked, Double> eventMeans = new HashMap<>();
    private final Map<Checked, double[]> tables = new HashMap<>();
    private final Map<IntKey, Double> means = new HashMap<>();
    private long chancesKept;

    private record Checked(int event, int interval) {}

    /** Takes the flights that {@link AveragingPeriod#SERVICE_LIFE} averages over. */
    ExposureTables(int life, FaultTree tree) {
        this.life = life;
        this.eventCount = tree.events().size();
    }

    /** Returns an event's probability if that is the same in every flight at its own interval, and otherwise null. */
    abstract @Nullable Chance constantChance(int event);

    /** Returns a probability that an event does not exceed at any of some intervals, which are in rising order. */
    abstract double highestChanceBound(int event, int[] intervals);

    /** Returns the flights that the assessment of a top averages over, given the events under it. */
    abstract AveragingPeriod horizon(TopEvent top, int[] events, IntUnaryOperator schedule);

    /** Returns the horizons that can come about if each event has its interval from one of some schedules. */
    abstract List<AveragingPeriod> horizons(TopEvent top, int[] events, List<IntUnaryOperator> schedules);

    /** Returns the relative error of the assessment's own figure for a top, beyond rounding. */
    abstract double error(TopEvent top);

    abstract PeriodicSequence chances(int event, int interval);

    /** Returns, for each flight, how many flights were made since the last check. */
    abstract IntUnaryOperator flownSinceCheck(int event, int interval);

    abstract double computeHighest(int event, int interval);

    abstract double computeMean(int event, int interval);

    double highest(int event, int interval) {
        return interval == SurrogateConstraint.OPEN
                ? 0
                : peaks.computeIfAbsent(new Checked(event, interval), key -> computeHighest(event, interval));
    }

    /** Returns what the specific risk needs of the events under a schedule. */
    LatentFailurePairs.Chances forSpecificRisk(IntUnaryOperator schedule, double flightHours) {
        return new LatentFailurePairs.Chances(
                event -> highest(event, schedule.applyAsInt(event)),
                event -> eventMeans.computeIfAbsent(
                                new Checked(event, schedule.applyAsInt(event)), key -> computeMean(event, key.interval))
                        / flightHours);
    }

    /** Returns the mean over the flights of the product of some variables of a {@link TopPolynomial}. */
    double meanProduct(int[] variables, IntUnaryOperator schedule, AveragingPeriod horizon) {
        int[] key = new int[2 * variables.length + 1];
        for (int i = 0; i < variables.length; i++) {
            key[i] = schedule.applyAsInt(variables[i] % eventCount);
            key[variables.length + i] = variables[i];
        }
        key[key.length - 1] = horizon == AveragingPeriod.COMMON_CYCLE ? 0 : 1;
        Double mean = means.get(new IntKey(key));
        if (mean == null) {
            Budget.checkpoint();
            List<PeriodicSequence> factors = Arrays.stream(variables)
                    .mapToObj(variable -> values(variable, schedule))
                    .toList();
            mean = horizon == AveragingPeriod.COMMON_CYCLE
                    ? PeriodicSequence.meanProduct(factors)
                    : PeriodicSequence.meanProduct(factors, life);
            if (means.size() == MAX_MEANS_KEPT) {
                means.clear();
            }
            means.put(new IntKey(key), mean);
            claimMemory();
        }
        return mean;
    }

    /** Returns the table that is kept under an event and a key. It is computed if it is missing or shorter than needed. */
    double[] table(int event, int key, int needed, Supplier<double[]> compute) {
        double[] table = tables.get(new Checked(event, key));
        if (table == null || table.length < needed) {
            Budget.checkpoint();
            if (chancesKept > MAX_CHANCES_KEPT) {
                tables.clear();
                chancesKept = 0;
            }
            table = compute.get();
            chancesKept += table.length;
            claimMemory();
            tables.put(new Checked(event, key), table);
        }
        return table;
    }

    private PeriodicSequence values(int variable, IntUnaryOperator schedule) {
        int event = variable % eventCount;
        int interval = schedule.applyAsInt(event);
        PeriodicSequence chances = chances(event, interval);
        return variable == event ? chances : chances.increments(flownSinceCheck(event, interval));
    }

    private void claimMemory() {
        Budget.need(Double.BYTES * chancesKept + BYTES_PER_FIGURE * (means.size() + peaks.size()));
    }
}
