package periodica.programme.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import periodica.life.Exponential;
import periodica.life.LifeLaw;
import periodica.life.Weibull;
import periodica.programme.Check;
import periodica.programme.Packing;
import periodica.programme.Task;
import periodica.programme.TaskCost;
import periodica.programme.Year;
import periodica.safety.Situation;
import periodica.safety.assessment.Assessment;
import periodica.safety.assessment.SafetyObjectives;
import periodica.safety.assessment.SpecificRisk;
import periodica.safety.dispatch.Deferrals;
import periodica.safety.tree.CommonCauseGroup;
import periodica.safety.tree.Event;
import periodica.safety.tree.FaultTree;
import periodica.safety.tree.GateType;
import periodica.safety.tree.Occurrence;
import periodica.safety.tree.Origin;
import periodica.safety.tree.TreeBuilder;

/** A small random programme with fault trees, and its cheapest placement by brute force. */
final class RandomNorms {
    private static final Origin VALID = detail -> {
        throw new AssertionError(detail);
    };

    private final Random random;
    private final Year year;
    private final Set<String> traits = new HashSet<>();
    private final List<Task> tasks = new ArrayList<>();
    private final Map<String, List<String>> finds = new LinkedHashMap<>();
    private final Map<String, Event> events = new LinkedHashMap<>();
    private final List<Consumer<TreeBuilder>> logic = new ArrayList<>();
    private final Map<Map<String, Double>, List<Assessment.Finding>> assessed = new HashMap<>();
    private final List<Map.Entry<Map<String, Double>, Double>> placements = new ArrayList<>();
    private final Packing.Source source;
    private final List<Check> candidates;
    private final List<Assessment.Question> questions = new ArrayList<>();
    private Assessment.Terms terms;

    RandomNorms(Random random, Year year) {
        this.random = random;
        this.year = year;
        // Flights of 3 hours put the checks out of step, and those of 10 make the shortest a check before each flight.
        this.terms = new Assessment.Terms(pick(List.of(2.0, 3.0, 5.0, 10.0)), 600, null, null);
        this.source = randomSource();
        this.candidates = source.candidates();
        int hidden = traits.contains("many tasks") ? 7 : random.nextInt(2, 5);
        IntStream.range(0, hidden).forEach(this::addHidden);
        IntStream.range(0, 3)
                .forEach(e -> add("e" + e, new Exponential(rate()), e == 2 && chance(3) ? 70.0 : null, null));
        addTasks(hidden);
        int situations = random.nextInt(1, 4);
        IntStream.range(0, situations).forEach(s -> addTop(s, hidden));
        if (chance(2)) {
            addDispatch();
        }
        setNorms(situations);
    }

    private void addDispatch() {
        Map<String, Double> hours = new LinkedHashMap<>();
        if (!chance(3)) {
            traits.add("deferral");
            hours.put("e0", random.nextDouble(10, 300));
            hours.put("e1", random.nextDouble(10, 300));
        }
        double variation = hours.isEmpty() || chance(2) ? pick(List.of(0.05, 0.1, 0.25)) : 0;
        traits.add(variation > 0 ? "variation" : "deferral");
        List<List<String>> together = !hours.isEmpty() && chance(3) ? List.of(List.of("e0", "e1")) : List.of();
        terms = new Assessment.Terms(
                terms.flightHours(), terms.serviceHours(), null, null, new Deferrals(hours, together, null), variation);
    }

    Set<String> traits() {
        return traits;
    }

    List<Task> tasks() {
        return tasks;
    }

    Map<String, List<String>> finds() {
        return finds;
    }

    Packing.Source source() {
        return source;
    }

    SafetyObjectives norms() {
        return new SafetyObjectives(tree(Map.of()), terms, questions);
    }

    /** Takes each task's interval. */
    List<Assessment.Finding> findings(Map<String, Double> intervals) {
        return assessed.computeIfAbsent(
                ofEvents(intervals),
                key -> Assessment.of(tree(key), terms, questions).findings());
    }

    double cost(Map<String, Double> intervals) {
        return tasks.stream()
                        .mapToDouble(task -> task.annualCost(intervals.get(task.name()), year))
                        .sum()
                + candidates.stream()
                        .filter(check -> intervals.containsValue(check.interval()))
                        .mapToDouble(check -> check.downtimeCost() * year.hours() / check.interval())
                        .sum();
    }

