package periodica.safety.constraints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.numerics.IntKey;
import periodica.numerics.LinkedGroups;
import periodica.safety.assessment.Assessment;
import periodica.safety.assessment.SafetyObjectives;
import periodica.safety.assessment.SpecificRisk;
import periodica.safety.dispatch.DispatchState;
import periodica.safety.exposure.AveragingPeriod;
import periodica.safety.exposure.EarlyFailureParts;
import periodica.safety.exposure.EventProbabilities;
import periodica.safety.tree.FaultTree;

/**
 * What one failure condition requires of the intervals of the tasks that find its latent events. It holds exactly where
 * the {@link Assessment} meets the safety objective. A test takes microseconds, because it uses our own method of
 * {@link AverageSeries}. An instance is for one thread.
 *
 * <p>Its methods take the number of each task's {@linkplain CandidateIntervals interval}, by the task's number in the
 * whole programme.
 */
public final class SafetyConstraint {
    /** With more tasks than this, too many placements could pass the long run and then fail over the service life. */
    private static final int FEW_TASKS = 6;

    /** So many placements may do that before the service life gets loads of its own. */
    private static final int MAX_WASTED_TESTS = 2000;

    private final FaultTree tree;
    private final Assessment.Compiled logic;
    private final TaskCoverage coverage;

    private final CandidateIntervals intervals;
    private final LongRunTables longRun;
    private final boolean hasYoungParts;
    private final @Nullable LessLateConstraint lessLate;

    /** In the long run, and then over the service life. */
    private final List<FailureConditionFigures> views;

    private final AllowedIntervals allowed;
    /** One for each view, and then the same again for the full-up state if that can be higher than the mean. */
    private final List<AverageSeries> series = new ArrayList<>();

    private final List<SurrogateConstraint> latencies = new ArrayList<>();
    private final int[] tasks;
    private final Map<IntKey, Assessment.Finding> assessed = new HashMap<>();
    private long failedOnlyInService;

    /**
     * A failure condition's figures under one programme.
     *
     * @param hasYoungParts whether some of its events have early failures
     * @param specificRisk null unless its limits are binding
     */
    public record Figures(
            double perFlightHour,
            double overServiceLife,
            boolean hasYoungParts,
            @Nullable SpecificRisk specificRisk) {}

    /** What the constraints of all failure conditions share, at one variation of the checks. */
    private record Tables(
            FaultTree tree,
            TaskCoverage coverage,
            CandidateIntervals intervals,
            LongRunTables longRun,
            ServiceLifeTables inService,
            EarlyFailureParts young) {

        static Tables of(SafetyObjectives norms, List<List<String>> finds, CandidateIntervals intervals) {
            Assessment.Terms terms = norms.terms();
            FaultTree tree = terms.late(norms.tree());
            EventProbabilities events = EventProbabilities.of(tree, terms.flightHours(), terms.serviceHours());
            return new Tables(
                    tree,
                    new TaskCoverage(tree, intervals, finds),
                    intervals,
                    new LongRunTables(events.longRun(), intervals, terms.serviceHours()),
                    new ServiceLifeTables(events.life(), intervals),
                    events.young());
        }
    }

    private SafetyConstraint(Assessment.Compiled logic, Tables tables, @Nullable LessLateConstraint lessLate) {
        this.tree = tables.tree;
        this.logic = logic;
        this.coverage = tables.coverage;
        this.intervals = tables.intervals;
        this.longRun = tables.longRun;
        this.lessLate = lessLate;
        boolean[] under = tree.under(logic.question().gate());
        int[] events = IntStream.range(0, tree.events().size())
                .filter(event -> under[event])
                .toArray();
        this.hasYoungParts = !tables.young.partsUnder(under).isEmpty();
        this.views = List.of(
                new FailureConditionFigures(logic, events, coverage, longRun),
                new FailureConditionFigures(logic, events, coverage, tables.inService));
        this.allowed = new AllowedIntervals(views.get(0), longRun, intervals, this::keepsSpecificRisk);
        views.forEach(view -> series.add(view.series(highestIn(view))));
        if (logic.mayBeLowerThanFullUp()) {
            views.forEach(
                    view -> series.add(new FailureConditionFigures(logic.fullUp(), events, coverage, view.tables())
                            .series(highestIn(view))));
        }
        views.forEach(view -> latencies.addAll(view.latencies(highestIn(view), intervals)));
        // Tasks that share a term come side by side, where a search can bound them together.
        Stream<int[]> together = Stream.concat(
                series.get(0).majorTerms().map(coverage::of),
                Arrays.stream(coverage.of(views.get(0).events())).mapToObj(task -> new int[] {task}));
        this.tasks =
                LinkedGroups.of(together).stream().flatMapToInt(Arrays::stream).toArray();
    }

