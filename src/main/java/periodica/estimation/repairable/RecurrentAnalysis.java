package periodica.estimation.repairable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.NotComputableException;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.estimation.Bounds;
import periodica.estimation.LawFitter;
import periodica.estimation.LifeData;
import periodica.estimation.LifeRecord;
import periodica.estimation.lifedata.FitOptions;
import periodica.estimation.lifedata.FitWarnings;
import periodica.estimation.lifedata.GoodnessOfFit;
import periodica.estimation.lifedata.ModelFit;
import periodica.life.LawType;
import periodica.numerics.Finite;
import periodica.numerics.Tails;

/**
 * Tells whether repaired units fail more often as they age, by the Laplace trend test and the power law (Crow-AMSAA)
 * model of a non-homogeneous Poisson process. Source: the documentation of the Python library reliability, "ROCOF" and
 * "Reliability growth". That describes one unit, and here the units are pooled.
 *
 * <p>Under the power law, the expected number of failures by an age is the cumulative hazard of a Weibull distribution.
 * A unit that continues after a failure is like a unit that enters late at that age, so the likelihood is that of such
 * life records.
 *
 * @param data those records
 * @param laplace the statistic of Laplace's test, standard normal under a constant rate; null without a failure to test
 */
public record RecurrentAnalysis(
        LifeData data, ModelFit powerLaw, @Nullable Double laplace, Trend trend, List<Warning> warnings) {

    public static final List<Assumption> ASSUMPTIONS = List.of(
            new Assumption(
                    "watchedFromNew",
                    "It is assumed that each time is the total age of the unit, that the records contain every"
                            + " failure since the unit's `entry` (or since age 0), and that the start and the end of a unit's observation do not depend on its failures."),
            new Assumption(
                    "poissonProcess",
                    "The power-law model and the trend test assume that the units are of the same kind, and"
                            + " that a repair does not change a unit's age (minimal repair). The mean cumulative"
                            + " function does not need these assumptions."));

    /** What the records show of the rate of failures, at the confidence. */
    public enum Trend {
        INCREASING,
        DECREASING,
        NOT_SHOWN
    }

    public static RecurrentAnalysis of(List<RepairHistory> units, double confidence) {
        List<LifeRecord> records = new ArrayList<>();
        double offCentre = 0;
        double variance = 0;
        double unitOfTime = units.stream().mapToDouble(RepairHistory::end).max().orElseThrow();
        for (RepairHistory unit : units) {
            double entry = unit.entry();
            for (double age : unit.failures()) {
                records.add(new LifeRecord(age, true, 1, age, entry));
                entry = age;
            }
            records.add(new LifeRecord(unit.end(), false, unit.end() > entry ? 1 : 0, unit.end(), entry));
            double start = unit.entry() / unitOfTime;
            double length = (unit.end() - unit.entry()) / unitOfTime;
            for (double age : unit.failuresWithin()) {
                offCentre += age / unitOfTime - start - length / 2;
                variance += length * length / 12;
            }
        }
        LifeData data = LifeData.of(records);
        if (data.exposure() == 0) {
            throw new NotComputableException("The records contain no operating time. Check the ages.");
        }
        Double laplace = Finite.orNull(offCentre / Math.sqrt(variance));
        boolean hasLateEntry = units.stream().anyMatch(unit -> unit.entry() > 0);
        ModelFit fit = powerLaw(data, confidence, hasLateEntry);
        Trend trend = hasLateEntry && fit instanceof ModelFit.Found found
                ? trendOf(Objects.requireNonNull(found.bounds().get("shape")))
                : trendOf(laplace, confidence);
        return new RecurrentAnalysis(data, fit, laplace, trend, warnings(units, data, fit));
    }

    private static Trend trendOf(@Nullable Double laplace, double confidence) {
        if (laplace == null || 2 * Tails.normalAbove(Math.abs(laplace)) >= 1 - confidence) {
            return Trend.NOT_SHOWN;
        }
        return laplace > 0 ? Trend.INCREASING : Trend.DECREASING;
    }

    /** Laplace's test looks only within each unit's own range of ages. With late entry, most of the evidence lies between young and old units. */
    private static Trend trendOf(Bounds shape) {
        if (shape.lower() != null && shape.lower() > 1) {
            return Trend.INCREASING;
        }
        return shape.upper() != null && shape.upper() < 1 ? Trend.DECREASING : Trend.NOT_SHOWN;
    }

    private static ModelFit powerLaw(LifeData data, double confidence, boolean hasLateEntry) {
        if (data.failures() == 0 || data.hasInstantFailures()) {
            return new ModelFit.None(
                    data.failures() == 0
                            ? "The records contain no failures, so the power-law model cannot be fitted."
                            : "The power-law model cannot be fitted, because a failure at age 0 makes the likelihood infinite.");
        }
        ModelFit fit = ModelFit.of(
                LawFitter.fit(LawType.WEIBULL, data, confidence),
                data,
                new GoodnessOfFit(data),
                FitOptions.ofParameters(confidence));
        return hasLateEntry && fit instanceof ModelFit.None
                ? new ModelFit.None(
                        "The power-law model cannot be fitted, because its likelihood has no maximum. With late entry, this happens if the observed ages are too close together to determine a shape.")
                : fit;
    }

    private static List<Warning> warnings(List<RepairHistory> units, LifeData data, ModelFit powerLaw) {
        List<Warning> warnings = new ArrayList<>();
        List<String> endless = names(units, unit -> !unit.hasEnd());
        List<String> disordered = names(units, unit -> !unit.inOrder());
        WarningCode.NO_END
                .about(
                        endless,
                        listed ->
                                "These units have no end-of-observation record, so their observation was assumed to end at"
                                        + " their last failure: " + listed
                                        + ". If they continued to operate, the failure rate and its growth are overestimated. Add an"
                                        + " end record for each unit, including units that never failed.")
                .ifPresent(warnings::add);
        if (!disordered.isEmpty()) {
            warnings.add(WarningCode.AGES_OUT_OF_ORDER
                    .warning("The failures of these units are not listed in order of age: " + Words.list(disordered)
                            + ". If the values are times between failures, add them up to get the ages and send those.")
                    .about(disordered));
        }
        unwatchedAges(units).ifPresent(warnings::add);
        if (data.failures() <= FitWarnings.FEW_FAILURES) {
            warnings.add(WarningCode.FEW_FAILURES.warning(
                    "There are few failures, so the confidence bounds and the trend test are approximate, and"
                            + " the estimated shape tends to be too high."));
        }
        if (powerLaw instanceof ModelFit.Found fit && fit.isPoor()) {
            warnings.add(FitWarnings.poorFit(
                    fit, "the power-law model", "Use `meanCumulative` instead, which does not assume any model."));
        }
        return warnings;
    }

    /** Tells of the first range of ages in which no unit was watched. */
    private static Optional<Warning> unwatchedAges(List<RepairHistory> units) {
        double reached = 0;
        for (RepairHistory unit : units.stream()
                .filter(each -> each.end() > each.entry())
                .sorted(Comparator.comparingDouble(RepairHistory::entry))
                .toList()) {
            if (unit.entry() > reached) {
                return Optional.of(
                        WarningCode.AGES_NOT_OBSERVED.warning(
                                "No unit was observed between the ages of " + Words.number(reached) + " and "
                                        + Words.number(unit.entry())
                                        + ". The mean cumulative function leaves out the failures at such ages, so it is lower than the number of failures since new."));
            }
            reached = Math.max(reached, unit.end());
        }
        return Optional.empty();
    }

    private static List<String> names(List<RepairHistory> units, Predicate<RepairHistory> test) {
        return units.stream().filter(test).map(RepairHistory::unit).toList();
    }
}
