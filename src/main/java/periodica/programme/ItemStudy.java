package periodica.programme;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Internal;
import periodica.core.Warning;
import periodica.core.Words;
import periodica.estimation.Fit;
import periodica.estimation.FitWarnings;
import periodica.estimation.LawFitter;
import periodica.estimation.LifeData;
import periodica.estimation.RateEstimate;
import periodica.estimation.SafeAge;
import periodica.interval.Inspection;
import periodica.interval.Upkeep;
import periodica.life.LawType;

/** Takes one item from its records to a task: the fit, whether it ages, its strategy, and its limit. */
public final class ItemStudy {
    private static final Assumption DEFECTS_FROM_FAILURES = new Assumption(
            "defectsFromFailures",
            "There is no 'defectRate', so the records' failure rate stands for it. That is too low if inspections now"
                    + " find most defects first.");

    private final Item item;
    private final LifeData data;
    private final double confidence;
    private final ItemNotes notes = new ItemNotes();
    private final Fit.@Nullable Found fit;
    private final Strategy strategy;

    /** The longest interval that is shown to keep the required reliability. */
    private final OptionalDouble reliable;

    private final @Nullable Task task;
    private boolean lacksInput;

    public ItemStudy(Item item, LifeData data, double confidence) {
        this.item = item;
        this.data = data;
        this.confidence = confidence;
        LawFitter weibull = fitted(data, confidence);
        this.fit = weibull == null ? null : (Fit.Found) weibull.result();
        describeRecords();
        Strategy.Facts given = item.facts();
        Strategy.Choice choice = Strategy.choose(new Strategy.Facts(
                given.affectsSafety(),
                given.redundant(),
                !Boolean.FALSE.equals(ageRelated()),
                given.failureDetectable(),
                given.monitorable(),
                given.monitoringEconomical()));
        this.strategy = choice.strategy();
        choice.reasons().forEach(notes::say);
        if (Double.isFinite(item.limit())) {
            notes.say("Its given limit is " + Words.brief(item.limit()) + " hours.");
        }
        this.reliable = reliabilityLimit();
        this.task = switch (strategy) {
            case CONDITION_MONITORING -> mayRunToFailure() ? null : atLimit("give 'maxInterval'");
            case ON_CONDITION -> onCondition();
            case HARD_TIME -> hardTime();
        };
        warnOfUnusedInput();
    }

    /** Returns the Weibull fit, if there are enough failures and it has a maximum. */
    public static @Nullable LawFitter fitted(LifeData data, double confidence) {
        LawFitter fitter = data.failures() < SafeAge.FEWEST_FAILURES
                ? null
                : LawFitter.fit(LawType.WEIBULL, data.withoutInstantFailures(), confidence);
        return fitter != null && fitter.result() instanceof Fit.Found ? fitter : null;
    }

    public Fit.@Nullable Found fit() {
        return fit;
    }

    /** Returns null if the records cannot tell. */
    public @Nullable Boolean ageRelated() {
        return fit == null ? null : fit.showsWear();
    }

    public Strategy strategy() {
        return strategy;
    }

    /** Returns null if the item needs no task, or if the inputs give none; the reasons say which. */
    public @Nullable Task task() {
        return task;
    }

    public List<String> reasons() {
        return List.copyOf(notes.reasons());
    }

    /** Returns the hours that must not be exceeded; infinite if there are none. */
    @Internal
    public double limit() {
        return Math.min(item.limit(), reliable.orElse(Double.POSITIVE_INFINITY));
    }

    /** Returns whether the item needs a task that the inputs do not give. */
    @Internal
    public boolean lacksInput() {
        return lacksInput;
    }

    /** Returns whether any interval within the limit is shown to keep a required reliability. */
    @Internal
    public boolean showsRequirement() {
        return reliable.isPresent();
    }

    @Internal
    public ItemNotes notes() {
        return notes;
    }

    private void describeRecords() {
        if (fit == null) {
            notes.say((data.failures() + data.suspensions() == 0
                            ? "There are no records of this item."
                            : "The records, with " + data.failures()
                                    + " failures, are too few or too alike for a life law.")
                    + " To be safe, it is taken to age.");
            return;
        }
        notes.say(data.failures() + " failures and " + data.suspensions() + " suspensions give a Weibull shape of "
                + Words.brief(fit.parameters()[0])
                + (fit.showsWear()
                        ? ", whose lower bound is above 1: the item ages."
                        : ", whose lower bound is not above 1: ageing is not shown."));
        if (data.hasInstantFailures()) {
            notes.say("In that fit, a failure at age 0 counts as one within the first hour.");
        }
        FitWarnings.of(data, fit).forEach(notes::warn);
        if (fit.showsEarlyFailures()) {
            notes.warn(
                    new Warning(
                            "earlyFailures",
                            "The hazard falls with age, so a hard time adds failures. Look at the quality of new parts, and of their fitting."));
        }
    }

