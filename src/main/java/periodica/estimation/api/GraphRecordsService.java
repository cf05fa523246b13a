package periodica.estimation.api;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import periodica.core.Assumption;
import periodica.core.Fault;
import periodica.core.Faults;
import periodica.core.InvalidInputException;
import periodica.core.NameMatcher;
import periodica.core.NotComputableException;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.estimation.Bounds;
import periodica.estimation.GraphFit;
import periodica.estimation.Histories;
import periodica.estimation.Histories.Arc;
import periodica.estimation.Histories.Sighting;
import periodica.estimation.PanelFit;
import periodica.estimation.api.GraphRecordsRequest.Change;
import periodica.estimation.api.GraphRecordsRequest.Observed;
import periodica.formats.records.StateLog;
import periodica.formats.table.FileReading;
import periodica.formats.table.TableFile;
import periodica.formats.table.TableOptions;
import periodica.formats.table.TableReport;
import periodica.markov.api.Model;
import periodica.markov.graph.Rate;
import periodica.markov.graph.StateGraph;
import periodica.markov.graph.Transition;
import periodica.web.contract.Limit;
import periodica.web.contract.Limits;
import periodica.web.files.Uploads;

@Service
class GraphRecordsService {
    /** Bounds this many times apart mark a rate as poorly known. */
    private static final double WIDE = 3;

    private final Limits limits;

    GraphRecordsService(Limits limits) {
        this.limits = limits;
    }

    GraphRecordsAnswer answer(GraphRecordsRequest request) {
        List<Sighting> sightings = new ArrayList<>();
        request.records()
                .forEach(seen -> sightings.add(new Sighting(seen.unit(), seen.time(), seen.state(), sightings.size())));
        return answer(
                new GraphFitInput(
                        sightings,
                        request.observed(),
                        Objects.requireNonNullElse(request.transitions(), List.of()),
                        Objects.requireNonNullElse(request.exactStates(), List.of()),
                        request.confidence(),
                        (index, detail) -> Fault.at("/records/" + index, detail),
                        (field, detail) -> Fault.at("/" + field, detail)),
                null,
                List.of());
    }

    GraphRecordsAnswer answer(
            Uploads files, TableOptions table, StateLog columns, GraphRecordsRequest.GraphOptions options) {
        TableFile file = files.table("records", table);
        Observed observed = options.observed();
        if (observed == null) {
            throw new InvalidInputException(Fault.ofParameter(
                    "observed", "State how the states were observed. The value must be continuous or inspections."));
        }
        List<Sighting> sightings = new ArrayList<>();
        TableReport report = columns.read(file, rows -> limits.require(Limit.RECORDS, rows), sightings::add);
        List<Change> changes = Objects.requireNonNullElse(options.transitions(), List.<String>of()).stream()
                .map(GraphRecordsService::change)
                .toList();
        return answer(
                new GraphFitInput(
                        sightings,
                        observed,
                        changes,
                        Objects.requireNonNullElse(options.exactStates(), List.of()),
                        options.confidence(),
                        (row, detail) -> file.upload().locate(Fault.inRow(row, null, detail)),
                        Fault::ofParameter),
                report.reading(),
                report.warnings());
    }

