package periodica.programme.item;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.interval.Inspection;
import periodica.life.LifeLaw;
import periodica.programme.Item;
import periodica.programme.Task;
import periodica.programme.TaskCost;
import periodica.programme.item.FailureEffect.TaskType;

/**
 * Chooses an item's task, once its type and its limit are known.
 *
 * @param life what its records say
 * @param reliable the longest interval that is shown to keep its required reliability
 * @param inspection its delay-time model, if it is maintained on condition and the inputs give one
 */
public record TaskSelection(
        Item item,
        ItemLife life,
        TaskType type,
        @Nullable ReliableInterval reliable,
        @Nullable Inspection inspection,
        ItemNotes notes) {

    /** A task, or none; {@code lacksInput} tells an item that cannot be given one from an item that needs none. */
    public record Selected(@Nullable Task task, boolean lacksInput) {}

    public Selected select() {
        Selected selected = switch (type) {
            case NONE ->
                isUnbound() ? new Selected(null, false) : atLimit("it has no interval limit. Give `maxInterval`");
            case INSPECTION -> onCondition();
            case RESTORATION -> hardTime();
            case FAILURE_FINDING ->
                atLimit("its failure-finding task has no interval limit. Give `maxInterval`, or give `finds`"
                        + " together with the fault trees in `safety`");
            case REDESIGN ->
                atLimit("it has no interval limit. A `maxInterval` would put it in a check, but the item would"
                        + " still need to be redesigned");
        };
        if (type == TaskType.NONE && selected.task() != null) {
            String given = Double.isFinite(item.limit())
                    ? "an interval limit"
                    : item.requiredReliability() != null ? "a required reliability" : "a hidden failure to find";
            notes.say("The item is still scheduled, because " + given + " was given for it.");
        }
        if (!selected.lacksInput()) {
            warnOfUnusedInput(selected.task());
        }
        return selected;
    }

    /** Returns the hours that must not be exceeded; infinite if there are none. */
    public double limit() {
        return reliable == null ? item.limit() : Math.min(item.limit(), reliable.hours());
    }

    private boolean mayRunToFailure() {
        return item.facts().failureDetectable() && !item.facts().affectsSafety() && isUnbound();
    }

    /** Returns whether the user has asked nothing of its interval. */
    private boolean isUnbound() {
        return item.requiredReliability() == null && !Double.isFinite(item.limit()) && !item.findsFailures();
    }

    /** Returns whether its interval has a limit, or will get one from the safety objectives. */
    private boolean isLimited() {
        return Double.isFinite(limit()) || item.findsFailures();
    }

    private Selected hardTime() {
        LifeLaw law = life.law();
        boolean wears = Boolean.TRUE.equals(life.ageRelated());
        if (law != null && !wears && mayRunToFailure()) {
            return needless("replacement at a fixed age (hard time) is of no benefit, because the records do not show"
                    + " wear-out");
        }
        if (item.facts().affectsSafety() && !isLimited()) {
            return none("an item that affects safety needs a `maxInterval`, or a `requiredReliability` with"
                    + " records that support it");
        }
        if (law == null || item.cost() == null || item.failureCost() == null || !(wears || isLimited())) {
            return atLimit("it has no interval limit. Give `maxInterval` or `requiredReliability`. An interval can be"
                    + " chosen from `cost` and `failureCost` alone only if the records show wear-out");
        }
        notes.say("The item's cost includes the scheduled maintenance and the failures that the fitted life"
                + " distribution predicts.");
        Repair repair = item.knowledge().repairOrDefault();
        if (item.knowledge().repair() == null && repair == Repair.MINIMAL) {
            notes.say(
                    "The workscopes show that failed units are repaired, so a failure is assumed not to make a unit new. To assume replacement instead, set `repair` to renewal.");
        }
        notes.assume(repair.policy().assumption());
        TaskCost.Wear wear = TaskCost.Wear.of(law, item.cost(), item.failureCost(), repair);
        return economic(wear, wear.costRateWithout());
    }

    private Selected onCondition() {
        Inspection model = item.failureCost() == null ? null : inspection;
        if (item.facts().affectsSafety() && !isLimited()) {
            return none("an item that affects safety needs a `maxInterval`, or a `requiredReliability` that can be"
                    + " demonstrated");
        }
        if (model == null) {
            return atLimit("an on-condition item needs a `maxInterval`. Alternatively, give `inspection` and"
                    + " `failureCost`, with either a defect rate or records");
        }
        if (!isLimited() && model.optimum().isEmpty()) {
            return mayRunToFailure()
                    ? needless("inspections would not save money at any interval")
                    : none("inspections would not save money at any interval, so the costs cannot determine one. Give"
                            + " `maxInterval`");
        }
        notes.say("The item's cost is computed from the inspection model, with " + Words.brief(model.defectRate())
                + " defects per hour"
                + (item.cost() == null ? ". Repairs are assumed to cost nothing, because `cost` was not given." : "."));
        Inspection.ASSUMPTIONS.forEach(notes::assume);
        // Without inspections every defect fails, so the mean life in the records would be too long.
        return economic(new TaskCost.Inspected(model), model.defectRate() * model.failureCost());
    }

    private Selected economic(TaskCost cost, double costRateWithout) {
        return new Selected(
                new Task(item.name(), cost, limit(), mayRunToFailure() ? costRateWithout : Double.POSITIVE_INFINITY),
                false);
    }

    /** Returns a task that only costs its own work; {@code remedy} is for an item without a limit. */
    private Selected atLimit(String remedy) {
        Item.Monitoring monitoring = item.monitoring();
        Double cost = type == TaskType.INSPECTION && monitoring != null
                ? Double.valueOf(monitoring.inspectionCost())
                : item.cost();
        return !isLimited()
                ? none(remedy)
                : cost == null
                        ? none("the cost of its task is missing. Give `cost`")
                        : new Selected(new Task(item.name(), new TaskCost.PerVisit(cost), limit()), false);
    }

    private Selected needless(String why) {
        notes.say("However, the item gets no scheduled task and runs to failure. Its failure is evident and"
                + " does not affect safety, and " + why + ".");
        return new Selected(null, false);
    }

    private Selected none(String remedy) {

        notes.say("The item is not in any check, because " + remedy + ".");
        return new Selected(null, true);
    }

    private void warnOfUnusedInput(@Nullable Task task) {
        boolean inspected = type == TaskType.INSPECTION && item.monitoring() != null;
        boolean weighed = task == null ? inspected : task.isEconomic();
        List<String> unused = new ArrayList<>();
        if (item.cost() != null && !weighed && (task == null || inspected)) {
            unused.add("cost");
        }
        if (item.failureCost() != null && !weighed) {
            unused.add("failureCost");
        }
        if (item.monitoring() != null && !inspected) {
            unused.add("inspection");
        } else if (inspected && !weighed && reliable == null) {
            unused.add("inspection.delay");
        }
        if (item.knowledge().testInterval() != null && item.facts().failureDetectable()) {
            unused.add("testInterval");
        }
        if (item.knowledge().repair() != null && life.law() == null) {
            unused.add("repair");
        }
        if (!unused.isEmpty()) {
            notes.warn(WarningCode.UNUSED_INPUT
                    .warning("The plan did not use these inputs of the item: "
                            + unused.stream().map(Words::name).collect(Collectors.joining(", ")) + ".")
                    .withParameter(unused.get(0)));
        }
    }
}