    /**
     * Returns the constraint of each failure condition.
     *
     * @param norms in whose tree each event that is found has some inspection interval
     * @param finds for each task, the names of the events that it finds
     */
    public static List<SafetyConstraint> of(
            SafetyObjectives norms, List<List<String>> finds, CandidateIntervals intervals) {
        Assessment.Terms terms = norms.terms().withoutVariation();
        SafetyObjectives punctual = new SafetyObjectives(norms.tree(), terms, norms.questions());
        Tables late = Tables.of(norms, finds, intervals);
        Tables onTime = norms.terms().variation() == 0 ? null : Tables.of(punctual, finds, intervals.under(punctual));
        return norms.questions().stream()
                .map(question -> Assessment.Compiled.of(late.tree, question, terms))
                .map(logic -> new SafetyConstraint(
                        logic,
                        late,
                        onTime == null
                                ? null
                                : new LessLateConstraint(
                                        new SafetyConstraint(logic, onTime, null),
                                        intervals.numbersIn(onTime.intervals),
                                        norms.terms())))
                .toList();
    }

    public Assessment.Question question() {
        return logic.question();
    }

    /** Returns the name of its gate. */
    public String top() {
        return tree.name(question().gate());
    }

    /** Returns the tasks that find its events, in a good order for a search. */
    public int[] tasks() {
        return tasks.clone();
    }

    /**
     * Returns the failures that break the safety objective whatever the intervals, since each alone is catastrophic.
     */
    public List<String> barredFailures() {
        return question().situation().toleratesSingleFailures() ? List.of() : logic.singleFailures();
    }

    /** Returns the dispatch states that break the safety objective whatever the intervals. */
    public List<DispatchState> barredStates() {
        return logic.states().barredFor(question().situation());
    }

    /** Returns whether no interval can help, because of a single failure or a dispatch state. */
    public boolean isBarred() {
        return !barredFailures().isEmpty() || !barredStates().isEmpty();
    }

    /** Returns true if it is already clear that no programme meets the safety objective. */
    public boolean isHopeless() {
        return isBarred()
                || allowed.events().stream().anyMatch(event -> allowed.of(event).length == 0)
                || (tasks.length == 0 && !meets(new int[0]));
    }

    /** Returns false for an interval that a task cannot have, whatever those of the others. */
    public boolean allows(int task, int interval) {
        return Arrays.stream(coverage.foundOnlyBy(task))
                .allMatch(event -> !allowed.events().contains(event) || allowed.has(event, interval));
    }

    /**
     * Returns one or more lists of loads. A programme that meets the safety objective, with each task at one of these
     * intervals, holds all the loads of some list.
     */
    public List<List<SurrogateConstraint>> relaxations(int[] options) {
        List<List<SurrogateConstraint>> lists = List.of(latencies);
        // The loads of the service life take long to tabulate, so they are added only where they are worth it.
        boolean boundsServiceLife = tasks.length > FEW_TASKS || failedOnlyInService > MAX_WASTED_TESTS;
        for (int v = 0; v < (boundsServiceLife ? views.size() : 1); v++) {
            List<List<SurrogateConstraint>> longer = new ArrayList<>();
            for (AveragingPeriod horizon : views.get(v).horizons(options)) {
                SurrogateConstraint average = series.get(v).load(horizon);
                lists.forEach(loads -> longer.add(
                        Stream.concat(loads.stream(), Stream.of(average)).toList()));
            }
            lists = longer;
        }
        return lists;
    }

    public boolean meets(int[] byTask) {
        return meetsAsFlown(byTask) && (lessLate == null || lessLate.meets(byTask));
    }

