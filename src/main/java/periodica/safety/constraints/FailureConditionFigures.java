package periodica.safety.constraints;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import periodica.safety.assessment.Assessment;
import periodica.safety.assessment.SpecificRisk;
import periodica.safety.exposure.AveragingPeriod;
import periodica.safety.tree.Chance;

/**
 * One failure condition's figures under any schedule, as the {@link Assessment} would find them.
 *
 * @param events those under its top
 * @param tables of the events in the long run, or else over the service life
 */
record FailureConditionFigures(Assessment.Compiled logic, int[] events, TaskCoverage coverage, ExposureTables tables) {

    /**
     * Returns the series for the schedules under which no event that is found passes its {@code highest} probability.
     */
    AverageSeries series(IntToDoubleFunction highest) {
        return new AverageSeries(polynomial(highest), state -> true, tables, coverage);
    }

    /**
     * Returns a lower bound of that series which, without negation, rises with every event's probability. It leaves out the
     * dispatch states in which a probability is subtracted.
     */
    AverageSeries risingSeries(IntToDoubleFunction highest) {
        return new AverageSeries(polynomial(highest), state -> !state.dispatch().mayHoldBefore(), tables, coverage);
    }

    /** Returns the probability per flight hour; null if only the assessment itself can give it. */
    @Nullable
    Double perFlightHour(IntUnaryOperator schedule) {
        Double perFlight = series(event -> tables.highest(event, schedule.applyAsInt(event)))
                .sum(schedule, horizon(schedule));
        return perFlight == null ? null : perFlight / flightHours();
    }

    AveragingPeriod horizon(IntUnaryOperator schedule) {
        return tables.horizon(logic.top(), events, schedule);
    }

    /** Returns the horizons that can come about if each task has one of these intervals. */
    List<AveragingPeriod> horizons(int[] options) {
        return tables.horizons(
                logic.top(),
                events,
                Arrays.stream(options)
                        .mapToObj(interval -> coverage.schedule(found -> interval))
                        .toList());
    }

    /** Returns the latency behind each evident event that can pass its limit, if the events that are found stay below {@code highest}. */
    List<SurrogateConstraint> latencies(IntToDoubleFunction highest, CandidateIntervals intervals) {
        SpecificRisk.Limits limits = logic.terms().binding();
        if (limits == null) {
            return List.of();
        }
        IntUnaryOperator given = coverage.schedule(found -> SurrogateConstraint.OPEN);
        return Arrays.stream(events)
                .filter(event -> intervals.flights(given.applyAsInt(event)) == 1)
                .mapToObj(evident -> logic.pairs().partners().entrySet().stream()
                        .filter(pair -> pair.getValue().get(evident))
                        .map(Map.Entry::getKey)
                        .toList())
                .distinct()
                .filter(hidden -> hidden.stream()
                                .mapToDouble(event -> highest(event, highest))
                                .sum()
                        > limits.latency())
                .map(hidden -> SurrogateConstraint.of(
                        limits.latency() * (1 + AverageSeries.ROUNDING),
                        true,
                        hidden.stream().map(this::latency).toList()))
                .toList();
    }

    private TopPolynomial polynomial(IntToDoubleFunction highest) {
        Map<Integer, Chance> chances = new HashMap<>();
        BitSet varying = new BitSet();
        for (int event : events) {
            Chance constant = coverage.isFound(event) ? null : tables.constantChance(event);
            varying.set(event, constant == null);
            chances.put(event, constant == null ? Chance.given(highest(event, highest)) : constant);
        }
        return new TopPolynomial(logic, chances, varying);
    }

    private SurrogateConstraint.Term latency(int hidden) {
        return new SurrogateConstraint.Term(
                coverage.of(hidden),
                byTask -> tables.highest(hidden, coverage.schedule(byTask).applyAsInt(hidden)));
    }

    private double highest(int event, IntToDoubleFunction ofFound) {
        return coverage.isFound(event)
                ? ofFound.applyAsDouble(event)
                : tables.highest(event, coverage.givenInterval(event));
    }

    private double flightHours() {
        return logic.terms().flightHours();
    }
}
