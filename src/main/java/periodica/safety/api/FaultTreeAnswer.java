package periodica.safety.api;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.safety.uncertainty.SampledUncertainty;
import periodica.web.contract.Table;
import periodica.web.contract.Tabular;

/**
 * The results of a fault tree analysis for one top event.
 *
 * @param top The name of the top event.
 * @param probability The exact probability of the top event. If bounds were requested and they differ, this is the
 *     upper bound instead.
 * @param bounds Guaranteed lower and upper bounds of the top event probability, if they were requested. They are equal
 *     if the probability is exact.
 * @param approximations The rare-event and linear approximations of the top event probability. Null unless the minimal
 *     cut sets were computed.
 * @param cutSets The minimal cut sets of the top event, if they were requested.
 * @param importance The importance measures of each event below the top gate, if they were requested.
 * @param uncertainty The distribution of the top event probability that results from the uncertain inputs, if it was requested.
 * @param warnings Warnings about the result, with the most serious first.
 * @param assumptions Assumptions on which the result depends.
 */
record FaultTreeAnswer(
        String top,
        double probability,
        @Nullable ProbabilityBounds bounds,
        @Nullable Shortcuts approximations,
        @Nullable CutSetSummary cutSets,
        @Nullable Map<String, Importance> importance,
        @Nullable SampledUncertainty uncertainty,
        List<Warning> warnings,
        List<Assumption> assumptions)
        implements Tabular {

    /**
     * Guaranteed lower and upper bounds of a probability.
     *
     * @param lower The guaranteed lower bound of the probability.
     * @param upper The guaranteed upper bound of the probability.
     */
    record ProbabilityBounds(double lower, double upper) {}

    /**
     * The two customary approximations of the top event probability.
     *
     * @param rareEvent The rare-event approximation: the sum of the probabilities of the minimal cut sets.
     * @param linear The linear approximation: the rare-event approximation with each event's probability replaced by
     *     its rate multiplied by the time.
     */
    record Shortcuts(Shortcut rareEvent, Shortcut linear) {}

    /**
     * An approximation of the top event probability, with its error.
     *
     * @param probability The approximate probability, which can be greater than 1. Null if it is too large to
     *     represent.
     * @param relativeError The approximation minus the exact probability, divided by the exact probability. Null if the
     *     exact probability is 0.
     */
    record Shortcut(@Nullable Double probability, @Nullable Double relativeError) {}

    /**
     * A summary of the minimal cut sets of a top event.
     *
     * @param count The exact number of minimal cut sets.
     * @param byOrder The number of minimal cut sets of each order, where the order is the number of events in a set.
     * @param likeliest The most likely minimal cut sets, in order of decreasing probability.
     */
    record CutSetSummary(BigInteger count, Map<Integer, BigInteger> byOrder, List<CutSet> likeliest) {}

    /**
     * A minimal cut set.
     *
     * @param events The names of the events in the cut set, sorted by name.
     * @param probability The probability of the cut set, which is the product of the probabilities of its events.
     */
    record CutSet(List<String> events, double probability) {}

    /**
     * The importance measures of an event. A ratio is null if it is infinite or 0/0.
     *
     * @param probability The probability of the event itself.
     * @param birnbaum The Birnbaum importance: the probability of the top event if this event occurs, minus its
     *     probability if this event does not occur.
     * @param criticality The criticality importance: the Birnbaum importance multiplied by the event's probability and
     *     divided by the top event probability.
     * @param fussellVesely The Fussell-Vesely importance: the probability that the top event occurs together with a
     *     minimal cut set that contains this event, divided by the top event probability.
     * @param achievementWorth The risk achievement worth: the probability of the top event if this event occurs,
     *     divided by the top event probability. Null if the ratio is infinite or 0/0.
     * @param reductionWorth The risk reduction worth: the top event probability, divided by the probability of the top
     *     event if this event does not occur. Null if the ratio is infinite or 0/0.
     */
    record Importance(
            double probability,
            double birnbaum,
            @Nullable Double criticality,
            @Nullable Double fussellVesely,
            @Nullable Double achievementWorth,
            @Nullable Double reductionWorth) {}

    @Override
    public Table table() {
        return uncertainty == null
                ? analyses()
                : Table.summary(
                        "top,probability,mean,standardError,p5,median,p95,samples,seed",
                        top,
                        probability,
                        uncertainty.mean(),
                        uncertainty.standardError(),
                        uncertainty.p5(),
                        uncertainty.median(),
                        uncertainty.p95(),
                        uncertainty.samples(),
                        uncertainty.seed());
    }

    @Override
    public Map<String, Table> furtherTables() {
        Map<String, Table> tables = new LinkedHashMap<>();
        if (uncertainty != null) {
            tables.put(
                    "Uncertain inputs",
                    Table.of("input,share", uncertainty.inputs(), input -> Table.row(input.name(), input.share())));
            if (importance != null || cutSets != null) {
                tables.put(importance == null ? "Cut sets" : "Importance", analyses());
            }
        }
        return tables;
    }

    private Table analyses() {
        if (importance != null) {
            return Table.of(
                    "event,probability,birnbaum,criticality,fussellVesely,achievementWorth,reductionWorth",
                    importance.entrySet(),
                    entry -> {
                        Importance of = entry.getValue();
                        return Table.row(
                                entry.getKey(),
                                of.probability,
                                of.birnbaum,
                                of.criticality,
                                of.fussellVesely,
                                of.achievementWorth,
                                of.reductionWorth);
                    });
        }
        if (cutSets == null && bounds != null) {
            return Table.summary("top,probability,lower,upper", top, probability, bounds.lower, bounds.upper);
        }
        return cutSets == null
                ? Table.summary("top,probability", top, probability)
                : Table.of(
                        "events,order,probability",
                        cutSets.likeliest,
                        set -> Table.row(String.join(" & ", set.events), set.events.size(), set.probability));
    }
}