    /**
     * Sets whether {@link #meets} tests the checks brought together, as it does at first. That test takes a whole assessment and
     * seldom decides, so a search can leave it out until its result fails it.
     */
    public void testAlignment(boolean tested) {
        if (lessLate != null) {
            lessLate.testAlignment(tested);
        }
    }

    private boolean meetsAsFlown(int[] byTask) {
        IntUnaryOperator schedule = coverage.schedule(byTask);
        if (!allowed.events().stream().allMatch(event -> allowed.has(event, schedule.applyAsInt(event)))) {
            return false;
        }
        for (int s = 0; s < series.size(); s++) {
            Boolean keeps = series.get(s)
                    .keepsNorm(schedule, views.get(s % views.size()).horizon(schedule));
            if (keeps == null) {
                return assess(schedule).meets();
            }
            if (!keeps) {
                failedOnlyInService += s == 1 ? 1 : 0;
                return false;
            }
        }
        return keepsSpecificRisk(schedule);
    }

    /** Returns the events whose checks would be further apart than their replacement age, which cannot be. */
    public List<String> beyondReplacementAge(int[] byTask) {
        IntUnaryOperator schedule = coverage.schedule(byTask);
        List<String> overdue = allowed.events().stream()
                .filter(event -> !longRun.isAllowed(event, schedule.applyAsInt(event)))
                .map(tree::name)
                .toList();
        return overdue.isEmpty() && lessLate != null ? lessLate.beyondReplacementAge(byTask) : overdue;
    }

    /** Takes a programme with no event {@linkplain #beyondReplacementAge beyond its replacement age}. The checks are late, unless only another timing fails. */
    public Figures figures(int[] byTask) {
        if (lessLate != null && meetsAsFlown(byTask) && !meets(byTask)) {
            return lessLate.figures(byTask);
        }
        IntUnaryOperator schedule = coverage.schedule(byTask);
        Double usual = views.get(0).perFlightHour(schedule);
        Double inService = views.get(1).perFlightHour(schedule);
        return new Figures(
                usual == null ? assess(schedule).perFlightHour() : usual,
                inService == null ? assess(schedule).overServiceLife() : inService,
                hasYoungParts,
                bindingRisk(schedule));
    }

    /** Returns the hours between the checks of each hidden event under the top, by the event's number. */
    Map<Integer, Double> hiddenIntervals(int[] byTask) {
        return hiddenIntervals(coverage.schedule(byTask));
    }

    Assessment.Compiled logic() {
        return logic;
    }

    FaultTree tree() {
        return tree;
    }

    /** Returns the specific risk if its limits are binding and there is any. An open event adds nothing to it. */
    private @Nullable SpecificRisk bindingRisk(IntUnaryOperator schedule) {
        Assessment.Terms terms = logic.terms();
        return terms.binding() == null
                ? null
                : logic.pairs()
                        .risk(
                                event -> intervals.flights(schedule.applyAsInt(event)) == 1,
                                views.get(0).tables().forSpecificRisk(schedule, terms.flightHours()),
                                views.get(1).tables().forSpecificRisk(schedule, terms.flightHours()),
                                terms.riskLimits());
    }

    private boolean keepsSpecificRisk(IntUnaryOperator schedule) {
        return logic.terms().allows(bindingRisk(schedule));
    }

    /** Leaves to the assessment itself what the series cannot tell. */
    private Assessment.Finding assess(IntUnaryOperator schedule) {
        return assessed.computeIfAbsent(
                new IntKey(
                        allowed.events().stream().mapToInt(schedule::applyAsInt).toArray()),
                key -> Assessment.of(tree.withIntervals(hiddenIntervals(schedule)), logic.terms(), List.of(question()))
                        .findings()
                        .get(0));
    }

    private Map<Integer, Double> hiddenIntervals(IntUnaryOperator schedule) {
        return Arrays.stream(views.get(0).events())
                .filter(event -> tree.events().get(event).inspectionInterval() != null)
                .boxed()
                .collect(Collectors.toMap(event -> event, event -> intervals.hours(schedule.applyAsInt(event))));
    }

    private IntToDoubleFunction highestIn(FailureConditionFigures view) {
        return event -> view.tables().highestChanceBound(event, allowed.of(event));
    }
}
