package periodica.safety;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Internal;
import periodica.numerics.Decimals;
import periodica.numerics.IntKey;
import periodica.numerics.LinkedGroups;
import periodica.safety.tree.Event;
import periodica.safety.tree.FaultTree;

/**
 * What one situation asks of the intervals of the tasks that find its hidden events. It holds exactly where the {@link
 * Assessment} meets the norm, and takes microseconds to test. For one thread.
 *
 * <p>Its methods take each task's flights between checks, by the task's number in the whole programme.
 */
@Internal
public final class NormConstraint {
    private final FaultTree tree;
    private final Assessment.Compiled logic;
    private final Finders finders;

    /** With the parts as they are in the long run, and then as they are young if that is worse. */
    private final List<SituationFigures> views;

    private final AllowedIntervals allowed;
    private final List<AverageSeries> series;
    private final List<Load> latencies = new ArrayList<>();
    private final int[] tasks;
    private final Map<IntKey, Assessment.Finding> assessed = new HashMap<>();

    /**
     * A situation's figures under one programme.
     *
     * @param withYoungParts see {@link Assessment.Finding}
     * @param specificRisk null unless its limits are binding
     */
    public record Figures(
            double perFlightHour,
            @Nullable Double withYoungParts,
            @Nullable SpecificRisk specificRisk) {}

    private NormConstraint(FaultTree tree, List<SituationFigures> views, int[] options) {
        this.tree = tree;
        this.views = views;
        this.logic = views.get(0).logic();
        this.finders = views.get(0).finders();
        this.allowed = new AllowedIntervals(views, options);
        this.series = views.stream().map(view -> view.series(highestIn(view))).toList();
        views.forEach(view -> latencies.addAll(view.latencies(highestIn(view))));
        // Tasks that share a term come side by side, where a search can bound them together.
        Stream<int[]> together = Stream.concat(
                series.get(0).majorTerms().map(finders::of),
                Arrays.stream(finders.of(views.get(0).events())).mapToObj(task -> new int[] {task}));
        this.tasks =
                LinkedGroups.of(together).stream().flatMapToInt(Arrays::stream).toArray();
    }

