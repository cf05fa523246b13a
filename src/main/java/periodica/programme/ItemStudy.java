package periodica.programme;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Internal;
import periodica.core.Warning;
import periodica.core.Words;
import periodica.estimation.Fit;
import periodica.estimation.LawFitter;
import periodica.estimation.LifeData;
import periodica.estimation.RateEstimate;
import periodica.estimation.SafeAge;
import periodica.interval.Inspection;
import periodica.life.LawType;
import periodica.life.LifeLaw;
import periodica.programme.FailureEffect.TaskType;

/** Takes one item from its records to a task: the fit, whether it ages, its strategy, and its limit. */
public final class ItemStudy {
    private static final Assumption DEFECTS_FROM_FAILURES = new Assumption(
            "defectsFromFailures",
            "There is no 'defectRate', so the records' failure rate stands for it. That is too low if inspections now"
                    + " find most defects first.");

    private static final Warning REDESIGN = new Warning(
            "redesign", "No programme makes this item safe, so the plan is not complete until it has been redesigned.");

    private final Strategy strategy;
    private final FailureEffect effect;
    private final TaskSelection selection;
    private final TaskSelection.Selected selected;

    private ItemStudy(
            Strategy strategy, FailureEffect effect, TaskSelection selection, TaskSelection.Selected selected) {
        this.strategy = strategy;
        this.effect = effect;
        this.selection = selection;
        this.selected = selected;
    }

    /**
     * Makes the same study as {@link #of}.
     *
     * @deprecated Use {@link #of}, which shows that there is work to be done.
     */
    @Deprecated(since = "1.1.0")
    public ItemStudy(Item item, LifeData data, double confidence) {
        this(of(item, data, confidence));
    }

    private ItemStudy(ItemStudy made) {
        this(made.strategy, made.effect, made.selection, made.selected);
    }

    /** Studies an item; {@code confidence} is that of the two-sided bounds which decide ageing and safety limits. */
    public static ItemStudy of(Item item, LifeData data, double confidence) {
        return of(item, ItemLife.of(data, confidence), confidence, FailureEffect.Logic.TEXTBOOK);
    }

    /** The same from a life that may have modes. */
    @Internal
    public static ItemStudy of(Item item, ItemLife life, double confidence, FailureEffect.Logic logic) {
        ItemNotes notes = new ItemNotes();
        LifeData data = life.data();
        life.describe(notes);
        Strategy.Facts facts = withAgeing(item.facts(), !Boolean.FALSE.equals(life.ageRelated()));
        Strategy.Choice choice = Strategy.choose(facts);
        FailureEffect effect = FailureEffect.of(facts, item.affectsOperation());
        boolean textbook = logic == FailureEffect.Logic.TEXTBOOK;
        TaskType type = textbook ? typeOf(choice.strategy()) : effect.task();
        (textbook ? choice.reasons() : List.of(effect.reason())).forEach(notes::say);
        if (type == TaskType.REDESIGN) {
            notes.warn(REDESIGN);
        }
        if (Double.isFinite(item.limit())) {
            notes.say("Its given limit is " + Words.brief(item.limit()) + " hours.");
        }

        if (item.findsFailures()) {
            notes.say("Its task finds hidden failures, so the norms bound its interval.");
        }

        Double required = item.requiredReliability();
        boolean inspected = type == TaskType.INSPECTION;
        Inspection inspection = inspected && (required != null || item.failureCost() != null)
                ? inspection(item, data, confidence, notes)
                : null;
        OptionalDouble reliable = OptionalDouble.empty();
        if (required != null) {
            ReliabilityLimit limit = new ReliabilityLimit(item, required, data, confidence, notes);
            reliable = inspected ? limit.betweenInspections(inspection) : limit.ofAge(life.law());
        }
        TaskSelection selection = new TaskSelection(item, life, type, reliable, inspection, notes);
        return new ItemStudy(choice.strategy(), effect, selection, selection.select());
    }

    /** Returns the Weibull fit, if there are enough failures and it has a maximum. */
    public static @Nullable LawFitter fitted(LifeData data, double confidence) {
        LawFitter fitter = data.failures() < SafeAge.FEWEST_FAILURES
                ? null
                : LawFitter.fit(LawType.WEIBULL, data.withoutInstantFailures(), confidence);
        return fitter != null && fitter.result() instanceof Fit.Found ? fitter : null;
    }

