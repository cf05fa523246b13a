package periodica.safety.api;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import periodica.core.Assumption;
import periodica.core.Budget;
import periodica.core.NotComputableException;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.formats.openpsa.OpenPsa;
import periodica.numerics.Finite;
import periodica.safety.api.FaultTreeAnswer.CutSet;
import periodica.safety.api.FaultTreeAnswer.CutSetSummary;
import periodica.safety.api.FaultTreeAnswer.Importance;
import periodica.safety.api.FaultTreeAnswer.ProbabilityBounds;
import periodica.safety.api.FaultTreeAnswer.Shortcut;
import periodica.safety.api.FaultTreeAnswer.Shortcuts;
import periodica.safety.api.FaultTreeRequest.TreeAnalysis;
import periodica.safety.api.FaultTreeRequest.TreeOptions;
import periodica.safety.diagram.CutSets;
import periodica.safety.diagram.FussellVesely;
import periodica.safety.diagram.Influence;
import periodica.safety.diagram.TopBounds;
import periodica.safety.diagram.TopEvent;
import periodica.safety.tree.Chance;
import periodica.safety.tree.FaultTree;
import periodica.safety.tree.TreeWarnings;
import periodica.safety.tree.UncertainEvents;
import periodica.safety.uncertainty.MonteCarlo;
import periodica.safety.uncertainty.RatesUnderTop;
import periodica.safety.uncertainty.SampledUncertainty;
import periodica.safety.uncertainty.Sampling;
import periodica.web.contract.Limit;
import periodica.web.contract.Limits;
import periodica.web.contract.Place;
import periodica.web.files.Uploads;

@Service
class FaultTreeService {
    private static final long BYTES_PER_CHARACTER = 2;

    private static final double SMALLEST_PROBABILITY = 1e-300;

    /** Where bounds will do, the exact diagram gets this share of the time, and they get the rest. */
    private static final double TIME_FOR_EXACT = 1.0 / 3;

    private final Limits limits;

    FaultTreeService(Limits limits) {
        this.limits = limits;
    }

    FaultTreeAnswer answer(FaultTreeRequest request) {
        FaultTree tree = request.toTree(Place.unchecked());
        TreeOptions options = request.toOptions();
        ItemEvents items = ItemEvents.of(request.events());
        List<Warning> warnings = ofOptions(options, TreeCaveats.hasLives(tree));
        warnings.addAll(TreeCaveats.deferralsIgnored(request.events()));
        items.similarItems().ifPresent(warnings::add);
        if (request.uncertainty() == null) {
            warnings.addAll(items.takenAtMeans(TreeCaveats.ADVICE_TO_SAMPLE));
        }
        return answer(
                tree,
                request.top(),
                options,
                () -> RatesUnderTop.of(tree, tree.node(request.top()), items.uncertainRates())
                        .after(options.missionTime()),
                warnings,
                TreeCaveats.fromNew(tree));
    }

    FaultTreeAnswer answer(Uploads files, TreeOptions options) {
        OpenPsa model =
                OpenPsa.read(files.all("files"), options.missionTime(), gates -> limits.require(Limit.GATES, gates));
        List<Warning> warnings = new ArrayList<>(model.warnings());
        warnings.addAll(ofOptions(options, model.usesMissionTime()));
        if (options.samples() == null && model.hasDeviates()) {
            warnings.add(WarningCode.RATES_AT_MEANS
                    .warning(
                            "The random deviates of the model were taken at their means. Give `samples` to sample them.")
                    .withParameter("samples"));
        }
        String top = model.top(options.top());
        return answer(
                model.tree(),
                top,
                options,
                () -> model.uncertainEvents(top),
                warnings,
                Stream.concat(TreeWarnings.ASSUMPTIONS.stream(), model.assumptions().stream())
                        .toList());
    }

