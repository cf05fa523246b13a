package periodica.estimation.api;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import periodica.core.Budget;
import periodica.core.Fault;
import periodica.core.Warning;
import periodica.core.Words;
import periodica.core.Workers;
import periodica.estimation.Bounds;
import periodica.estimation.Fit;
import periodica.estimation.KaplanMeier;
import periodica.estimation.LifeAnalysis;
import periodica.estimation.LifeData;
import periodica.estimation.LifeRecord;
import periodica.estimation.WeibullPlot;
import periodica.formats.records.RemovalList;
import periodica.formats.records.RemovalListOptions;
import periodica.formats.table.FileReading;
import periodica.formats.table.TableOptions;
import periodica.formats.table.TableReport;
import periodica.life.LawType;
import periodica.web.contract.Limit;
import periodica.web.contract.Limits;
import periodica.web.files.Uploads;

@Service
class LifeService {
    private static final int MOST_STEPS = 2000;

    /** The cumulative hazard at which a tenth of the units have failed. */
    private static final double B10_HAZARD = -Math.log(0.9);

    /** A record, with its scaled ages in each fit. */
    private static final long BYTES_PER_RECORD = 160;

    /** The whole answers of more parts than this, or with more possible steps in their curves, take too long. */
    private static final int MOST_PARTS = 1000;

    private static final int MOST_STEPS_OF_PARTS = 200_000;

    /** A part's answer without its steps, and one step of its curve and its plot, as values and as JSON. */
    private static final long BYTES_PER_PART = 30_000;

    private static final long BYTES_PER_STEP = 500;

    private final Limits limits;

    LifeService(Limits limits) {
        this.limits = limits;
    }

    LifeAnswer answer(LifeRequest request) {
        RecordsByPart records = new RecordsByPart();
        request.records().forEach(removal -> records.add(removal.part(), removal.toRecord()));
        return answer(
                records,
                new LifeRequest.LifeOptions(request.confidence(), request.distributions(), request.part()),
                detail -> Fault.at("/part", detail),
                null);
    }

    LifeAnswer answer(Uploads files, TableOptions table, RemovalListOptions columns, LifeRequest.LifeOptions options) {
        RecordsByPart records = new RecordsByPart();
        TableReport report = RemovalList.read(
                files.table("records", table),
                columns,
                options.part() != null,
                rows -> limits.require(Limit.RECORDS, rows),
                records::add);
        return answer(records, options, detail -> Fault.ofParameter("part", detail), report);
    }

    private LifeAnswer answer(
            RecordsByPart records,
            LifeRequest.LifeOptions options,
            Function<String, Fault> atPart,
            @Nullable TableReport file) {
        List<Warning> warnings = new ArrayList<>(file == null ? List.of() : file.warnings());
        records.matchedNames().ifPresent(warnings::add);
        FileReading reading = file == null ? null : file.reading();
        Budget.need(BYTES_PER_RECORD * records.all().size());
        if (options.part() != null) {
            return fitted(LifeData.of(records.of(options.part(), atPart)), options)
                    .withInput(null, reading, warnings);
        }
        LifeAnswer pooled = fitted(LifeData.of(records.all()), options);
        List<String> names = List.copyOf(records.byPart().keySet());
        if (names.size() < 2) {
            return pooled.withInput(names.isEmpty() ? null : Map.of(names.get(0), pooled), reading, warnings);
        }
        Map<String, LifeAnswer> parts = byPart(records, options);
        List<String> left = names.stream()
                .filter(name -> parts != null && !parts.containsKey(name))
                .toList();
        warnings.add(
                0,
                new Warning(
                        "pooledParts",
                        "The figures at the top pool " + names.size()
                                + " parts as if they were one, which can hide their ageing: "
                                + Words.list(names) + ". "
                                + (parts == null
                                        ? "Ask for one of them with 'part'."
                                        : "Each part's own are in 'parts'.")
                                + (left.isEmpty()
                                        ? ""
                                        : " These have no operating time, and so none: " + Words.list(left) + ".")));
        return pooled.withInput(parts, reading, warnings);
    }

    /** Returns null if the answers would be too many or too long. */
    private static @Nullable Map<String, LifeAnswer> byPart(RecordsByPart records, LifeRequest.LifeOptions options) {
        List<Map.Entry<String, List<LifeRecord>>> parts =
                List.copyOf(records.byPart().entrySet());
        long steps = parts.stream()
                .mapToLong(part -> Math.min(MOST_STEPS, part.getValue().size()))
                .sum();
        if (parts.size() > MOST_PARTS || steps > MOST_STEPS_OF_PARTS) {
            return null;
        }
        Budget.need(BYTES_PER_RECORD * records.all().size() + BYTES_PER_PART * parts.size() + BYTES_PER_STEP * steps);
        @Nullable LifeAnswer[] answers = new LifeAnswer[parts.size()];
        Workers.forEach(answers.length, k -> {
            LifeData data = LifeData.of(parts.get(k).getValue());
            answers[k] = data.exposure() == 0 ? null : fitted(data, options);
        });
        Map<String, LifeAnswer> byPart = new LinkedHashMap<>();
        for (int k = 0; k < answers.length; k++) {
            if (answers[k] != null) {
                byPart.put(parts.get(k).getKey(), answers[k]);
            }
        }
        return byPart;
    }

    private static LifeAnswer fitted(LifeData data, LifeRequest.LifeOptions options) {
        double confidence = Objects.requireNonNullElse(options.confidence(), Bounds.DEFAULT_CONFIDENCE);
        List<LawType> types = options.distributions() == null
                ? List.of(LawType.values())
                : options.distributions().stream().distinct().toList();

        // Of a million records, the curve takes as long as the fits, so the two are made side by side.
        LifeAnalysis[] made = new LifeAnalysis[1];
        List<KaplanMeier.SurvivalStep> curve = new ArrayList<>();
        List<Runnable> jobs = List.of(
                () -> made[0] = LifeAnalysis.of(data, types, confidence),
                () -> curve.addAll(KaplanMeier.holdsFor(data) ? KaplanMeier.of(data) : List.of()));
        Workers.forEach(jobs.size(), k -> jobs.get(k).run());
        LifeAnalysis analysis = made[0];

        Map<String, FittedLaw> fits = new LinkedHashMap<>();
        Map<String, String> notFitted = new LinkedHashMap<>();
        analysis.fitters().forEach((type, fitter) -> {
            if (fitter.result() instanceof Fit.Found fit) {
                fits.put(
                        Words.of(type),
                        FittedLaw.of(fit, type == LawType.WEIBULL ? fitter.weibullAgeBounds(B10_HAZARD) : null));
            } else if (fitter.result() instanceof Fit.None none) {
                notFitted.put(Words.of(type), none.reason());
            }
        });
        FittedLaw best = analysis.best() == null
                ? null
                : fits.get(Words.of(analysis.best().type()));
        List<Warning> warnings = new ArrayList<>(analysis.warnings());

        boolean bracketed = !data.brackets().isEmpty();
        List<KaplanMeier.SurvivalStep> steps = thinned(curve, warnings);
        return new LifeAnswer(
                data.failures(),
                data.suspensions(),
                data.exposure(),
                confidence,
                analysis.rate(),
                fits,
                notFitted,
                best == null ? null : best.distribution().type(),
                best == null ? null : best.b10(),
                best == null ? null : best.mtbf(),
                analysis.ageRelated(),
                bracketed ? null : steps,
                WeibullPlot.of(steps, bracketed, analysis.weibull()),
                null,
                null,
                warnings,
                LifeData.ASSUMPTIONS);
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