    /** Goes through all placements from the cheapest up; infinite if none will do. */
    double leastCost(boolean withinNorms) {
        if (placements.isEmpty()) {
            place(new HashMap<>());
            placements.sort(Map.Entry.comparingByValue());
        }
        return placements.stream()
                .filter(placement -> !withinNorms || keepsNorms(placement.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private void place(Map<String, Double> intervals) {
        if (intervals.size() == tasks.size()) {
            placements.add(Map.entry(Map.copyOf(intervals), cost(intervals)));
            return;
        }
        Task task = tasks.get(intervals.size());
        for (Check check : candidates) {
            intervals.put(task.name(), check.interval());
            if (Double.isFinite(task.annualCost(check.interval(), year))
                    && isOnOffer(new TreeSet<>(intervals.values()))) {
                place(intervals);
            }
        }
        intervals.remove(task.name());
    }

    private boolean isOnOffer(TreeSet<Double> used) {
        return !(source instanceof Packing.Design design)
                || (used.size() <= design.maxChecks()
                        && (!design.nested()
                                || used.stream()
                                        .allMatch(each ->
                                                used.tailSet(each).stream().allMatch(longer -> longer % each == 0))));
    }

    private boolean keepsNorms(Map<String, Double> intervals) {
        return isWithinAges(intervals) && findings(intervals).stream().allMatch(Assessment.Finding::meets);
    }

    private boolean isWithinAges(Map<String, Double> intervals) {
        return ofEvents(intervals).entrySet().stream().allMatch(each -> {
            Double age = events.get(each.getKey()).replacementAge();
            return age == null
                    || (Math.floor(each.getValue() / terms.flightHours()) <= Math.floor(age / terms.flightHours())
                            && Math.floor(terms.late(each.getValue()) / terms.flightHours())
                                    <= Math.floor(terms.late(age) / terms.flightHours()));
        });
    }

    private Map<String, Double> ofEvents(Map<String, Double> intervals) {
        Map<String, Double> byEvent = new HashMap<>();
        finds.forEach((task, found) -> found.forEach(event -> byEvent.merge(event, intervals.get(task), Math::min)));
        return byEvent;
    }

    private FaultTree tree(Map<String, Double> intervals) {
        TreeBuilder builder = new TreeBuilder();
        events.forEach((name, event) ->
                builder.event(intervals.containsKey(name) ? event.checkedEvery(intervals.get(name)) : event, VALID));
        logic.forEach(part -> part.accept(builder));
        return builder.build();
    }

    private Packing.Source randomSource() {
        if (chance(25)) {
            traits.add("many tasks");
            return new Packing.Given(Stream.of(20, 30, 60)
                    .map(hours -> new Check("at " + hours, hours, random.nextDouble(50)))
                    .toList());
        }
        String kind = pick(List.of("given", "nested", "free"));
        traits.add(kind);
        if (!kind.equals("given")) {
            return new Packing.Design(
                    10,
                    kind.equals("free") ? 50 : 80,
                    random.nextInt(1, 4),
                    random.nextDouble(60),
                    kind.equals("nested"));
        }
        List<Double> intervals = new ArrayList<>(List.of(10.0, 20.0, 30.0, 50.0, 60.0, 100.0));
        Collections.shuffle(intervals, random);
        return new Packing.Given(intervals.stream()
                .limit(4)
                .map(hours -> new Check("at " + hours, hours, random.nextDouble(100)))
                .toList());
    }

    private void addHidden(int number) {
        String trait = pick(List.of("constant", "constant", "wear", "early failures", "replacement"));
        traits.add(trait);
        LifeLaw law = switch (trait) {
            case "constant" -> new Exponential(rate());
            case "early failures" -> new Weibull(0.6, random.nextDouble(2e4, 2e5));
            default -> new Weibull(random.nextDouble(1.5, 4), random.nextDouble(150, 1500));
        };
        add("h" + number, law, 10.0, trait.equals("replacement") ? pick(List.of(60.0, 90.0, 120.0)) : null);
    }

    private void add(String name, LifeLaw law, Double interval, Double age) {
        events.put(name, new Event(name, new Occurrence.Life(law), interval, age));
    }

    private void addTasks(int hidden) {
        IntStream.range(0, hidden).forEach(h -> finds.put("find " + h, new ArrayList<>(List.of("h" + h))));
        if (chance(4)) {
            traits.add("two finders");
            finds.get("find 0").add("h1");
        } else if (chance(4)) {
            traits.add("common cause");
            events.put("twin", events.get("h0").as("twin", events.get("h0").occurrence()));
            finds.get("find 0").add("twin");
            logic.add(builder -> builder.commonCause(
                    new CommonCauseGroup(
                            "pair", CommonCauseGroup.Kind.BETA_FACTOR, List.of("h0", "twin"), List.of(0.1)),
                    VALID));
        }
        finds.keySet()
                .forEach(name -> tasks.add(new Task(
                        name,
                        new TaskCost.PerVisit(random.nextDouble(10, 300)),
                        chance(5) ? 70 : Double.POSITIVE_INFINITY)));
        // The cost table has several dips.
        tasks.add(new Task(
                "other",
                chance(2)
                        ? TaskCost.Wear.of(new Weibull(3, random.nextDouble(30, 200)), 100, 900)
                        : new TaskCost.Tabulated(
                                new double[] {10, 20, 40, 60, 100},
                                random.doubles(5, 1, 6).toArray()),
                Double.POSITIVE_INFINITY));
    }

    /** Each branch has an evident event and some hidden ones, and the first top has every hidden event. */
    private void addTop(int situation, int hidden) {
        List<String> branches = new ArrayList<>();
        for (int b = 0; b < (situation == 0 ? hidden : 2); b++) {
            String branch = "s" + situation + "b" + b;
            String first = "h" + (situation == 0 ? b : random.nextInt(hidden));
            String second = events.containsKey("twin") && chance(2) ? "twin" : "h" + random.nextInt(hidden);
            boolean negated = chance(12);
            if (negated) {
                traits.add("negation");
                gate(branch + " not", GateType.NOT, List.of(second));
            }
            gate(
                    branch + " hidden",
                    negated || chance(2) ? GateType.AND : GateType.OR,
                    List.of(
                            first,
                            negated ? branch + " not" : second,
                            chance(3) ? "h" + random.nextInt(hidden) : first));
            gate(branch, GateType.AND, List.of("e" + random.nextInt(3), branch + " hidden"));
            branches.add(branch);
        }
        if (situation == 0 && chance(15)) {
            // Three large primes of flights make the common cycle too long to average over.
            traits.add("service life");
            Stream.of(1499, 1511, 1523)
                    .forEach(flights -> add("p" + flights, new Exponential(1e-6), flights * terms.flightHours(), null));
            gate("slow", GateType.AND, List.of("p1499", "p1511", "p1523", "h0"));
            branches.add("slow");
        }
        gate("top " + situation, GateType.OR, branches);
    }

    private void gate(String name, GateType type, List<String> inputs) {
        logic.add(builder -> builder.gate(
                name,
                type,
                0,
                inputs.stream()
                        .map(input -> new TreeBuilder.Input(input, VALID))
                        .toList(),
                VALID));
    }

    /** Sets the limits near the figures of one placement, and now and then exactly at them. */
    private void setNorms(int situations) {
        Map<String, Double> intervals = new HashMap<>();
        finds.keySet()
                .forEach(task ->
                        intervals.put(task, Math.min(60, pick(candidates).interval())));
        FaultTree tree = tree(ofEvents(intervals));
        for (int s = 0; s < situations; s++) {
            Assessment.Question asked = new Assessment.Question(
                    traits.contains("deferral") && !chance(10)
                            ? Situation.R3
                            : pick(List.of(Situation.R3, Situation.R4)),
                    tree.node("top " + s),
                    1);
            Assessment.Finding finding =
                    Assessment.of(tree, terms, List.of(asked)).findings().get(0);
            double norm = Math.max(1e-30, Math.max(finding.perFlightHour(), finding.overServiceLife()));
            SpecificRisk risk = finding.specificRisk();
            if (risk != null && terms.binding() == null && chance(2)) {
                terms = new Assessment.Terms(
                        terms.flightHours(),
                        terms.serviceHours(),
                        new SpecificRisk.Limits(risk.worstLatency() * margin(), 3 * risk.worstResidual()),
                        null,
                        terms.deferrals(),
                        terms.variation());
                norm *= 2;
            }
            questions.add(new Assessment.Question(asked.situation(), asked.gate(), norm * margin()));
        }
    }

    private double margin() {
        return chance(5) ? 1 : random.nextDouble(0.7, 1.6);
    }

    private double rate() {
        return Math.pow(10, random.nextDouble(-6, -2.5));
    }

    private boolean chance(int oneIn) {
        return random.nextInt(oneIn) == 0;
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
