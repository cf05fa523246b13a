package periodica.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import periodica.core.Budget;
import periodica.fleet.log.AccomplishmentEntry;
import periodica.formats.Upload;
import periodica.formats.escalation.EscalationTableOptions;
import periodica.formats.escalation.HistoryTable;
import periodica.formats.table.TableFile;
import periodica.formats.table.TableOptions;
import periodica.testing.Api;
import periodica.testing.FindingOracle;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** An escalation of 2,000 tasks with a million accomplishments, beside the time of reading its history alone. */
public final class EscalationBenchmark {
    private static final int TASKS = 2000;
    private static final int AIRCRAFT = 50;
    private static final int VISITS = 10;
    private static final String MULTIPART = "multipart/form-data; boundary=cut";
    private static final String ROUTE = "/programme/escalation?acceptable=0.05";

    private EscalationBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        String tasks = IntStream.range(0, TASKS)
                .mapToObj(t -> "T" + t + ",750,900\n")
                .collect(Collectors.joining("", "Task,Interval,Proposed\n", ""));
        try (FreshService service = new FreshService()) {
            for (boolean derived : new boolean[] {false, true}) {
                double[][] intervals = new double[TASKS][AIRCRAFT * VISITS];
                int[] found = new int[TASKS];
                byte[] history = history(derived, intervals, found).getBytes(StandardCharsets.UTF_8);
                byte[] body = Api.multipart("tasks", tasks, "findings", history);
                Supplier<byte[]> whole = () -> service.post(ROUTE, MULTIPART, body);
                Timing.report(
                        "%s, %d MB. First request: %.2f s",
                        derived ? "Derived intervals" : "Given intervals",
                        history.length >> 20,
                        Timing.once(whole::get));
                // With only a task that the history does not have, the service reads the whole file and analyses
                // nothing.
                byte[] unrelated = Api.multipart("tasks", "Task,Interval,Proposed\nother,750,900", "findings", history);
                Runnable[] jobs = {
                    whole::get,
                    () -> service.post(ROUTE + "&ignoreOtherTasks=true", MULTIPART, unrelated),
                    () -> read(history)
                };
                Timing.medians(3, jobs);
                double[] seconds = Timing.medians(15, jobs);
                Timing.report(
                        "The whole request %.2f s. Reading alone %.2f s over HTTP (%.2fx), and %.2f s without HTTP (%.2fx)",
                        seconds[0], seconds[1], seconds[0] / seconds[1], seconds[2], seconds[0] / seconds[2]);
                if (!derived) {
                    Timing.report(
                            "Largest relative error of a bound: %.1e",
                            largestError(JsonMapper.shared().readTree(whole.get()), intervals, found));
                }
            }
        }
    }

    /** Reads the history without HTTP, and keeps its entries as the service does. */
    private static void read(byte[] history) {
        List<AccomplishmentEntry> entries = new ArrayList<>();
        Budget.within(
                null,
                () -> new HistoryTable(
                                new TableFile(new Upload("findings", history, history.length), TableOptions.NONE),
                                EscalationTableOptions.NONE)
                        .read(List.of("T0"), null, entries::add));
        assertThat(entries).hasSize(TASKS * AIRCRAFT * VISITS);
    }

    /** Leaves out the few tasks whose bounds use only their latest year. */
    private static double largestError(JsonNode answer, double[][] intervals, int[] found) {
        double largest = 0;
        for (int t = 0; t < TASKS; t++) {
            JsonNode task = answer.at("/tasks/" + t);
            if (task.at("/latestYear").isObject()) {
                continue;
            }
            FindingOracle oracle = new FindingOracle(intervals[t], found[t], 4, 0.95);
            largest = Math.max(largest, Math.abs(task.at("/upper").doubleValue() / oracle.upper(900) - 1));
            largest = Math.max(
                    largest, found[t] == 0 ? 0 : Math.abs(task.at("/lower").doubleValue() / oracle.lower(750) - 1));
        }
        assertThat(largest).isLessThan(1e-6);
        return largest;
    }

    /** Nearly every interval of a task is different, and the tasks find something in 0.2% to 10% of their accomplishments. */
    private static String history(boolean derived, double[][] intervals, int[] found) {
        Random random = new Random(1);
        StringBuilder csv =
                new StringBuilder("Task,Reg,Date," + (derived ? "A/C hours" : "FH since last") + ",Finding\n");
        double[][] totals = new double[TASKS][AIRCRAFT];
        for (int row = 0; row < AIRCRAFT * VISITS; row++) {
            LocalDate day = LocalDate.of(2022, 1, 1).plusDays(2L * row);
            for (int t = 0; t < TASKS; t++) {
                double interval = random.nextInt(65_000, 75_000) / 100.0;
                boolean significant = random.nextDouble() < 0.002 * Math.pow(50, (double) t / TASKS);
                intervals[t][row] = interval;
                found[t] += significant ? 1 : 0;
                totals[t][row % AIRCRAFT] += interval;
                csv.append("T" + t + ",XX-" + row % AIRCRAFT + "," + day + ",")
                        .append(derived ? Math.round(100 * totals[t][row % AIRCRAFT]) / 100.0 : interval)
                        .append(significant ? ",significant\n" : ",none\n");
            }
        }
        return csv.toString();
    }
}
