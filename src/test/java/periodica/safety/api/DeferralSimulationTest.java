package periodica.safety.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import periodica.testing.Api;
import tools.jackson.databind.JsonNode;

/**
 * The time-weighted average beside an aircraft that is simulated flight by flight. The simulation knows nothing of dispatch
 * states or weights. Its rates are high, so that it sees the failure condition at least 500 times.
 */
class DeferralSimulationTest {
    private static final int FLIGHTS = 30_000_000;

    /** Flights last one hour. A unit is either deferred for some flights, or hidden and checked at an interval. */
    private record Unit(String name, double rate, int deferral, int interval) {
        String json() {
            return "{'name':'%s','rate':%s,'%s':%d}"
                    .formatted(
                            name, rate, interval > 0 ? "inspectionInterval" : "deferral", Math.max(interval, deferral));
        }
    }

    static Stream<Arguments> systems() {
        Unit left = new Unit("left", 3e-3, 30, 0);
        Unit right = new Unit("right", 2e-3, 20, 0);
        return Stream.of(
                Arguments.of("two generators", List.of(left, right), false, 15),
                Arguments.of(
                        "a main unit and a hidden standby",
                        List.of(new Unit("main", 2e-3, 60, 0), new Unit("standby", 2e-3, 0, 40)),
                        false,
                        2),
                Arguments.of(
                        "two generators and a hidden turbine",
                        List.of(left, right, new Unit("turbine", 3e-3, 0, 50)),
                        false,
                        15),
                Arguments.of(
                        "two of three deferred together",
                        List.of(left, right, new Unit("third", 2e-2, 0, 0)),
                        true,
                        150));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("systems")
    void theAverageIsNeitherOptimisticNorFarTooHigh(
            String name, List<Unit> units, boolean together, double timesFullUp) {
        JsonNode assessed = Api.shared()
                .post(
                        "/safety/assessment",
                        "{'flightHours':1,'events':[%s],'gates':[{'name':'all','type':'and','inputs':[%s]}],'situations':[{'class':'R1','top':'all'}]%s}"
                                .formatted(
                                        units.stream().map(Unit::json).collect(Collectors.joining(",")),
                                        units.stream()
                                                .map(unit -> "'" + unit.name + "'")
                                                .collect(Collectors.joining(",")),
                                        together ? ",'deferredTogether':[['left','right']]" : ""))
                .ok()
                .at("/situations/0");
        double seen = occurrences(units, together);
        double expected = assessed.get("perFlightHour").doubleValue() * FLIGHTS;

        assertThat(expected).isBetween(seen - 3 * Math.sqrt(seen), 1.2 * seen + 3 * Math.sqrt(seen));
        assertThat(seen / FLIGHTS)
                .isGreaterThan(timesFullUp * assessed.get("fullUp").doubleValue());
    }

    /** Counts the flights that end with all units failed. Everything is repaired after such a flight. */
    private static int occurrences(List<Unit> units, boolean together) {
        SplittableRandom random = new SplittableRandom(1);
        double[] failing =
                units.stream().mapToDouble(unit -> -Math.expm1(-unit.rate)).toArray();
        boolean[] failed = new boolean[units.size()];
        int[] flightsLeft = new int[units.size()];
        int count = 0;
        for (int flight = 1; flight <= FLIGHTS; flight++) {
            boolean all = true;
            for (int u = 0; u < failed.length; u++) {
                failed[u] |= random.nextDouble() < failing[u];
                all &= failed[u];
            }
            if (all) {
                count++;
                Arrays.fill(failed, false);
                Arrays.fill(flightsLeft, 0);
            }
            for (int u = 0; u < failed.length; u++) {
                Unit unit = units.get(u);
                if (unit.interval > 0) {
                    failed[u] &= flight % unit.interval != 0;
                } else if (flightsLeft[u] > 0) {
                    failed[u] = --flightsLeft[u] > 0;
                } else if (failed[u]) {
                    // A new failure is deferred if the list allows it beside the open deferrals, and is repaired
                    // otherwise.
                    flightsLeft[u] = together || Arrays.stream(flightsLeft).sum() == 0 ? unit.deferral : 0;
                    failed[u] = flightsLeft[u] > 0;
                }
            }
        }
        return count;
    }
}
