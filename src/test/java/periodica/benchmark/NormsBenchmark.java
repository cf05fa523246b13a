package periodica.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.IntStream;
import periodica.testing.Api;
import periodica.web.json.AnswerWriter;
import tools.jackson.databind.JsonNode;

/** A programme within the norms, beside the customary way. All times are HTTP round trips. */
public final class NormsBenchmark {
    private static final int SEEDS = 5;
    private static final Map<String, Object> GIVEN = Map.of(
            "checks",
            IntStream.range(0, 8)
                    .mapToObj(c -> Map.of(
                            "name",
                            "K" + c,
                            "interval",
                            c == 0 ? 50 : 125 << c,
                            "downtimeCost",
                            new int[] {100, 500, 800, 1500, 3000, 8000, 20_000, 50_000}[c]))
                    .toList());

    private NormsBenchmark() {}

    public static void main(String[] arguments) {
        try (Api api = Api.start()) {
            for (double weight : new double[] {1, 20}) {
                run(api, "8 given checks", GIVEN, 5, weight);
                run(api, "6 nested checks from 200 steps", design(true), 5, weight);
            }
            run(api, "8 given checks", GIVEN, 3, 1);
            run(api, "6 nested checks from 200 steps", design(true), 3, 1);
            run(api, "8 given checks", GIVEN, 2.37, 1);
            run(api, "6 nested checks from 200 steps", design(true), 2.37, 1);
            run(api, "6 free checks from 200 steps", design(false), 5, 1);
        }
    }

    private static Map<String, Object> design(boolean nested) {
        return Map.of(
                "design",
                Map.of("step", 50, "maxInterval", 10_000, "maxChecks", 6, "downtimeCost", 400, "nested", nested));
    }

    private static void run(Api api, String title, Map<String, Object> checks, double flightHours, double weight) {
        for (int seed = 1; seed <= SEEDS; seed++) {
            NormProblem problem = new NormProblem(seed, flightHours, weight);
            JsonNode[] best = new JsonNode[1];
            double seconds = Timing.once(() -> best[0] = post(api, "/programme/grouping", problem.request(checks)));
            assertThat(best[0].at("/assessment/meets").booleanValue()).isTrue();
            JsonNode customary = post(api, "/programme/grouping", problem.customary(checks));
            JsonNode assessed = post(api, "/safety/assessment", problem.assessment(customary.at("/tasks")));
            double cost = best[0].at("/annualCost").doubleValue();
            Timing.report(
                    "%s, flights of %s h, tests x%.0f, seed %d: %.1f s, gap %.2f%%; saves %.1f%% of all, and %.1f%% on the tests; the customary way breaks %d norms",
                    title,
                    flightHours,
                    weight,
                    seed,
                    seconds,
                    100 * (1 - best[0].at("/lowerBound").doubleValue() / cost),
                    100 * (1 - cost / customary.at("/annualCost").doubleValue()),
                    100 * (1 - costOfTests(best[0]) / costOfTests(customary)),
                    assessed.at("/situations")
                            .valueStream()
                            .filter(each -> !each.at("/meets").booleanValue())
                            .count());
        }
    }

    private static double costOfTests(JsonNode answer) {
        return answer.at("/tasks")
                .valueStream()
                .limit(NormProblem.HIDDEN)
                .mapToDouble(task -> task.at("/annualCost").doubleValue())
                .sum();
    }

    private static JsonNode post(Api api, String route, Map<String, Object> request) {
        return api.post(route, "application/json", AnswerWriter.bytes(request)).ok();
    }
}
