package periodica.estimation.lifedata;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import periodica.estimation.Bounds;
import periodica.estimation.Fit;
import periodica.estimation.KaplanMeier;
import periodica.estimation.LawFitter;
import periodica.estimation.LifeData;
import periodica.life.LifeLaw;

/**
 * The data for a Weibull probability plot, where x is ln(time) and y is ln(-ln(1 - probability)).
 *
 * <p>This is a Weibull probability plot. Its plotting positions are the modified Kaplan-Meier (Hazen) positions.
 * Source: the manual of the R package WeibullR, under getPPP.
 *
 * @param points One plotting point for each failure age, at the midpoint of the Kaplan-Meier step. Empty if the age
 *     intervals of interval-censored failures overlap.
 * @param line The fitted Weibull line, with its confidence band. Empty if no Weibull distribution was fitted.
 * @param curves The curves of the distributions that are not straight lines on a Weibull plot or that have a given
 *     shape. Each key is a name from fits, or combined, or knownShape.
 * @param best The curve of the best distribution, with its confidence band. Empty if that is the Weibull distribution,
 *     which is in line, or if it has more than two parameters, in which case it is in curves.
 */
public record WeibullPlot(
        List<PlotPoint> points,
        List<PlotBand> line,
        Map<String, List<PlotPoint>> curves,
        @Nullable List<CurveBand> best) {
    private static final int LINE_POINTS = 41;

    /** A curve of one or two parameters is smooth, and each point of its band takes many evaluations. */
    private static final int BAND_STEPS = 12;

    /** Where the paper ends, with all but a thousandth failed. */
    private static final double HIGHEST_HAZARD = 7;

    /**
     * A point on a Weibull plot, either from the records or on a fitted curve.
     *
     * @param time The age at this point, in the time unit of the records.
     * @param probability The estimated fraction of units that have failed by this age.
     * @param x The horizontal plot coordinate, ln(time).
     * @param y The vertical plot coordinate, ln(-ln(1 - probability)).
     */
    public record PlotPoint(double time, double probability, double x, double y) {}

    /**
     * A point on the fitted Weibull line, with its confidence bounds.
     *
     * @param probability The fraction of units that have failed at this point of the line.
     * @param time The age by which this fraction of units has failed, in the time unit of the records.
     * @param lower The lower confidence bound of the age, in the time unit of the records. Null if there is no lower
     *     bound.
     * @param upper The upper confidence bound of the age, in the time unit of the records. Null if there is no upper
     *     bound.
     */
    public record PlotBand(
            double probability,
            double time,
            @Nullable Double lower,
            @Nullable Double upper) {}

    /**
     * A point on a fitted curve, with its confidence bounds.
     *
     * @param time The age at this point, in the time unit of the records.
     * @param probability The estimated fraction of units that have failed by this age.
     * @param bounds The profile-likelihood confidence bounds of that fraction.
     */
    public record CurveBand(double time, double probability, Bounds bounds) {}

    /** A failure found at an inspection has surely happened by then, so its point is at the top of the step. */
    public static WeibullPlot of(
            List<KaplanMeier.SurvivalStep> steps, LifeData data, LifeAnalysis analysis, Map<String, LifeLaw> others) {
        LawFitter weibull = analysis.weibull();
        boolean bracketed = !data.brackets().isEmpty();
        List<PlotPoint> points = new ArrayList<>();
        double last = 1;
        for (KaplanMeier.SurvivalStep step : steps) {
            // The steps may have been thinned, so the height before one is worked back from its own counts.
            double before =
                    step.survival() > 0 ? step.survival() * step.atRisk() / (step.atRisk() - step.failures()) : last;
            double survival = bracketed ? step.survival() : (before + step.survival()) / 2;
            last = step.survival();
            if (step.time() > 0 && survival > 0 && survival < 1) {
                points.add(
                        new PlotPoint(step.time(), 1 - survival, Math.log(step.time()), Math.log(-Math.log(survival))));
            }
        }
        Map<String, List<PlotPoint>> curves = new LinkedHashMap<>();
        others.forEach((name, law) -> curves.put(name, curve(law, data, LINE_POINTS)));
        return new WeibullPlot(
                points,
                weibull != null && weibull.result() instanceof Fit.Found fit
                        ? line(points, weibull, fit.law())
                        : List.of(),
                curves,
                analysis.best() == LifeModel.WEIBULL ? List.of() : band(analysis.bestFitter(), data));
    }

    private static List<CurveBand> band(@Nullable LawFitter fitter, LifeData data) {
        if (fitter == null || !(fitter.result() instanceof Fit.Found fit)) {
            return List.of();
        }
        List<PlotPoint> curve = curve(fit.law(), data, BAND_STEPS);
        List<Bounds> hazards =
                fitter.hazardBand(curve.stream().map(PlotPoint::time).toList());
        return IntStream.range(0, curve.size())
                .mapToObj(k -> new CurveBand(
                        curve.get(k).time(),
                        curve.get(k).probability(),
                        hazards.get(k).map(hazard -> -Math.expm1(-hazard))))
                .toList();
    }

    /**
     * Runs from where the distribution expects a tenth of a failure to the oldest age, in even steps along each axis.
     */
    private static List<PlotPoint> curve(LifeLaw law, LifeData data, int steps) {
        double last = Math.min(data.oldest(), law.timeAtHazard(HIGHEST_HAZARD));
        double most = law.cumulativeHazard(last);
        double least = Math.min(most / 10, 0.1 / (data.failures() + data.suspensions()));
        double first = law.timeAtHazard(least);
        return IntStream.range(0, steps)
                .mapToDouble(k -> (double) k / steps)
                .flatMap(share -> DoubleStream.of(
                        last * Math.pow(first / last, share), law.timeAtHazard(least * Math.pow(most / least, share))))
                .sorted()
                .mapToObj(time -> new PlotPoint(
                        time, law.failureProbability(time), Math.log(time), Math.log(law.cumulativeHazard(time))))
                .filter(point -> Double.isFinite(point.x() + point.y()))
                .toList();
    }

    private static List<PlotBand> line(List<PlotPoint> points, LawFitter weibull, LifeLaw law) {
        // On the y axis, the line runs a little past the points at both ends.
        double from = (points.isEmpty() ? -4 : points.get(0).y()) - 0.7;
        double to = Math.min(
                2, (points.isEmpty() ? 1 : points.get(points.size() - 1).y()) + 1);
        double[] hazards = IntStream.range(0, LINE_POINTS)
                .mapToDouble(k -> Math.exp(from + (to - from) * k / (LINE_POINTS - 1)))
                .toArray();
        List<Bounds> band = weibull.weibullBand(hazards);
        return IntStream.range(0, LINE_POINTS)
                .mapToObj(k -> new PlotBand(
                        -Math.expm1(-hazards[k]),
                        law.timeAtHazard(hazards[k]),
                        band.get(k).lower(),
                        band.get(k).upper()))
                .filter(point -> Double.isFinite(point.time()))
                .toList();
    }
}
