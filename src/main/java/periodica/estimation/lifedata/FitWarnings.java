package periodica.estimation.lifedata;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.estimation.Bounds;
import periodica.estimation.Fit;
import periodica.estimation.LawFitter;
import periodica.estimation.LifeData;
import periodica.life.LifeLaw;
import periodica.life.Normal;
import periodica.numerics.Tails;

/** What makes a fit less trustworthy than its digits look. */
public final class FitWarnings {
    public static final int FEW_FAILURES = 10;

    private static final double FAR_BEYOND = 10;

    private static final double NOTABLE_MASS = 0.01;

    private static final Map<LifeModel, String> REMEDIES = Map.of(
            LifeModel.THRESHOLD_WEIBULL,
            "an initial failure-free period",
            LifeModel.WEIBULL_MIXTURE,
            "a mix of two populations",
            LifeModel.DEFECTIVE_WEIBULL,
            "a population in which only some units can fail");

    private FitWarnings() {}

    public static List<Warning> ofRecords(LifeData data) {
        List<Warning> warnings = new ArrayList<>();
        if (data.failures() == 0) {
            warnings.add(WarningCode.NO_FAILURES.warning(
                    "The records contain no failures, so only the upper confidence bound of the failure rate"
                            + " is meaningful."));
        } else if (data.failures() <= FEW_FAILURES) {
            warnings.add(WarningCode.FEW_FAILURES.warning("With only " + Words.count(data.failures(), "failure")
                    + ", it is hard to tell which distribution fits best, and the confidence bounds are"
                    + " approximate. Base your planning on the confidence bounds, not on the point estimates."));
        }
        if (data.failures() > 0 && data.suspensions() == 0) {
            warnings.add(WarningCode.NO_SURVIVORS.warning(
                    "The records contain only failures and no suspensions. If units that have not failed were"
                            + " left out, the estimated life is far too short. The route `/fleet/lives` can find those"
                            + " units from dated removals and aircraft utilisation."));
        }
        if (!data.brackets().isEmpty()) {
            warnings.add(WarningCode.BRACKETED_FAILURES.warning(
                    "Some failures are known only to lie between two ages (interval-censored). The estimates"
                            + " and their confidence bounds therefore come from the likelihood, and there is no"
                            + " Kaplan-Meier curve."));
        }
        return warnings;
    }

    public static List<Warning> ofLaw(LifeLaw law, LifeData data) {
        List<Warning> warnings = new ArrayList<>();
        if (law.quantile(0.5) > FAR_BEYOND * data.oldest()) {
            warnings.add(
                    WarningCode.EXTRAPOLATION.warning(
                            "The median life of the fitted distribution is far beyond the oldest unit in the records,"
                                    + " which has an age of " + Words.number(data.oldest())
                                    + " in the time unit of the records. Do not rely on the distribution or on the MTBF beyond that age."));
        }
        if (law instanceof Normal normal && Tails.normalAbove(normal.centre() / normal.sd()) > NOTABLE_MASS) {
            warnings.add(
                    WarningCode.MASS_BELOW_ZERO.warning(
                            "The fitted normal distribution has more than 1% of its probability below age 0. When it"
                                    + " is used as a life distribution it is truncated at 0, so it differs from the fitted one."));
        }
        return warnings;
    }

    /** Tells of ages asked for at which no unit was watched. */
    public static List<Warning> ofQuestion(FitOptions question, LifeData data) {
        double latest = question.ages().stream().reduce(question.survived(), Math::max);
        return latest == 0 || latest <= data.oldest()
                ? List.of()
                : List.of(WarningCode.AGE_BEYOND_RECORDS
                        .warning("The oldest unit in the records has an age of " + Words.number(data.oldest())
                                + ". Beyond that age, the reliability, its confidence bounds and the mean residual life are extrapolated, and depend"
                                + " only on the type of distribution.")
                        .withParameter(question.ages().isEmpty() ? "survived" : "ages"));
    }

