package periodica.programme;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Internal;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.estimation.Fit;
import periodica.estimation.LawFitter;
import periodica.estimation.LifeData;
import periodica.estimation.RateEstimate;
import periodica.estimation.demonstration.SafeAge;
import periodica.interval.Inspection;
import periodica.life.LawType;
import periodica.programme.item.FailureEffect;
import periodica.programme.item.FailureEffect.TaskType;
import periodica.programme.item.IntervalLimit;
import periodica.programme.item.ItemEvidence;
import periodica.programme.item.ItemLife;
import periodica.programme.item.ItemNotes;
import periodica.programme.item.ReliabilityLimit;
import periodica.programme.item.ReliableInterval;
import periodica.programme.item.TaskSelection;
import periodica.programme.item.Utilisation;

/** Takes one item from its records to a task: the fit, whether it ages, its strategy, and its limit. */
public final class ItemStudy {
    private static final Assumption DEFECTS_FROM_FAILURES = new Assumption(
            "defectsFromFailures",
            "`defectRate` was not given, so the failure rate in the records is used as the defect"
                    + " rate. This rate is too low if the current inspections find most defects before they"
                    + " become failures.");

    private static final Assumption STATED_NOT_TO_AGE = new Assumption(
            "notAgeRelated",
            "The item is assumed not to wear out, as declared in `ageRelated`. This is the engineer's"
                    + " judgement, and the records cannot prove it for ages beyond that of their oldest unit.");

    private static final Warning WEAR_SHOWN = WarningCode.AGEING_CONTRADICTED
            .warning("The item is declared not to wear out, but its records show wear-out. The plan follows the"
                    + " records.")
            .withParameter("ageRelated");

    private static final Warning REDESIGN = WarningCode.REDESIGN.warning(
            "No maintenance programme can make this item safe, so the plan is not complete until the"
                    + " item has been redesigned.");

    private final Strategy strategy;
    private final FailureEffect effect;
    private final ItemEvidence evidence;
    private final TaskSelection selection;
    private final TaskSelection.Selected selected;

    private ItemStudy(
            Strategy strategy,
            FailureEffect effect,
            ItemEvidence evidence,
            TaskSelection selection,
            TaskSelection.Selected selected) {
        this.strategy = strategy;
        this.effect = effect;
        this.evidence = evidence;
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
        this(made.strategy, made.effect, made.evidence, made.selection, made.selected);
    }

    /** Studies an item; {@code confidence} is that of the two-sided bounds which decide ageing and safety limits. */
    public static ItemStudy of(Item item, LifeData data, double confidence) {
        return of(item, ItemEvidence.of(item, data, confidence), FailureEffect.Logic.TEXTBOOK);
    }

    /** The same from an operator's records, which may have modes, cycles and hidden failures. */
    @Internal
    public static ItemStudy of(Item item, ItemEvidence evidence, FailureEffect.Logic logic) {
        ItemNotes notes = new ItemNotes();
        ItemLife life = evidence.life();
        notes.addAll(evidence.notes());
        life.describe(notes);
        Strategy.Facts facts = withAgeing(item.facts(), isTakenToAge(item, evidence, notes));
        Strategy.Choice choice = Strategy.choose(facts);
        FailureEffect effect = FailureEffect.of(facts, item.affectsOperation());
        boolean textbook = logic == FailureEffect.Logic.TEXTBOOK;
        TaskType type = textbook ? typeOf(choice.strategy()) : effect.task();
        (textbook ? choice.reasons() : List.of(effect.reason())).forEach(notes::say);
        if (type == TaskType.REDESIGN) {
            notes.warn(REDESIGN);
        }
        if (Double.isFinite(item.limit())) {
            notes.say("The given interval limit of the item is " + Words.briefLimit(item.limit()) + " hours.");
        }

        if (item.findsFailures()) {
            notes.say(
                    "The item's task is a test that finds hidden failures, so the safety objectives limit its interval.");
        }

        Double required = item.requiredReliability();
        boolean inspected = type == TaskType.INSPECTION;
        Inspection inspection = inspected && (required != null || item.failureCost() != null)
                ? inspection(item, evidence, notes)
                : null;
        Optional<ReliableInterval> reliable = Optional.empty();
        if (required != null) {
            ReliabilityLimit limit = new ReliabilityLimit(item, required, evidence, notes);
            reliable = inspected ? limit.ofInspections(inspection) : limit.ofAge();
        }
        TaskSelection selection = new TaskSelection(item, life, type, reliable.orElse(null), inspection, notes);
        return new ItemStudy(choice.strategy(), effect, evidence, selection, selection.select());
    }

