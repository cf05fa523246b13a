package periodica.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import periodica.core.Internal;
import periodica.estimation.lifedata.ExponentialFit;
import periodica.estimation.lifedata.Likelihood;
import periodica.estimation.lifedata.LocationScaleForm;
import periodica.estimation.lifedata.MissingMaximum;
import periodica.estimation.lifedata.Moments;
import periodica.estimation.lifedata.ProfileLikelihood;
import periodica.life.LawType;
import periodica.life.LifeLaw;
import periodica.numerics.Finite;

/**
 * Fits one kind of life distribution to records by maximum likelihood, with profile-likelihood (likelihood-ratio)
 * confidence bounds. Sources: the vignette of the R package flexsurv, "General parametric survival model", for the
 * likelihood, and the manual of the R package WeibullR, under LRbounds, for the bounds.
 */
public final class LawFitter {
    private static final int OUTLINE_PAIRS = 48;

    /** Records are condensed in bins of at most this width, in scaled age. */
    private static final double WIDEST_BIN = 0.25;

    private static final double NARROWEST_BIN = 1e-7;

    /** Bins within one standard deviation of the failures. A fit stands if its own spread covers half as many. */
    private static final int BINS_PER_DEVIATION = 6;

    private final LawType type;
    private final LocationScaleForm form;
    private final Fit fit;
    private ProfileLikelihood.@Nullable Region region;
    private double unit = 1;

    /** A search for the maximum, and where it ended. Its ages are in units of {@code unit}. */
    @Internal
    public record Maximization(ProfileLikelihood profile, ProfileLikelihood.End end, double unit) {}

    private LawFitter(LawType type, LifeData data, double confidence) {
        this.type = type;
        this.form = LocationScaleForm.of(type);
        this.fit = solve(data, confidence);
    }

    public static LawFitter fit(LawType type, LifeData data, double confidence) {
        return new LawFitter(type, data, confidence);
    }

    public Fit result() {
        return fit;
    }

    /** Returns the profile bounds of the age at which a fitted Weibull distribution reaches a cumulative hazard. */
    public Bounds weibullAgeBounds(double cumulativeHazard) {
        return weibullRegion()
                .bounds(logSpread -> Math.exp(logSpread) * Math.log(cumulativeHazard))
                .map(this::age);
    }

    /** Returns the same for many hazards from one outline of the region, to about 0.1% of their width. */
    public List<Bounds> weibullBand(double[] cumulativeHazards) {
        List<double[]> outline = outline(weibullRegion());
        List<Bounds> band = new ArrayList<>();
        for (double hazard : cumulativeHazards) {
            var logs = outline.stream()
                    .mapToDouble(point -> point[0] + Math.exp(point[1]) * Math.log(hazard))
                    .summaryStatistics();
            band.add(
                    outline.isEmpty()
                            ? new Bounds(null, null)
                            : new Bounds(logs.getMin(), logs.getMax()).map(this::age));
        }
        return band;
    }

    /** Returns the profile bounds of the fitted distribution's cumulative hazard from one age to a later one. */
    @Internal
    public Bounds hazardBounds(double from, double to) {
        return region != null
                ? region.hazardBetween(from, to)
                : ((Fit.Found) fit).bounds().get(0).map(rate -> rate * (to - from));
    }

    /** Returns the profile bounds of the age at which any fitted distribution reaches a cumulative hazard. */
    @Internal
    public Bounds ageBounds(double cumulativeHazard) {
        if (region == null) {
            return ((Fit.Found) fit).bounds().get(0).map(rate -> cumulativeHazard / rate);
        }
        return type == LawType.WEIBULL
                ? weibullAgeBounds(cumulativeHazard)
                : region.boundsOf((location, logSpread) ->
                                Math.log(lawAt(location, logSpread).timeAtHazard(cumulativeHazard)))
                        .map(Math::exp);
    }

    /** Returns the bounds of the cumulative hazard at many ages, from one outline of the region. */
    @Internal
    public List<Bounds> hazardBand(List<Double> ages) {
        if (region == null) {
            return ages.stream().map(age -> hazardBounds(0, age)).toList();
        }
        List<LifeLaw> laws =
                outline(region).stream().map(point -> lawAt(point[0], point[1])).toList();
        return ages.stream()
                .map(age -> laws.stream()
                        .mapToDouble(law -> law.cumulativeHazard(age))
                        .summaryStatistics())
                .map(hazards -> new Bounds(Finite.orNull(hazards.getMin()), Finite.orNull(hazards.getMax())))
                .toList();
    }