    /**
     * Returns the constraint of each situation.
     *
     * @param norms in whose tree each event that is found has some inspection interval
     * @param finds for each task, the names of the events that it finds
     * @param options the flights between checks that are on offer
     */
    public static List<NormConstraint> of(Norms norms, List<List<String>> finds, int[] options) {
        FaultTree tree = norms.tree();
        Assessment.Terms terms = norms.terms();
        Finders finders = new Finders(tree, terms.flightHours(), finds);
        YoungParts young = YoungParts.of(tree, terms.serviceHours());
        Function<FaultTree, ExposureTables> tables =
                parts -> new ExposureTables(new Exposures(parts, terms.flightHours()), terms.serviceHours());
        ExposureTables longRun = tables.apply(young.whereNoLongRun(tree));
        ExposureTables whenYoung = tables.apply(young.tree());
        int[] rising = Arrays.stream(options).distinct().sorted().toArray();
        List<NormConstraint> constraints = new ArrayList<>();
        for (Assessment.Question question : norms.questions()) {
            boolean[] under = tree.under(question.gate());
            int[] events = IntStream.range(0, tree.events().size())
                    .filter(event -> under[event])
                    .toArray();
            Assessment.Compiled logic = Assessment.Compiled.of(tree, question, terms);
            List<SituationFigures> views = (young.partsUnder(under).isEmpty()
                            ? Stream.of(longRun)
                            : Stream.of(longRun, whenYoung))
                    .map(each -> new SituationFigures(logic, events, finders, each, longRun))
                    .toList();
            constraints.add(new NormConstraint(tree, views, rising));
        }
        return constraints;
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

    /** Returns the failures that break the norm whatever the intervals, since each alone is catastrophic. */
    public List<String> barredFailures() {
        return question().situation().toleratesSingleFailures() ? List.of() : logic.singleFailures();
    }

    /** Returns true if it is already clear that no programme keeps the norm. */
    public boolean isHopeless() {
        return !barredFailures().isEmpty()
                || allowed.events().stream().anyMatch(event -> allowed.of(event).length == 0)
                || (tasks.length == 0 && !meets(new int[0]));
    }

    /** Returns false for an interval that a task cannot have, whatever those of the others. */
    public boolean allows(int task, int flights) {
        return Arrays.stream(finders.foundOnlyBy(task))
                .allMatch(event -> !allowed.events().contains(event) || allowed.has(event, flights));
    }

    /**
     * Returns one or more lists of loads. A programme that keeps the norm, with each task at one of these intervals, holds
     * all the loads of some list.
     */
    public List<List<Load>> relaxations(int[] options) {
        List<List<Load>> lists = List.of(latencies);
        for (int v = 0; v < views.size(); v++) {
            List<List<Load>> longer = new ArrayList<>();
            for (Horizon horizon : views.get(v).horizons(options)) {
                Load average = series.get(v).load(horizon);
                lists.forEach(loads -> longer.add(
                        Stream.concat(loads.stream(), Stream.of(average)).toList()));
            }
            lists = longer;
        }
        return lists;
    }

    public boolean meets(int[] byTask) {
        IntUnaryOperator schedule = finders.schedule(byTask);
        if (!allowed.events().stream().allMatch(event -> allowed.has(event, schedule.applyAsInt(event)))) {
            return false;
        }
        for (int v = 0; v < views.size(); v++) {
            Boolean keeps = series.get(v).keepsNorm(schedule, views.get(v).horizon(schedule));
            if (keeps == null) {
                return assess(schedule).meets();
            }
            if (!keeps || !views.get(v).keepsSpecificRisk(schedule)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the events whose checks would be further apart than their replacement age, which cannot be. */
    public List<String> beyondReplacementAge(int[] byTask) {
        IntUnaryOperator schedule = finders.schedule(byTask);
        return allowed.events().stream()
                .filter(event ->
                        schedule.applyAsInt(event) > views.get(0).tables().longestInterval(event))
                .map(tree::name)
                .toList();
    }

    /** Takes a programme with no event {@linkplain #beyondReplacementAge beyond its replacement age}. */
    public Figures figures(int[] byTask) {
        IntUnaryOperator schedule = finders.schedule(byTask);
        Double usual = views.get(0).perFlightHour(schedule);
        Double young = views.size() == 1 ? null : views.get(1).perFlightHour(schedule);
        List<SpecificRisk> risks = views.stream()
                .map(view -> view.bindingRisk(schedule))
                .filter(Objects::nonNull)
                .toList();
        return new Figures(
                usual == null ? assess(schedule).perFlightHour() : usual,
                young == null && views.size() > 1 ? assess(schedule).withYoungParts() : young,
                risks.stream().min(Comparator.comparing(SpecificRisk::meets)).orElse(null));
    }

    /** Leaves to the assessment itself what the series cannot tell. */
    private Assessment.Finding assess(IntUnaryOperator schedule) {
        return assessed.computeIfAbsent(
                new IntKey(
                        allowed.events().stream().mapToInt(schedule::applyAsInt).toArray()),
                key -> {
                    List<Event> events = new ArrayList<>(tree.events());
                    allowed.events()
                            .forEach(event -> events.set(
                                    event,
                                    events.get(event)
                                            .checkedEvery(Decimals.multiple(
                                                    logic.terms().flightHours(), schedule.applyAsInt(event)))));
                    return Assessment.of(
                                    new FaultTree(events, tree.gates(), tree.numbers()),
                                    logic.terms(),
                                    List.of(question()))
                            .findings()
                            .get(0);
                });
    }

    private IntToDoubleFunction highestIn(SituationFigures view) {
        return event -> finders.isFound(event)
                ? view.tables().highest(event, allowed.of(event))
                : view.tables().exposures().of(event).highest();
    }
}