    private OptionalDouble reliabilityLimit() {
        Double required = item.requiredReliability();
        if (required == null) {
            return OptionalDouble.empty();
        }
        ReliabilityLimit limit = new ReliabilityLimit(item, required, data, confidence, notes);
        return strategy == Strategy.ON_CONDITION ? limit.betweenInspections(inspection()) : limit.ofAge(fit);
    }

    private boolean mayRunToFailure() {
        return item.facts().failureDetectable()
                && !item.facts().affectsSafety()
                && item.requiredReliability() == null
                && !Double.isFinite(item.limit());
    }

    private @Nullable Task hardTime() {
        if (fit != null && !fit.showsWear() && mayRunToFailure()) {
            return needless("a hard time prevents nothing in an item that does not age");
        }
        if (item.facts().affectsSafety() && !Double.isFinite(limit())) {
            return none("a safety item needs 'maxInterval', or 'requiredReliability' and records that support it");
        }
        if (fit == null
                || item.cost() == null
                || item.failureCost() == null
                || !(fit.showsWear() || Double.isFinite(limit()))) {
            return atLimit("give 'maxInterval' or 'requiredReliability'; 'cost' and 'failureCost' alone set an interval"
                    + " only for an item that is shown to age");
        }
        notes.say("Its cost counts the scheduled work and the failures expected under the fitted law.");
        notes.assume(Upkeep.Policy.MINIMAL_REPAIR.assumption());
        TaskCost.Wear wear = TaskCost.Wear.of(fit.law(), item.cost(), item.failureCost());
        return economic(wear, wear.costRateWithout());
    }

    private @Nullable Task onCondition() {
        Inspection model = item.failureCost() == null ? null : inspection();
        if (item.facts().affectsSafety() && !Double.isFinite(limit())) {
            return none("a safety item needs 'maxInterval', or a 'requiredReliability' that is shown");
        }
        if (model == null) {
            return atLimit(
                    "an on-condition item needs 'maxInterval', or 'inspection' with 'failureCost' and a defect rate or records");
        }
        if (!Double.isFinite(limit()) && model.optimum().isEmpty()) {
            return mayRunToFailure()
                    ? needless("inspecting it never pays")
                    : none("inspecting it never pays, so give 'maxInterval'");
        }
        notes.say("Its cost follows the inspection model, with " + Words.brief(model.defectRate()) + " defects per hour"
                + (item.cost() == null ? ", and with free repairs for want of a 'cost'." : "."));
        Inspection.ASSUMPTIONS.forEach(notes::assume);
        // Without inspections every defect fails, so the mean life in the records would be too long.
        return economic(new TaskCost.Inspected(model), model.defectRate() * model.failureCost());
    }

    /** Returns the delay-time model, with 0 for a cost that is not given; null without a defect rate. */
    private @Nullable Inspection inspection() {
        Item.Monitoring monitoring = item.monitoring();
        Double defects =
                monitoring == null ? null : monitoring.defectRate() != null ? monitoring.defectRate() : recordedRate();
        return monitoring == null || defects == null
                ? null
                : new Inspection(
                        defects,
                        monitoring.delay(),
                        monitoring.inspectionCost(),
                        Objects.requireNonNullElse(item.cost(), 0.0),
                        Objects.requireNonNullElse(item.failureCost(), 0.0));
    }

    private @Nullable Double recordedRate() {
        // A failure found at an inspection may have come at any time since the last, so only that earlier time counts.
        double survived = data.timeKnownGood();
        if (survived <= 0) {
            return null;
        }
        notes.assume(DEFECTS_FROM_FAILURES);
        RateEstimate rate = RateEstimate.of(data.failures(), survived, confidence);
        return item.facts().affectsSafety() || rate.estimate() == 0 ? rate.upper() : rate.estimate();
    }

    private Task economic(TaskCost cost, double costRateWithout) {
        return new Task(item.name(), cost, limit(), mayRunToFailure() ? costRateWithout : Double.POSITIVE_INFINITY);
    }

    /** Returns a task that only costs its own work; {@code remedy} is for an item without a limit. */
    private @Nullable Task atLimit(String remedy) {
        Item.Monitoring monitoring = item.monitoring();
        Double cost = strategy == Strategy.ON_CONDITION && monitoring != null
                ? Double.valueOf(monitoring.inspectionCost())
                : item.cost();
        return !Double.isFinite(limit())
                ? none(remedy)
                : cost == null ? none("give its 'cost'") : new Task(item.name(), new TaskCost.PerVisit(cost), limit());
    }

    private @Nullable Task needless(String why) {
        notes.say("Even so it gets no task, and runs to failure: its failure is evident and safe, and " + why + ".");
        return null;
    }

    private @Nullable Task none(String remedy) {
        lacksInput = true;
        notes.say("It is not in any check: " + remedy + ".");
        return null;
    }

    private void warnOfUnusedInput() {
        boolean inspected = strategy == Strategy.ON_CONDITION && item.monitoring() != null;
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
        } else if (inspected && !weighed && !showsRequirement()) {
            unused.add("inspection.delay");
        }
        if (!unused.isEmpty() && !lacksInput) {
            notes.warn(Warning.unusedInput("The plan made no use of " + Words.list(unused) + "."));
        }
    }
}
