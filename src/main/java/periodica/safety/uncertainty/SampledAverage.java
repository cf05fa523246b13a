package periodica.safety.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import periodica.numerics.Vectors;
import periodica.safety.diagram.BlockEvaluation;
import periodica.safety.diagram.TopEvent;
import periodica.safety.dispatch.DispatchState;
import periodica.safety.dispatch.DispatchStates;
import periodica.safety.exposure.Exposure;
import periodica.safety.exposure.FlightQuadrature;
import periodica.safety.tree.Chance;
import periodica.safety.tree.SampledChance;

/**
 * A failure condition's probability per flight hour in each sample of a block, averaged over some flights and weighted over
 * its dispatch states. An instance is for one thread.
 */
final class SampledAverage implements MonteCarlo.Figure {

    private static final int BLOCK = SampledChance.BLOCK;

    private final Model model;
    private final BlockEvaluation atEnd;

    /** Null if no dispatch state needs the probability before the flight. */
    private final @Nullable BlockEvaluation atStart;

    private final int[] varying;

    /** For each deferred state, its flights for each full-up flight. */
    private final double[][] stateWeights;

    /** The same arrays for the states with one event, by the number of that event. */
    private final Map<Integer, double[]> singleWeights = new LinkedHashMap<>();

    private final SampledChance failing = SampledChance.of(Chance.given(0));

    /** What is averaged. {@code rates} has the tree whose events the {@code exposures} describe. */
    record Model(
            TopEvent top,
            DispatchStates states,
            RatesUnderTop rates,
            List<Exposure> exposures,
            List<FlightQuadrature.Flight> flights,
            double flightHours) {

        Model over(List<FlightQuadrature.Flight> others) {
            return new Model(top, states, rates, exposures, others, flightHours);
        }
    }

    SampledAverage(Model model) {
        List<Exposure> exposures = model.exposures;
        this.model = model;
        this.atEnd = new BlockEvaluation(
                model.top, exposures.stream().map(each -> each.at(0)).toList());
        this.atStart = model.states.mayHoldBefore() ? new BlockEvaluation(model.top, beforeAnyFlight(model)) : null;
        this.varying = IntStream.range(0, exposures.size())
                .filter(event -> exposures.get(event).flights() > 1)
                .toArray();
        this.stateWeights = new double[model.states.deferred().size()][BLOCK];
        for (int s = 0; s < stateWeights.length; s++) {
            int[] deferred = model.states.deferred().get(s).dispatch().deferred();
            if (deferred.length == 1) {
                singleWeights.put(deferred[0], stateWeights[s]);
            }
        }
    }

    @Override
    public double[] of(double[][] draws) {
        double[] sum = new double[BLOCK];
        forEachFlight(draws, (flight, figures) -> Vectors.add(sum, flight.weight(), figures));
        Arrays.setAll(sum, sample -> Math.max(0, sum[sample]));
        return sum;
    }

    /** Passes each flight with its probabilities per flight hour. */
    void forEachFlight(double[][] draws, BiConsumer<FlightQuadrature.Flight, double[]> visitor) {
        double[] totalWeight = weighStates(draws);
        model.rates
                .inputByEvent()
                .keySet()
                .forEach(event -> model.rates.write(event, draws, model.flightHours, atEnd.event(event)));
        for (FlightQuadrature.Flight flight : model.flights) {
            for (int event : varying) {
                write(event, flight, draws);
            }
            double[] figures = atEnd.probabilities().clone();
            double[] change = stateWeights.length == 0 ? new double[BLOCK] : changeByStates(atEnd, figures);
            if (atStart != null) {
                Vectors.add(
                        change,
                        -1,
                        changeByStates(atStart, atStart.probabilities().clone()));
            }
            for (int sample = 0; sample < BLOCK; sample++) {
                figures[sample] = (figures[sample] + change[sample] / totalWeight[sample]) / model.flightHours;
            }
            visitor.accept(flight, figures);
        }
    }

    private static List<Chance> beforeAnyFlight(Model model) {
        List<Chance> chances = new ArrayList<>(Collections.nCopies(model.exposures.size(), Chance.given(0)));
        Arrays.stream(model.states.deferred().get(0).dispatch().certain())
                .forEach(event -> chances.set(event, Chance.given(1)));
        return chances;
    }

    /** Finds the weights of the states at the sampled rates, and returns their sum with that of the full-up state. */
    private double[] weighStates(double[][] draws) {
        double[] total = new double[BLOCK];
        Arrays.fill(total, 1);
        for (int s = 0; s < stateWeights.length; s++) {
            double[] weights = stateWeights[s];
            Arrays.fill(weights, 1);
            for (DispatchState.Deferred event : model.states.deferred().get(s).events()) {
                double[] rates = model.rates.rates(event.number(), draws);
                if (rates == null) {
                    failing.setAll(Chance.computed(event.perFlight()));
                } else {
                    failing.setRates(rates, model.flightHours);
                }
                Arrays.setAll(weights, sample -> weights[sample] * event.flights() * failing.of()[sample]);
            }
            Vectors.add(total, 1, weights);
        }
        return total;
    }

    private void write(int event, FlightQuadrature.Flight flight, double[][] draws) {
        Exposure exposure = model.exposures.get(event);
        if (model.rates.tree().events().get(event).ages()) {
            atEnd.event(event)
                    .setAll(Chance.computed(
                            flight.interpolate(each -> exposure.at(each).of())));
            if (atStart != null) {
                atStart.event(event)
                        .setAll(Chance.computed(
                                flight.interpolate(each -> exposure.before(each).of())));
            }
        } else {
            double hours = model.flightHours * flight.interpolate(exposure::flownSinceCheck);
            model.rates.write(event, draws, hours + model.flightHours, atEnd.event(event));
            if (atStart != null) {
                model.rates.write(event, draws, hours, atStart.event(event));
            }
        }
    }

    /**
     * Returns the sum of the changes that the states make to the full-up probability, each times its weight. The states with one
     * event take one pass together.
     */
    private double[] changeByStates(BlockEvaluation evaluation, double[] fullUp) {
        double[] sum = evaluation.changeIfFailed(singleWeights).clone();
        for (int s = 0; s < stateWeights.length; s++) {
            int[] deferred = model.states.deferred().get(s).dispatch().deferred();
            if (deferred.length > 1) {
                double[] inState = evaluation.probabilities(deferred);
                for (int sample = 0; sample < BLOCK; sample++) {
                    sum[sample] += stateWeights[s][sample] * (inState[sample] - fullUp[sample]);
                }
            }
        }
        return sum;
    }
}
