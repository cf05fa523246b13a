package periodica.safety.assessment;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.numerics.Decimals;
import periodica.safety.FlightAverage;
import periodica.safety.Hazard;
import periodica.safety.Situation;
import periodica.safety.diagram.SmallCutSets;
import periodica.safety.diagram.TopEvent;
import periodica.safety.dispatch.Deferrals;
import periodica.safety.dispatch.DispatchFigures;
import periodica.safety.dispatch.DispatchStates;
import periodica.safety.exposure.RepresentativeFlights;
import periodica.safety.exposure.ServiceLife;
import periodica.safety.tree.FaultTree;

/**
 * Assesses failure conditions against their safety objectives. A failure condition must meet its objective both in the
 * long run, which is the {@link FlightAverage}, and over the {@linkplain ServiceLife service life} of a new aircraft.
 * Those two classes describe the methods. The requirement to meet both is our own.
 *
 * <p>If the checks may be late, the figures are those with the full variation. The objectives must also be met at the other
 * {@link CheckTimings}.
 *
 * @param findings in the order asked
 * @param requirements all that must hold, as functions of the interval that is solved for
 */
public record Assessment(List<Finding> findings, List<IntervalRequirement> requirements) {
    /** A gate that leads to a failure condition, and its safety objective per flight hour. */
    public record Question(Situation situation, int gate, double norm) {}

    /**
     * What holds for all failure conditions.
     *
     * @param binding the limits of specific risk, if a failure condition must keep them
     * @param solveFor the hidden event whose longest interval is wanted
     * @param variation the share by which every check and every replacement may be late
     */
    public record Terms(
            double flightHours,
            double serviceHours,
            SpecificRisk.@Nullable Limits binding,
            @Nullable Integer solveFor,
            Deferrals deferrals,
            double variation) {

        public Terms(
                double flightHours,
                double serviceHours,
                SpecificRisk.@Nullable Limits binding,
                @Nullable Integer solveFor) {
            this(flightHours, serviceHours, binding, solveFor, Deferrals.NONE, 0);
        }

        /** Returns an interval with the variation added. Both are read as decimals, so 1,000 and a tenth give 1,100. */
        public double late(double interval) {
            return variation == 0
                    ? interval
                    : Math.min(
                            Double.MAX_VALUE,
                            Decimals.spelled(interval)
                                    .multiply(BigDecimal.ONE.add(Decimals.spelled(variation)))
                                    .doubleValue());
        }

        /** Returns a tree in which every check and every replacement is as late as it may be. */
        public FaultTree late(FaultTree tree) {
            return variation == 0
                    ? tree
                    : new FaultTree(
                            tree.events().stream()
                                    .map(event -> event.extended(this::late))
                                    .toList(),
                            tree.gates(),
                            tree.numbers());
        }

        /** Returns the terms for a tree whose intervals already include the variation, with nothing to solve for. */
        public Terms withoutVariation() {
            return new Terms(flightHours, serviceHours, binding, null, deferrals, 0);
        }

        /** Returns the same terms, in which one event is deferred for some flights. */
        Terms withDeferral(String event, int flights) {
            Map<String, Double> hours = new LinkedHashMap<>(deferrals.hours());
            hours.put(event, Decimals.multiple(flightHours, flights));
            return new Terms(
                    flightHours,
                    serviceHours,
                    binding,
                    null,
                    new Deferrals(hours, deferrals.together(), event),
                    variation);
        }

        public SpecificRisk.Limits riskLimits() {
            return Objects.requireNonNullElse(binding, SpecificRisk.Limits.CUSTOMARY);
        }

        /** Returns false if the limits of specific risk are binding, and a failure condition's risk breaks them. */
        public boolean allows(@Nullable SpecificRisk risk) {
            return binding == null || risk == null || risk.meets();
        }
    }

