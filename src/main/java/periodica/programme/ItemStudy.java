package periodica.programme;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import periodica.core.Words;
import periodica.estimation.Fit;
import periodica.estimation.LawFitter;
import periodica.estimation.LifeData;
import periodica.estimation.RateEstimate;
import periodica.interval.Inspection;
import periodica.life.LawType;
import periodica.numerics.Decimals;
import periodica.numerics.Roots;

/** Takes one item from its records to a task: the fit, whether it ages, its strategy, and its limit. */
public final class ItemStudy {
    /** With fewer failures a shape is little more than a guess. */
    private static final int FEWEST_FAILURES = 3;

    private final Item item;
    private final LifeData data;
    private final double confidence;
    private final List<String> reasons = new ArrayList<>();
    private final @Nullable LawFitter weibull;
    private final @Nullable RateEstimate rate;
    private final Strategy strategy;
    private final @Nullable Task task;

    public ItemStudy(Item item, LifeData data, double confidence) {
        this.item = item;
        this.data = data;
        this.confidence = confidence;
        this.weibull = fitted(data, confidence);
        // A failure found at an inspection may have come at any time since the last, so only that earlier time counts.
        double survived = data.timeKnownGood();
        this.rate = survived > 0 ? RateEstimate.of(data.failures(), survived, confidence) : null;
        reasons.add(describeRecords());
        Strategy.Facts given = item.facts();
        Strategy.Choice choice = Strategy.choose(new Strategy.Facts(
                given.affectsSafety(),
                given.redundant(),
                !Boolean.FALSE.equals(ageRelated()),
                given.failureDetectable(),
                given.monitorable(),
                given.monitoringEconomical()));
        this.strategy = choice.strategy();
        reasons.addAll(choice.reasons());
        this.task = switch (strategy) {
            case CONDITION_MONITORING -> Double.isFinite(item.limit()) ? atLimit(givenLimit()) : null;
            case ON_CONDITION -> onCondition();
            case HARD_TIME -> hardTime();
        };
    }

    /** Returns the Weibull fit, if there are enough failures and it has a maximum. */
    public static @Nullable LawFitter fitted(LifeData data, double confidence) {
        LawFitter fitter = data.failures() < FEWEST_FAILURES ? null : LawFitter.fit(LawType.WEIBULL, data, confidence);
        return fitter != null && fitter.result() instanceof Fit.Found ? fitter : null;
    }

    public Fit.@Nullable Found fit() {
        return weibull == null ? null : (Fit.Found) weibull.result();
    }

    /** Returns null if the records cannot tell. */
    public @Nullable Boolean ageRelated() {
        Fit.Found fit = fit();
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
        return List.copyOf(reasons);
    }

    private String describeRecords() {
        Fit.Found fit = fit();
        if (fit == null) {
            return (data.failures() + data.suspensions() == 0
                            ? "There are no records of this item."
                            : "The records, with " + data.failures()
                                    + " failures, are too few or too alike for a life law.")
                    + " To be safe, it is taken to age.";
        }
        return data.failures() + " failures and " + data.suspensions() + " suspensions give a Weibull shape of "
                + Words.brief(fit.parameters()[0])
                + (fit.showsWear()
                        ? ", whose lower bound is above 1: the item ages."
                        : ", whose lower bound is not above 1: ageing is not shown.");
    }

    private @Nullable Task hardTime() {
        double limit = Math.min(givenLimit(), reliabilityLimit());
        Fit.Found fit = fit();
        if (Double.isNaN(limit) || (item.facts().affectsSafety() && !Double.isFinite(limit))) {
            return Double.isFinite(item.limit())
                    ? atLimit(item.limit())
                    : none("a safety item needs 'maxInterval', or 'requiredReliability' and records that support it");
        }
        if (fit != null
                && item.cost() != null
                && item.failureCost() != null
                && (fit.showsWear() || Double.isFinite(limit))) {
            reasons.add("Its cost counts the scheduled work and the failures expected under the fitted law.");
            return new Task(item.name(), TaskCost.Wear.of(fit.law(), item.cost(), item.failureCost()), limit);
        }
        return Double.isFinite(limit)
                ? atLimit(limit)
                : none(
                        "give 'maxInterval' or 'requiredReliability'; costs alone set an interval only for an item that is shown to age");
    }

