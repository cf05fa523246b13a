package periodica.estimation.lifedata;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import periodica.core.NotComputableException;
import periodica.core.Warning;
import periodica.core.Workers;
import periodica.estimation.Fit;
import periodica.estimation.LawFitter;
import periodica.estimation.LifeData;
import periodica.estimation.RateEstimate;
import periodica.life.LawType;

/**
 * The life distributions fitted to one set of records, and the choice among them. The choice is by the standard Akaike
 * information criterion (AIC).
 *
 * @param fits of each kind of distribution, in the order asked
 * @param weibull the fit of the Weibull distribution; null if that was not asked for
 * @param best the fitted distribution of least AIC as the other routes will use it; null if none could be fitted
 * @param bestFitter the fit of the best distribution; null unless that has one or two parameters
 * @param rate the constant failure rate; null if the records do not bound it
 * @param warnings what to know of the records and of the best distribution
 */
public record LifeAnalysis(
        Map<LifeModel, ModelFit> fits,
        @Nullable LawFitter weibull,
        @Nullable LifeModel best,
        @Nullable LawFitter bestFitter,
        @Nullable RateEstimate rate,
        List<Warning> warnings) {

    public static LifeAnalysis of(LifeData data, List<LifeModel> models, FitOptions question) {
        if (data.exposure() == 0) {
            throw new NotComputableException(
                    "The records contain no operating time, so no failure rate can be estimated. Check the"
                            + " ages and the counts.");
        }
        GoodnessOfFit test = new GoodnessOfFit(data);
        Map<LawType, LawFitter> simple = startingFits(data, models, question.confidence());
        ModelFit[] made = new ModelFit[models.size()];
        Workers.forEach(made.length, k -> {
            LifeModel model = models.get(k);
            made[k] = model.complete(Objects.requireNonNull(simple.get(model.startingLaw())), data, test, question);
        });
        Map<LifeModel, ModelFit> fits = new LinkedHashMap<>();
        Map<LifeModel, ModelFit.Found> found = new LinkedHashMap<>();
        for (int k = 0; k < made.length; k++) {
            fits.put(models.get(k), made[k]);
            if (made[k] instanceof ModelFit.Found fit) {
                found.put(models.get(k), fit);
            }
        }
        Optional<Map.Entry<LifeModel, ModelFit.Found>> best = found.entrySet().stream()
                .min(Comparator.comparingDouble(fit -> fit.getValue().rank()));
        List<Warning> warnings = new ArrayList<>(FitWarnings.ofRecords(data));
        best.ifPresent(chosen -> {
            ModelFit.Found fit = chosen.getValue();
            warnings.addAll(FitWarnings.ofLaw(fit.law(), data));
            warnings.addAll(FitWarnings.ofBest(fit, found.values(), models));
            if (chosen.getKey() == LifeModel.WEIBULL_MIXTURE
                    && Objects.requireNonNull(simple.get(LawType.WEIBULL)).result() instanceof Fit.Found plain) {
                FitWarnings.ofMixture(fit.logLikelihood() - plain.logLikelihood())
                        .ifPresent(warnings::add);
            }
        });
        return new LifeAnalysis(
                fits,
                models.contains(LifeModel.WEIBULL) ? simple.get(LawType.WEIBULL) : null,
                best.map(Map.Entry::getKey).orElse(null),
                best.map(Map.Entry::getKey)
                        .filter(LifeModel.USUAL::contains)
                        .map(model -> simple.get(model.startingLaw()))
                        .orElse(null),
                RateEstimate.of(data, question.confidence()),
                warnings);
    }

    /** Returns whether the records show wear; null without a Weibull fit. */
    public @Nullable Boolean ageRelated() {
        return (weibull != null && weibull.result() instanceof Fit.Found fit) ? fit.showsWear() : null;
    }

    /** Fits each distribution of one or two parameters once, however many models start from it. */
    private static Map<LawType, LawFitter> startingFits(LifeData data, List<LifeModel> models, double confidence) {
        List<LawType> types =
                models.stream().map(LifeModel::startingLaw).distinct().toList();
        Map<LawType, LawFitter> fitters = new ConcurrentHashMap<>();
        Workers.forEach(types.size(), k -> fitters.put(types.get(k), LawFitter.fit(types.get(k), data, confidence)));
        return fitters;
    }
}