    /**
     * One failure condition at the given intervals.
     *
     * @param dispatch its probabilities in each dispatch state
     * @param failingEarly the events whose parts are younger, and fail more often, than perFlightHour allows for
     * @param mayBeConditions see {@link UnmarkedConditions}
     * @param flights those that the full-up state is averaged over in the long run
     * @param lessLate the same with less than the full variation; empty if the checks may not be late
     */
    public record Finding(
            DispatchFigures dispatch,
            boolean meets,
            List<String> singleFailures,
            long averagedFlights,
            @Nullable SpecificRisk specificRisk,
            List<String> failingEarly,
            List<String> mayBeConditions,
            Supplier<RepresentativeFlights> flights,
            List<LessLate> lessLate) {

        public double perFlightHour() {
            return dispatch.weighted().perFlightHour();
        }

        /** Returns the mean probability per flight hour of a new aircraft. */
        public double overServiceLife() {
            return dispatch.weighted().overServiceLife();
        }

        /** Returns this finding and those with less than the full variation. */
        Stream<Finding> everyTiming() {
            return Stream.concat(Stream.of(this), lessLate.stream().map(LessLate::finding));
        }

        private Finding and(List<LessLate> others) {
            return new Finding(
                    dispatch,
                    meets && others.stream().allMatch(other -> other.finding.meets),
                    singleFailures,
                    averagedFlights,
                    specificRisk,
                    failingEarly,
                    mayBeConditions,
                    flights,
                    others);
        }
    }

    /** {@code when} says when the checks are done, as the end of a sentence. */
    public record LessLate(String when, Finding finding) {}

    public static Assessment of(FaultTree tree, Terms terms, List<Question> questions) {
        return of(new SafetyObjectives(tree, terms, questions), assessed -> {});
    }

    /** {@code visitor} gets each failure condition at every timing, the latest first, while its decision diagram is in memory. */
    static Assessment of(SafetyObjectives objectives, Consumer<List<AssessedCondition>> visitor) {
        Terms terms = objectives.terms();
        CheckTimings timings = new CheckTimings(objectives.tree(), terms);
        Assessment assessment = new Assessment(new ArrayList<>(), new ArrayList<>());
        long bytes = 0;
        for (Question question : objectives.questions()) {
            Compiled logic = Compiled.of(timings.lateTree(), question, terms);
            List<AssessedCondition> assessed = new ArrayList<>();
            timings.uniform().forEach(timing -> assessed.add(new AssessedCondition(logic, timing)));
            assessed.forEach(each -> assessment.requirements.add(each.requirement()));
            timings.together(logic).ifPresent(timing -> assessed.add(new AssessedCondition(logic, timing)));
            assessment.findings.add(assessed.get(0)
                    .finding()
                    .and(assessed.stream()
                            .skip(1)
                            .map(AssessedCondition::asLessLate)
                            .toList()));
            bytes += assessed.stream().mapToLong(AssessedCondition::bytesKept).sum();
            Budget.need(bytes);
            visitor.accept(assessed);
        }
        return assessment;
    }

    /** Returns what must hold with every check as late as it may be. */
    public List<Hazard> hazards() {
        double variation = requirements.get(0).variation();
        return requirements.stream()
                .filter(each -> each.variation() == variation)
                .map(IntervalRequirement::hazard)
                .toList();
    }

    /** What a failure condition's logic gives, whatever the events' probabilities. */
    public record Compiled(
            Question question,
            Terms terms,
            TopEvent top,
            List<String> singleFailures,
            LatentFailurePairs pairs,
            DispatchStates states) {

        public static Compiled of(FaultTree tree, Question question, Terms terms) {
            return of(tree, question, terms, TopEvent.compile(tree, question.gate()), List.of());
        }

        /** Returns what it would give if some more events were marked as operating conditions. */
        Compiled withConditions(List<Integer> events) {
            return of(pairs.tree(), question, terms, top, events);
        }

        /** Returns the same with nothing deferred. */
        public Compiled fullUp() {
            return new Compiled(question, terms, top, singleFailures, pairs, new DispatchStates(List.of(), false));
        }

        /** Returns whether deferrals can lower the mean, so that it can meet an objective which the full-up state does not meet. */
        public boolean mayBeLowerThanFullUp() {
            return states.mayHoldBefore()
                    || (!top.isCoherent() && !states.deferred().isEmpty());
        }

        private static Compiled of(
                FaultTree tree, Question question, Terms terms, TopEvent top, List<Integer> conditions) {
            SmallCutSets sets = new SmallCutSets(tree, top, conditions);
            return new Compiled(
                    question,
                    terms,
                    top,
                    sets.singleFailures(),
                    question.situation() == Situation.R4
                            ? LatentFailurePairs.find(tree, question.gate(), sets)
                            : new LatentFailurePairs(tree, Map.of()),
                    DispatchStates.of(tree, question.gate(), sets, terms.deferrals(), terms.flightHours()));
        }
    }
}
