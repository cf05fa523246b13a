package periodica.safety;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.Internal;
import periodica.safety.diagram.SmallCutSets;
import periodica.safety.diagram.TopEvent;
import periodica.safety.tree.FaultTree;

/**
 * Flight situations against their norms. A situation with {@link YoungParts} must keep its norm at their
 * higher rates too.
 *
 * @param findings in the order asked
 * @param hazards all that must hold, as functions of the interval that is solved for
 */
@Internal
public record Assessment(List<Finding> findings, List<Hazard> hazards) {
    private static final int BYTES_PER_FLIGHT = 32;

    private static final int BYTES_PER_NAME = 8;

    /** A gate that leads to a situation, and its norm per flight hour. */
    public record Question(Situation situation, int gate, double norm) {}

    /**
     * What holds for all situations.
     *
     * @param binding the limits of specific risk, if a situation must keep them
     * @param solveFor the hidden event whose longest interval is wanted
     */
    public record Terms(
            double flightHours,
            double serviceHours,
            SpecificRisk.@Nullable Limits binding,
            @Nullable Integer solveFor) {
        public SpecificRisk.Limits riskLimits() {
            return Objects.requireNonNullElse(binding, SpecificRisk.Limits.CUSTOMARY);
        }
    }

    /**
     * One situation at the given intervals.
     *
     * @param meetsOnlyBeyondService see {@link Hazard#meetsOnlyBeyondService}
     * @param failingEarly the events whose parts are younger, and fail more often, than perFlightHour allows for
     * @param withYoungParts the probability per flight hour at their mean rates in service; null without such events
     * @param flights those that perFlightHour is the mean of
     */
    public record Finding(
            double perFlightHour,
            boolean meets,
            boolean meetsOnlyBeyondService,
            List<String> singleFailures,
            long averagedFlights,
            @Nullable SpecificRisk specificRisk,
            List<String> failingEarly,
            @Nullable Double withYoungParts,
            Supplier<TypicalFlights> flights) {}

    public static Assessment of(FaultTree tree, Terms terms, List<Question> questions) {
        YoungParts young = YoungParts.of(tree, terms.serviceHours());
        Exposures longRun = new Exposures(young.whereNoLongRun(tree), terms.flightHours());
        Exposures whenYoung = new Exposures(young.tree(), terms.flightHours());
        List<Finding> findings = new ArrayList<>();
        List<Hazard> hazards = new ArrayList<>();
        for (Question question : questions) {
            boolean[] under = tree.under(question.gate());
            int chosen = Objects.requireNonNullElseGet(terms.solveFor(), () -> longestCycle(longRun, under));
            int flights = under[chosen] ? longRun.of(chosen).betweenChecks() : 1;
            Compiled top = Compiled.of(tree, question, terms);
            Hazard usual = top.hazard(longRun, chosen);
            List<String> failingEarly = young.partsUnder(under);
            Hazard early = failingEarly.isEmpty() ? null : top.hazard(whenYoung, chosen);
            hazards.addAll(early == null ? List.of(usual) : List.of(usual, early));
            Budget.need(hazards.stream()
                    .mapToLong(each -> (long) BYTES_PER_FLIGHT * each.average().flightsOfOthers()
                            + (long) BYTES_PER_NAME * each.singleFailures().size())
                    .sum());
            findings.add(new Finding(
                    usual.average().perFlightHour(flights),
                    usual.meets(flights) && (early == null || early.meets(flights)),
                    usual.meetsOnlyBeyondService(flights),
                    usual.singleFailures(),
                    usual.average().flights(flights),
                    new HiddenPairs(longRun, chosen, top.partners).risk(flights, terms.riskLimits()),
                    failingEarly,
                    early == null ? null : early.average().perFlightHour(flights),
                    () -> usual.average().typicalFlights(question.gate(), flights)));
        }
        return new Assessment(findings, hazards);
    }

    /** Setting the longest cycle apart shortens the common cycle of the others the most. */
    private static int longestCycle(Exposures exposures, boolean[] under) {
        return IntStream.range(0, exposures.tree().events().size())
                .boxed()
                .max(Comparator.comparingInt(
                        event -> under[event] ? exposures.of(event).flights() : 0))
                .orElseThrow();
    }

    /** What a situation's logic gives, whatever the events' probabilities. */
    record Compiled(
            Question question, Terms terms, TopEvent top, List<String> singleFailures, Map<Integer, BitSet> partners) {
        static Compiled of(FaultTree tree, Question question, Terms terms) {
            TopEvent top = TopEvent.compile(tree, question.gate());
            SmallCutSets sets = new SmallCutSets(tree, top);
            return new Compiled(
                    question,
                    terms,
                    top,
                    sets.singleFailures(),
                    question.situation() == Situation.R4 ? HiddenPairs.find(tree, question.gate(), sets) : Map.of());
        }

        Hazard hazard(Exposures exposures, int chosen) {
            HiddenPairs pairs = new HiddenPairs(exposures, chosen, partners);
            // Read here, so that the test below does not keep the decision diagrams in memory.
            SpecificRisk.Limits binding = terms.binding();
            IntPredicate keepsSpecificRisk = flights -> {
                SpecificRisk risk = binding == null ? null : pairs.risk(flights, binding);
                return risk == null || risk.meets();
            };
            return new Hazard(
                    question.situation(),
                    question.norm(),
                    new FlightAverage(exposures, question.gate(), top, chosen, terms.serviceHours()),
                    singleFailures,
                    keepsSpecificRisk);
        }
    }
}
