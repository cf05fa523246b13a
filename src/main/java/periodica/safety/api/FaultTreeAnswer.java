package periodica.safety.api;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.web.contract.Table;
import periodica.web.contract.Tabular;

/**
 * The analysis of a top event.
 *
 * @param top its name
 * @param probability its exact probability; the upper bound if bounds were asked for and differ
 * @param bounds between which the probability surely lies, if they were asked for; equal if it is exact
 * @param approximations the two customary shortcuts; null unless cut sets were found
 * @param cutSets the minimal cut sets, if they were asked for
 * @param importance of each event under the top, if that was asked for
 * @param warnings what to know before relying on the result
 * @param assumptions what the result takes for granted
 */
record FaultTreeAnswer(
        String top,
        double probability,
        @Nullable ProbabilityBounds bounds,
        @Nullable Shortcuts approximations,
        @Nullable CutSetSummary cutSets,
        @Nullable Map<String, Importance> importance,
        List<Warning> warnings,
        List<Assumption> assumptions)
        implements Tabular {

    /**
     * Guaranteed bounds of a probability.
     *
     * @param lower the least that it can be
     * @param upper the most
     */
    record ProbabilityBounds(double lower, double upper) {}

    /**
     * The customary approximations.
     *
     * @param rareEvent the sum of the minimal cut sets' products
     * @param linear the same, with rate times time for each probability
     */
    record Shortcuts(Shortcut rareEvent, Shortcut linear) {}

    /**
     * An approximation, and how wrong it is.
     *
     * @param probability its value, which may exceed 1; null if that is beyond the range of numbers
     * @param relativeError its excess over the exact probability, as a share of that; null if that is 0
     */
    record Shortcut(@Nullable Double probability, @Nullable Double relativeError) {}

    /**
     * The minimal cut sets.
     *
     * @param count how many there are, exactly
     * @param byOrder how many there are with each number of events
     * @param likeliest the likeliest of them, by falling probability
     */
    record CutSetSummary(BigInteger count, Map<Integer, BigInteger> byOrder, List<CutSet> likeliest) {}

    /**
     * A minimal cut set.
     *
     * @param events its events, sorted
     * @param probability the product of their probabilities
     */
    record CutSet(List<String> events, double probability) {}

    /**
     * How much an event matters. A ratio is null if it is unbounded or 0/0.
     *
     * @param probability the event's own
     * @param birnbaum P(top given the event) - P(top without it)
     * @param criticality birnbaum times the event's probability, over the top's
     * @param fussellVesely P(the top, and some minimal cut set with the event) over the top's
     * @param achievementWorth P(top given the event) over the top's
     * @param reductionWorth the top's probability over P(top without the event)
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
