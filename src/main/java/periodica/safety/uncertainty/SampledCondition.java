package periodica.safety.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import periodica.life.Exponential;
import periodica.safety.diagram.TopEvent;
import periodica.safety.dispatch.DispatchFigures;
import periodica.safety.exposure.EventProbabilities;
import periodica.safety.exposure.Exposure;
import periodica.safety.exposure.FlightQuadrature;
import periodica.safety.exposure.ServiceLife;
import periodica.safety.tree.FaultTree;
import periodica.safety.tree.SampledChance;

/**
 * Samples a failure condition's probability per flight hour. Both the long run and the service life must meet the safety
 * objective, so each sample has the higher of its two averages.
 *
 * @param figures the exact ones at the mean rates
 * @param longRunFlights the flights that the exact long-run figure is averaged over
 */
public record SampledCondition(
        TopEvent top, int gate, EventProbabilities events, DispatchFigures figures, long longRunFlights) {

    /** One Gauss rule covers at most this cumulative hazard of an event at its mean rate, so that it still holds at 30 times that rate. */
    private static final double MAX_HAZARD_IN_RUN = 0.2;

    /** Two averages that are relatively this close are taken to be over the same flights. */
    private static final double SAME = 1e-10;

    /** An average, with the factor that makes it exact at the mean rates. The factor matters only if its flights were cut short. */
    private record Scaled(SampledAverage.Model model, double factor) {}

    public SampledUncertainty sample(List<UncertainRate> rates, Sampling sampling, double objective) {
        ServiceLife life = events.life();
        boolean[] under = life.tree().under(gate);
        DispatchFigures.Averages exact = figures.weighted();
        RatesUnderTop uncertain = RatesUnderTop.of(life.tree(), gate, rates);
        if (uncertain.inputs().isEmpty()) {
            double[] same = new double[SampledChance.BLOCK];
            Arrays.fill(same, exact.higher());
            return MonteCarlo.of(List.of(), () -> draws -> same, sampling, objective);
        }
        List<Scaled> averages = new ArrayList<>();
        averages.add(scaled(
                RatesUnderTop.of(events.longRun().tree(), gate, rates),
                events.longRun().of(event -> under[event]),
                longRunFlights,
                exact.perFlightHour()));
        if (Math.abs(exact.perFlightHour() - exact.overServiceLife()) > SAME * exact.higher()) {
            averages.add(
                    scaled(uncertain, life.exposures(event -> under[event]), life.flights(), exact.overServiceLife()));
        }
        return MonteCarlo.of(uncertain.inputs(), () -> highestOf(averages), sampling, objective);
    }

    private Scaled scaled(RatesUnderTop rates, List<Exposure> exposures, long flights, double exact) {
        ServiceLife life = events.life();
        List<FlightQuadrature.Flight> rule = FlightQuadrature.of(
                rates.tree(), exposures, flights, life.flights(), longestRun(rates.tree(), exposures));
        SampledAverage.Model model = FewerFlights.of(
                new SampledAverage.Model(top, figures.states(), rates, exposures, rule, life.flightHours()));
        double[][] means = new double[rates.inputs().size()][SampledChance.BLOCK];
        for (int i = 0; i < means.length; i++) {
            Arrays.fill(means[i], rates.inputs().get(i).deviate().mean());
        }
        double atMeans = new SampledAverage(model).of(means)[0];
        return new Scaled(model, atMeans > 0 ? exact / atMeans : 1);
    }

    private int longestRun(FaultTree tree, List<Exposure> exposures) {
        double rate = IntStream.range(0, exposures.size())
                .filter(event -> exposures.get(event).flights() > 1)
                .mapToDouble(event ->
                        tree.events().get(event).occurrence().lifeLaw() instanceof Exponential law ? law.rate() : 0)
                .max()
                .orElse(0);
        return (int) Math.max(1, MAX_HAZARD_IN_RUN / (rate * events.life().flightHours()));
    }

    private static MonteCarlo.Figure highestOf(List<Scaled> averages) {
        List<SampledAverage> evaluations =
                averages.stream().map(each -> new SampledAverage(each.model)).toList();
        return draws -> {
            double[] highest = new double[SampledChance.BLOCK];
            for (int i = 0; i < averages.size(); i++) {
                double[] values = evaluations.get(i).of(draws);
                double factor = averages.get(i).factor;
                Arrays.setAll(highest, sample -> Math.max(highest[sample], factor * values[sample]));
            }
            return highest;
        };
    }
}
