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
import periodica.safety.exposure.Exposures;
import periodica.safety.exposure.FlightQuadrature;
import periodica.safety.exposure.ServiceLife;
import periodica.safety.tree.FaultTree;
import periodica.safety.tree.SampledChance;
import periodica.safety.tree.UncertainInput;

/**
 * Samples a failure condition's probability per flight hour. The long run and the service life must both meet the safety
 * objective, at every timing of the checks, so each sample has the highest of these averages.
 */
public record SampledCondition(TopEvent top, int gate, List<UncertainRate> rates) {

    /** One Gauss rule covers at most this cumulative hazard of an event at its mean rate, so that it still holds at 30 times that rate. */
    private static final double MAX_HAZARD_IN_RUN = 0.2;

    /** Two averages that are relatively this close are taken to be over the same flights. */
    private static final double SAME = 1e-10;

    /** Without ageing parts, a timing is left out if its figure at the mean rates is below this share of the first one's. */
    private static final double CLEARLY_LOWER = 0.95;

    /**
     * The events at one timing of the checks.
     *
     * @param figures the exact ones at the mean rates
     * @param longRunFlights the flights that the exact long-run figure is averaged over
     */
    public record Timing(EventProbabilities events, DispatchFigures figures, long longRunFlights) {}

    /** An average, with the factor that makes it exact at the mean rates. The factor matters only if its flights were cut short. */
    private record Scaled(SampledAverage.Model model, double factor) {}

    public SampledUncertainty sample(List<Timing> timings, Sampling sampling, double objective) {
        FaultTree tree = timings.get(0).events.life().tree();
        List<UncertainInput> inputs = RatesUnderTop.of(tree, gate, rates).inputs();
        if (inputs.isEmpty()) {
            double[] same = new double[SampledChance.BLOCK];
            Arrays.fill(
                    same,
                    timings.stream()
                            .mapToDouble(each -> each.figures.weighted().higher())
                            .max()
                            .orElseThrow());
            return MonteCarlo.of(inputs, () -> draws -> same, sampling, objective);
        }
        boolean[] under = tree.under(gate);
        boolean ages = tree.hasAgeingEvent(gate);
        List<Scaled> averages = new ArrayList<>();
        for (Timing timing : timings) {
            DispatchFigures.Averages exact = timing.figures.weighted();
            if (ages
                    || exact.higher()
                            >= CLEARLY_LOWER * timings.get(0).figures.weighted().higher()) {
                Exposures longRun = timing.events.longRun();
                ServiceLife life = timing.events.life();
                averages.add(scaled(
                        timing,
                        longRun.tree(),
                        longRun.of(event -> under[event]),
                        timing.longRunFlights,
                        exact.perFlightHour()));
                if (Math.abs(exact.perFlightHour() - exact.overServiceLife()) > SAME * exact.higher()) {
                    averages.add(scaled(
                            timing,
                            life.tree(),
                            life.exposures(event -> under[event]),
                            life.flights(),
                            exact.overServiceLife()));
                }
            }
        }
        return MonteCarlo.of(inputs, () -> highestOf(averages), sampling, objective);
    }

    private Scaled scaled(Timing timing, FaultTree tree, List<Exposure> exposures, long flights, double exact) {
        ServiceLife life = timing.events.life();
        RatesUnderTop uncertain = RatesUnderTop.of(tree, gate, rates);
        List<FlightQuadrature.Flight> rule = FlightQuadrature.of(
                tree, exposures, flights, life.flights(), longestRun(tree, exposures, life.flightHours()));
        SampledAverage.Model model = FewerFlights.of(
                new SampledAverage.Model(top, timing.figures.states(), uncertain, exposures, rule, life.flightHours()));
        double[][] means = new double[uncertain.inputs().size()][SampledChance.BLOCK];
        for (int i = 0; i < means.length; i++) {
            Arrays.fill(means[i], uncertain.inputs().get(i).deviate().mean());
        }
        double atMeans = new SampledAverage(model).of(means)[0];
        return new Scaled(model, atMeans > 0 ? exact / atMeans : 1);
    }

    private static int longestRun(FaultTree tree, List<Exposure> exposures, double flightHours) {
        double rate = IntStream.range(0, exposures.size())
                .filter(event -> exposures.get(event).flights() > 1)
                .mapToDouble(event ->
                        tree.events().get(event).occurrence().lifeLaw() instanceof Exponential law ? law.rate() : 0)
                .max()
                .orElse(0);
        return (int) Math.max(1, MAX_HAZARD_IN_RUN / (rate * flightHours));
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