    /** Tells if the records speak against a shape that is given as known. */
    public static Optional<Warning> ofShape(double shape, LawFitter weibull) {
        if (!(weibull.result() instanceof Fit.Found fit)) {
            return Optional.empty();
        }
        Bounds bounds = fit.bounds().get(0);
        return Optional.of(WarningCode.SHAPE_OUTSIDE_BOUNDS.warning(
                        "The given Weibull shape is outside the confidence bounds of the shape that the records"
                                + " give, which is estimated as " + Words.brief(fit.parameters()[0])
                                + ". Check the given shape."))
                .filter(warning -> (bounds.lower() != null && shape < bounds.lower())
                        || (bounds.upper() != null && shape > bounds.upper()));
    }

    /** Tells of the best among the distributions that were {@code found}, of those that were {@code asked} for. */
    static List<Warning> ofBest(ModelFit.Found best, Collection<ModelFit.Found> found, List<LifeModel> asked) {
        List<Warning> warnings = new ArrayList<>();
        if (best.isPoor()) {
            warnings.add(poorFit(best, "the best-fitting distribution", remedies(asked)));
        }
        if (best.mean() == null) {
            warnings.add(WarningCode.NO_MEAN_LIFE.warning(
                    best.law().lastingShare() > 0
                            ? "According to the best-fitting distribution, a fraction of the units never fails, so there"
                                    + " is no MTBF. The records support this only for the ages that they cover, and those units"
                                    + " may still wear out later."
                            : "The mean of the best-fitting distribution is thousands of times greater than the ages in"
                                    + " the records, so no MTBF is given. If only some of the units can fail, add"
                                    + " `defectiveWeibull` to `distributions`."));
        }
        if (best.law().failureFreeTime() > 0) {
            warnings.add(WarningCode.THRESHOLD_ESTIMATED.warning(
                    "The best-fitting distribution allows no failure before an age of "
                            + Words.brief(best.law().failureFreeTime())
                            + ". Records cannot prove such a failure-free period, so do not rely on it for a safety item"
                            + " unless there is a physical reason for it."));
        }
        if (found.stream().anyMatch(fit -> fit.aic() < best.aic())) {
            warnings.add(WarningCode.RANKED_TRUNCATED.warning(
                    "The distribution that is ranked best is not the one with the lowest `aic`. The reason is"
                            + " that a normal distribution allows negative ages. Its `aic` includes them, but it is"
                            + " ranked without them, because all later calculations leave them out."));
        }
        return warnings;
    }

    /** Takes what a mixture gains in log-likelihood over one Weibull distribution. */
    static Optional<Warning> ofMixture(double gain) {
        return Optional.of(WarningCode.MIXTURE_BY_CHANCE.warning(
                        "The mixture fits better than a single Weibull distribution, but an improvement of this"
                                + " size often happens by chance. Its parameters therefore have no confidence bounds. Accept"
                                + " that there are two populations only if there is a physical reason."))
                .filter(warning -> gain < MixtureFitter.CHANCE_GAIN);
    }

    /** {@code subject} names the distribution within a sentence, and {@code advice} is whole sentences. */
    public static Warning poorFit(ModelFit.Found fit, String subject, String advice) {
        double p = Objects.requireNonNull(fit.goodnessOfFit());
        return WarningCode.POOR_FIT.warning(
                "The records do not match " + subject + " (p " + (p < 1e-6 ? "< 1e-6" : "= " + Words.brief(p))
                        + "), so its results and confidence bounds may be very inaccurate. " + advice);
    }

    private static String remedies(List<LifeModel> asked) {
        String others = REMEDIES.entrySet().stream()
                .filter(remedy -> !asked.contains(remedy.getKey()))
                .sorted(Map.Entry.comparingByKey(Comparator.comparingInt(LifeModel.ALL::indexOf)))
                .map(remedy -> Words.name(remedy.getKey().word()) + " for " + remedy.getValue())
                .collect(Collectors.joining(", "));
        return (others.isEmpty() ? "" : "In `distributions`, try " + others + ". ")
                + "Use `part` to separate different types of unit. Use `mode` to separate causes of failure,"
                + " and read their joint distribution in `combined`.";
    }
}
