package periodica.testing;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import periodica.life.LawType;
import periodica.life.api.Law;
import periodica.web.json.AnswerWriter;

/** Synthetic task lists for tests and benchmarks. */
public final class Programmes {
    private Programmes() {}

    /** Returns a task on a part that wears, and whose failure costs 5 to 30 times as much. */
    public static Map<String, Object> economicTask(String name, double cost, Random random) {
        return Map.of(
                "name",
                name,
                "cost",
                cost,
                "failureCost",
                cost * random.nextDouble(5, 30),
                "life",
                Law.of(LawType.WEIBULL, random.nextDouble(1.5, 3.5), random.nextDouble(1000, 10_000)));
    }

    /** Returns a request to design checks for tasks that are, by turns, economic and safety tasks. */
    public static byte[] grouping(int tasks, double step, int maxChecks, boolean nested) {
        Random random = new Random(tasks);
        List<Map<String, Object>> list = IntStream.range(0, tasks)
                .<Map<String, Object>>mapToObj(i -> {
                    double cost = Math.pow(10, random.nextDouble(1, 3));
                    return i % 2 == 0
                            ? economicTask("T" + i, cost, random)
                            : Map.of("name", "T" + i, "cost", cost, "maxInterval", random.nextDouble(250, 7000));
                })
                .toList();
        return AnswerWriter.bytes(Map.of(
                "annualHours",
                3000,
                "tasks",
                list,
                "design",
                Map.of(
                        "step",
                        step,
                        "maxInterval",
                        6000,
                        "maxChecks",
                        maxChecks,
                        "downtimeCost",
                        400,
                        "nested",
                        nested)));
    }
}
