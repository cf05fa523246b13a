package periodica.safety.api;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import periodica.core.Assumption;
import periodica.core.Internal;
import periodica.core.Warning;
import periodica.safety.LongestInterval;
import periodica.safety.MeanCutSets;
import periodica.safety.MeanImportance;
import periodica.safety.Situation;
import periodica.safety.SpecificRisk;
import periodica.web.contract.Table;
import periodica.web.contract.Tabular;

/**
 * Whether the norms are kept.
 *
 * @param meets whether every situation keeps its norm
 * @param situations each situation, in the order asked
 * @param longestInspectionInterval the longest interval for the event in solveFor that keeps every norm, in hours and
 *     a whole number of flights; null if none does or any does
 * @param outcome of that search; null if there was none
 * @param warnings what to know before relying on the result
 * @param assumptions what the result takes for granted
 */
@Internal
public record AssessmentAnswer(
        boolean meets,
        List<Compliance> situations,
        @Nullable Double longestInspectionInterval,
        LongestInterval.@Nullable Outcome outcome,
        List<Warning> warnings,
        List<Assumption> assumptions)
        implements Tabular {

    /**
     * One situation against its norm.
     *
     * @param situation its class
     * @param top its gate
     * @param perFlightHour its exact probability per flight, averaged over the flights, over the flight's hours
     * @param norm the highest allowed, per flight hour
     * @param meets whether it keeps the norm, with any young parts too, and, for R4, has no single failure and keeps any binding specific risk
     * @param margin the norm over perFlightHour; null if that is 0
     * @param singleFailures the events that alone cause it, sorted
     * @param averagedFlights how many flights the average is over: the checks' common cycle, or else the service life
     * @param specificRisk for R4; null without a minimal cut set of one evident and one hidden event
     * @param cutSets its minimal cut sets, if they were asked for
     * @param importance of each event under its gate, if that was asked for
     */
    public record Compliance(
            @JsonProperty("class") Situation situation,
            String top,
            double perFlightHour,
            double norm,
            boolean meets,
            @Nullable Double margin,
            List<String> singleFailures,
            long averagedFlights,
            @Nullable SpecificRisk specificRisk,
            @Nullable MeanCutSets cutSets,
            @Nullable Map<String, MeanImportance> importance) {}

    @Override
    public Table table() {
        return Table.of(
                "class,top,perFlightHour,norm,meets,margin,singleFailures,latency,residual",
                situations,
                each -> Table.row(
                        each.situation,
                        each.top,
                        each.perFlightHour,
                        each.norm,
                        each.meets,
                        each.margin,
                        String.join(", ", each.singleFailures),
                        each.specificRisk == null ? null : each.specificRisk.latency(),
                        each.specificRisk == null ? null : each.specificRisk.residual()));
    }
}