    private static List<Warning> ofOptions(TreeOptions options, boolean dependsOnTime) {
        List<Warning> warnings = new ArrayList<>();
        if (options.time() == null && dependsOnTime) {
            warnings.add(WarningCode.DEFAULT_TIME
                    .warning("The model depends on the mission time, but `time` was not given, so a mission time of 1"
                            + " was used. Give `time`.")
                    .withParameter("time"));
        }
        if (options.time() != null && !dependsOnTime) {
            warnings.add(Warning.unusedInput(
                    "time", "`time` was ignored, because none of the event probabilities depends on time."));
        }
        if (options.listCutSets() != null && !options.wants(TreeAnalysis.CUT_SETS)) {
            warnings.add(TreeCaveats.LIST_NOT_USED);
        }
        if (options.seed() != null && options.samples() == null) {
            warnings.add(Warning.unusedInput("seed", "`seed` was ignored, because it needs `samples`."));
        }
        return warnings;
    }

    private FaultTreeAnswer answer(
            FaultTree tree,
            String name,
            TreeOptions options,
            Supplier<UncertainEvents> uncertain,
            List<Warning> warnings,
            List<Assumption> assumptions) {
        warnings.addAll(TreeCaveats.withoutInspections(tree, tree.node(name)));
        List<Chance> chances = tree.chancesAfter(options.missionTime());
        TopEvent top = compiled(tree, tree.node(name), options);
        if (top == null) {
            TopBounds bounds = TopBounds.of(tree, tree.node(name), chances);
            warnings.add(TreeCaveats.boundsOnly(bounds));
            if (options.wantsAnalyses()) {
                warnings.add(TreeCaveats.ANALYSES_OMITTED);
            }
            if (options.samples() != null) {
                warnings.add(Warning.unusedInput(
                                "samples", "Nothing was sampled, because the samples need the exact probability.")
                        .serious());
            }
            return new FaultTreeAnswer(
                    name,
                    bounds.upper(),
                    new ProbabilityBounds(bounds.lower(), bounds.upper()),
                    null,
                    null,
                    null,
                    null,
                    warnings,
                    assumptions);
        }
        TopEvent.Evaluation evaluation = top.evaluate(chances);
        double probability = evaluation.probability();
        if (probability < SMALLEST_PROBABILITY) {
            warnings.add(WarningCode.ZERO_PROBABILITY.warning(
                    "The top event is impossible, or its probability is below 1e-300, which is too small to compute."));
        }
        Sampling sampling = options.sampling();
        SampledUncertainty sampled = null;
        if (sampling != null) {
            UncertainEvents events = uncertain.get();
            sampled = MonteCarlo.ofTop(top, chances, events, sampling);
            warnings.addAll(events.warnings());
            sampled.warning(name).ifPresent(warnings::add);
            SamplingSpec.nothingUncertain(events.inputs().isEmpty() ? List.of(name) : List.of())
                    .ifPresent(warnings::add);
        }
        Analyses found = Analyses.NONE;
        try {
            found = options.wantsAnalyses() ? analyse(tree, tree.node(name), top, chances, evaluation, options) : found;
            warnings.addAll(found.warnings);
        } catch (NotComputableException tooLarge) {
            if (!options.acceptsBounds()) {
                throw tooLarge;
            }
            warnings.add(TreeCaveats.ANALYSES_OMITTED);
        }
        ProbabilityBounds bounds = options.acceptsBounds() ? new ProbabilityBounds(probability, probability) : null;
        return new FaultTreeAnswer(
                name,
                probability,
                bounds,
                found.shortcuts,
                found.cutSets,
                found.importance,
                sampled,
                warnings,
                sampled == null
                        ? assumptions
                        : Stream.concat(assumptions.stream(), Stream.of(Sampling.ASSUMPTION))
                                .toList());
    }

    /** Returns null if the diagram is too large, and bounds will do. */
    private static @Nullable TopEvent compiled(FaultTree tree, int top, TreeOptions options) {
        try {
            return options.acceptsBounds()
                    ? Budget.withShareOfTime(TIME_FOR_EXACT, () -> TopEvent.compile(tree, top))
                    : TopEvent.compile(tree, top);
        } catch (NotComputableException tooLarge) {
            if (options.acceptsBounds()) {
                return null;
            }
            throw new NotComputableException(tooLarge.getMessage()
                    + " Alternatively, set `bounds` to true to get guaranteed lower and upper bounds of the"
                    + " probability.");
        }
    }

    /** What is found beside the probability. */
    private record Analyses(
            @Nullable Shortcuts shortcuts,
            @Nullable CutSetSummary cutSets,
            @Nullable Map<String, Importance> importance,
            List<Warning> warnings) {
        static final Analyses NONE = new Analyses(null, null, null, List.of());
    }

