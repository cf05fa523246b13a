package periodica.operator;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import periodica.core.Budget;
import periodica.core.Fault;
import periodica.fleet.log.AccomplishmentEntry;
import periodica.fleet.log.Clock;
import periodica.fleet.log.Origin;
import periodica.fleet.log.TaskFinding;
import periodica.fleet.log.Usage;
import periodica.programme.escalation.Escalation;
import periodica.programme.escalation.EscalationProblem;
import periodica.programme.escalation.EscalationVerdict;
import periodica.programme.escalation.ProposedTask;

/**
 * Simulates tasks whose truth is known. Each is to go from 750 to 900 hours, with 5% acceptable, after 600 accomplishments at 680 to
 * 750 hours over four years. docs/escalation.md gives the shares that this prints.
 */
class EscalationTrialsTest {
    private static final int TASKS = 1000;
    private static final int AIRCRAFT = 20;
    private static final int VISITS = 30;
    private static final Origin ORIGIN = new Origin((row, field, detail) -> Fault.ofFile(detail), 0);

    /**
     * @param chance of a significant finding at 900 hours, in the latest year
     * @param threshold the interval below which there are no defects
     * @param earlier the factor on the hazard before the latest year
     * @param samples the further accomplishments at 900 hours
     * @param lost the share of the rows that are missing; the intervals are then derived
     */
    private record Truth(double chance, double shape, double threshold, double earlier, int samples, double lost) {
        double hazard(double interval) {
            return -Math.log1p(-chance) * Math.pow(Math.max(0, interval - threshold) / (900 - threshold), shape);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
        good task,            0.008, 2,  0,   1,    0,  0,   0.88, 1
        steepest allowed,     0.051, 4,  0,   1,    0,  0,   0,    0.05
        lost rows,            0.051, 4,  0,   1,    0,  0.2, 0,    0.05
        ageing fleet,         0.1,   2,  0,   0.05, 0,  0,   0,    0.05
        mild ageing,          0.07,  4,  0,   0.33, 0,  0,   0.05, 0.4
        shape 8,              0.1,   8,  0,   1,    0,  0,   0.05, 0.3
        threshold 700,        0.15,  1,  700, 1,    0,  0,   0.1,  0.25
        threshold 800,        0.15,  1,  800, 1,    0,  0,   1,    1
        threshold 800 and 30 samples, 0.15, 1, 800, 1, 30, 0, 0,   0.1
        threshold 800 and 59 samples, 0.15, 1, 800, 1, 59, 0, 0,   0.01
        """)
    void theShareOfEscalationsIsAsTheManualStates(ArgumentsAccessor row) {
        Truth truth = new Truth(
                row.getDouble(1),
                row.getDouble(2),
                row.getDouble(3),
                row.getDouble(4),
                row.getInteger(5),
                row.getDouble(6));
        Random random = new Random(1);
        EscalationProblem problem = new EscalationProblem(
                List.of(new ProposedTask("a", null, 750, 900, true, Clock.HOURS, null, false, 0.05, List.of(), null)),
                0.95,
                4,
                null,
                null,
                null,
                false,
                false,
                false,
                Fault::at);
        double escalated = IntStream.range(0, TASKS)
                        .mapToObj(task -> Budget.within(null, () -> Escalation.of(problem, history(truth, random)))
                                .tasks()
                                .get(0))
                        .filter(task -> task.verdict() == EscalationVerdict.ESCALATE)
                        .count()
                / (double) TASKS;
        System.out.printf(Locale.ROOT, "%s: escalated in %.1f%%%n", row.getString(0), 100 * escalated);
        assertThat(escalated).isBetween(row.getDouble(7), row.getDouble(8));
    }

    private static List<AccomplishmentEntry> history(Truth truth, Random random) {
        List<AccomplishmentEntry> entries = new ArrayList<>();
        double[] totals = new double[AIRCRAFT];
        for (int i = 0; i < AIRCRAFT * VISITS + truth.samples; i++) {
            boolean isSample = i >= AIRCRAFT * VISITS;
            double interval = isSample ? 900 : random.nextInt(680, 751);
            LocalDate day = LocalDate.of(2022, 1, 1).plusDays(1460L * i / (AIRCRAFT * VISITS));
            boolean found =
                    random.nextExponential() < truth.hazard(interval) * (day.getYear() < 2025 ? truth.earlier : 1);
            totals[i % AIRCRAFT] += interval;
            if (random.nextDouble() >= truth.lost) {
                entries.add(new AccomplishmentEntry(
                        ORIGIN,
                        "a",
                        found ? TaskFinding.SIGNIFICANT : TaskFinding.NONE,
                        1,
                        "XX-" + i % AIRCRAFT,
                        day,
                        truth.lost > 0 ? Usage.UNKNOWN : Usage.UNKNOWN.with(Clock.HOURS, interval),
                        totals[i % AIRCRAFT],
                        Double.NaN,
                        isSample,
                        null));
            }
        }
        return entries;
    }
}
