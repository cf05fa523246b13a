package periodica.markov.api;

import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.web.contract.Grid;
import periodica.web.contract.Limit;
import periodica.web.contract.Limited;
import periodica.web.contract.Place;
import periodica.web.contract.SelfChecking;
import periodica.web.contract.Timed;

/**
 * A state graph, and the states in which the system counts as down.
 *
 * @param model the state graph
 * @param down the state or group in which the system is down
 * @param times when reliability and availability are wanted, in the unit of the rates
 * @param grid evenly spaced times, in place of the list
 * @param report the states and groups whose steady-state probabilities are wanted; all by default
 * @param analyses which measures to find; by default all, or without times those that need none
 */
record MeasuresRequest(
        Model model,
        String down,
        @Nullable @Size(min = 1) @Limited(Limit.TIME_POINTS) List<@PositiveOrZero Double> times,
        @Nullable Grid grid,
        @Nullable @Size(min = 1) List<String> report,
        @Nullable @Size(min = 1) List<Analysis> analyses)
        implements SelfChecking, Timed {

    enum Analysis {
        RELIABILITY,
        AVAILABILITY,
        MTTF,
        STEADY_STATE
    }

    @Override
    public void check(Place place) {
        if (analyses != null && (wants(Analysis.RELIABILITY) || wants(Analysis.AVAILABILITY))) {
            checkRequiredTimes(place);
        } else {
            checkTimes(place);
        }
        place.at("down").mustName("state or group", down, model.names());
        model.checkReport(report, place);
    }

    boolean wants(Analysis analysis) {
        return analyses == null || analyses.contains(analysis);
    }
}
