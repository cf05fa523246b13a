package periodica.safety.api;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.springframework.stereotype.Service;
import periodica.core.Budget;
import periodica.core.Warning;
import periodica.core.Words;
import periodica.numerics.Decimals;
import periodica.numerics.Finite;
import periodica.safety.FlightAverage;
import periodica.safety.Hazard;
import periodica.safety.api.AssessmentAnswer.Compliance;
import periodica.safety.api.AssessmentAnswer.SearchOutcome;
import periodica.safety.diagram.TopEvent;
import periodica.safety.tree.FaultTree;
import periodica.web.contract.Place;

@Service
class AssessmentService {
    private static final double SERVICE_LIFE_HOURS = 100_000;

    AssessmentAnswer answer(AssessmentRequest request) {
        FaultTree tree = request.toTree(Place.unchecked());
        double hours = request.flightHours();
        double life = Objects.requireNonNullElse(request.serviceLifeHours(), SERVICE_LIFE_HOURS);
        int[] gates = request.situations().stream()
                .mapToInt(situation -> tree.node(situation.top()))
                .toArray();
        List<Hazard> hazards = new ArrayList<>();
        List<Compliance> situations = new ArrayList<>();
        for (AssessmentRequest.SituationSpec asked : request.situations()) {
            int gate = tree.node(asked.top());
            int chosen = request.solveFor() != null ? tree.node(request.solveFor()) : rarestChecked(tree, gate);
            int flights = tree.under(gate)[chosen]
                    ? FlightAverage.flightsBetweenChecks(tree.events().get(chosen), hours)
                    : 1;
            TopEvent top = TopEvent.compile(tree, gate);
            Hazard hazard = new Hazard(
                    asked.situation(),
                    request.norm(asked.situation()),
                    new FlightAverage(tree, gate, top, chosen, hours, life),
                    Hazard.singleFailures(tree, top));
            double rate = hazard.average().perFlightHour(flights);
            hazards.add(hazard);
            Budget.need(hazards.stream()
                    .mapToLong(each -> 32 * each.average().flights(1))
                    .sum());
            situations.add(new Compliance(
                    asked.situation(),
                    asked.top(),
                    rate,
                    hazard.norm(),
                    hazard.meets(flights),
                    Finite.orNull(hazard.norm() / rate),
                    hazard.singleFailures(),
                    hazard.average().flights(flights)));
        }
        List<Warning> warnings = new ArrayList<>(TreeWarnings.unused(tree, gates));
        if (!hazards.stream().allMatch(hazard -> hazard.average().coversWholeCycle())) {
            warnings.add(new Warning(
                    "serviceLifeAverage",
                    "The checks' common cycle is impractically long, so the average is over a service life of "
                            + Words.number(life) + " hours."));
        }
        boolean meets = situations.stream().allMatch(Compliance::meets);
        if (request.solveFor() == null) {
            return new AssessmentAnswer(meets, situations, null, null, warnings);
        }
        Budget.need(40L * FlightAverage.MOST_FLIGHTS);
        int longest = Hazard.longestBetweenChecks(hazards);
        SearchOutcome outcome = longest == 0
                ? SearchOutcome.INFEASIBLE
                : longest == FlightAverage.MOST_FLIGHTS ? SearchOutcome.UNLIMITED : SearchOutcome.LIMIT;
        return new AssessmentAnswer(
                meets,
                situations,
                outcome == SearchOutcome.LIMIT ? Decimals.multiple(hours, longest) : null,
                outcome,
                warnings);
    }

    /** Setting the longest interval apart shortens the cycle of the others the most. */
    private static int rarestChecked(FaultTree tree, int gate) {
        boolean[] under = tree.under(gate);
        return IntStream.range(0, tree.events().size())
                .boxed()
                .max(Comparator.comparingDouble(event -> under[event]
                        ? Objects.requireNonNullElse(tree.events().get(event).inspectionInterval(), 0.0)
                        : -1))
                .orElseThrow();
    }
}