    private static List<double[]> outline(ProfileLikelihood.Region of) {
        try {
            return of.outline(OUTLINE_PAIRS);
        } catch (ProfileLikelihood.UnboundedException e) {
            return List.of();
        }
    }

    private LifeLaw lawAt(double location, double logSpread) {
        return type.law(parameters(location, Math.exp(logSpread)));
    }

    private ProfileLikelihood.Region weibullRegion() {
        return Objects.requireNonNull(
                type == LawType.WEIBULL ? region : null,
                "Only a fitted Weibull distribution has these confidence bounds.");
    }

    private Fit solve(LifeData data, double confidence) {
        if (data.failures() == 0) {
            return new Fit.None("The records contain no failures, so the likelihood has no maximum and the distribution"
                    + " cannot be fitted. Use the upper confidence bound of the failure rate.");
        }
        if (type == LawType.EXPONENTIAL) {
            return ExponentialFit.of(data, confidence);
        }
        if (form.logarithmic() && data.hasInstantFailures()) {
            return new Fit.None("This distribution cannot be fitted, because a failure at age 0 makes its likelihood"
                    + " infinite or zero. Record such a failure with `lastGood` 0 and the age at which it was found.");
        }
        try {
            return search(data, confidence);
        } catch (ProfileLikelihood.UnboundedException e) {
            return MissingMaximum.of(
                    data, "the records contain too little information about the ages at which units survive or fail.");
        }
    }

    /** Searches on condensed records, and again on the whole if the distribution is too narrow for that. */
    @Internal
    public static Maximization maximize(LawType type, LifeData data) {
        LocationScaleForm form = LocationScaleForm.of(type);
        double unit = data.oldest();
        Moments moments = Likelihood.failureMoments(form, data, unit);
        double binWidth = Math.min(WIDEST_BIN, moments.deviation() / BINS_PER_DEVIATION);
        Likelihood condensed = new Likelihood(form, data, unit, binWidth > NARROWEST_BIN ? binWidth : 0);
        ProfileLikelihood profile = profile(form, condensed, moments);
        ProfileLikelihood.End end = profile.maximize();
        if (condensed.condenses(data)
                && (end != ProfileLikelihood.End.PEAK
                        || Math.exp(profile.logSpread()) < BINS_PER_DEVIATION / 2.0 * binWidth)) {
            profile = profile(form, new Likelihood(form, data, unit, 0), moments);
            end = profile.maximize();
        }
        return new Maximization(profile, end, unit);
    }

    private Fit search(LifeData data, double confidence) {
        Maximization maximum = maximize(type, data);
        unit = maximum.unit();
        if (maximum.end() != ProfileLikelihood.End.PEAK) {
            return MissingMaximum.of(
                    data,
                    maximum.end() == ProfileLikelihood.End.SPREAD_TO_ZERO
                            ? "it does not decrease even for the narrowest distribution that can be computed."
                            : "it does not decrease, however wide the distribution becomes.");
        }
        ProfileLikelihood profile = maximum.profile();
        double[] parameters = parameters(profile.location(), Math.exp(profile.logSpread()));
        if (!Arrays.stream(parameters).allMatch(Double::isFinite) || parameters[1] == 0) {
            return new Fit.None(
                    "The maximum-likelihood estimate of the scale parameter is too large or too small to compute.");
        }
        region = profile.region(Bounds.logLikelihoodDrop(confidence));
        return new Fit.Found(type, parameters, profile.peak(), bounds(region));
    }

    private static ProfileLikelihood profile(LocationScaleForm form, Likelihood likelihood, Moments moments) {
        return new ProfileLikelihood(
                likelihood,
                Math.log(form.narrowest()),
                Math.log(form.widest()),
                moments.mean(),
                Math.log(moments.deviation() > 1e-6 ? moments.deviation() : 0.5));
    }

    private double[] parameters(double location, double spread) {
        return form.conversion().parameters(location, spread, unit);
    }

    private List<Bounds> bounds(ProfileLikelihood.Region within) {
        int spreadIndex = form.spreadIndex();
        Bounds ofSpread = within.logSpreads().map(log -> parameters(0, Math.exp(log))[spreadIndex]);
        Bounds ofLocation = within.bounds(log -> form.spreadPower() * log)
                .map(location -> parameters(location, 1)[1 - spreadIndex]);
        return spreadIndex == 0 ? List.of(ofSpread, ofLocation) : List.of(ofLocation, ofSpread);
    }

    private double age(double log) {
        return unit * Math.exp(log);
    }
}
