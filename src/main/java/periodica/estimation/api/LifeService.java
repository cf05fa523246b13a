package periodica.estimation.api;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import periodica.core.Budget;
import periodica.core.NotComputableException;
import periodica.core.Warning;
import periodica.core.Words;
import periodica.core.Workers;
import periodica.estimation.Bounds;
import periodica.estimation.Fit;
import periodica.estimation.FitWarnings;
import periodica.estimation.KaplanMeier;
import periodica.estimation.LawFitter;
import periodica.estimation.LifeData;
import periodica.estimation.LifeRecord;
import periodica.estimation.RateEstimate;
import periodica.formats.table.FileReading;
import periodica.life.LawType;

@Service
class LifeService {
    private static final int MOST_STEPS = 2000;

    LifeAnswer answer(
            List<LifeRecord> records,
            LifeRequest.LifeOptions options,
            @Nullable FileReading reading,
            List<Warning> ofFile) {
        double confidence = Objects.requireNonNullElse(options.confidence(), 0.9);
        List<LawType> types = options.distributions() == null
                ? List.of(LawType.values())
                : options.distributions().stream().distinct().toList();
        Budget.need(160L * records.size());
        LifeData data = LifeData.of(records);
        if (data.exposure() == 0) {
            throw new NotComputableException(
                    "The records hold no operating time at all, so they give no rate. Check the ages and the counts.");
        }
        LawFitter[] fitters = new LawFitter[types.size()];
        Workers.forEach(fitters.length, k -> fitters[k] = LawFitter.fit(types.get(k), data, confidence));

        List<Fit.Found> found = new ArrayList<>();
        Map<String, FittedLaw> fits = new LinkedHashMap<>();
        Map<String, String> notFitted = new LinkedHashMap<>();
        for (int k = 0; k < fitters.length; k++) {
            if (fitters[k].result() instanceof Fit.Found fit) {
                found.add(fit);
                fits.put(
                        Words.of(fit.type()),
                        FittedLaw.of(
                                fit,
                                fit.type() == LawType.WEIBULL ? fitters[k].weibullAgeBounds(-Math.log(0.9)) : null));
            } else if (fitters[k].result() instanceof Fit.None none) {
                notFitted.put(Words.of(types.get(k)), none.reason());
            }
        }
        List<Warning> warnings = new ArrayList<>(ofFile);
        FittedLaw best = Optional.ofNullable(best(found, data, warnings))
                .map(fit -> fits.get(Words.of(fit.type())))
                .orElse(null);
        LawFitter weibull = types.contains(LawType.WEIBULL) ? fitters[types.indexOf(LawType.WEIBULL)] : null;

        boolean bracketed = !data.brackets().isEmpty();
        List<KaplanMeier.SurvivalStep> steps =
                KaplanMeier.holdsFor(data) ? thinned(KaplanMeier.of(data), warnings) : List.of();
        return new LifeAnswer(
                data.failures(),
                data.suspensions(),
                data.exposure(),
                confidence,
                rate(data, confidence),
                fits,
                notFitted,
                best == null ? null : best.distribution().type(),
                best == null ? null : best.b10(),
                best == null ? null : best.mtbf(),
                (weibull != null && weibull.result() instanceof Fit.Found fit) ? fit.showsWear() : null,
                bracketed ? null : steps,
                WeibullPlot.of(steps, bracketed, weibull),
                reading,
                warnings,
                LifeData.ASSUMPTIONS);
    }

    /** Returns the law of least AIC as the other routes will use it, and adds what to know of that law. */
    private static Fit.@Nullable Found best(List<Fit.Found> fits, LifeData data, List<Warning> warnings) {
        Fit.Found best = fits.stream()
                .min(Comparator.comparingDouble(fit -> fit.aicAsUsed(data)))
                .orElse(null);
        warnings.addAll(FitWarnings.of(data, best));
        if (best != null && fits.stream().anyMatch(fit -> fit.aic() < best.aic())) {
            warnings.add(new Warning(
                    "rankedTruncated",
                    "The best law is not the one with the least 'aic'. The normal law is fitted with its mass below"
                            + " zero, but ranked as the other routes use it, truncated at zero."));
        }
        return best;
    }

    private static @Nullable RateEstimate rate(LifeData data, double confidence) {
        if (data.brackets().isEmpty()) {
            return RateEstimate.of(data.failures(), data.exposure(), confidence);
        }
        Fit result = LawFitter.fit(LawType.EXPONENTIAL, data, confidence).result();
        if (result instanceof Fit.Found fit && fit.bounds().get(0).upper() != null) {
            Bounds bounds = fit.bounds().get(0);
            return new RateEstimate(
                    fit.parameters()[0],
                    Objects.requireNonNullElse(bounds.lower(), 0.0),
                    Objects.requireNonNull(bounds.upper()),
                    1000 * fit.parameters()[0]);
        }
        return null;
    }

    /** Keeps steps that are evenly spread in the logarithm of their rank, as Weibull paper spreads them. */
    private static List<KaplanMeier.SurvivalStep> thinned(
            List<KaplanMeier.SurvivalStep> steps, List<Warning> warnings) {
        if (steps.size() <= MOST_STEPS) {
            return steps;
        }
        int half = MOST_STEPS / 2;
        List<KaplanMeier.SurvivalStep> kept = IntStream.rangeClosed(1, half)
                .flatMap(k -> IntStream.of((int) Math.round(Math.pow(steps.size(), (double) k / half)), (int)
                        ((long) steps.size() * k / half)))
                .sorted()
                .distinct()
                .mapToObj(rank -> steps.get(rank - 1))
                .toList();
        warnings.add(new Warning(
                "curveThinned",
                "The Kaplan-Meier curve and the plot show " + kept.size() + " of " + steps.size()
                        + " ages of failure. Every record went into each of them, and into the fits."));
        return kept;
    }
}
