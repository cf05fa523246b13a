package periodica.safety;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import periodica.safety.tree.Chance;
import periodica.safety.tree.FaultTree;

/**
 * One situation's figures under any schedule, as the {@link Assessment} would find them.
 *
 * @param events those under its top
 * @param tables of the events as they are in the long run, or else as they are {@linkplain YoungParts young}
 * @param longRun the former in either case
 */
record SituationFigures(
        Assessment.Compiled logic, int[] events, Finders finders, ExposureTables tables, ExposureTables longRun) {

    /** Returns the series for the schedules under which no event that is found passes its {@code highest} chance. */
    AverageSeries series(IntToDoubleFunction highest) {
        Map<Integer, Chance> chances = new HashMap<>();
        BitSet varying = new BitSet();
        for (int event : events) {
            if (finders.isFound(event)) {
                varying.set(event);
                chances.put(event, Chance.given(highest.applyAsDouble(event)));
            } else {
                Exposure own = tables.exposures().of(event);
                varying.set(event, own.flights() > 1);
                chances.put(
                        event,
                        varying.get(event) ? Chance.given(tables.highest(event, own.betweenChecks())) : own.at(0));
            }
        }
        return new AverageSeries(
                logic.top(), tables, finders, chances, varying, logic.question().norm() * flightHours());
    }

    /** Returns the probability per flight hour; null if only the assessment itself can give it. */
    @Nullable
    Double perFlightHour(IntUnaryOperator schedule) {
        Double perFlight = series(event -> tables.highest(event, schedule.applyAsInt(event)))
                .sum(schedule, horizon(schedule));
        return perFlight == null ? null : perFlight / flightHours();
    }

    Horizon horizon(IntUnaryOperator schedule) {
        int apart = events[0];
        for (int event : events) {
            if (longRun.cycle(event, schedule.applyAsInt(event)) > longRun.cycle(apart, schedule.applyAsInt(apart))) {
                apart = event;
            }
        }
        long cycle = 1;
        for (int event : events) {
            cycle = event == apart
                    ? cycle
                    : Horizon.commonCycle(cycle, tables.cycle(event, schedule.applyAsInt(event)));
        }
        return Horizon.of(cycle, tables.life(), logic.top(), tree());
    }

    /** Returns the horizons that can come about if each task has one of these flights between checks. */
    List<Horizon> horizons(int[] options) {
        long cycle = 1;
        for (int flights : options) {
            IntUnaryOperator schedule = finders.schedule(found -> flights);
            for (int event : events) {
                cycle = Horizon.commonCycle(cycle, tables.cycle(event, schedule.applyAsInt(event)));
            }
        }
        return Horizon.of(cycle, tables.life(), logic.top(), tree()) == Horizon.COMMON_CYCLE
                ? List.of(Horizon.COMMON_CYCLE)
                : List.of(Horizon.values());
    }

    /** Returns the specific risk if its limits are binding and there is any. An open event adds nothing to it. */
    @Nullable
    SpecificRisk bindingRisk(IntUnaryOperator schedule) {
        SpecificRisk.Limits limits = logic.terms().binding();
        return limits == null
                ? null
                : HiddenPairs.risk(
                        tree(),
                        logic.partners(),
                        hidden -> tables.highest(hidden, schedule.applyAsInt(hidden)),
                        other -> schedule.applyAsInt(other) == 1,
                        evident -> tables.meanOfEvident(evident) / flightHours(),
                        limits);
    }

    boolean keepsSpecificRisk(IntUnaryOperator schedule) {
        SpecificRisk risk = bindingRisk(schedule);
        return risk == null || risk.meets();
    }

    /** Returns the latency behind each evident event that can pass its limit, if hidden events stay below {@code highest}. */
    List<Load> latencies(IntToDoubleFunction highest) {
        SpecificRisk.Limits limits = logic.terms().binding();
        if (limits == null) {
            return List.of();
        }
        IntUnaryOperator given = finders.schedule(found -> Load.OPEN);
        return Arrays.stream(events)
                .filter(event -> given.applyAsInt(event) == 1)
                .mapToObj(evident -> logic.partners().entrySet().stream()
                        .filter(pair -> pair.getValue().get(evident))
                        .map(Map.Entry::getKey)
                        .toList())
                .distinct()
                .filter(hidden ->
                        hidden.stream().mapToDouble(highest::applyAsDouble).sum() > limits.latency())
                .map(hidden -> Load.of(
                        limits.latency() * (1 + AverageSeries.ROUNDING),
                        true,
                        hidden.stream().map(this::latency).toList()))
                .toList();
    }

    private Load.Term latency(int hidden) {
        return new Load.Term(
                finders.of(hidden),
                byTask -> tables.highest(hidden, finders.schedule(byTask).applyAsInt(hidden)));
    }

    private FaultTree tree() {
        return tables.exposures().tree();
    }

    private double flightHours() {
        return logic.terms().flightHours();
    }
}