    /** Returns the Weibull fit, if there are enough failures and it has a maximum. */
    public static @Nullable LawFitter fitted(LifeData data, double confidence) {
        LawFitter fitter = data.failures() < SafeAge.MIN_FAILURES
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

    /** An inspection renews nothing. Nor does a task that finds failures, unless the item has a limit of its own. */
    @Internal
    public boolean isRenewedByTask() {
        return taskType() != TaskType.INSPECTION
                && taskType() != TaskType.FAILURE_FINDING
                && (!item().findsFailures() || Double.isFinite(limit()));
    }

    @Internal
    public ItemEvidence evidence() {
        return evidence;
    }

    /** Returns its given limits, with the cycles lowered to those that keep its required reliability. */
    @Internal
    public IntervalLimit withReliableCycles(IntervalLimit given) {
        ReliableInterval reliable = selection.reliable();
        Double cycles = reliable == null ? null : reliable.cycles();
        return cycles == null || (given.cycles() != null && given.cycles() < cycles)
                ? given
                : new IntervalLimit(given.hours(), cycles, given.days());
    }

    /** Returns the clock of its limit; null without one. */
    @Internal
    public IntervalLimit.@Nullable Basis governedBy(IntervalLimit given, Utilisation use) {
        ReliableInterval reliable = selection.reliable();
        return reliable != null && reliable.governedByCycles() && reliable.hours() < item().limit()
                ? IntervalLimit.Basis.CYCLES
                : given.governing(limit(), use);
    }

    @Internal
    public TaskType taskType() {
        return selection.type();
    }

    @Internal
    public boolean needsRedesign() {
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

    @Internal
    public Item item() {
        return selection.item();
    }

    /** Returns whether the item needs a task that the inputs do not give. */
    @Internal
    public boolean lacksInput() {
        return selected.lacksInput();
    }

    /** Returns whether any interval within the limit is shown to keep a required reliability. */
    @Internal
    public boolean showsRequirement() {
        return selection.reliable() != null;
    }

    private static TaskType typeOf(Strategy strategy) {
        return switch (strategy) {
            case CONDITION_MONITORING -> TaskType.NONE;
            case ON_CONDITION -> TaskType.INSPECTION;
            case HARD_TIME -> TaskType.RESTORATION;
        };
    }

    /** Wear that the records show counts in any case. Otherwise the engineer's word counts, and in doubt the item ages. */
    private static boolean isTakenToAge(Item item, ItemEvidence evidence, ItemNotes notes) {
        Boolean stated = item.knowledge().ageRelated();
        if (stated == null) {
            if (evidence.life().ageRelated() == null) {
                notes.say("As a precaution, the item is assumed to wear out.");
            }
            return evidence.showsWear() || evidence.life().ageRelated() == null;
        }
        if (stated) {
            notes.say("The item is declared to wear out.");
            return true;
        }
        notes.assume(STATED_NOT_TO_AGE);
        if (evidence.showsWear()) {
            notes.warn(WEAR_SHOWN);
        } else {
            notes.say("The item is declared not to wear out.");
        }
        return evidence.showsWear();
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
    private static @Nullable Inspection inspection(Item item, ItemEvidence evidence, ItemNotes notes) {
        Item.Monitoring monitoring = item.monitoring();
        Double defects = monitoring == null
                ? null
                : monitoring.defectRate() != null ? monitoring.defectRate() : recordedRate(item, evidence, notes);
        return monitoring == null || defects == null
                ? null
                : new Inspection(
                        defects,
                        monitoring.delay(),
                        monitoring.inspectionCost(),
                        Objects.requireNonNullElse(item.cost(), 0.0),
                        Objects.requireNonNullElse(item.failureCost(), 0.0));
    }

    private static @Nullable Double recordedRate(Item item, ItemEvidence evidence, ItemNotes notes) {
        RateEstimate rate = evidence.rateForCosts();
        if (rate == null) {
            return null;
        }
        notes.assume(DEFECTS_FROM_FAILURES);
        return item.facts().affectsSafety() || rate.estimate() == 0 ? rate.upper() : rate.estimate();
    }
}