    public Fit.@Nullable Found fit() {
        return selection.life().weibull();
    }

    /** Returns null if the records cannot tell. */
    public @Nullable Boolean ageRelated() {
        return selection.life().ageRelated();
    }

    public Strategy strategy() {
        return strategy;
    }

    @Internal
    public FailureEffect effect() {
        return effect;
    }

    /** Returns whether its task is a hard time that prevents nothing, and does not serve to find failures either. */
    @Internal
    public boolean hasFutileHardTime() {
        return selection.type() == TaskType.RESTORATION
                && Boolean.FALSE.equals(ageRelated())
                && !item().findsFailures();
    }

    /**
     * Returns the failures per hour under its fitted law, if the records show that its hazard changes with age.
     *
     * @param interval that of its task; null without one
     */
    @Internal
    public OptionalDouble rateInService(@Nullable Double interval) {
        LifeLaw law = selection.life().law();
        Fit.Found fit = fit();
        if (law == null || fit == null || !(Boolean.TRUE.equals(ageRelated()) || fit.showsEarlyFailures())) {
            return OptionalDouble.empty();
        }
        double untilFailure = 1 / law.mean();
        if (interval == null || selection.type() != TaskType.RESTORATION) {
            return OptionalDouble.of(untilFailure);
        }
        double renewed = law.failureProbability(interval) / law.meanUpTo(interval);
        // A task that finds failures may be a test that renews nothing.
        return OptionalDouble.of(item().findsFailures() ? Math.max(renewed, untilFailure) : renewed);
    }

    boolean needsRedesign() {
        return selection.type() == TaskType.REDESIGN;
    }

    /** Returns null if the item needs no task, or if the inputs give none; the reasons say which. */
    public @Nullable Task task() {
        return selected.task();
    }

    public List<String> reasons() {
        return List.copyOf(notes().reasons());
    }

    /** Returns the hours that must not be exceeded; infinite if there are none. */
    @Internal
    public double limit() {
        return selection.limit();
    }

    @Internal
    public ItemNotes notes() {
        return selection.notes();
    }

    Item item() {
        return selection.item();
    }

    /** Returns whether the item needs a task that the inputs do not give. */
    boolean lacksInput() {
        return selected.lacksInput();
    }

    /** Returns whether any interval within the limit is shown to keep a required reliability. */
    boolean showsRequirement() {
        return selection.reliable().isPresent();
    }

    private static TaskType typeOf(Strategy strategy) {
        return switch (strategy) {
            case CONDITION_MONITORING -> TaskType.NONE;
            case ON_CONDITION -> TaskType.INSPECTION;
            case HARD_TIME -> TaskType.RESTORATION;
        };
    }

    private static Strategy.Facts withAgeing(Strategy.Facts given, boolean ages) {
        return new Strategy.Facts(
                given.affectsSafety(),
                given.redundant(),
                ages,
                given.failureDetectable(),
                given.monitorable(),
                given.monitoringEconomical());
    }

    /** Returns the delay-time model, with 0 for a cost that is not given; null without a defect rate. */
    private static @Nullable Inspection inspection(Item item, LifeData data, double confidence, ItemNotes notes) {
        Item.Monitoring monitoring = item.monitoring();
        Double defects = monitoring == null
                ? null
                : monitoring.defectRate() != null
                        ? monitoring.defectRate()
                        : recordedRate(item, data, confidence, notes);
        return monitoring == null || defects == null
                ? null
                : new Inspection(
                        defects,
                        monitoring.delay(),
                        monitoring.inspectionCost(),
                        Objects.requireNonNullElse(item.cost(), 0.0),
                        Objects.requireNonNullElse(item.failureCost(), 0.0));
    }

    private static @Nullable Double recordedRate(Item item, LifeData data, double confidence, ItemNotes notes) {
        // A failure found at an inspection may have come at any time since the last, so only that earlier time counts.
        double survived = data.timeKnownGood();
        if (survived <= 0) {
            return null;
        }
        notes.assume(DEFECTS_FROM_FAILURES);
        RateEstimate rate = RateEstimate.of(data.failures(), survived, confidence);
        return item.facts().affectsSafety() || rate.estimate() == 0 ? rate.upper() : rate.estimate();
    }
}