    /** Returns the age at which the required reliability is reached: infinite if none is required, NaN if unknown. */
    private double reliabilityLimit() {
        Double required = item.requiredReliability();
        if (required == null) {
            return Double.POSITIVE_INFINITY;
        }
        double hazard = -Math.log1p(-Decimals.complement(required));
        Fit.Found fit = fit();
        if (fit != null && !item.facts().affectsSafety()) {
            return noted(fit.law().timeAtHazard(hazard), "The fitted reliability falls to " + required + " at ");
        }
        Double lower = weibull == null ? null : weibull.weibullAgeBounds(hazard).lower();
        if (lower != null && lower > 0) {
            return noted(
                    lower,
                    "The lower end of the " + Words.number(100 * confidence)
                            + "% confidence band of its reliability falls to " + required + " at ");
        }
        if (rate == null || weibull != null) {
            return Double.NaN;
        }
        // If the hazard does not fall with age, a constant rate errs on the safe side up to the mean age observed.
        return noted(
                Math.min(hazard / rate.upper(), data.exposure() / (data.failures() + data.suspensions())),
                "For want of a life law, the upper bound of a constant rate is used, and no further than the mean age seen. That supports a reliability of "
                        + required + " up to ");
    }

    private @Nullable Task onCondition() {
        Item.Monitoring monitoring = item.monitoring();
        double limit = givenLimit();
        Double defects =
                monitoring == null ? null : monitoring.defectRate() != null ? monitoring.defectRate() : recordedRate();
        if (monitoring == null || defects == null || item.failureCost() == null) {
            return Double.isFinite(limit)
                    ? atLimit(limit)
                    : none(
                            "an on-condition item needs 'maxInterval', or 'inspection' with 'failureCost' and a defect rate or records");
        }
        Inspection model = new Inspection(
                defects,
                monitoring.delay(),
                monitoring.inspectionCost(),
                Objects.requireNonNullElse(item.cost(), 0.0),
                item.failureCost());
        Double required = item.requiredReliability();
        if (required != null) {
            double allowed = -Math.log1p(-Decimals.complement(required));
            limit = Math.min(
                    limit,
                    noted(
                            Roots.ofRising(time -> defects * time * model.failureShare(time) - allowed, 1)
                                    .orElse(0),
                            "The chance of no failure between two inspections falls to " + required + " at "));
        }
        if (!Double.isFinite(limit)
                && (item.facts().affectsSafety() || model.optimum().isEmpty())) {
            return none(
                    item.facts().affectsSafety()
                            ? "a safety item needs 'requiredReliability' or 'maxInterval'"
                            : "inspecting it never pays, so give 'maxInterval'");
        }
        reasons.add("Its cost follows the inspection model, with " + Words.brief(defects) + " defects per hour.");
        return new Task(item.name(), new TaskCost.Inspected(model), limit);
    }

    private @Nullable Double recordedRate() {
        return rate == null
                ? null
                : item.facts().affectsSafety() || rate.estimate() == 0 ? rate.upper() : rate.estimate();
    }

    private double givenLimit() {
        return Double.isFinite(item.limit()) ? noted(item.limit(), "Its given limit is ") : item.limit();
    }

    private double noted(double hours, String reason) {
        reasons.add(reason + Words.brief(hours) + " hours.");
        return hours;
    }

    private @Nullable Task atLimit(double limit) {
        Item.Monitoring monitoring = item.monitoring();
        Double cost = strategy == Strategy.ON_CONDITION && monitoring != null
                ? Double.valueOf(monitoring.inspectionCost())
                : item.cost();
        return cost == null ? none("give its 'cost'") : new Task(item.name(), new TaskCost.PerVisit(cost), limit);
    }

    private @Nullable Task none(String remedy) {
        reasons.add("It is not in any check: " + remedy + ".");
        return null;
    }
}