    private Analyses analyse(
            FaultTree tree,
            int gate,
            TopEvent top,
            List<Chance> chances,
            TopEvent.Evaluation evaluation,
            TreeOptions options) {
        double probability = evaluation.probability();
        List<Warning> warnings = new ArrayList<>();
        if (!top.isCoherent()) {
            warnings.add(TreeCaveats.NEGATION);
        }
        CutSets sets = CutSets.of(top);
        double[] probabilities = chances.stream().mapToDouble(Chance::of).toArray();
        Shortcuts shortcuts = new Shortcuts(
                shortcut(sets.sumOfProducts(probabilities), probability),
                shortcut(
                        sets.sumOfProducts(
                                chances.stream().mapToDouble(Chance::linear).toArray()),
                        probability));
        CutSetSummary summary = options.wants(TreeAnalysis.CUT_SETS)
                ? summary(
                        tree,
                        sets,
                        probabilities,
                        Objects.requireNonNullElse(options.listCutSets(), FaultTreeRequest.CUT_SETS_LISTED))
                : null;
        if (!options.wants(TreeAnalysis.IMPORTANCE)) {
            return new Analyses(shortcuts, summary, null, warnings);
        }
        FussellVesely shares = FussellVesely.of(sets, evaluation);
        if (!shares.exact()) {
            warnings.add(WarningCode.FUSSELL_VESELY_APPROXIMATE.warning(
                    "The exact Fussell-Vesely importance needs too much computation for this fault tree. The"
                            + " rare-event approximation is given instead: the sum of the probabilities of the cut sets"
                            + " that contain the event, divided by the sum for all cut sets."));
        }
        return new Analyses(shortcuts, summary, importance(tree, gate, top, evaluation, shares), warnings);
    }

    private CutSetSummary summary(FaultTree tree, CutSets sets, double[] probabilities, int listed) {
        SortedMap<Integer, BigInteger> byOrder = sets.countByOrder();
        List<int[]> likeliest = sets.likeliest(probabilities, listed);
        long characters = likeliest.stream()
                .flatMapToInt(Arrays::stream)
                .mapToLong(event -> tree.events().get(event).name().length())
                .sum();
        limits.requireAnswer(
                1, likeliest.stream().mapToLong(set -> set.length).sum(), BYTES_PER_CHARACTER * characters);
        return new CutSetSummary(
                byOrder.values().stream().reduce(BigInteger.ZERO, BigInteger::add),
                byOrder,
                likeliest.stream()
                        .map(set -> new CutSet(
                                Arrays.stream(set)
                                        .mapToObj(event ->
                                                tree.events().get(event).name())
                                        .sorted()
                                        .toList(),
                                Arrays.stream(set)
                                        .mapToDouble(event -> probabilities[event])
                                        .sorted()
                                        .reduce(1, (a, b) -> a * b)))
                        .sorted(Comparator.comparingDouble((CutSet set) -> -set.probability())
                                .thenComparing(FaultTreeService::spelt))
                        .toList());
    }

    private static String spelt(CutSet set) {
        Budget.checkpoint();
        return set.events().toString();
    }

    private static Map<String, Importance> importance(
            FaultTree tree, int gate, TopEvent top, TopEvent.Evaluation evaluation, FussellVesely shares) {
        List<Influence> influences = Influence.ofEvents(top, evaluation);
        boolean[] under = tree.under(gate);
        double total = evaluation.probability();
        Map<String, Importance> importance = new LinkedHashMap<>();
        IntStream.range(0, influences.size()).filter(event -> under[event]).forEach(event -> {
            Influence influence = influences.get(event);
            double own = evaluation.of()[event];
            importance.put(
                    tree.events().get(event).name(),
                    new Importance(
                            own,
                            influence.birnbaum(),
                            Finite.orNull(influence.birnbaum() * own / total),
                            Finite.orNull(shares.shares()[event]),
                            Finite.orNull(influence.given() / total),
                            Finite.orNull(total / influence.without())));
        });
        return importance;
    }

    private static Shortcut shortcut(double value, double exact) {
        return new Shortcut(Finite.orNull(value), Finite.orNull((value - exact) / exact));
    }
}
