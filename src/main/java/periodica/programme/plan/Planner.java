package periodica.programme.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.NotComputableException;
import periodica.core.Words;
import periodica.core.Workers;
import periodica.estimation.RateEstimate;
import periodica.programme.Item;
import periodica.programme.ItemStudy;
import periodica.programme.Packing;
import periodica.programme.Task;
import periodica.programme.Year;
import periodica.programme.item.ItemEvidence;
import periodica.safety.assessment.SafetyModel;

/** Makes a maintenance plan: it studies each item, schedules the tasks that are worth doing, and decides whether the plan is complete. */
public final class Planner {
    private Planner() {}

    /** {@code compliance} is null if there are no safety objectives. */
    private record Scheduled(Schedule schedule, @Nullable ComplianceResult compliance) {}

    /** {@code partLimit} is told how many parts have records, and may refuse them. */
    public static Plan plan(PlanProblem problem, PlanRecords given, IntConsumer partLimit) {
        Set<String> listed =
                problem.items().stream().map(Item::name).collect(Collectors.toCollection(LinkedHashSet::new));
        PlanRecords records = given.under(listed);
        partLimit.accept(records.byPart().size());
        ScheduleProblem rules = problem.schedule();
        Map<String, StudiedItem> studied = study(problem, records);
        Scheduled scheduled = schedule(rules, List.copyOf(studied.values()));
        Grouping grouping = TaskScheduler.describe(
                rules,
                scheduled.schedule.packing(),
                scheduled.compliance,
                name -> Objects.requireNonNull(studied.get(name)).study().withReliableCycles(rules.limitOf(name)),
                List.of());
        Map<String, Grouping.PackedTask> tasks =
                grouping.tasks().stream().collect(Collectors.toMap(Grouping.PackedTask::name, task -> task));
        List<PartPlan> parts = new ArrayList<>();
        for (String name : listed) {
            StudiedItem item = studied.get(name);
            parts.add(
                    item == null
                            ? PartPlan.withoutStudy(name, Verdict.onNotCarried(), List.of(), problem.confidence())
                            : planned(item, tasks.get(name), records, scheduled.schedule, rules));
        }
        records.byPart().forEach((name, lives) -> {
            if (!listed.contains(name)) {
                Budget.checkpoint();
                parts.add(PartPlan.withoutStudy(name, Verdict.onUnlisted(name, listed), lives, problem.confidence()));
            }
        });
        PlanWarnings notes = new PlanWarnings(parts, scheduled.compliance != null);
        return new Plan(
                isComplete(parts, grouping),
                grouping,
                records.aircraft() == null ? null : records.aircraft() * grouping.annualCost(),
                parts,
                Stream.of(notes.warnings(), records.warnings(), grouping.warnings())
                        .flatMap(List::stream)
                        .toList(),
                Stream.of(notes.assumptions(), grouping.assumptions(), records.assumptions())
                        .flatMap(List::stream)
                        .toList());
    }

    private static PartPlan planned(
            StudiedItem item,
            Grouping.@Nullable PackedTask task,
            PlanRecords records,
            Schedule schedule,
            ScheduleProblem rules) {
        ItemStudy study = item.study();
        PartInFleet inFleet = records.inFleet().get(item.name());
        List<UnitPastHardTime> past = null;
        if (records.aircraft() != null && study.task() != null) {
            study.notes()
                    .say(
                            inFleet == null
                                    ? "The item's costs count for one unit on each aircraft, because no records were used that show its quantity."
                                    : inFleet.describeUnits());
        }
        if (inFleet != null && task != null && study.isRenewedByTask()) {
            past = inFleet.pastHardTime(task.interval(), study.evidence(), study.notes());
        }
        return new PartPlan(
                item.name(),
                Verdict.on(study, schedule),
                study.evidence().life(),
                item,
                task,
                study.governedBy(rules.limitOf(item.name()), rules.use()),
                past);
    }

    private static boolean isComplete(List<PartPlan> parts, Grouping grouping) {
        return parts.stream().allMatch(part -> part.verdict().isComplete())
                && (grouping.assessment() == null || grouping.assessment().meets());
    }

