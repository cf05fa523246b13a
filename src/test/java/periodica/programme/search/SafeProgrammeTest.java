package periodica.programme.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import periodica.core.NotComputableException;
import periodica.programme.Packing;
import periodica.programme.Year;
import periodica.safety.assessment.Assessment;

/** The search beside every placement of every task, each judged by the assessment itself. */
@Tag("slow")
class SafeProgrammeTest {
    private static final int ROUNDS = Integer.getInteger("norms.rounds", 120);
    private static final Year YEAR = new Year(3000, Year.Counting.PER_YEAR);

    @Test
    void theCheapestProgrammeIsThatOfBruteForce() {
        Map<String, Integer> seen = new TreeMap<>();
        for (int seed = 0; seed < ROUNDS; seed++) {
            RandomNorms problem = new RandomNorms(new Random(seed), YEAR);
            double least = problem.leastCost(true);
            if (Double.isInfinite(least)) {
                assertThatThrownBy(() -> search(problem, () -> false))
                        .as("seed " + seed)
                        .isInstanceOf(NotComputableException.class)
                        .hasMessageStartingWith("No programme meets all the safety objectives.");
                seen.merge("infeasible", 1, Integer::sum);
                continue;
            }
            SafeProgramme programme = search(problem, () -> false);
            Packing packing = programme.pack(problem.tasks());
            assertThat(packing.annualCost()).as("seed " + seed).isCloseTo(least, withinPercentage(1e-8));
            assertThat(packing.provenOptimal()).isTrue();
            assertThat(programme.lowerBound(packing)).isEqualTo(packing.annualCost());
            assertThat(problem.findings(packing.intervals())).allMatch(Assessment.Finding::meets);
            assertHolds(
                    problem, packing, programme.holds(packing, problem.finds().keySet()), seen);
            if (least > problem.leastCost(false) * (1 + 1e-9)) {
                problem.traits().forEach(trait -> seen.merge(trait, 1, Integer::sum));
            }
        }
        assertThat(seen)
                .as("what came up in problems whose norms cost something")
                .containsKeys(
                        "infeasible",
                        "wear",
                        "early failures",
                        "replacement",
                        "negation",
                        "common cause",
                        "two finders",
                        "deferral",
                        "variation",
                        "service life",
                        "nested",
                        "free",
                        "given",
                        "many tasks",
                        "held by specific risk",
                        "held by the service life",
                        "held by the norm");
    }

    @Test
    void withNoTimeTheProgrammeStillKeepsTheNormsAndTheBoundStillHolds() {
        int open = 0;
        for (int seed = 0; seed < ROUNDS / 4; seed++) {
            RandomNorms problem = new RandomNorms(new Random(seed), YEAR);
            double least = problem.leastCost(true);
            SafeProgramme programme;
            try {
                programme = search(problem, () -> true);
            } catch (NotComputableException refusal) {
                assertThat(Double.isInfinite(least) || refusal.getMessage().contains("within the search time"))
                        .isTrue();
                continue;
            }
            Packing packing = programme.pack(problem.tasks());
            assertThat(problem.findings(packing.intervals())).allMatch(Assessment.Finding::meets);
            assertThat(least)
                    .isBetween(programme.lowerBound(packing) * (1 - 1e-10), packing.annualCost() * (1 + 1e-10));
            open += packing.provenOptimal() ? 0 : 1;
        }
        assertThat(open).isPositive();
    }

    private static SafeProgramme search(RandomNorms problem, BooleanSupplier timeIsUp) {
        return SafeProgramme.search(
                problem.tasks(), problem.source(), YEAR, problem.norms(), problem.finds(), timeIsUp);
    }

    /** Makes each move that a hold describes, and has it assessed. */
    private static void assertHolds(
            RandomNorms problem, Packing packing, Map<String, BindingConstraint> holds, Map<String, Integer> seen) {
        holds.forEach((task, hold) -> {
            assertThat(hold.heldBy()).isNotEqualTo(BindingConstraint.HeldBy.DEADLINE);
            if (hold.saving() == null) {
                return;
            }
            Map<String, Double> moved = new HashMap<>(packing.intervals());
            moved.put(task, hold.nextInterval());
            assertThat(packing.annualCost() - hold.saving()).isCloseTo(problem.cost(moved), withinPercentage(1e-8));
            List<Assessment.Finding> broken = problem.findings(moved).stream()
                    .filter(finding -> !finding.meets())
                    .toList();
            assertThat(hold.breaks()).hasSameSizeAs(broken);
            for (BindingConstraint.Breach breach : hold.breaks()) {
                assertThat(broken.stream()
                                .flatMap(late -> Stream.concat(
                                        Stream.of(late),
                                        late.lessLate().stream().map(Assessment.LessLate::finding))))
                        .anyMatch(finding -> Math.abs(finding.perFlightHour() - breach.perFlightHour())
                                        <= 1e-9 * breach.perFlightHour()
                                && Math.abs(finding.overServiceLife() - breach.overServiceLife())
                                        <= 1e-9 * breach.overServiceLife());
                if (breach.perFlightHour() < breach.norm() && breach.overServiceLife() > breach.norm()) {
                    seen.merge("held by the service life", 1, Integer::sum);
                }
                boolean ofRisk = breach.perFlightHour() < breach.norm()
                        && breach.specificRisk() != null
                        && !breach.specificRisk().meets();
                seen.merge(ofRisk ? "held by specific risk" : "held by the norm", 1, Integer::sum);
            }
        });
    }
}
