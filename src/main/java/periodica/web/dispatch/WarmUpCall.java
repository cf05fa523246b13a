package periodica.web.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import periodica.web.json.RawJson;

/** A synthetic request that takes the same paths as a large one, in a fraction of a second. */
record WarmUpCall(String path, RawJson request) {
    private static final int UNITS = 24;

    /** Three pools of units that fail and are repaired. Two are alike, so that some states are equivalent. */
    private static final String POOLS = """
            ctmc
            module left
              x : [0..23];
              [] x < 23 -> (24 - x) / 700 : (x' = x + 1);
              [] x > 0 -> 4 : (x' = x - 1);
            endmodule
            module right = left [x = y] endmodule
            module spares
              z : [0..23];
              [] z < 23 -> (24 - z) / 300 : (z' = z + 1);
              [] z > 0 & (x + y < 9 | z > 1) -> 4 : (z' = z - 1);
            endmodule
            label "down" = z > 2;
            """;

    static List<WarmUpCall> graphs() {
        Map<String, ?> listed = listedPools();
        List<String> down = List.of("down");
        List<Integer> times = List.of(100);
        return List.of(
                of("/markov/transient", Map.of("model", listed, "times", times, "report", down)),
                of("/markov/transient", Map.of("model", listed, "times", times)),
                of(
                        "/markov/measures",
                        Map.of(
                                "model",
                                Map.of("prism", POOLS),
                                "down",
                                "down",
                                "times",
                                times,
                                "analyses",
                                List.of("availability", "steadyState"))));
    }

    static WarmUpCall of(String path, Map<String, ?> request) {
        return new WarmUpCall(path, RawJson.of(request));
    }

    /** Much the same pools, transition by transition. A state's number has a digit for each pool's failed units. */
    private static Map<String, ?> listedPools() {
        List<String> states = IntStream.range(0, UNITS * UNITS * UNITS)
                .mapToObj(Integer::toString)
                .toList();
        List<Map<String, ?>> transitions = new ArrayList<>();
        for (int state = 0; state < states.size(); state++) {
            for (int stride = 1; stride < states.size(); stride *= UNITS) {
                int failed = state / stride % UNITS;
                double rate = (UNITS - failed) / (stride == 1 ? 300.0 : 700.0);
                if (failed < UNITS - 1) {
                    transitions.add(Map.of("from", states.get(state), "to", states.get(state + stride), "rate", rate));
                }
                if (failed > 0) {
                    transitions.add(Map.of("from", states.get(state), "to", states.get(state - stride), "rate", 4));
                }
            }
        }
        List<String> down = IntStream.range(0, states.size())
                .filter(state -> state % UNITS > 2)
                .mapToObj(states::get)
                .toList();
        return Map.of("states", states, "transitions", transitions, "groups", Map.of("down", down));
    }
}