    private GraphRecordsAnswer answer(GraphFitInput question, @Nullable FileReading reading, List<Warning> ofFile) {
        Faults faults = new Faults();
        Histories.Objection objection =
                (position, detail) -> faults.add(question.atRecord().apply(position, detail));
        boolean continuous = question.observed() == Observed.CONTINUOUS;
        List<String> declared = question.transitions().stream()
                .flatMap(change -> Stream.of(change.from(), change.to()))
                .toList();
        Histories seen = Histories.of(question.sightings(), declared, continuous, objection);

        Map<String, Integer> numbers = new HashMap<>();
        seen.states().forEach(state -> numbers.put(state, numbers.size()));
        List<Arc> arcs = question.transitions().isEmpty()
                ? seen.changes()
                : question.transitions().stream()
                        .map(change ->
                                new Arc(numbers.getOrDefault(change.from(), 0), numbers.getOrDefault(change.to(), 0)))
                        .toList();
        if (Set.copyOf(arcs).size() < arcs.size() || arcs.stream().anyMatch(arc -> arc.from() == arc.to())) {
            faults.add(question.atOption()
                    .apply(
                            "transitions",
                            "Each transition must connect two different states, and must be listed only once."));
        }
        question.exactStates().stream()
                .filter(state -> !numbers.containsKey(state))
                .forEach(state -> faults.add(question.atOption()
                        .apply(
                                "exactStates",
                                "There is no state named " + Words.quote(state) + "."
                                        + Words.suggest(state, seen.states()))));
        faults.throwIfAny();
        limits.require(Limit.STATES, seen.states().size());
        if (arcs.isEmpty() || seen.passages().isEmpty()) {
            throw new NotComputableException(
                    "No unit was observed to change its state. Give each unit at least two records, and list"
                            + " the possible changes in `transitions` to get upper confidence bounds for their rates.");
        }
        double confidence = Objects.requireNonNullElse(question.confidence(), Bounds.DEFAULT_CONFIDENCE);
        Set<Integer> exact = question.exactStates().stream().map(numbers::get).collect(Collectors.toSet());
        Optional<GraphFit> fit = faults.during(() -> continuous
                ? Optional.of(GraphFit.ofContinuous(seen, arcs, confidence, objection))
                : PanelFit.of(seen, arcs, exact, confidence, objection));
        faults.throwIfAny();
        return describe(
                seen,
                arcs,
                fit.orElseThrow(),
                declared.isEmpty() ? seen.commonestStart() : 0,
                reading,
                Stream.concat(ofFile.stream(), question.unusedInput().stream()).toList(),
                question.assumptions());
    }

    private static GraphRecordsAnswer describe(
            Histories seen,
            List<Arc> arcs,
            GraphFit fit,
            int start,
            @Nullable FileReading reading,
            List<Warning> ofInput,
            List<Assumption> assumptions) {
        List<String> states = seen.states();
        List<Transition> transitions = new ArrayList<>();
        List<GraphRecordsAnswer.FittedRate> rates = new ArrayList<>();
        List<String> poorlyKnown = new ArrayList<>();
        for (int a = 0; a < arcs.size(); a++) {
            Arc arc = arcs.get(a);
            Bounds bounds = fit.bounds().get(a);
            transitions.add(new Transition(arc.from(), arc.to(), fit.rates().get(a), null));
            rates.add(new GraphRecordsAnswer.FittedRate(
                    states.get(arc.from()),
                    states.get(arc.to()),
                    fit.rates().get(a).value(),
                    bounds.lower(),
                    bounds.upper()));
            if (bounds.lower() == null || bounds.upper() == null || bounds.upper() > WIDE * bounds.lower()) {
                poorlyKnown.add(states.get(arc.from()) + "->" + states.get(arc.to()));
            }
        }
        List<Warning> warnings = new ArrayList<>(ofInput);
        if (fit.covariance() == null && fit.rates().stream().anyMatch(rate -> rate instanceof Rate.Given)) {
            warnings.add(WarningCode.NO_COVARIANCE.warning(
                    "The records do not determine some combination of the rates (the likelihood is flat in"
                            + " that direction). The model therefore has no `covariance` from which to compute an"
                            + " uncertainty band."));
        }
        WarningCode.FEW_EVENTS
                .about(
                        poorlyKnown,
                        listed -> "The rates of these transitions are uncertain, because few events were observed: "
                                + listed
                                + ". For each of them, the upper confidence bound is more than three times the lower bound.")
                .ifPresent(warnings::add);
        NameMatcher.similarStates(states).ifPresent(warnings::add);
        double[] initial = new double[states.size()];
        initial[start] = 1;
        return new GraphRecordsAnswer(
                Model.of(new StateGraph(states, transitions, initial, List.of()), null, fit.covariance()),
                rates,
                fit.logLikelihood(),
                reading,
                warnings,
                assumptions);
    }

    private static Change change(String text) {
        String[] ends = text.split("->|>", -1);
        if (ends.length != 2 || ends[0].isBlank() || ends[1].isBlank()) {
            throw new InvalidInputException(Fault.ofParameter(
                    "transitions", "The transition " + Words.quote(text) + " must be written in the form from->to."));
        }
        return new Change(ends[0].strip(), ends[1].strip());
    }
}
