package periodica.safety.api;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.safety.tree.FaultTree;
import periodica.safety.uncertainty.Sampling;
import periodica.web.contract.Limit;
import periodica.web.contract.Limited;
import periodica.web.contract.Memoized;
import periodica.web.contract.Place;
import periodica.web.contract.SelfChecking;

/**
 * A fault tree of independent basic events. An event can appear more than once in the tree.
 *
 * @param events The basic events of the fault tree.
 * @param gates The gates of the fault tree, in any order.
 * @param commonCauseGroups The groups of events that can fail together from a common cause.
 * @param top The name of the gate whose probability is to be computed (the top event).
 * @param time The mission time for which the events are exposed, in the time unit of their rates. The default is 1.
 * @param analyses The analyses to do in addition to the probability: cutSets and importance. The default is both, and
 *     an empty list selects neither.
 * @param listCutSets The number of the most likely minimal cut sets to list. The default is 20.
 * @param bounds Whether to compute guaranteed bounds of the probability, instead of returning an error, if the tree is
 *     too large to solve exactly.
 * @param uncertainty The options for sampling the uncertain rates.
 */
record FaultTreeRequest(
        @Size(min = 1) @Limited(Limit.STATES) List<EventSpec> events,
        @Limited(Limit.GATES) List<TreeFields.GateSpec> gates,
        @Nullable @Limited(Limit.GATES) List<TreeFields.CommonCauseSpec> commonCauseGroups,
        String top,
        @Nullable @PositiveOrZero Double time,
        @Nullable List<TreeAnalysis> analyses,
        @Nullable @PositiveOrZero @Max(10_000) Integer listCutSets,
        @Nullable Boolean bounds,
        @Nullable SamplingSpec uncertainty,
        Memoized<FaultTree> built)
        implements TreeFields, SelfChecking {

    static final int CUT_SETS_LISTED = 20;

    enum TreeAnalysis {
        CUT_SETS,
        IMPORTANCE
    }

    /**
     * The options for uploaded Open-PSA files.
     *
     * @param top The name of the gate whose probability is to be computed. The default is the only gate that is not an
     *     input of another gate.
     * @param time The mission time, in the time unit of the model's rates. The default is 1.
     * @param analyses The analyses to do in addition to the probability: cutSets and importance. The default is both,
     *     and an empty list selects neither.
     * @param listCutSets The number of the most likely minimal cut sets to list. The default is 20.
     * @param bounds Whether to compute guaranteed bounds of the probability, instead of returning an error, if the tree
     *     is too large to solve exactly.
     * @param samples The number of random samples of the model's deviates. By default, nothing is sampled.
     * @param seed The seed of the random number generator. The same seed gives the same results. The default is 1.
     */
    record TreeOptions(
            @Nullable String top,
            @Nullable @PositiveOrZero Double time,
            @Nullable List<TreeAnalysis> analyses,
            @Nullable @PositiveOrZero @Max(10_000) Integer listCutSets,
            @Nullable Boolean bounds,

            @Nullable @Min(SamplingSpec.MIN_SAMPLES) @Max(SamplingSpec.MAX_SAMPLES)
            Integer samples,

            @Nullable Long seed) {
        double missionTime() {
            return time == null ? 1 : time;
        }

        @Nullable
        Sampling sampling() {
            return samples == null ? null : new SamplingSpec(samples, seed).toSampling();
        }

        boolean acceptsBounds() {
            return Boolean.TRUE.equals(bounds);
        }

        boolean wantsAnalyses() {
            return analyses == null || !analyses.isEmpty();
        }

        boolean wants(TreeAnalysis analysis) {
            return analyses == null || analyses.contains(analysis);
        }
    }

    TreeOptions toOptions() {
        return new TreeOptions(
                top,
                time,
                analyses,
                listCutSets,
                bounds,
                uncertainty == null ? null : uncertainty.toSampling().samples(),
                uncertainty == null ? null : uncertainty.seed());
    }

    @Override
    public void check(Place place) {
        place.at("top")
                .mustName("gate or event named", top, toTree(place).numbers().keySet());
    }
}
