package periodica.interval.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.interval.peak.DamagePeak;
import periodica.interval.peak.Peak;
import periodica.interval.peak.PeakOutcome;
import periodica.interval.peak.PeakResult;
import periodica.interval.peak.Uncertainty;
import periodica.markov.Engine;
import periodica.markov.Method;
import periodica.markov.api.Diagnostics;
import periodica.markov.api.Model;
import periodica.markov.api.Named;
import periodica.markov.graph.GraphModel;
import periodica.markov.graph.LogRateCovariance;
import periodica.markov.graph.Rate;
import periodica.markov.graph.StateGraph;
import periodica.markov.graph.StateSet;
import periodica.web.contract.Curve;
import periodica.web.contract.Limits;
import periodica.web.contract.Place;

@Service
class DamagePeakService {
    /** A probability of an end state above this is worth a warning. */
    static final double LARGE_CHANCE = 0.01;

    private static final double PROMISED_ERROR = 1e-9;

    private static final int DEFAULT_SAMPLES = 2000;

    private static final double DEFAULT_CONFIDENCE = 0.9;

    private static final long DEFAULT_SEED = 1;

    private final Limits limits;

    DamagePeakService(Limits limits) {
        this.limits = limits;
    }

    DamagePeakAnswer answer(DamagePeakRequest request) {
        GraphModel model = request.model().read(limits, request::checkNames);
        StateGraph graph = model.graph();
        List<StateSet> sets = graph.sets(request.report());
        Curve curve = curve(graph, sets, request.timePoints());
        DamagePeak question = request.toQuestion(graph);
        PeakResult result = question.solve(graph.chain());
        List<Warning> warnings = warnings(model, result);

        Map<String, Double> probabilities = null;
        Double interval = result.interval();
        if (interval != null) {
            List<StateSet> read = new ArrayList<>(sets);
            read.add(question.endStates(graph.chain()));
            double[] row = Engine.choose(graph.chain(), interval).solve(graph.chain(), read, interval)[0];
            probabilities = Named.values(sets, s -> row[s]);
            if (question.limits().isEmpty() && row[sets.size()] > LARGE_CHANCE) {
                warnings.add(WarningCode.END_STATE_LIKELY.warning(
                        "At the end of this interval, the probability of being in an absorbing state (a state that"
                                + " is never left) is " + Words.number(row[sets.size()])
                                + ". If that state is a failure, restrict its probability in `limits`."));
            }
        }
        DamagePeakRequest.UncertaintySpec draws = request.uncertainty();
        return new DamagePeakAnswer(
                result.outcome(),
                interval,
                result.peak(),
                result.longestAllowed(),
                probabilities,
                draws == null ? null : uncertainty(request.model(), graph, question, draws, warnings),
                curve,
                Diagnostics.of(graph, result.engine()),
                warnings,
                request.model().assumptions());
    }

    @Nullable
    Curve curve(StateGraph graph, List<StateSet> sets, double[] times) {
        limits.requireAnswer(times.length + 1L, sets.size());
        return times.length == 0
                ? null
                : Curve.of(times, sets.stream().map(StateSet::name).toList(), Method.AUTO.solve(graph, sets, times));
    }

    static List<Warning> warnings(GraphModel model, PeakResult result) {
        List<Warning> warnings = new ArrayList<>(model.warnings());
        if (result.doubt() > PROMISED_ERROR) {
            warnings.add(WarningCode.FLAT_PEAK.warning(
                    "The probability curve is so flat near its maximum that the time of the peak has a"
                            + " relative uncertainty of " + Words.number(result.doubt()) + "."));
        }
        Peak peak = result.peak();
        if (result.outcome() == PeakOutcome.PEAK && (peak == null || !Objects.equals(peak.time(), result.interval()))) {
            warnings.add(WarningCode.LOCAL_PEAK.warning(
                    "The interval is at an earlier, local peak. The probability curve rises higher after the"
                            + " limit or the horizon is reached."));
        }
        return warnings;
    }

    private static Uncertainty uncertainty(
            Model model,
            StateGraph graph,
            DamagePeak question,
            DamagePeakRequest.UncertaintySpec spec,
            List<Warning> warnings) {
        LogRateCovariance covariance = model.logRateCovariance(Place.unchecked());
        Uncertainty uncertainty = Uncertainty.of(
                graph,
                covariance,
                question,
                Objects.requireNonNullElse(spec.samples(), DEFAULT_SAMPLES),
                Objects.requireNonNullElse(spec.confidence(), DEFAULT_CONFIDENCE),
                Objects.requireNonNullElse(spec.seed(), DEFAULT_SEED));
        List<String> fixed = IntStream.range(0, graph.transitions().size())
                .filter(arc -> covariance == null || !covariance.transitions().contains(arc))
                .mapToObj(graph.transitions()::get)
                .filter(arc -> arc.rate() instanceof Rate.Given)
                .map(graph::nameOf)
                .toList();
        if (fixed.size() == graph.transitions().size()) {
            warnings.add(WarningCode.NO_UNCERTAIN_RATES.warning(
                    "Every rate is treated as exact, so the uncertainty band has no width. A rate is uncertain only"
                            + " if it was fitted to records, and so has `events` and `exposure` or a `covariance`."));
        } else if (!fixed.isEmpty()) {
            warnings.add(WarningCode.RATES_NOT_DRAWN
                    .warning("The uncertainty band does not include the uncertainty of these rates, because every"
                            + " random sample uses their given values: " + Words.list(fixed) + ".")
                    .about(fixed));
        }
        if (uncertainty.withoutInterval() > 0) {
            warnings.add(WarningCode.DRAWS_WITHOUT_INTERVAL.warning(
                    "No interval was found in " + uncertainty.withoutInterval() + " of the " + uncertainty.samples()
                            + " random samples. The uncertainty band is based only on the other samples."));
        }
        return uncertainty;
    }
}
