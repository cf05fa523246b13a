package periodica.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import periodica.life.LawType;
import periodica.life.api.Law;
import periodica.safety.Situation;
import periodica.testing.Programmes;
import tools.jackson.databind.JsonNode;

/**
 * A synthetic programme of 2,000 tasks. The first 100 each find one hidden event, in 30 situations of 30 to 50 events. A
 * quarter of the hidden events are in two situations, and a tenth wear.
 */
final class NormProblem {
    static final int HIDDEN = 100;
    private static final int SITUATIONS = 30;
    private static final int TASKS = 2000;
    private static final double SHORTEST_CHECK = 50;

    /** The rest of each norm is taken by pairs of evident events. */
    private static final double SHARE_OF_HIDDEN = 0.8;

    private final Random random;
    private final double flightHours;
    private final double[] rates = new double[HIDDEN];
    private final double[] customaryLimits = new double[HIDDEN];
    private final List<Map<String, Object>> events = new ArrayList<>();
    private final List<Map<String, Object>> gates = new ArrayList<>();
    private final List<Map<String, Object>> situations = new ArrayList<>();
    private final List<Map<String, Object>> tasks = new ArrayList<>();

    /** {@code weight} multiplies the costs of the failure-finding tasks. */
    NormProblem(int seed, double flightHours, double weight) {
        this.random = new Random(seed);
        this.flightHours = flightHours;
        Arrays.fill(customaryLimits, Double.MAX_VALUE);
        List<Set<Integer>> hidden = Stream.<Set<Integer>>generate(LinkedHashSet::new)
                .limit(SITUATIONS)
                .toList();
        for (int h = 0; h < HIDDEN; h++) {
            hidden.get(h < SITUATIONS ? h : random.nextInt(SITUATIONS)).add(h);
            if (random.nextInt(4) == 0) {
                hidden.get(random.nextInt(SITUATIONS)).add(h);
            }
            rates[h] = between(1e-6, 2e-5);
            // A Weibull law of shape 2 has a mean of 0.886 times its scale.
            events.add(
                    random.nextInt(10) == 0
                            ? Map.of("name", "h" + h, "life", Law.of(LawType.WEIBULL, 2, 1 / (0.886 * rates[h])))
                            : Map.of("name", "h" + h, "rate", rates[h]));
            tasks.add(Map.of("name", "find " + h, "cost", weight * between(30, 1000), "finds", List.of("h" + h)));
        }
        hidden.forEach(own -> addSituation(new ArrayList<>(own)));
        IntStream.range(HIDDEN, TASKS).forEach(this::addTask);
    }

    Map<String, Object> request(Map<String, Object> checks) {
        return with(checks, Map.of("annualHours", 3000, "tasks", tasks, "safety", safety(events)));
    }

    /**
     * Returns the request in which each hidden event has an equal share of each of its norms, and so a limit of its own.
     * Its one situation is always kept, and lets the checks be chosen as freely as in the other request.
     */
    Map<String, Object> customary(Map<String, Object> checks) {
        List<Map<String, Object>> limited = new ArrayList<>(tasks);
        IntStream.range(0, HIDDEN)
                .forEach(h -> limited.set(
                        h, with(tasks.get(h), Map.of("finds", List.of(), "maxInterval", customaryLimits[h]))));
        Map<String, Object> kept = Map.of(
                "flightHours", flightHours,
                "events", List.of(Map.of("name", "never", "probability", 0)),
                "gates", List.of(),
                "situations", List.of(Map.of("class", "R1", "top", "never")));
        return with(request(checks), Map.of("tasks", limited, "safety", kept));
    }

    /** Returns the assessment at the intervals of an answer's tasks. */
    Map<String, Object> assessment(JsonNode packed) {
        List<Map<String, Object>> checked = new ArrayList<>(events);
        IntStream.range(0, HIDDEN)
                .forEach(h -> checked.set(
                        h,
                        with(
                                events.get(h),
                                Map.of(
                                        "inspectionInterval",
                                        packed.get(h).at("/interval").doubleValue()))));
        return safety(checked);
    }

    private Map<String, Object> safety(List<Map<String, Object>> ofEvents) {
        return Map.of("flightHours", flightHours, "events", ofEvents, "gates", gates, "situations", situations);
    }

    private void addSituation(List<Integer> hidden) {
        Situation kind = random.nextBoolean() ? Situation.R3 : Situation.R4;
        Collections.shuffle(hidden, random);
        int first = events.size();
        List<String> branches = new ArrayList<>();
        for (int from = 0, to; from < hidden.size(); from = to) {
            to = Math.min(hidden.size(), from + 1 + random.nextInt(5) / 2);
            branches.add(branch(hidden.subList(from, to), SHARE_OF_HIDDEN * kind.defaultNorm() / hidden.size()));
        }
        int pairs = (random.nextInt(30, 51) - hidden.size() - (events.size() - first)) / 2;
        double rate = Math.sqrt((1 - SHARE_OF_HIDDEN) * kind.defaultNorm() / pairs / flightHours);
        IntStream.range(0, pairs).forEach(pair -> branches.add(gate("and", List.of(evident(rate), evident(rate)))));
        situations.add(Map.of("class", kind, "top", gate("or", branches)));
    }

    /**
     * Adds an evident failure with all or any of up to three hidden ones, each of which has a share of the norm. The
     * customary limits are by the usual formula, in which a hidden event has half of its rate times its interval.
     */
    private String branch(List<Integer> hidden, double share) {
        boolean all = random.nextBoolean();
        int count = hidden.size();
        double typical = between(300, 4000);
        double product = hidden.stream().mapToDouble(h -> rates[h] / 2).reduce(1, (a, b) -> a * b);
        double sum = hidden.stream().mapToDouble(h -> rates[h] / 2).sum();
        double rate = Math.min(1e-3, count * share / (all ? product * Math.pow(typical, count) : sum * typical));
        for (int h : hidden) {
            double limit =
                    all ? Math.pow(count * share / (rate * product), 1.0 / count) : share / (rate * rates[h] / 2);
            customaryLimits[h] = Math.min(customaryLimits[h], Math.max(SHORTEST_CHECK, limit));
        }
        return gate(
                "and",
                List.of(
                        gate("or", List.of(evident(rate / 2), evident(rate / 2))),
                        gate(
                                all ? "and" : "or",
                                hidden.stream().map(h -> "h" + h).toList())));
    }

    private String evident(double rate) {
        String name = "e" + events.size();
        events.add(Map.of("name", name, "rate", rate));
        return name;
    }

    private String gate(String type, List<String> inputs) {
        String name = "g" + gates.size();
        gates.add(Map.of("name", name, "type", type, "inputs", inputs));
        return name;
    }

    private void addTask(int number) {
        double cost = between(10, 1000);
        tasks.add(
                number % 2 == 0
                        ? Map.of("name", "T" + number, "cost", cost, "maxInterval", random.nextDouble(250, 12_000))
                        : Programmes.economicTask("T" + number, cost, random));
    }

    private double between(double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    private static Map<String, Object> with(Map<String, Object> fields, Map<String, Object> more) {
        Map<String, Object> all = new HashMap<>(fields);
        all.putAll(more);
        return all;
    }
}