    /** Returns the studies by the names of their items, in the order asked. An item that the aircraft do not carry has none. */
    private static Map<String, StudiedItem> study(PlanProblem problem, PlanRecords records) {
        SafetyModel safety = problem.schedule().safety();
        List<Item> items = carried(problem, records.notCarried());
        Set<String> unrated = safety == null ? Set.of() : safety.unratedItems();
        StudiedItem[] studied = new StudiedItem[items.size()];
        Workers.forEach(studied.length, i -> {
            Item given = items.get(i);
            PartInFleet inFleet = records.inFleet().get(given.name());
            Item item = inFleet == null ? given : inFleet.applyTo(given);
            boolean givesRate = unrated.contains(item.name());
            ItemEvidence evidence = ItemEvidence.of(
                    item,
                    records.byPart().getOrDefault(item.name(), List.of()),
                    inFleet == null ? Map.of() : inFleet.byPartNumber(),
                    problem.schedule().hoursPerCycle(),
                    records.doubts().get(item.name()),
                    givesRate,
                    problem.confidence());
            studied[i] = new StudiedItem(
                    ItemStudy.of(item, evidence, problem.logic()), givesRate ? upperRate(item, evidence) : null);
        });
        Map<String, StudiedItem> byName = new LinkedHashMap<>();
        Stream.of(studied).forEach(item -> byName.put(item.name(), item));
        return byName;
    }

    /** Fault trees that depend on a part of another aircraft type cannot be those of this type. */
    private static List<Item> carried(PlanProblem problem, Set<String> notCarried) {
        SafetyModel safety = problem.schedule().safety();
        for (Item item : problem.items()) {
            if (safety != null
                    && notCarried.contains(item.name())
                    && (item.findsFailures() || safety.items().containsValue(item.name()))) {
                throw new NotComputableException(
                        "The fault trees depend on the item " + Words.quote(item.name())
                                + ", but the list of parts gives that part only for other aircraft types. Use the fault trees of this type, or add a row for this type to the list of parts.");
            }
        }
        return problem.items().stream()
                .filter(item -> !notCarried.contains(item.name()))
                .toList();
    }

    private static double upperRate(Item item, ItemEvidence evidence) {
        RateEstimate rate = evidence.rate();
        if (rate == null) {
            throw new NotComputableException("An event of the item " + Words.quote(item.name())
                    + " has no failure rate, and the item has no records from which to estimate one. "
                    + (item.facts().failureDetectable()
                            ? ""
                            : "Its failure is hidden, so only the hours up to a test that a unit passed are counted. Check its `testInterval`. ")
                    + "Add its records, or give the event a `rate`.");
        }
        return rate.upper();
    }

    private static Scheduled schedule(ScheduleProblem rules, List<StudiedItem> studied) {
        List<Task> tasks = studied.stream()
                .map(item -> item.study().task())
                .filter(Objects::nonNull)
                .toList();
        Packing.Source source = rules.source();
        Year year = rules.year();
        if (rules.safety() == null) {
            return new Scheduled(Schedule.of(tasks, source, year, kept -> source.pack(kept, year)), null);
        }
        List<Task> fitting = Schedule.fitting(tasks, source, year);
        requireFailureFindingTasks(studied, fitting);
        Map<String, @Nullable Double> rates = new HashMap<>();
        studied.forEach(item -> rates.put(item.name(), item.eventRate()));
        SafetySearch search = new SafetySearch(
                rules, rules.safety().withRates(name -> Objects.requireNonNull(rates.get(name))), fitting);
        Schedule schedule = Schedule.of(tasks, source, year, search::pack);
        return new Scheduled(schedule, search.assess(schedule.packing(), studied));
    }

    /** Without its task a hidden event has no interval, and so there would be nothing to assess. */
    private static void requireFailureFindingTasks(List<StudiedItem> studied, List<Task> fitting) {
        Set<String> fit = fitting.stream().map(Task::name).collect(Collectors.toSet());
        for (StudiedItem item : studied) {
            if (item.study().item().findsFailures() && !fit.contains(item.name())) {
                throw new NotComputableException(
                        "The safety objectives depend on the item " + Words.quote(item.name())
                                + ", because its task finds hidden failures. "
                                + (item.study().task() == null
                                        ? "Give its `cost`."
                                        : "Every check interval is longer than its limit of "
                                                + Words.briefLimit(item.study().limit())
                                                + " hours. Its limit comes from its given limits and its `requiredReliability`. Check those, or add a shorter check."));
            }
        }
    }
}
